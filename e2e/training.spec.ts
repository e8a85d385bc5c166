import { readFileSync } from "node:fs";
import { printedPages } from "./support/files.ts";
import { faultsIn } from "./support/look.ts";
import { storedRows } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

async function giveSplit(floor, figures) {
  for (const [party, figure] of Object.entries(figures)) {
    await floor.page.getByLabel(party, { exact: true }).fill(String(figure));
    // Enter goes on to the next empty blank, and checks the answer from the last.
    await floor.page.keyboard.press("Enter");
  }
}

test("a lesson is finished on the real screen, resumes after a reload, and stays out of the blotter", async ({
  page,
  floor,
}) => {
  const coach = page.getByRole("region", { name: "Coach" });
  await page.getByRole("link", { name: "Training" }).click();
  await page.getByRole("link", { name: /^Start/ }).click();
  await coach.getByRole("button", { name: "floor broker" }).click();
  await expect(page.getByRole("dialog")).toContainText("carries other people's orders");
  await floor.tap("Close");
  expect(await faultsIn(page)).toEqual([]);
  await expect(page.getByRole("region", { name: "Ticket" })).toHaveAttribute("data-lit", "use");
  await floor.tap("Next step");
  await expect(coach).toContainText("step 2 of 6");
  await floor.tap("Next step");
  await page.setViewportSize({ width: 390, height: 844 });
  await floor.pick("5 1/8");
  await floor.tapPrimary(/^Propose at 5 1\/8/);
  await expect(coach).toContainText("You proposed 5 1/8, which is not the price");
  await floor.split.scrollIntoViewIfNeeded();
  await expect(coach).toBeInViewport({ ratio: 1 });
  await floor.pick("5 1/4");
  await floor.tap("Next step");
  await page.setViewportSize({ width: 1180, height: 820 });
  await expect(coach).toContainText("step 4 of 6");
  await floor.tap("Next step");
  await expect(coach).toContainText("step 5 of 6");
  await page.getByRole("link", { name: "Leave the lesson" }).click();
  await expect(page.getByText("Stopped at step 5 of 6")).toBeVisible();
  await page.reload();
  await page.getByRole("link", { name: /^Continue/ }).click();
  await floor.execute();
  await floor.tap("Next step");
  const figures = page.getByText(/^The split shows/);
  const first = await figures.textContent();
  await giveSplit(floor, { "Your customer": 1 });
  await floor.tap(/^Next/);
  await page.reload();
  await expect(coach).toContainText("a question that you missed");
  await expect(figures).not.toHaveText(first);
  const sizes = (await figures.textContent()).replaceAll(",", "").match(/\d+/g).map(Number);
  await giveSplit(floor, { "Your customer": sizes.reduce((a, b) => a + b) });
  await floor.tap("Next");
  await page.getByRole("link", { name: "All lessons" }).click();
  await expect(page.getByText("1 of 17 lessons done.")).toBeVisible();
  await page.getByRole("link", { name: "Floor", exact: true }).click();
  await expect(page.getByText("No tickets yet today.")).toBeVisible();
});

test("a wrong drill has its mistake named, scores once, comes back in today's set, and is in the backup", async ({
  page,
  floor,
  browser,
  baseURL,
}) => {
  await page.goto("/#/training/drill/split.book/easy/4");
  await expect(page.getByText("A customer buys 1,400 contracts.")).toBeVisible();
  await giveSplit(floor, { "Other customers": 200, Firm: 240, DPM: 288, Crowd: 672 });
  await expect(page.getByRole("alert")).toContainText("30% to the DPM despite the cap");
  await expect(page.getByRole("list", { name: "Steps" })).toContainText("DPM: 25% of the 960 left = 240");
  expect(await faultsIn(page)).toEqual([]);
  await floor.tap("Try it again");
  await giveSplit(floor, { "Other customers": 200, Firm: 240, DPM: 240, Crowd: 720 });
  await expect(page.getByText("Right", { exact: true })).toBeVisible();
  await page.getByRole("link", { name: "Progress" }).click();
  const rule = (title) => page.getByRole("listitem").filter({ hasText: title });
  await expect(rule("The DPM and the cap")).toContainText("Due tomorrow · 1 answeredWeakAccuracy0%");
  await expect(rule("Customers first")).toContainText("Not tried");
  expect(await faultsIn(page)).toEqual([]);

  await page.getByRole("link", { name: "Course" }).click();
  await page.getByRole("link", { name: "Begin the set" }).click();
  const form = page.getByRole("form", { name: "Your answer" });
  const situation = page.getByRole("region", { name: "The situation" });
  const reasons = [];
  for (let number = 1; number <= 10; number++) {
    await expect(page.getByRole("heading", { name: `Today's set: ${number} of 10` })).toBeVisible();
    if (number === 3) {
      const asked = await situation.textContent();
      await page.reload();
      await expect(situation).toHaveText(asked);
    }
    for (const choice of await form.getByRole("radio").all()) await choice.check();
    for (const blank of await form.getByRole("textbox").all()) await blank.fill("1");
    await floor.tap("Check");
    reasons.push(await page.getByText(/Back with new numbers|Here because/).textContent());
    await floor.tap(number < 10 ? "Next question" : "See the summary");
  }
  expect(reasons.filter((reason) => reason.includes("30% to the DPM"))).toHaveLength(3);
  await expect(page.getByRole("region", { name: "Summary" }).getByRole("link")).toHaveCount(10);
  expect(await faultsIn(page)).toEqual([]);

  await page.getByRole("link", { name: "More drills" }).click();
  await page.getByLabel("Rule set").selectOption("December 2004");
  await page.getByLabel("Rule", { exact: true }).selectOption({ label: "The firm's 40%" });
  await page.getByLabel("Kind of drill").selectOption("split");
  await page.reload();
  await expect(situation).toContainText("The firm gets 40% at any price.");
  await page.getByLabel("Rule", { exact: true }).selectOption("");
  await page.getByLabel("Kind of drill").selectOption("stands");
  await page.getByLabel("Rule", { exact: true }).selectOption("customers");
  await expect(page.getByText(/has no “Does it stand\?” drills/)).toBeVisible();

  await page.goto("/#/settings/backup");
  const [download] = await Promise.all([page.waitForEvent("download"), floor.tap("Save a backup")]);
  const other = await (await browser.newContext({ baseURL })).newPage();
  await other.goto("/#/settings/backup");
  await other.getByLabel("Restore from a file").setInputFiles(await download.path());
  await expect(other.getByText("Training progress is restored too: 12 results.")).toBeVisible();
  const { progress, settings } = await storedRows(other);
  // The first release reads `progress` alone, and would set aside a later format there.
  expect([progress.filter(({ format }) => format !== 1), progress.length + settings.length]).toEqual([[], 12]);
  await other.goto("/#/training");
  await expect(other.getByRole("region", { name: "Today's set" })).toBeVisible();
  await other.context().close();
});

test("a pit runs through a pause and a lapse to its debrief, and a loud one is keyed by ear", async ({
  page,
  floor,
  clock,
}) => {
  await page.goto("/#/training/pit/improver/1");
  await floor.tap("Step into the pit");
  await floor.tapPrimary(/^Request a market/);
  await expect(floor.ladder.getByRole("button", { name: "Claim less" })).toBeVisible();
  await clock.setSeconds(page, 5);
  await expect(floor.badge("STU")).toContainText("4 7/8 – 5 3/8!");
  await floor.establishMarket();
  await floor.tap("Pause");
  await clock.setSeconds(page, 500);
  await floor.tap("Resume");
  await expect(floor.market.getByRole("timer")).toHaveText("1:00");
  await clock.setSeconds(page, 504);
  await expect(page.getByRole("alert")).toContainText("STU improved the market at 5 1/4");
  await floor.tapPrimary(/^Ask again/);
  await expect(floor.badge("STU")).toContainText(/Usually|offer!/);
  await expect(floor.market).toContainText("so far");
  await clock.setSeconds(page, 509);
  await expect(floor.badge("STU")).toContainText("3rd");
  await floor.establishMarket();
  await floor.pick("5 1/4");
  await floor.proposeCross("5 1/4");
  await expect(page.getByText("Wait for DPM, ABC and STU to answer.")).toBeVisible();
  await clock.setSeconds(page, 512);
  await floor.expectTotals(0, 400, 500, 100);
  await floor.execute();
  await floor.tap("See the debrief");
  await expect(page.getByRole("region", { name: "Score" })).toContainText(
    /Procedure 100.*5 1\/8 met your instructions, and was \$12,500 better/,
  );
  await page.getByRole("slider").press("Home");
  await expect(page.getByRole("region", { name: "Replay" })).toContainText("Ticket received");
  expect(await faultsIn(page)).toEqual([]);
  await expect(page.getByRole("link", { name: /^Lesson: / })).toBeVisible();
  await page.getByRole("link", { name: "Next: News on the tape" }).click();
  await expect(page.getByText("Leave us with 100 at most.")).toBeVisible();

  await page.evaluate(() => {
    window.said = [];
    speechSynthesis.speak = ({ text }) => window.said.push(text);
  });
  await page.goto("/#/training/pit/quiet/1");
  await page.getByRole("radio", { name: "A loud pit" }).check();
  await floor.tap("Step into the pit");
  await floor.tapPrimary(/^Request a market/);
  const captions = page.getByRole("log", { name: "Heard in the pit" });
  await expect(captions).toContainText("On the phone");
  await clock.setSeconds(page, 521);
  await expect(captions).toContainText(/ABC 4 7\/8 at 5 3\/8, 150 up!DPM .*together.*Make that 600 up!MNO/);
  await floor.tap("Mute");
  await page.setViewportSize({ width: 390, height: 844 });
  await floor.key("4", "7/8", "Next", "3/8");
  for (const [badge, size] of [
    ["ABC", "150"],
    ["DPM", "600"],
  ]) {
    await floor.tap(floor.badge(badge));
    await floor.key(...size, "Set");
  }
  await expect(captions).toBeInViewport({ ratio: 1 });
  expect(await faultsIn(page)).toEqual([]);
  await floor.establishMarket();
  await floor.pick("5 1/8");
  await floor.proposeCross("5 1/8");
  await clock.setSeconds(page, 530);
  await expect(captions).toContainText("MNO Not there.");
  for (const badge of ["ABC", "GHI"]) await floor.tap(floor.badge(badge));
  await floor.execute();
  await floor.tap("See the debrief");
  await expect(page.getByRole("region", { name: "Said and keyed" })).toContainText(
    /DPM.*\(with ABC\).*Together or apart.*MNO.*Not keyed.*Sell 150 at 5 1\/8.*Sell 100 at 5 1\/8.*Wrong size/,
  );
  expect(await faultsIn(page)).toEqual([]);
  expect((await page.evaluate(() => window.said)).at(-1)).toBe(
    "M N O: 4 and five eighths at 5 and five eighths, 300 up!",
  );
  await page.getByRole("link", { name: "Live pit" }).click();
  await expect(page.getByRole("link", { name: /^A quiet morning Best \d/ })).toBeVisible();
  await expect(page.getByRole("link", { name: /^The late improver/ })).not.toContainText("Best");
});

test("a test is set, sat with a skip and a reload, handed in, and marked for the class", async ({
  page,
  floor,
  clock,
}) => {
  const saved = async (button) => {
    const [download] = await Promise.all([page.waitForEvent("download"), floor.tap(button)]);
    expect(download.suggestedFilename()).toMatch(/^outcry-/);
    return readFileSync(await download.path());
  };
  const named = (name, buffer) => ({ name, mimeType: "application/json", buffer });
  await page.goto("/#/training/test");
  await floor.tap("Clear all");
  await page.getByLabel("The DPM and the cap").check();
  await page.getByLabel("Questions").fill("4");
  await floor.tap("Set the test");
  const file = await saved("Save as a file");
  const copy = await saved("Save the instructor's copy");
  // Without the instructor's key, this device is a student's.
  await floor.tap("Remove this test");
  await expect(page.getByText("Removed")).toBeVisible();

  await page.getByRole("link", { name: "Test", exact: true }).click();
  await page.getByLabel("Open a test file").setInputFiles(named("class.json", file));
  await page.getByLabel("Your name or badge").fill("ABC");
  await floor.tap("Start the clock");
  const form = page.getByRole("form", { name: "Your answer" });
  await form.getByRole("textbox").first().fill("5 1/");
  await floor.tap("Skip");
  await expect(page.getByRole("heading", { name: "Question 2 of 4" })).toBeVisible();
  for (const choice of await form.getByRole("radio").all()) await choice.check();
  for (const blank of await form.getByRole("textbox").all()) await blank.fill("1");
  await floor.tap("Back");
  expect(await faultsIn(page)).toEqual([]);
  await clock.setSeconds(page, 60);
  await page.reload();
  await expect(page.getByRole("timer")).toHaveText("19:00");
  await expect(form.getByRole("textbox").first()).toHaveValue("5 1/");
  await floor.tap("2, answered");
  await expect(form.getByRole("textbox").first()).toHaveValue("1");
  await clock.setSeconds(page, 1200);
  await expect(page.getByRole("region", { name: "Result" })).toContainText(/0 of 4.*Fail.*Time ran out.*Left the test/);
  await expect(page.getByLabel("Wrong")).toHaveCount(0);
  expect(await printedPages(page)).toBe(1);
  const result = await saved("Save my result");

  await page.goto("/#/training/tests");
  await page
    .getByLabel("Choose files")
    .setInputFiles([named("cut.json", result.subarray(0, 90)), named("abc.json", result), named("copy.json", copy)]);
  await expect(page.getByRole("alert")).toContainText("cut.json: It is cut short");
  await page.reload();
  await expect(page.getByRole("row", { name: /ABC/ })).toContainText(/0 of 4.*Fail/);
  await expect(page.getByRole("region", { name: "By rule" })).toContainText("The DPM and the cap");
  expect(await faultsIn(page)).toEqual([]);
  expect(String(await saved("Save as CSV"))).toContain("ABC,Crossing test,0,4,2,0,70,Fail");
});

test("a calculator case becomes a drill, and a bad link says so", async ({ page, floor }) => {
  await page.goto("/#/calculator");
  await floor.tap("Make it a drill");
  await page.getByRole("link", { name: "Open it here" }).click();
  await giveSplit(floor, { "Other customers": 200, Firm: 200, DPM: 150, Crowd: 450 });
  await expect(page.getByRole("alert")).toContainText("The firm's share taken before the book");
  await page.goto(page.url().slice(0, -9));
  await expect(page.getByRole("alert")).toContainText("cut short or garbled");
});

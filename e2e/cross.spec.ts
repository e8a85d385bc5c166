import { SAMPLE_CLASS } from "../shared/cross/model/option-class.ts";
import { storeClass } from "./support/crowd.ts";
import { printedPages } from "./support/files.ts";
import { expect, test } from "./support/test.ts";

test("the circular's example takes at most 18 taps and no system keyboard, and survives a reload", async ({
  page,
  floor,
}) => {
  await floor.stage();
  expect(await page.locator("input:not([inputmode=none]), textarea, select").count()).toBe(0);
  await floor.noteUnderlying("80");
  await floor.takeQuotes();
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  await floor.execute();
  expect(floor.taps).toBeLessThanOrEqual(18);
  await page.reload();
  await floor.expectTotals(200, 160, 160, 480);
  await expect(floor.split.getByRole("row", { name: /^Firm/ })).toContainText("160$84,00020% of the 800 left");
  await floor.tap("Open the receipt");
  await expect(page.getByRole("article")).toContainText(/09:00:00\.000.*10 events; last hash [0-9a-f]{64}/);
  expect(await printedPages(page)).toBe(1);
  await page.goBack();
  await floor.expectEnding("Executed");
});

test("a cross can be done with a keyboard alone", async ({ page, floor }) => {
  async function press(target) {
    await expect(target).toBeEnabled();
    for (let tabs = 0; tabs < 60 && !(await target.evaluate((element) => element === document.activeElement)); tabs++)
      await page.keyboard.press("Tab");
    await page.keyboard.press("Enter");
  }
  await page.getByLabel("Order in one line").pressSequentially("b 1k xyz sep 80 c\n");
  await expect(floor.primary).toBeFocused();
  await press(floor.button(/^Request a market/));
  await expect(page.getByLabel("Bid")).toBeVisible();
  await page.keyboard.type("5-5 1/4");
  await press(floor.badge("ABC"));
  await expect(page.getByLabel("Size")).toHaveValue("300");
  await page.keyboard.type("650\n");
  for (const step of [/^The market is in/, /^Propose/, /^Execute/]) await press(floor.button(step));
  await floor.expectEnding("Executed");
  await floor.expectTotals(0, 350, 0, 650);
  await press(floor.button("Open the receipt"));
  await expect(page.getByRole("heading", { name: "Ticket 1's record" })).toBeFocused();
});

test("the split follows each tap, and Undo takes each back", async ({ proposed: floor }) => {
  await floor.tap("Claim less");
  await floor.key("100");
  await floor.expectTotals(200, 100, 210, 490);
  await floor.tap("Undo");
  await floor.pick("5 1/8");
  await floor.expectTotals(0, 1000, 0, 0);
  await floor.tap("The rule can be read another way");
  await expect(floor.split).toContainText("As it is printed, the book fills first: customers 200, firm 800");
  await floor.tap(floor.badge("ABC"));
  await floor.tap(floor.badge("MNO"));
  await expect(floor.badge("MNO")).toContainText("late");
  await floor.expectTotals(0, 700, 0, 300);
  await expect(floor.ladder).toContainText("Ends the market: ABC answered");
  await floor.tap(floor.badge("ABC"));
  await floor.tap("Pass");
  await floor.expectTotals(0, 1000, 0, 0);
});

test("those who speak together share, and a newcomer to the crowd can be added", async ({ page, floor }) => {
  await floor.stage("S 500 XYZ SEP 80 P");
  await floor.tapPrimary(/^Request a market/);
  await floor.key("2", "7/8", "Step up", "Next", "3");
  await floor.tap(page.getByRole("switch", { name: "Spoke together" }));
  await floor.tap(floor.badge("ABC"));
  await floor.tap("Add a member");
  await page.getByLabel("Badge").fill("new");
  await page.getByLabel("Usual size").fill("1k");
  await floor.tap("Add to XYZ's crowd");
  await expect(floor.market).toContainText("2 15/16 – 3");
  await expect(floor.split.getByRole("row", { name: /^(ABC|NEW) 200 / })).toHaveCount(2);
});

test("a market lapses three ways, and one tap asks again", async ({ page, proposed: floor, clock }) => {
  await floor.noteUnderlying("80.35");
  await expect(floor.market).toContainText("+0.43%");
  await floor.tap("Underlying up");
  await expect(page.getByRole("alert")).toContainText("XYZ moved from 80.00 to 80.40");
  await floor.tap("Undo");
  await floor.tap(floor.badge("ABC"));
  await page.getByLabel("Price", { exact: true }).click();
  await floor.key("1/8", "Set");
  await expect(page.getByRole("alert")).toContainText("ABC improved the market at 5 1/8");
  await floor.tapPrimary(/^Ask again/);
  await floor.establishMarket();
  await expect(floor.market).toContainText("5 – 5 1/8");
  await clock.setSeconds(page, 60);
  await expect(page.getByRole("alert")).toContainText("Lapsed at 09:01:00. The market's 60 seconds ran out.");
  await expect(floor.button("Undo")).toBeDisabled();
});

test("several tickets keep their own clocks and share their underlying", async ({ page, proposed: floor, clock }) => {
  await clock.setSeconds(page, 20);
  await floor.toProposal();
  await expect(page.getByRole("navigation", { name: "Live tickets" }).getByRole("timer")).toHaveText(["1:00", "0:40"]);
  await floor.noteUnderlying("79");
  await floor.stage("S 600 XYZ JAN 75 P");
  await floor.tap("Cancel ticket");
  await floor.tap("New ticket");
  await expect(floor.blotter.getByRole("link")).toHaveText([
    /#3 Sell 600 XYZ Jan 15, 2027.*Cancelled/,
    /#2.*Lapsed/,
    /#1.*Lapsed/,
  ]);
  await floor.blotter.getByRole("link", { name: /^#1/ }).click();
  await expect(page.getByRole("alert")).toContainText("80.00 to 79.00");
});

test("a remainder is worked again, and its own size decides the guarantee", async ({ page, floor }) => {
  await floor.stage("B 1500 XYZ SEP 80 C", async () => {
    await floor.tap(/^Accounts and terms/);
    await page.getByLabel("Contra size").fill("100");
  });
  await floor.takeQuotes();
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  await floor.tapPrimary(/^Execute/);
  await floor.expectEnding("Part filled");
  await expect(floor.primary).toContainText("The contra order is used up");
  await floor.tap("Change ticket");
  await page.getByLabel("Contra size").fill("200");
  await floor.tap("Save changes");
  await floor.tapPrimary(/^Work the remaining 100 Crowd/);
  await floor.establishMarket();
  await floor.pick("5 1/4");
  await expect(page.getByRole("alert")).toHaveText("100 is under this class's 500. Cross between 5 and 5 1/4.");
  await floor.proposeCross("5 1/8");
  await floor.execute();
  await floor.tap("Open the receipt");
  await expect(page.getByRole("article")).toHaveCount(2);
});

test("what traded after a lapse is recorded beside what was due", async ({ page, proposed: floor, clock }) => {
  await clock.setSeconds(page, 90);
  await floor.expectEnding("Lapsed");
  await floor.tap("Traded otherwise");
  await page.getByLabel("Time of the trade").fill("9:00:50");
  await page.getByLabel("JKL").fill("200");
  await page.getByLabel("Reason").fill("<b>JKL</b> was louder");
  await floor.tap("Record the trade");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("add up to 1,020");
  await page.getByLabel("ABC").fill("280");
  await floor.tap("Record the trade");
  await floor.expectEnding("Traded otherwise");
  await expect(floor.split.getByRole("row", { name: /JKL/ })).toContainText("20 over");
  await expect(floor.split).toContainText(
    "It traded before the lapse at 09:01:00, and was entered at 09:01:30. Reason: <b>JKL</b> was louder",
  );
});

test("bad input is named beside its field, and the draft stays", async ({ page, floor }) => {
  const line = page.getByLabel("Order in one line");
  await line.fill("B 500 QRS JAN 40 C 51/4");
  await floor.tap("Stage the ticket");
  await expect(line).toHaveAccessibleDescription(/Did you mean 5 1\/4\?/);
  await page.reload();
  await expect(line).toHaveValue("B 500 QRS JAN 40 C 51/4");
  await line.fill("B 500 QRS JAN 40 C 2.30");
  await page.getByLabel("Nickels").check();
  await floor.tap("Stage the ticket");
  await floor.tapPrimary(/^Request a market/);
  await floor.tap("Copy XYZ's crowd");
  await floor.key("2", "Point", "1", "3", "Next", ".30");
  await floor.tap(floor.badge("ABC"));
  await expect(page.getByLabel("Bid")).toHaveAccessibleDescription(/2.13 is not a multiple of 0.05/);
  await floor.key("Step up", "Set");
  await expect(floor.market).toContainText("2.15 – 2.30");
});

test("a price through another exchange's market is warned of and recorded", async ({ page, proposed: floor }) => {
  await floor.tap(/^Elsewhere/);
  await floor.key("5", "Next", "1/8", "Set");
  await expect(page.getByText("5 1/4 trades through 5 1/8 on another exchange")).toBeVisible();
  await floor.execute();
  await expect((await floor.events()).last()).toContainText("through 5 1/8 on another exchange");
});

test("class settings govern the next market, and a crowd of 30 still prints on one page", async ({ page, floor }) => {
  const newcomers = Array.from({ length: 24 }, (_, index) => ({
    badge: `M${index + 6}`,
    role: "market-maker",
    usualSize: 10,
  }));
  await storeClass(page, { ...SAMPLE_CLASS, roster: [...SAMPLE_CLASS.roster, ...newcomers] });
  await page.getByRole("link", { name: "Settings" }).click();
  await page.getByLabel("Multiplier").fill("10");
  await page.getByLabel("Combined cap").fill("30");
  await page.getByLabel("Equally").check();
  await floor.tap("Add a member");
  await page.getByLabel("Badge").last().fill("M30");
  await floor.tap("Save XYZ");
  await expect(page.getByLabel("Firm improved")).toHaveAccessibleDescription(
    "This cannot be above the combined cap of 30%.",
  );
  await page.getByLabel("Combined cap").fill("40%");
  await floor.tap("Save XYZ");
  await expect(page.getByRole("form").getByRole("status")).toHaveText("Saved");
  await page.getByRole("link", { name: "Floor", exact: true }).click();
  await floor.stage();
  await floor.takeQuotes();
  for (const [width, height] of [
    [820, 1180],
    [1180, 820],
  ]) {
    await page.setViewportSize({ width, height });
    for (const name of ["DPM", "M30"]) await expect(floor.badge(name)).toBeInViewport({ ratio: 0.99 });
  }
  await floor.crowd.getByRole("button", { name: /^M\d+ / }).evaluateAll((badges) => {
    for (const badge of badges) badge.click();
  });
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  await floor.execute();
  await floor.tap("Open the receipt");
  await expect(page.getByRole("row", { name: /^Firm/ })).toContainText("$8,400");
  await expect(page.getByRole("row")).toHaveCount(31);
  expect(await printedPages(page)).toBe(1);
});

test("a phone shows what the step needs, and the keypad only with something to key", async ({ page, floor }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await floor.stage();
  await expect(floor.split.getByText("What's the market for 1,000?")).toBeInViewport({ ratio: 0.99 });
  await expect(floor.keypad).toBeHidden();
  await floor.takeQuotes();
  await floor.establishMarket();
  await expect(floor.keypad).toBeHidden();
  await floor.tap("Claim less");
  await expect(floor.keypad).toBeInViewport({ ratio: 0.99 });
});

test("nothing half entered is dropped unnoticed", async ({ page, floor }) => {
  await floor.stage();
  await floor.tapPrimary(/^Request a market/);
  await floor.key("4", "7/8", "Next", "1/8");
  await floor.tap("Add a customer in the book");
  await floor.key("200");
  await floor.tap(floor.badge("ABC"));
  await expect(floor.badge("BOOK")).toContainText("sells 5 1/8");
  await expect(floor.market).toContainText("4 7/8 – 5 1/8");

  await floor.key("Point", "5");
  await floor.tap(floor.badge("JKL"));
  await expect(page.getByRole("alert")).toContainText("ABC was not changed.");
  await floor.key("7", "5");
  await page.getByRole("link", { name: "New ticket and blotter" }).click();
  await page.goBack();
  await expect(floor.badge("JKL")).toContainText("75");

  await floor.tap("Add a customer in the crowd");
  for (const _ of ["once", "again"]) await floor.tapPrimary(/^The market is in/);
  await expect(page.getByRole("alert")).toContainText("has no size yet");
  await floor.tap("Cancel");
  await floor.establishMarket();
});

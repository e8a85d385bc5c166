import { failWrites, holdStorage, storedRows } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

const placesIn = (form) =>
  form.evaluate((form) =>
    [...form.querySelectorAll("button, select, input")]
      .filter((control) => !control.closest("fieldset")?.textContent.includes("new class"))
      .map((control) => {
        const { x, y } = control.getBoundingClientRect();
        return [Math.round(x), Math.round(y + form.closest("main").scrollTop)].join();
      }),
  );

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 } });

  test("nothing that loads, appears or fails moves a control of the new ticket", async ({ page, floor }) => {
    const form = page.getByRole("form", { name: "Ticket" });
    const line = page.getByLabel("Order in one line");
    await expect(floor.button("Cross it step by step")).toBeVisible();
    const release = await holdStorage(page);
    await page.reload();
    await expect(line).toBeVisible();
    const places = await placesIn(form);
    async function expectStill(text) {
      await expect(page.getByText(text).first()).toBeAttached();
      expect(await placesIn(form), String(text)).toEqual(places);
    }
    await floor.tap("Stage the ticket");
    await expect(page.getByLabel("Quantity")).toHaveAttribute("aria-invalid");
    expect(await placesIn(form)).toEqual(places);
    await line.fill("B 500 QRS JAN 40 C 2.30");
    await page.getByLabel("Solicited").check();
    await expectStill(/limit 2.30, to open. Solicited contra/);
    const nickels = await page.getByLabel("Nickels").boundingBox();
    await release();
    await expectStill("Outcry shows who gets what");
    await expectStill("QRS is a new class");
    expect(await page.getByLabel("Nickels").boundingBox()).toEqual(nickels);
    await failWrites(page, 2, "QuotaExceededError");
    await floor.tap("Stage the ticket");
    await expectStill(/^Not saved/);
  });
});

test("a new class is saved before its ticket, and only the firm and give-up carry over", async ({ page, floor }) => {
  await page.getByLabel("Order in one line").fill("B 500 QRS JAN 40 C");
  await floor.tap(/^Accounts and terms/);
  await page.getByLabel("Originating firm").fill("FRM");
  for (const name of ["Nickels", "Solicited", "Close"]) await page.getByLabel(name).check();
  const release = await holdStorage(page);
  await page.reload();
  await expect(page.getByLabel("Nickels")).toBeChecked();
  await failWrites(page, 2, "UnknownError", "classes");
  await floor.tap("Stage the ticket");
  await release();
  await expect(page.getByRole("alert")).toContainText("QRS is not set to nickels, so nothing is staged. Not saved");
  await floor.tap("Stage the ticket");
  await expect(floor.button(/^Request a market/)).toBeVisible();
  await page.getByRole("link", { name: "New ticket and blotter" }).click();
  await expect(floor.blotter.getByRole("link")).toHaveCount(1);
  await page.getByLabel("Order in one line").fill("B 500 QRS JAN 45 C");
  await expect(page.getByRole("form")).toContainText("QRS trades inNickels");
  await page.getByLabel("Order in one line").fill("B 500 TUV JAN 45 C");
  for (const name of ["Pennies", "Facilitation"]) await expect(page.getByLabel(name)).toBeChecked();
  await expect(floor.button(/^Accounts and terms/)).toContainText("FRM · opening trade");
});

test("a lone tablet asks once for its broker's badge, and the next ticket names the broker", async ({
  page,
  floor,
}) => {
  const badge = page.getByLabel("Your badge");
  const blotter = page.getByRole("region", { name: "Blotter" });
  await expect(blotter).toBeVisible();
  const place = await blotter.boundingBox();
  await badge.fill("BRK");
  await floor.tap("Save");
  await expect(page.getByText("Your entries now name BRK.")).toBeVisible();
  expect(await blotter.boundingBox()).toEqual(place);
  await floor.stage();
  expect((await storedRows(page)).entries[0].actor).toEqual({ role: "broker", name: "BRK" });

  await page.goto("/#/settings/device");
  await expect(page.getByRole("heading", { name: "This device" })).toBeVisible();
  await badge.clear();
  await page.goto("/");
  await expect(blotter).toBeVisible();
  await expect(badge).toHaveCount(0);
});

test("a first visit explains its words, and its guided example waits, closes, and leaves no ticket", async ({
  page,
  floor,
  clock,
}) => {
  await floor.tap("DPM");
  await expect(page.getByRole("dialog")).toContainText("designated primary market maker");
  await page.keyboard.press("Escape");
  await expect(floor.button("DPM")).toBeFocused();
  await floor.tap("Cross it step by step");
  await floor.takeQuotes();
  await floor.establishMarket();
  await clock.setSeconds(page, 600);
  await floor.tap(floor.ladder.getByRole("button", { name: "Guarantee", exact: true }));
  await expect(page.getByRole("dialog")).toContainText("ahead of the crowd");
  await floor.proposeCross("5 1/4");
  await expect(page.getByRole("dialog")).toBeHidden();
  await floor.execute();
  await floor.expectTotals(200, 160, 160, 480);
  await floor.tap("Finish");
  await page.getByRole("link", { name: "Stage an order of your own" }).click();
  await expect(page.getByText("No tickets yet today.")).toBeVisible();
});

import { Floor } from "./pages/floor.ts";
import { fingersOn, placeOf } from "./support/fingers.ts";
import { expect, test } from "./support/test.ts";

test.use({ hasTouch: true });

/** Requests a market, and notes where each control is before any has been touched. */
async function placesAtRequest(floor) {
  await floor.stage();
  await floor.tapPrimary(/^Request a market/);
  await expect(floor.badge("DPM")).toBeEnabled();
  const key = (name) => placeOf(floor.keypad.getByRole("button", { name, exact: true }));
  const badge = (name) => placeOf(floor.badge(name));
  return {
    five: await key("5"),
    next: await key("Next"),
    quarter: await key("1/4"),
    // The key for 200 is in the place that shows a half while a price is keyed.
    twoHundred: await key("1/2"),
    book: await placeOf(floor.button("Add a customer in the book")),
    DPM: await badge("DPM"),
    ABC: await badge("ABC"),
    JKL: await badge("JKL"),
  };
}

async function hurryThroughQuotes(floor) {
  const at = await placesAtRequest(floor);
  const fingers = await fingersOn(floor.page);
  await fingers.hurry(at.five, at.next, at.quarter, at.DPM, at.book, at.twoHundred, at.ABC, at.JKL);
  await floor.expectTotals(200, 160, 160, 480);
  await fingers.hurry(at.book, at.twoHundred);
  await floor.expectTotals(400, 120, 120, 360);
  const events = await floor.events();
  await expect(events).toContainText([/DPM/, /BOOK: .*200/, /ABC/, /JKL/, /BOOK-2: .*200/]);
}

test("touches that wait for nothing record every order and quote, in turn", ({ floor }) => hurryThroughQuotes(floor));

test("touches that wait for nothing are all recorded on a floor too", async ({ server }) => {
  await hurryThroughQuotes(new Floor(await server.join("BRK", "broker", { hasTouch: true })));
});

test("overlapping touches both count, and neither an order with no size nor an error is lost or moves a control", async ({
  page,
  floor,
}) => {
  const at = await placesAtRequest(floor);
  const fingers = await fingersOn(page);
  await fingers.hurry(at.five, at.next, at.quarter);
  await fingers.overlap(at.DPM, at.ABC);
  await expect(floor.badge("ABC")).toContainText("2nd");
  await fingers.hurry(at.book, at.JKL);
  await expect(page.getByRole("alert")).toContainText("A customer's order has no size yet");
  await fingers.hurry(at.book, at.twoHundred);
  await floor.expectTotals(200, 160, 160, 480);

  await floor.tap(floor.badge("JKL"));
  const controls = [floor.badge("DPM"), floor.button("Add a customer in the book"), floor.keypad, floor.primary];
  const before = await Promise.all(controls.map(placeOf));
  await floor.quote("6-5");
  await expect(page.getByRole("alert")).toBeVisible();
  expect(await Promise.all(controls.map(placeOf))).toEqual(before);
});

test("the ladder and the tabs stay put, and a late Execute leaves the crowd's answers", async ({ page, floor }) => {
  await floor.stage("S 600 XYZ SEP 85 C");
  await floor.stage();
  const tabs = page.getByRole("navigation", { name: "Live tickets" }).getByRole("link");
  const tabPlaces = () => tabs.evaluateAll((all) => all.map((tab) => [tab.href, tab.offsetLeft]));
  await expect(tabs).toHaveCount(3);
  const tabsAtFirst = await tabPlaces();
  await tabs.filter({ hasText: "S 600" }).click();
  await expect(page).toHaveTitle(/^Ticket 1/);
  await floor.tapPrimary(/^Request a market/);
  await floor.quote("5-7");
  await floor.tap(floor.badge("DPM"));
  await floor.establishMarket();
  expect(await tabPlaces()).toEqual(tabsAtFirst);

  const fingers = await fingersOn(page);
  const rung = await placeOf(floor.ladder.getByRole("button", { name: /^5 3\/8 / }));
  await fingers.hurry(rung, rung);
  await floor.proposeCross("5 3/8");
  await floor.tap(floor.badge("ABC"));
  await expect(floor.button(/^Execute/)).toBeEnabled();
  const execute = await placeOf(floor.primary);
  // Time runs out as the finger lands.
  await page.evaluate(() => addEventListener("pointerdown", () => localStorage.setItem("test-clock", 61_000), true));
  await fingers.hurry(execute, execute);
  await floor.expectEnding("Lapsed");
  expect(await tabPlaces()).toEqual(tabsAtFirst);
  await expect((await floor.events()).filter({ hasText: /asked|request/i })).toHaveCount(1);
});

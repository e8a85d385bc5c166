import { faultsIn, scrolls } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("a spread goes from shorthand to a receipt with each party's legs", async ({ page, floor }) => {
  const legs = page.getByRole("region", { name: "Legs" });
  await floor.stage("B 500 QRS SEP 80/85 CS 2.10", async () => {
    await expect(page.getByLabel("Order in one line")).toHaveAccessibleDescription(
      "Buy 500 QRS Sep 80/85 call spread (Fri Sep 17, 2027), limit: you pay 2.10, to open. Facilitation, with a guarantee.",
    );
    await page.getByLabel("Nickels").check();
  });
  await expect(floor.split).toContainText("QRS +1 Sep 17 ’27 $80 C, −1 Sep 17 ’27 $85 C. What's the market for 500?");
  await floor.tap("Copy XYZ's crowd");
  await floor.tapPrimary(/^Request a market/);
  await floor.key("1", "Point", "8", "Next", "2", ".10");
  for (const name of ["DPM", "ABC"]) await floor.tap(floor.badge(name));
  await floor.establishMarket();
  await floor.pick("1.80");
  await floor.tapPrimary(/^Propose at 1.80 .*you pay 1.80/);
  await expect(floor.primary).toContainText("Price the legs next");
  await floor.tap(legs.getByRole("button", { name: /^Leg 1/ }));
  await floor.key("5", "Next", ".20");
  await floor.tap(/^Customer None/);
  await expect(page.getByRole("group", { name: "Entry for Leg 2" })).toBeVisible();
  await floor.quote("3-3.20");
  await expect(legs).toContainText(
    "No priority. Every option leg only joins its quote, and a public customer is ahead on leg 1.",
  );
  await expect(floor.button("No priority at this price")).toBeDisabled();
  expect([await faultsIn(page), await scrolls(page)]).toEqual([[], false]);
  await page.setViewportSize({ width: 820, height: 1180 });
  await expect(legs.getByRole("status")).toBeInViewport({ ratio: 0.99 });
  await floor.tap("Priority at 1.85");
  await expect(legs).toContainText("Has priority.");
  await expect(legs.getByRole("status").filter({ hasText: "Has priority." })).toHaveClass(/text-good/);
  await floor.pick("2.10");
  await floor.tap(legs.getByRole("button", { name: /^Leg 2/ }));
  await floor.key("3", ".10", "Set");
  await expect(legs).toContainText("this split has 3");
  await floor.execute();
  await floor.tap("Open the receipt");
  await expect(page.getByRole("table", { name: "Fills on each leg" }).getByRole("row")).toHaveText([
    /Price/,
    /Buy 500 .*80 C5.20Firm\s100 · DPM\s100 · ABC\s300/,
    /Sell 500 .*85 C3.10Firm\s100 · DPM\s100 · ABC\s300/,
  ]);
});

test("legs come from a template or one by one, and a bad one is named", async ({ page, floor }) => {
  const series = page.getByLabel("Series or stock");
  await page.getByLabel("Quantity").fill("500");
  await page.getByLabel("Series").fill("XYZ JAN 75 C");
  await page.getByLabel("Strategy template").selectOption("Call butterfly");
  await expect(page.getByText("Legs of one package")).toContainText("XYZ Jan 75/80/85 call butterfly");
  await floor.tap("Remove leg 3");
  await expect(page.getByText("Legs of one package")).toContainText("call ratio spread");
  await floor.tap("Add a leg");
  await series.last().fill("xyz jan 80 c");
  await floor.tap("Stage the ticket");
  await expect(series.last()).toHaveAccessibleDescription(/^Leg 3 .* repeats leg 2/);
  await series.last().fill("XYZ");
  await page.getByLabel("Number to a package").last().fill("0");
  await floor.tap("Stage the ticket");
  await expect(page.getByLabel("Number to a package").last()).toHaveAccessibleDescription(/^Leg 3: “0” is too small/);
  expect(await faultsIn(page)).toEqual([]);
});

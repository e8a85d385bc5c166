import { Floor } from "./pages/floor.ts";
import { expect, test } from "./support/test.ts";

test("it opens on the circular, switches readings, and its link holds the case", async ({ page, floor, context }) => {
  await page.getByRole("link", { name: "Calculator", exact: true }).click();
  await floor.expectTotals(200, 160, 160, 480);
  await floor.tap("Between the quotes");
  await floor.expectTotals(200, 320, 160, 320);
  await floor.tap("Switch reading");
  await floor.expectTotals(0, 520, 160, 320);
  await page.getByLabel("Badge").last().fill("Société <i>");
  await floor.tap("Share");
  const link = await page.getByLabel(/^Link/).inputValue();
  await expect(page).toHaveURL(link);
  const other = new Floor(await context.newPage());
  await other.page.goto(link);
  await other.expectTotals(0, 520, 160, 320);
  await expect(other.split).toContainText("Société <i>");
  await other.page.goto(link.slice(0, -20));
  await expect(other.page.getByRole("alert")).toContainText("cut short or garbled");
});

test("bad input is named beside its field, and a refusal says what would work", async ({ page }) => {
  await page.goto("/#/calculator");
  await page.getByLabel("Quantity").fill("499");
  await expect(page.getByRole("alert")).toHaveText("499 is under this class's 500. Cross between 5 and 5 1/4.");
  await page.getByLabel("Bid", { exact: true }).fill("6");
  await expect(page.getByLabel("Bid", { exact: true })).toHaveAccessibleDescription("This is above the offer.");
  await page.getByLabel("Size").first().fill("1.5");
  await page.reload();
  await expect(page.getByLabel("Size").first()).toHaveAccessibleDescription(/“1.5” is not whole/);
});

import { Floor } from "./pages/floor.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("the calculator opens on the circular, switches readings, and its link holds the case", async ({
  page,
  floor,
  context,
}) => {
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
  await expect(page.getByRole("alert")).toHaveText("499 is under this class's 500. Cross between 5.00 and 5.25.");
  await page.getByLabel("Bid", { exact: true }).fill("6");
  await expect(page.getByLabel("Bid", { exact: true })).toHaveAccessibleDescription("This is above the offer.");
  await page.getByLabel("Size").first().fill("1.5");
  await page.reload();
  await expect(page.getByLabel("Size").first()).toHaveAccessibleDescription(/“1.5” is not whole/);
});

test("each rulebook has its own fields, examples and draft", async ({ page, floor }) => {
  await page.goto("/#/calculator");
  await page.getByRole("radio", { name: "ISE book" }).check();
  await floor.expectTotals(10, 0, 0, 20);
  await expect(page.getByLabel("Cross price")).toHaveCount(0);
  await expect(page.getByRole("table", { name: "Left in the book" })).toContainText(/BD48.*CMM32/);
  await floor.tap("Check the examples");
  await expect(page.getByText("took 3 of 105 contracts")).toBeVisible();
  await page.getByLabel("Quantity").fill("60");

  await page.getByRole("radio", { name: "ISE facilitation" }).check();
  await expect(floor.split).toContainText("Average price 4.025");
  await floor.tap("Before the amendment");
  await expect(floor.split).toContainText("100 at the facilitation price, not their own 4 1/8");

  await page.getByRole("radio", { name: "ISE handling" }).check();
  await expect(floor.split).toContainText("The other 300 are exposed to the crowd for 30 more seconds");
  await page.getByRole("radio", { name: "CHX SuperMAX" }).check();
  await floor.tap("Where the readings differ");
  await expect(floor.split).toContainText(/Price 20 1\/64.*By its explanation, the price is 20 1\/32/);

  await page.getByRole("radio", { name: "Complex priority" }).check();
  await floor.tap("Behind a customer");
  await expect(page.getByRole("definition")).toHaveText(["Yields", "Yields", "Yields", "Yields", "Priority"]);
  expect(await faultsIn(page)).toEqual([]);
  await floor.tap("Priority at 1.85");
  await expect(page.getByText("Has priority.")).toBeVisible();
  await page.getByLabel("Series or stock").last().fill("ABC JAN 85 C");
  await expect(page.getByLabel("Series or stock").last()).toHaveAccessibleDescription(/^Leg 2 .*one underlying/);

  await page.getByRole("radio", { name: "ISE book" }).check();
  await floor.expectTotals(10, 0, 0, 50);
});

test("one tap compares venues", async ({ page }) => {
  await page.goto("/#/calculator");
  await page.getByRole("link", { name: "Compare venues" }).click();
  await expect(page.getByRole("figure", { name: "ISE totals" }).getByRole("definition")).toHaveText([
    "200",
    "400",
    "182",
    "218",
  ]);
  const parting = page.getByRole("listitem").filter({ hasText: "The venues part here" });
  await expect(parting).toHaveText([/20% of the 800 left = 160/, /40% of the original 1,000 = 400/]);
  await page.getByRole("slider").press("End");
  await expect(page.getByRole("slider")).toHaveAttribute("aria-valuetext", "At 3,000: CBOE 57%, ISE 57%");
  expect(await faultsIn(page)).toEqual([]);
});

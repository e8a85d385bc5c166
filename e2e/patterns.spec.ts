import { saved } from "./support/files.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("the sample day's hasty broker stands out, its figures open its crosses, and Back retraces the way", async ({
  page,
  clock: _,
}) => {
  await page.goto("/#/review/sample/patterns");
  await page.getByRole("link", { name: /With broker KVZ, the crowd gets \d\.\d s and the firm takes 100%/ }).click();
  const crosses = page.getByRole("dialog", { name: "Broker: KVZ" });
  await expect(crosses.getByRole("link")).toHaveCount(6);
  await crosses.getByRole("link").first().click();
  await expect(page.getByRole("heading", { level: 1 })).toContainText("Ticket");
  await page.goBack();
  await crosses.getByRole("button", { name: "Close" }).click();
  await expect(page).toHaveURL(/patterns$/);
  expect(await faultsIn(page)).toEqual([]);

  await page.getByRole("link", { name: "Show only KVZ" }).click();
  await expect(page.getByRole("list", { name: "Totals" })).toContainText("in 6 crosses");
  expect(await saved(page, "Save the figures as CSV")).toMatch(/\r\nBroker,KVZ,6,.*\r\nFirm,VLT,6,/);
});

test("Patterns reads this device's records, and the file that the audit has", async ({ page, proposed: floor }) => {
  await floor.execute();
  await expect(page.getByRole("main")).toContainText("Open the receipt");
  await page.goto("/#/review/patterns");
  const totals = page.getByRole("list", { name: "Totals" });
  await expect(totals).toContainText("1,000 in 1 cross");
  await expect(totals).toContainText("16% on a guarantee of 16%");

  await page.getByRole("link", { name: "Audit a file" }).click();
  await page.getByRole("button", { name: "Try the sample" }).click();
  await page.getByRole("link", { name: "Patterns in this file" }).click();
  await expect(totals).toContainText("2,300 in 3 crosses");
  await expect(totals).toContainText("Not in the file");
  await page.getByRole("radio", { name: "Broker" }).click();
  await expect(page.getByText("This file has no Broker column.")).toBeVisible();
});

import { SAMPLE } from "../shared/review/audit/sample.ts";
import { workbookOf } from "../shared/review/audit/testing/workbook.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("an official audits the sample, maps a column of a workbook, and cancels a large file", async ({ page }) => {
  const pick = (name, buffer) =>
    page.getByLabel("Choose a file").setInputFiles({ name, mimeType: "application/octet-stream", buffer });
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto("/#/review/audit");
  await expect(page.getByRole("button", { name: "Template" })).toBeVisible();
  expect(await faultsIn(page)).toEqual([]);
  await page.getByRole("button", { name: "Try the sample" }).click();
  await expect(page.getByText("sample-fills.csv: 1 of 3 crosses went as due.")).toBeVisible();

  const rows = SAMPLE.replace("Filled", "Done")
    .split("\n")
    .map((line) => line.split(","));
  await pick("fills.xlsx", workbookOf([...rows, ["Total", "2300"]], { sharedStrings: true }));
  await expect(page.getByText("There is no column for Filled.")).toBeVisible();
  await page.getByLabel("Filled", { exact: true }).selectOption("Done");
  await page.getByRole("button", { name: "Audit with these columns" }).click();

  await expect(page.getByText("fills.xlsx: 1 of 3 crosses went as due.")).toBeVisible();
  await expect(page.getByRole("region", { name: "Shorted most" })).toContainText("JKL20 short · $5,000");
  await expect(page.getByText("Likely cause: The firm's share taken before the book.")).toBeVisible();
  await expect(page.getByText("Note: 1 row that holds no fill was passed over: row 13")).toBeVisible();
  expect(await faultsIn(page)).toEqual([]);

  // A worker that never hears of its job stands in for a long audit, so the test races nothing.
  await page.evaluate(() => {
    Worker.prototype.postMessage = () => {};
  });
  await pick("year.csv", Buffer.from(SAMPLE));
  await page.getByRole("button", { name: "Cancel" }).click();
  await expect(page.getByRole("progressbar")).toBeHidden();
  await expect(page.getByRole("region", { name: "Crosses" })).toBeHidden();
});

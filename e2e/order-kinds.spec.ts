import { fixture } from "../shared/base/testing/fixture.ts";
import { pickFile } from "./support/files.ts";
import { expect, test } from "./support/test.ts";

test("receipts show shares and each contra order, and unpriced legs lead back to their ticket", async ({
  page,
  clock: _,
}) => {
  await page.goto("/#/settings/backup");
  await pickFile(page, "Restore from a file", "backup.json", fixture("device-backup-orders.json"));
  await page.getByText(/Restored/).waitFor();
  const receipt = page.getByRole("article", { name: "Receipt" });

  await page.goto("/#/cross/several-contra-orders/record");
  await expect(receipt).toContainText("The order sells 28,350 shares at 81.17");
  await expect(receipt.getByRole("row", { name: /^C 550 .* \+15,592/ })).toBeVisible();

  await page.goto("/#/cross/no-contra-order/record");
  await expect(receipt.getByRole("figure").getByRole("term")).toHaveText(["other customers", "DPM", "Crowd"]);

  await page.goto("/");
  const tabs = page.getByRole("navigation", { name: "Live tickets" });
  await expect(tabs.getByRole("link", { name: /Legs not priced/ })).toHaveCount(2);
  await page
    .getByRole("list", { name: "Tickets" })
    .getByRole("link", { name: /Legs not priced.*Cancelled/ })
    .click();
  await page.getByRole("link", { name: "Record", exact: true }).click();
  await expect(receipt).toContainText("Legs not priced.");
  await page.getByRole("link", { name: "Price the legs" }).click();
  await expect(page.getByRole("button", { name: /^Enter leg 1's market/ })).toBeVisible();
});

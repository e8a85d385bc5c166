import { Floor } from "./pages/floor.ts";
import { pickFile, saved } from "./support/files.ts";
import { tamper } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

async function saveBackup(page) {
  await page.goto("/#/settings/backup");
  return saved(page, "Save a backup");
}

const restore = (page, text) => pickFile(page, "Restore from a file", "backup.json", text);

test("a backup moves the records to an empty device, once", async ({ page, proposed: floor, browser, baseURL }) => {
  await floor.execute();
  await floor.stage("S 600 QRS JAN 75 P");
  const backup = await saveBackup(page);

  const other = await (await browser.newContext({ baseURL })).newPage();
  await other.goto("/");
  await other.getByRole("link", { name: "Restore from a backup" }).click();
  await restore(other, "not a backup");
  await expect(other.getByRole("alert")).toContainText("backup.json: This is not an Outcry backup");
  await restore(other, backup.replace('"quantity":600', '"quantity":900'));
  await expect(other.getByText("Restored 1 ticket and 1 class.")).toBeVisible();
  await expect(other.getByRole("list", { name: "Set aside" })).toContainText("Ticket 2. Event 1 was changed");
  await restore(other, backup);
  await expect(other.getByText("Restored 1 ticket and 0 classes. 1 ticket was already here.")).toBeVisible();
  await other.goto("/#/blotter/2026-12-21");
  await other.getByRole("link", { name: /^#1 .*Executed/ }).click();
  await new Floor(other).expectTotals(200, 160, 160, 480);
  await other.context().close();
});

test("a damaged record is named and set aside, the others open, and a backup brings it back", async ({
  page,
  floor,
}) => {
  await floor.stage("B 500 XYZ SEP 80 C");
  await floor.stage("B 600 XYZ SEP 80 C");
  const damagedAddress = page.url();
  const backup = await saveBackup(page);
  await tamper(page, 2);
  await page.goto("/");
  await expect(page.getByText("Set aside: Ticket 2.")).toBeVisible();
  await expect(floor.blotter.getByRole("link")).toHaveText([/^#1/]);
  await floor.stage("B 700 XYZ SEP 80 C");
  await expect(page.getByRole("heading", { name: "Ticket 3" })).toBeVisible();
  await page.goto(damagedAddress);
  await expect(page.getByRole("alert")).toContainText(
    "Ticket 2 is damaged. Event 1 was changed after it was recorded.",
  );
  expect(await saveBackup(page)).toContain('"quantity":601');
  await restore(page, backup);
  await expect(page.getByText(/^Restored 1 ticket/)).toBeVisible();
  await page.goto(damagedAddress);
  await expect(page.getByRole("heading", { level: 1 })).toContainText("600");
});

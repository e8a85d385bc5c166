import { classV1 } from "../shared/cross/record/formats/v1.ts";
import { pickFile, saved } from "./support/files.ts";
import { faultsIn } from "./support/look.ts";
import { storedRows } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

test("a desk copies a rule set, trades under it and passes it on", async ({ page, floor }) => {
  await page.goto("/#/settings/rule-sets");
  await floor.tap(/^December 2004/);
  await floor.tap("Copy");
  await page.getByLabel("Name").fill("Our desk");
  await page.getByLabel("Firm at the market").fill("30");
  await floor.tap("Save");
  await floor.tap("Make default");
  await floor.tap("Apply to classes");
  await page.getByRole("switch", { name: "XYZ" }).click();
  await page.getByRole("button", { name: "Apply", exact: true }).click();
  await expect(page.getByText("Followed by XYZ. New classes start with it.")).toBeVisible();
  // A tab of the first release would set aside a class that it could not read.
  const [stored] = (await storedRows(page)).classes;
  expect(classV1.parse(stored).settings.firmAtMarket).toBe(30);
  expect(await faultsIn(page)).toEqual([]);

  const theirs = (await saved(page, "Export")).replace('"firmAtMarket": 30', '"firmAtMarket": 25');
  await pickFile(page, "Import a file", "theirs.json", theirs);
  await floor.tap("Replace the one here");
  await expect(page.getByText("“Our desk” is imported.")).toBeVisible();

  await page.goto("/#/");
  await floor.toProposal();
  await expect(floor.split).toContainText("Rule set: Our desk");
  await floor.execute();
  await floor.expectTotals(200, 200, 120, 480);
  await floor.tap("Open the receipt");
  await expect(page.getByRole("article")).toContainText("rule set: Our desk (Dec 21, 2026;");

  await page.goto("/#/calculator");
  await page.getByLabel("Rule set").selectOption("Our desk");
  await page.getByLabel("Cross price").fill("5.20");
  await expect(page.getByRole("region", { name: "Split" })).toContainText("Rule set: Our desk");
});

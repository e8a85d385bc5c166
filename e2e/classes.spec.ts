import { Floor } from "./pages/floor.ts";
import { connectionOf, cuttableNetwork } from "./support/floor-server.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("two tabs save one class: both changes stand, and a clash keeps the typing", async ({ page, context }) => {
  const other = await context.newPage();
  const save = (tab) => tab.getByRole("button", { name: "Save XYZ" }).click();
  for (const tab of [page, other]) await tab.goto("/#/settings/XYZ");
  await page.getByLabel("Market life").fill("90");
  await page.getByLabel("Multiplier").fill("10");
  await other.getByLabel("Market life").fill("30");
  await other.getByRole("button", { name: "Remove member 5" }).click();
  await save(other);
  await expect(other.getByText("Saved", { exact: true })).toBeVisible();
  await save(page);
  await expect(page.getByRole("alert")).toContainText("someone else has just set “Market life, seconds” to 30");
  await expect(page.getByLabel("Market life")).toHaveValue("90");
  await save(page);
  await expect(other.getByLabel("Multiplier")).toHaveValue("10");
  await expect(other.getByLabel("Market life")).toHaveValue("90");
  await expect(other.getByLabel("Badge")).toHaveCount(4);
});

test("a new symbol staged while the floor is out of reach has no crowd, and takes one for that ticket", async ({
  server,
}) => {
  const network = cuttableNetwork();
  const broker = new Floor(await server.join("BRK", "broker", {}, network.fit));
  network.cut();
  await expect(connectionOf(broker.page)).toContainText("Offline");
  await broker.stage("B 500 QRS JAN 40 C");
  await expect(broker.crowd).toContainText("Nobody is in QRS's crowd yet. Request the market");
  await broker.tapPrimary(/^Request a market/);
  expect(await faultsIn(broker.page)).toEqual([]);
  await broker.tap("Add someone");
  await broker.page.getByLabel("Badge").fill("stu");
  await broker.tap("Add for this ticket");
  await broker.quote("2.10-2.30");
  await expect(broker.badge("STU")).toContainText("1st");
});

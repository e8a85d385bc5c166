import { saved } from "./support/files.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

async function setSender(page, sender) {
  await page.getByLabel("Sender id").fill(sender);
  await page.getByRole("button", { name: "Save" }).click();
}

test("a device's export has its FIX ids, and an earlier ticket that changed on its dates", async ({
  page,
  proposed: floor,
  clock,
}) => {
  await clock.setSeconds(page, 24 * 3600);
  await floor.tradeOtherwise({ Firm: "200", DPM: "140", JKL: "160" });
  await page.goto("#/settings/fix");
  await setSender(page, "PIT 7");
  await expect(page.getByRole("alert")).toContainText("with no spaces");
  expect(await faultsIn(page)).toEqual([]);
  await setSender(page, "PIT7");
  await expect(page.getByText("Saved.", { exact: true })).toBeVisible();
  await page.goto("#/review");
  await page.getByLabel("From").fill("2026-12-22");
  expect(await saved(page, "Export as FIX")).toContain("\u000149=PIT7\u000156=BACKOFFICE\u0001");
  await expect(page.getByText("Exported 1 ticket, counting 1 from another day")).toBeVisible();
});

test("a floor's export comes from one request, and is not saved if it breaks off", async ({ server }) => {
  const broker = await server.ADMIN.invite("BRK", "broker");
  await broker.run("a", await broker.toProposal("a"));
  const page = await server.join("OFA", "official");
  await page.getByRole("link", { name: "Review", exact: true }).click();
  expect(await saved(page, "Export as CSV")).toMatch(/^\ufeffCross,.*\r\n(T-1,.*,Executed,.*\r\n){5}$/);
  await page.route("**/api/export?*", (route) => route.fulfill({ body: "Cross,Date\r\n" }));
  await page.getByRole("button", { name: "Export as CSV" }).click();
  await expect(page.getByRole("alert")).toHaveText("The export broke off, so nothing was saved. Try again.");
});

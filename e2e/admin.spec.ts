import { expect, test } from "@playwright/test";
import { runOutcry } from "../server/testing/outcry.ts";
import { floorServer } from "./support/floor-server.ts";
import { faultsIn } from "./support/look.ts";

test("a pasted list becomes a sheet of codes, and the history tells of it", async ({ browser }) => {
  const server = await floorServer(browser);
  const { stdout } = await runOutcry(["admin-link", "--public-url", server.outcry.address], server.outcry.floor);
  const admin = await server.open(stdout.trim());
  const tap = (name) => admin.getByRole("button", { name }).click();
  await admin.getByRole("link", { name: "Invite a list" }).click();
  await admin.getByLabel("The list").fill("STU\t<b>West</b>\tMM\tXYZ SPY\t250\nBRK\t\tbroker\t\t");
  await expect(admin.getByRole("row").nth(1)).toContainText("There is no class SPY.");
  expect(await faultsIn(admin)).toEqual([]);
  await admin.getByRole("switch", { name: /^Add the classes/ }).click();
  await tap("Invite 2 people");
  const card = admin.getByRole("listitem").filter({ hasText: "<b>West</b>" });
  await expect(card).toBeVisible();
  await admin.reload();
  await server.open(await card.getByText("#/join/").textContent());
  await tap("Done");

  await tap("Edit STU");
  await tap(/^XYZ/);
  await tap("Save");
  await expect(admin.getByRole("listitem").filter({ hasText: "STU" })).toContainText("Market maker · SPY Joined");
  await admin.getByRole("link", { name: "History" }).click();
  await expect(admin.getByRole("listitem").first()).toContainText(/ADMIN App.*roster of XYZ.*size 250 +Not on it/);
  expect(await faultsIn(admin)).toEqual([]);
  await server.stop();
  expect(server.errors).toEqual([]);
});

import { Floor } from "./pages/floor.ts";
import { Maker } from "./pages/maker.ts";
import { faultsIn } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

test("a broker sees who is there, and an official passes the ticket on and then cancels it", async ({ server }) => {
  const { ADMIN } = server;
  const dpm = await ADMIN.invite("DPM", "dpm");
  await ADMIN.invite("JKL", "market-maker");
  const line = await dpm.openSocket();
  const abc = new Maker(await server.join("ABC", "market-maker"));
  const official = await server.join("OFA", "official");
  const [first, second] = [
    new Floor(await server.join("BRK", "broker")),
    new Floor(await server.join("BRX", "broker")),
  ];

  await first.stage();
  await first.tapPrimary(/^Request a market/);
  await abc.tap("Pass");
  await expect(first.badge("ABC")).toHaveText(/Passed.*connected/);
  await expect(first.badge("JKL")).toContainText("Away");
  await expect(first.badge("DPM")).toContainText("connected");
  await expect(first.badge("MNO")).not.toContainText(/away|connected/i);
  const place = await first.badge("PQR").boundingBox();
  line.socket.close();
  await ADMIN.call("DELETE", "people/JKL");
  await expect(first.badge("DPM")).toContainText("Away");
  await expect(first.badge("JKL")).toContainText("Left");
  expect(await first.badge("PQR").boundingBox()).toEqual(place);

  async function intervene(name, reason, broker) {
    await official.getByRole("button", { name }).click();
    if (broker) await official.getByLabel("New broker").selectOption(broker);
    await official.getByLabel("Reason").fill(reason);
    await official.getByRole("dialog").getByRole("button", { name }).click();
  }
  await intervene("Reassign ticket 1", "BRK is taken ill", "BRX");
  await expect(
    first.page.getByRole("alert").getByText("OFA reassigned ticket 1 to BRX: “BRK is taken ill”"),
  ).toBeVisible();
  await expect(first.page.getByRole("heading", { name: "No longer your ticket" })).toBeVisible();
  await second.page.getByRole("link", { name: /1,000/ }).first().click();
  await expect(second.badge("ABC")).toContainText("Passed");

  await ADMIN.call("DELETE", "people/BRX");
  await expect(abc.request).toBeHidden();
  await expect(official.getByRole("region", { name: "Without a broker" })).toContainText("#1 · BRX");
  expect(await faultsIn(official)).toEqual([]);
  await intervene("Cancel ticket 1", "Nobody can work it");
  await expect(official.getByRole("region", { name: "Without a broker" })).toBeHidden();
});

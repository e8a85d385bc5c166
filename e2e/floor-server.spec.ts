import { Desk } from "./pages/desk.ts";
import { Floor } from "./pages/floor.ts";
import { Maker } from "./pages/maker.ts";
import { saved } from "./support/files.ts";
import { connectionOf, lossyConnection } from "./support/floor-server.ts";
import { faultsIn, scrolls } from "./support/look.ts";
import { expect, test } from "./support/test.ts";

const PHONE = { viewport: { width: 390, height: 844 } };

const minutesFast = (minutes) => (page) =>
  page.addInitScript((lead) => {
    const { now } = Date;
    Date.now = () => now() + lead;
  }, minutes * 60_000);

/** A broker's tablet with the circular's example proposed, on a connection that can lose messages. */
async function aboutToExecute(server) {
  await (await server.ADMIN.invite("BRK", "broker")).toProposal("x");
  const connection = lossyConnection();
  const page = await server.join("BRK", "broker", {}, connection.fit);
  await page.goto(`${server.outcry.address}#/cross/x`);
  const broker = new Floor(page);
  await expect(broker.button(/^Execute/)).toBeEnabled();
  return { connection, page, broker };
}

test("one cross, with a broker, two market makers and an official on their own devices", async ({ server }) => {
  const admin = await server.openAdmin();
  await admin.getByLabel("Market maker").check();
  await admin.getByLabel("Badge").fill("abc");
  await admin.getByRole("button", { name: "Make an invitation" }).click();
  await expect(admin.getByRole("img", { name: "The link as a QR code" })).toBeVisible();
  const abc = new Maker(
    await server.open(await admin.getByLabel("Invitation link").inputValue(), PHONE, minutesFast(-9)),
  );
  await admin.keyboard.press("Escape");
  const dpm = new Maker(await server.join("DPM", "dpm", { ...PHONE, colorScheme: "dark" }));
  const official = await server.join("OFA", "official");
  const broker = new Floor(await server.join("BRK", "broker", {}, minutesFast(7)));

  await broker.stage();
  await broker.tapPrimary(/^Request a market/);
  await expect(abc.request).toContainText("1,000 contracts XYZ Sep");
  await dpm.quote("5", "5 1/4");
  await new Desk(abc.page).turnTo("Calculator");
  await expect(abc.page).toHaveTitle(/^\(1\) Market wanted for 1,000 · Calculator/);
  await abc.tap(/^Market wanted for 1,000/);
  await abc.tap("Join 5 – 5 1/4 for 300");
  await expect(broker.badge("ABC")).toContainText("2nd");
  await broker.tap(broker.badge("JKL"));
  await broker.tap("Add a customer in the book");
  await broker.key("200");
  await broker.establishMarket();
  for (const { page } of [broker, abc, { page: official }])
    await expect(page.getByRole("timer").first()).toHaveText(/^(60:00|5[89]:\d\d)$/);
  expect(await faultsIn(abc.page)).toEqual([]);

  await broker.tapPrimary(/^Propose at 5 1\/4/);
  await dpm.tap("Sell 500 at 5 1/4");
  await abc.tap("Sell 300 at 5 1/4");
  await expect(official.getByRole("region", { name: /^Live crosses/ })).toContainText("proposed at 5 1/4");
  expect([await faultsIn(dpm.page), await faultsIn(official)]).toEqual([[], []]);
  await broker.execute();
  await broker.expectTotals(200, 160, 160, 480);
  await expect(dpm.fill).toContainText("Sold 160 at 5 1/4 $84,000 · 25% of the 640 left");

  await expect(dpm.alerts).toContainText("Sold 160 at 5 1/4");
  await expect(dpm.position).toContainText("XYZ Sep");
  expect(await saved(dpm.page, "Save as CSV")).toContain(",Sell,160,5.25,100,84000,,,BRK,");

  await dpm.dispute("I was owed 30%");
  await expect(official.getByRole("complementary", { name: "Alerts" })).toContainText("DPM disputes ticket 1");
  await official.getByRole("link", { name: /at 5 1\/4 .* Open dispute · \d+ s/ }).click();
  await new Desk(official).rule("Uphold", "The cap leaves 25%");
  await new Desk(official).turnTo("Floor");
  await expect(official.getByRole("list", { name: "Latest crosses with a ruling" })).toContainText("Upheld");
  await expect(dpm.fill).toContainText("OFA upheld the trade: The cap leaves 25%");
  await expect(abc.alerts).toContainText("Ruling: sold 300 at 5 1/4 stands");
  await expect((await broker.events()).filter({ hasText: "bids 5" })).toHaveText([
    /DPM.*by DPM$/,
    /ABC.*by ABC$/,
    /JKL.*by BRK$/,
  ]);

  expect(await faultsIn(admin)).toEqual([]);
  await admin.getByRole("button", { name: "Revoke ABC" }).click();
  await admin.getByRole("button", { name: "Revoke", exact: true }).click();
  await expect(abc.page.getByRole("alert")).toContainText("access to the floor has ended");
  await expect(abc.fill).toHaveCount(0);

  const devices = admin.getByRole("list", { name: "ADMIN's devices" }).getByRole("listitem");
  await expect(devices).toHaveText([/^Joined .* Revoke$/, /^Joined .* This device$/]);
  await devices.getByRole("button").click();
  await admin.getByRole("button", { name: "Revoke", exact: true }).click();
  await expect(devices).toHaveCount(0);
  expect((await server.ADMIN.call("GET", "me")).status).toBe(401);
});

test("a socket that hears nothing goes stale, and an Execute that it lost is never done later", async ({ server }) => {
  const { connection, page, broker } = await aboutToExecute(server);
  await page.route("**/api/withdrawals", (route) => (connection.loses.up ? route.abort() : route.continue()));
  connection.loses.up = true;
  await broker.tapPrimary(/^Execute/);
  await expect(page.getByRole("alert")).toContainText("Outcome unknown");
  await expect(connectionOf(page)).toContainText("Stale");
  connection.loses.up = false;
  await expect(page.getByRole("alert")).toContainText("That never reached the floor", { timeout: 20_000 });
  await broker.execute();
});

test("with the server down, the broker carries on, hands it in later, and a double execution goes to review", async ({
  server,
}) => {
  const { connection, page, broker } = await aboutToExecute(server);
  connection.onSent = (message) => (connection.loses.down ||= message.includes('"execute"'));
  await broker.tapPrimary(/^Execute/);
  await expect.poll(async () => (await server.ADMIN.call("GET", "search?phase=executed")).body.total).toBe(1);
  await server.outcry.stop();
  await expect(connectionOf(page)).toContainText(/Outcome unknown.*Offline/);
  await expect(page.getByText("Your execution may have been recorded.")).toBeVisible();
  expect(await scrolls(page)).toBe(false);

  await broker.tap("Carry on here");
  await expect(page.getByText("On this device only, carrying on the floor's ticket 1.")).toBeVisible();
  await broker.establishMarket();
  await broker.proposeCross("5 1/4");
  await broker.execute();
  await broker.expectTotals(200, 160, 160, 480);
  await broker.tap("Open the receipt");
  await expect(page.getByRole("article")).toContainText("$105,000");
  await page.goBack();

  connection.onSent = undefined;
  connection.loses.down = false;
  server.outcry = await server.outcry.restart();
  await expect(page.getByText("This order also traded as ticket 1. Both have gone to review.")).toBeVisible({
    timeout: 20_000,
  });
  await expect(connectionOf(page)).toHaveText("BRK Connected");
  expect((await server.ADMIN.call("GET", "search?flag=double-execution")).body.total).toBe(2);
});

test("the administrator makes a monitor's token, and revokes it", async ({ server, request }) => {
  const admin = await server.openAdmin(PHONE);
  await admin.getByRole("radio", { name: "Monitor" }).check();
  await admin.getByRole("form", { name: "Make a token for a monitor" }).getByLabel("Badge").fill("prom");
  expect(await faultsIn(admin)).toEqual([]);
  await admin.getByRole("button", { name: "Make a token" }).click();
  const headers = { Authorization: `Bearer ${await admin.getByLabel("Token", { exact: true }).inputValue()}` };
  const scrape = () => request.get(`${server.outcry.address}api/metrics`, { headers });
  expect(await (await scrape()).text()).toContain("outcry_database_up 1");
  await admin.keyboard.press("Escape");
  await admin.getByRole("button", { name: /^Revoke.*PROM/ }).click();
  await admin
    .getByRole("dialog")
    .getByRole("button", { name: /^Revoke/ })
    .click();
  await expect.poll(async () => (await scrape()).status()).toBe(401);
});

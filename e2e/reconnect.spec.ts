import { join } from "node:path";
import { runOutcry, scratchFolder, sqliteFloor, startOutcry } from "../server/testing/outcry.ts";
import { quote, TICKET } from "../shared/cross/testing/pit.ts";
import { Desk } from "./pages/desk.ts";
import { Floor } from "./pages/floor.ts";
import { connectionOf, cuttableNetwork } from "./support/floor-server.ts";
import { expect, test } from "./support/test.ts";

/** A broker's tablet with cross x open. `prepare` makes that cross from the broker's other device. */
async function brokerAt(server, prepare) {
  const other = await server.ADMIN.invite("BRK", "broker");
  await prepare(other);
  const network = cuttableNetwork();
  const page = await server.join("BRK", "broker", {}, network.fit);
  await page.goto(`${server.outcry.address}#/cross/x`);
  return { network, page, other, broker: new Floor(page) };
}

const toRequest = (device) => device.run("x", { type: "stageTicket", ticket: TICKET }, { type: "requestMarket" });

test("a quote made during a cut shows on reconnecting, and the header does not say Connected before", async ({
  server,
}) => {
  const member = await server.ADMIN.invite("ABC", "market-maker");
  const { network, page, broker } = await brokerAt(server, toRequest);
  await expect(broker.badge("ABC")).toBeVisible();
  network.cut();
  await expect(connectionOf(page)).toContainText("Offline");
  await member.run("x", quote("ABC", 300));
  const read = new Promise((resolve) => page.route("**/api/crosses/x", resolve, { times: 1 }));
  network.mend();
  const held = await read;
  await expect(connectionOf(page)).toContainText("Connecting");
  await held.continue();
  await expect(broker.badge("ABC")).toContainText("1st");
  await expect(connectionOf(page)).toHaveText("BRK Connected");
});

test("an unanswered Execute stays unknown, in a new tab too, until its record is in hand", async ({ server }) => {
  const { network, page, other, broker } = await brokerAt(server, (device) => device.toProposal("x"));
  await expect(broker.button(/^Execute/)).toBeEnabled();
  network.losesAnswers = true;
  await broker.tapPrimary(/^Execute/);
  await expect.poll(async () => (await other.record("x")).cross.phase).toBe("executed");
  network.cut();
  await expect(connectionOf(page)).toContainText("Outcome unknown");

  const next = await page.context().newPage();
  await next.goto(page.url());
  await page.close();
  await expect(connectionOf(next)).toContainText(/Outcome unknown.*Offline/);
  let isRecordLost = true;
  await next.route("**/api/crosses/x", (route) => (isRecordLost ? route.abort() : route.fallback()));
  network.mend();
  await expect(connectionOf(next)).toContainText(/Outcome unknown.*Stale/);
  isRecordLost = false;
  await new Floor(next).expectEnding("Executed");
  await expect(connectionOf(next)).toHaveText("BRK Connected");
});

test("after the floor is restored from an older backup, a device shows the floor's shorter record", async ({
  server,
}) => {
  const { page, other, broker } = await brokerAt(server, toRequest);
  const backup = join(scratchFolder(), "floor.jsonl");
  await runOutcry(["backup", backup], server.outcry.floor);
  await other.run("x", quote("ABC", 300));
  await expect(broker.badge("ABC")).toContainText("1st");
  const restored = sqliteFloor();
  await Promise.all([server.outcry.stop(), runOutcry(["restore", backup], restored)]);
  server.outcry = await startOutcry(restored, ["--port", new URL(server.outcry.address).port]);
  await expect(connectionOf(page)).toContainText("Connected");
  await expect(broker.badge("ABC")).not.toContainText("1st");
});

test("with localStorage cleared, a joined device comes back as joined, and stages nothing alone", async ({
  server,
}) => {
  const page = await server.join("BRK", "broker");
  const broker = new Floor(page);
  const asked = new Promise((resolve) => page.route("**/api/me", resolve, { times: 1 }));
  await page.evaluate(() => localStorage.clear());
  await page.reload();
  await page.getByLabel("Order in one line").fill("B 1000 XYZ SEP 80 C");
  await broker.tap("Stage the ticket");
  await (await asked).continue();
  await expect(connectionOf(page)).toHaveText("BRK Connected");
  await expect(page.getByLabel("Order in one line")).toHaveValue("B 1000 XYZ SEP 80 C");

  await page.goto(`${server.outcry.address}#/settings/floor`);
  await broker.tap("Leave the floor");
  await broker.tap("Leave");
  await expect(page.getByRole("banner")).toContainText("Saved on this device");
  await broker.stage("S 70 XYZ SEP 80 C");
  await expect(page).toHaveTitle(/^Ticket 1\b/);
});

test("carrying on keeps orders that were begun, across a reload too, and stops once the original is known to have traded", async ({
  server,
}) => {
  const { network, page, other, broker } = await brokerAt(server, (device) => device.toProposal("x"));
  await broker.tap("Add a customer in the crowd");
  await broker.tap("Add a customer in the book");
  await broker.key("3", "5", "0");
  network.cut();
  await broker.tap("Carry on here");
  await expect(page.getByText("On this device only")).toBeVisible();
  await expect(broker.badge("BOOK-2")).toContainText("350");
  await page.reload();
  await expect(broker.button("Add a customer in the crowd")).toContainText("Unfinished");

  await expect.poll(async () => (await other.send("x", await other.execution("x"))).status).toBe(200);
  network.mend();
  await expect(page.getByText("The floor's ticket 1 has traded 1,000 of this order.")).toBeVisible();
  await expect(broker.primary).toHaveText("Open the floor's ticket 1");
});

test("a ruling that was withdrawn in an outage is recorded at the next tap", async ({ server }) => {
  const broker = await server.ADMIN.invite("BRK", "broker");
  await broker.run("x", await broker.toProposal("x"), { type: "openDispute", round: 1, question: "other", claim: "?" });
  let rulings = 0;
  const page = await server.join("OFA", "official", {}, (joining) =>
    joining.routeWebSocket(/api\/socket/, (socket) => {
      const floor = socket.connectToServer();
      socket.onMessage((text) =>
        text.includes("ruleOnDispute") && rulings++ === 0 ? socket.close() : floor.send(text),
      );
    }),
  );
  await page.getByRole("link", { name: /Open dispute/ }).click();
  const desk = new Desk(page);
  await desk.rule("Uphold", "As it was due");
  await expect(desk.dispute).toContainText("Outcome unknown");
  await expect(connectionOf(page)).toHaveText("OFA Connected");
  await desk.rule("Uphold", "As it was due");
  await expect.poll(async () => (await broker.record("x")).cross.disputes[0].ruling?.official).toBe("OFA");
});

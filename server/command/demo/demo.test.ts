import { spawn } from "node:child_process";
import { once } from "node:events";
import { readdirSync } from "node:fs";
import { afterAll, expect, onTestFinished, test, vi } from "vitest";
import { propose, quote, TICKET } from "../../../shared/cross/testing/pit.ts";
import { isOnIncrement } from "../../../shared/market/increments.ts";
import { screenQuote } from "../../../shared/training/pit/screen-quotes.ts";
import { Device } from "../../testing/device.ts";
import { PATIENTLY } from "../../testing/in-process.ts";
import { cleanUp, scratchFolder } from "../../testing/outcry.ts";
import { startDemo } from "./run-demo.ts";

afterAll(cleanUp);

test("one browser can be each visitor, and the simulated floor trades with them", async () => {
  const { links, stop } = (await startDemo(scratchFolder(), "127.0.0.1", 0, 250)).value;
  onTestFinished(stop);
  const jar = [];
  const people = [];
  for (const { link } of links) {
    const [address, token] = link.split("#/join/");
    const stranger = new Device(address);
    expect((await stranger.call("GET", "me", undefined, { Cookie: jar.join("; ") })).status).toBe(401);
    const cookies = (await stranger.call("POST", "join", { token })).headers.getSetCookie();
    jar.push(...cookies.map((cookie) => cookie.split(";")[0]));
    people.push(new Device(address, jar.at(-1).split("=")[1]));
  }
  const whoAt = async ({ address }) =>
    (await new Device(address).call("GET", "me", undefined, { Cookie: jar.join("; ") })).body.role;
  expect(await Promise.all(people.map(whoAt))).toEqual(["broker", "market-maker", "official", "administrator"]);

  const [broker, maker, official] = people;
  expect((await official.call("GET", "search?flag=open-dispute")).body.total).toBeGreaterThan(1);
  // NEW has no class until this ticket is staged.
  const legs = [{ ...TICKET.legs[0], symbol: "NEW351221P00065000" }];
  await broker.run("x", { type: "stageTicket", ticket: { ...TICKET, legs } });
  const rosterOf = async () => (await broker.call("GET", "classes")).body.find(({ root }) => root === "NEW").roster;
  await vi.waitFor(async () => expect(await rosterOf()).toHaveLength(5), PATIENTLY);
  await broker.run("x", { type: "requestMarket" });
  await vi.waitFor(async () => expect((await broker.record("x")).cross.round.quotes).toHaveLength(4), PATIENTLY);
  const { bid, offer } = (await maker.call("GET", "requests")).body.find(({ id }) => id === "x").asked.market;
  await maker.run("x", quote("PQR", 300, bid, offer));
  await broker.run("x", { type: "establishMarket" }, propose(offer));
  const { fills } = (await broker.call("GET", "crosses/x/split")).body;
  expect(fills).toContainEqual(expect.objectContaining({ id: "PQR", quantity: 300 }));
  await vi.waitFor(async () => {
    const { summaries } = (await official.call("GET", "search?words=SAMPLE-30&phase=executed")).body;
    expect(summaries).toMatchObject([{ broker: "TNR" }]);
  }, PATIENTLY);
});

test("the demo leaves the real floor alone, and nothing behind", async () => {
  const [data, temporary] = [scratchFolder(), scratchFolder()];
  const env = { ...process.env, OUTCRY_DATA: data, DATABASE_URL: "not an address", TMPDIR: temporary };
  const demo = spawn(process.execPath, ["dist/node/server/main.js", "serve", "--demo"], { env });
  onTestFinished(() => demo.kill("SIGKILL"));
  const [printed] = await Promise.race([once(demo.stdout, "data"), once(demo, "exit")]);
  expect(String(printed)).toMatch(/Broker: +http.*\n +Market maker: +http.*\n +Official: +http/);
  demo.kill();
  expect(await once(demo, "exit")).toEqual([0, null]);
  expect([data, temporary].flatMap((folder) => readdirSync(folder))).toEqual([]);
});

test.each(["fractions", "nickels", "pennies"])("the simulated feed quotes every strike in %s", (increments) => {
  const quotes = Array.from({ length: 240 }, (_, step) =>
    screenQuote(`XYZ270917C${String(20_000 + step * 500).padStart(8, "0")}`, "80", "2026-12-21", increments),
  );
  for (const { bid, offer } of quotes) {
    expect(isOnIncrement(bid, increments) && isOnIncrement(offer, increments)).toBe(true);
    expect(Number(offer)).toBeGreaterThan(Number(bid));
  }
  expect([quotes[0].bid, quotes.at(-1).bid].map((bid) => Math.round(bid))).toEqual([60, 0]);
});

import { join } from "node:path";
import { afterAll, afterEach, describe, expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { TICKET, underlying } from "../../shared/cross/testing/pit.ts";
import { openStore } from "../store/store.ts";
import { peopleOf } from "../testing/device.ts";
import { serveHere } from "../testing/in-process.ts";
import { cleanUp, runOutcry, scratchFolder, sqliteFloor, startOutcry, stopServers } from "../testing/outcry.ts";
import { hasPostgres, startPostgres } from "../testing/postgres.ts";

const PATIENTLY = { timeout: 30_000 };
const STAGE = { type: "stageTicket", ticket: TICKET };

const postgres = hasPostgres ? await startPostgres() : undefined;
// A server that is left running polls its store, and slows every test after it.
afterEach(stopServers);
afterAll(async () => {
  await postgres?.crash();
  cleanUp();
});

const awayMarket = (offer) => ({ type: "noteAwayMarket", market: { bid: "4", offer } });
const executionsIn = ({ entries }) => entries.filter(({ event }) => event.type === "CrossExecuted").length;

/**
 * Ten writers each note other exchanges' markets and then execute, and `strike` comes in the thick of it. After `recover`, what was
 * acknowledged must be there. Every command is then sent again, and none may count twice.
 */
async function surviveAmidWrites(broker, strike, recover) {
  const crosses = Array.from({ length: 10 }, (_, index) => `w${index}`);
  const scripts = [];
  for (const [index, cross] of crosses.entries()) {
    const execute = await broker.toProposal(cross);
    const notes = Array.from({ length: index }, (_, step) => awayMarket(`6.${step}1`));
    scripts.push([...notes, execute].map((command, step) => ({ cross, command, id: `${cross}-${step}` })));
  }
  const acknowledged = [];
  let struck = Promise.resolve();
  await Promise.all(
    scripts.map(async (script) => {
      for (const sent of script) {
        const answer = await broker.call("POST", "commands", sent).catch(() => undefined);
        if (answer?.status !== 200) return;
        if (acknowledged.push({ sent, count: answer.body.count }) === 12) struck = strike();
      }
    }),
  );
  await struck;
  await recover();
  expect(acknowledged.length).toBeGreaterThanOrEqual(12);
  for (const { sent, count } of acknowledged) {
    const { event } = (await broker.record(sent.cross)).entries[count - 1];
    expect(event).toMatchObject(sent.command.market ? { market: sent.command.market } : { type: "CrossExecuted" });
  }
  for (const sent of scripts.flat()) expect((await broker.call("POST", "commands", sent)).status).toBe(200);
  for (const [index, cross] of crosses.entries()) {
    const record = await broker.record(cross);
    expect([record.entries.length, executionsIn(record)]).toEqual([10 + index, 1]);
  }
}

for (const [name, newFloor] of [
  ["SQLite", sqliteFloor],
  ["PostgreSQL", () => postgres.newFloor()],
]) {
  describe.skipIf(name === "PostgreSQL" && !hasPostgres)(`on ${name}`, () => {
    test("a server killed amid writes loses nothing that it acknowledged, and repeats nothing", async () => {
      const outcry = await startOutcry(await newFloor());
      const { BRK } = await peopleOf(outcry, { BRK: "broker" });
      await surviveAmidWrites(BRK, outcry.stop, outcry.restart);
    });

    test("two processes racing to execute give one execution, and each tells its sockets", async () => {
      const floor = await newFloor();
      const [left, right] = await Promise.all([startOutcry(floor), startOutcry(floor)]);
      const { BRK, ADMIN } = await peopleOf(left, { BRK: "broker" });
      const socket = await BRK.at(right).openSocket();
      for (let race = 0; race < 8; race++) {
        const cross = `r${race}`;
        const execute = await BRK.toProposal(cross);
        const ids = race % 2 ? [`${cross}-l`, `${cross}-r`] : [cross, cross];
        const answers = await Promise.all(
          [left, right].map((outcry, side) => BRK.at(outcry).send(cross, execute, ids[side])),
        );
        expect(answers.map(({ status }) => status).sort()).toEqual(race % 2 ? [200, 409] : [200, 200]);
        expect(executionsIn(await BRK.at(right).record(cross))).toBe(1);
      }
      socket.messages.length = 0;
      await BRK.run("told", STAGE);
      await socket.hear((message) => (name === "SQLite" ? message.what === "all" : message.summary?.id === "told"));
      await ADMIN.call("DELETE", "people/BRK");
      expect(await socket.closed).toBe(4401);
    });

    test("one broker's tabs note prices at once, and each price reaches each of their markets once", async () => {
      const outcry = await serveHere({ floor: await newFloor() });
      const { BRK, BRX, ADMIN } = await peopleOf(outcry, { BRK: "broker", BRX: "broker" });
      await ADMIN.call("PUT", "classes", { ...SAMPLE_CLASS, marketLifeSeconds: 3600 });
      const crosses = ["x", "y", "z"];
      for (const cross of crosses) await BRK.toProposal(cross);
      await BRX.toProposal("theirs");
      const refusals = await Promise.all(
        crosses.map(async (cross, place) => {
          const tab = await BRK.openSocket();
          const answers = [];
          for (let step = 1; step <= 6; step++) answers.push(await tab.send(cross, underlying(`80.${place}${step}`)));
          return answers.flatMap(({ refusal }) => refusal ?? []);
        }),
      );
      expect(refusals.flat()).toEqual([]);
      const pricesOn = async (id) => (await ADMIN.record(id)).entries.slice(9).map(({ event }) => event.price);
      const prices = await pricesOn("x");
      expect([prices.length, new Set(prices).size]).toEqual([18, 18]);
      expect([await pricesOn("y"), await pricesOn("z"), await pricesOn("theirs")]).toEqual([prices, prices, []]);
    });
  });
}

test("an answer that is dropped, and a message that is repeated, change nothing twice", async () => {
  const { BRK } = await peopleOf(await serveHere(), { BRK: "broker" });
  const execute = await BRK.toProposal("x");
  const deaf = await BRK.openSocket();
  deaf.socket.pause();
  deaf.say({ type: "command", id: "once", cross: "x", command: execute });
  await expect.poll(async () => executionsIn(await BRK.record("x")), PATIENTLY).toBe(1);
  deaf.socket.terminate();
  const socket = await BRK.openSocket();
  for (let copy = 0; copy < 3; copy++) socket.say({ type: "command", id: "once", cross: "x", command: execute });
  expect((await socket.send("x", execute)).refusal.code).toBe("out-of-turn");
  expect(socket.messages.filter(({ id }) => id === "once").map(({ receipt }) => receipt)).toEqual(
    Array(3).fill({ count: 10 }),
  );
});

test("a market lapses at its deadline across a restart, with nobody connected", async () => {
  const outcry = await startOutcry();
  const { BRK, ADMIN } = await peopleOf(outcry, { BRK: "broker" });
  await ADMIN.call("PUT", "classes", { ...SAMPLE_CLASS, marketLifeSeconds: 5 });
  await BRK.toProposal("x");
  await outcry.stop();
  await outcry.restart();
  const store = await openStore(outcry.floor);
  const phase = async () => (await store.database.selectFrom("crosses").select("phase").executeTakeFirst()).phase;
  await expect.poll(phase, PATIENTLY).toBe("lapsed");
  await store.close();
  const { round } = (await BRK.record("x")).cross;
  expect(round.lapse).toEqual({ cause: "timer", at: round.established.at + 5000 });
});

test.skipIf(!hasPostgres)("PostgreSQL crashes amid writes: the server says so, lives, and loses nothing", async () => {
  const outcry = await startOutcry(await postgres.newFloor());
  const { BRK } = await peopleOf(outcry, { BRK: "broker" });
  const health = async () => (await BRK.call("GET", "health")).status;
  await surviveAmidWrites(BRK, postgres.crash, async () => {
    expect(await health()).toBe(503);
    await postgres.start();
    await expect.poll(health, PATIENTLY).toBe(200);
  });
  expect(outcry.printed + outcry.log()).not.toContain("sesame");
});

test.skipIf(!hasPostgres)(
  "backup and restore move a running floor from SQLite to a running one on PostgreSQL",
  async () => {
    const [from, to] = await Promise.all([startOutcry(), startOutcry(await postgres.newFloor())]);
    const { BRK } = await peopleOf(from, { BRK: "broker" });
    const execute = await BRK.toProposal("x");
    await BRK.send("x", execute, "once");
    const file = join(scratchFolder(), "floor.jsonl");
    expect((await runOutcry(["backup", file], from.floor)).status).toBe(0);
    expect(await runOutcry(["restore", file], to.floor)).toMatchObject({
      status: 0,
      stdout: expect.stringContaining("Crosses: 1."),
    });
    const moved = BRK.at(to);
    expect(await moved.record("x")).toEqual(await BRK.record("x"));
    expect((await moved.send("x", execute, "once")).body).toEqual({ count: 10 });
    await moved.run("y", STAGE);
    expect((await moved.record("y")).cross.number).toBe(2);
    expect((await moved.call("POST", "join", { token: to.invitation })).body.refusal.code).toBe("bad-invitation");
  },
);

test("a file or a database that cannot be used gets its cause", async () => {
  const floor = sqliteFloor();
  await (await openStore(floor)).close();
  const answers = await Promise.all([
    runOutcry(["restore", "nowhere.jsonl"], sqliteFloor()),
    runOutcry(["restore", "package.json"], sqliteFloor()),
    runOutcry(["backup", "nowhere/floor.jsonl"], floor),
    runOutcry(["serve"], { DATABASE_URL: "mysql://outcry:sesame@127.0.0.1/floor" }),
  ]);
  expect(answers.map(({ status, stderr }) => `${status} ${stderr.trim()}`)).toEqual([
    "2 Cannot read nowhere.jsonl: there is no such file.",
    "2 Cannot read package.json: it is not a floor's backup, as made by outcry backup.",
    "1 Cannot write nowhere/floor.jsonl: there is no such folder",
    "1 Cannot use the floor's storage. DATABASE_URL must begin with postgres://",
  ]);
});

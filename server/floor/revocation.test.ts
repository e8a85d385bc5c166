import { afterAll, expect, test, vi } from "vitest";
import { quote, TICKET } from "../../shared/cross/testing/pit.ts";
import { revoke } from "../store/seats.ts";
import { Device, peopleOf } from "../testing/device.ts";
import { serveHere } from "../testing/in-process.ts";
import { cleanUp } from "../testing/outcry.ts";
import { LIMITS } from "./http/limits.ts";

const STAGE = { type: "stageTicket", ticket: TICKET };
const REQUEST = { type: "requestMarket" };
const ROLES = { BRK: "broker", ABC: "market-maker", OFA: "official", FEED: "feed" };

afterAll(cleanUp);

async function greeted(device) {
  const socket = await device.openSocket();
  await socket.hear(({ type }) => type === "requests" || type === "prices");
  socket.messages.length = 0;
  return socket;
}

test("devices are listed, and any one is revoked alone, a lost administrator's too", async () => {
  const outcry = await serveHere();
  const { ADMIN: lost, BRK } = await peopleOf(outcry, { BRK: "broker" });
  const spare = await lost.invite("BRK", "broker");
  const { token } = (await lost.call("POST", "invitations", { badge: "OFA", role: "official" })).body;
  const admin = await new Device(outcry.address).join((await serveHere(outcry)).invitation);
  const line = await greeted(lost);
  const seats = (await admin.call("GET", "people")).body;
  expect(seats.map(({ badge, joinedAt, isThisDevice }) => [badge, joinedAt > 0, isThisDevice])).toEqual([
    ["ADMIN", true, false],
    ["ADMIN", true, true],
    ["BRK", true, false],
    ["BRK", true, false],
    ["OFA", false, false],
  ]);
  const answers = [];
  for (const index of [0, 1, 2, 4, 0]) answers.push(await admin.call("DELETE", `devices/${seats[index].id}`));
  expect(answers.map(({ body }) => body.refusal?.code)).toEqual([
    undefined,
    "own-device",
    undefined,
    undefined,
    "not-found",
  ]);
  expect(await line.closed).toBe(4401);
  const statuses = await Promise.all(
    [lost, admin, BRK, spare].map(async (each) => (await each.call("GET", "me")).status),
  );
  expect(statuses).toEqual([401, 200, 401, 200]);
  expect((await spare.call("POST", "join", { token })).body.refusal.code).toBe("bad-invitation");
});

test("a process that hears no notification takes nothing from a revoked device, and sends it nothing", async () => {
  const first = await serveHere();
  const { ADMIN, BRK, ABC, OFA } = await peopleOf(first, ROLES);
  const deaf = await serveHere({ floor: first.floor, isDeaf: true });
  await BRK.run("x", STAGE, REQUEST);

  const quoting = await greeted(ABC.at(deaf));
  await ADMIN.call("DELETE", "people/ABC");
  const ending = await Promise.race([quoting.send("x", quote("ABC", 300)), quoting.closed]);
  expect(ending.receipt).toBeUndefined();
  expect(await quoting.closed).toBe(4401);
  expect((await ABC.at(deaf).send("x", quote("ABC", 300))).status).toBe(401);
  expect((await BRK.record("x")).cross.round.quotes).toEqual([]);

  const watching = await greeted(OFA.at(deaf));
  await ADMIN.call("DELETE", "people/OFA");
  await BRK.at(deaf).run("y", STAGE);
  expect([await watching.closed, watching.messages]).toEqual([4401, []]);

  const idle = await greeted(BRK.at(deaf));
  await ADMIN.call("DELETE", "people/BRK");
  expect(await idle.closed).toBe(4401);
});

test.each([
  ["BRK", "POST", "commands", { id: "a", cross: "x", command: STAGE }, "crosses"],
  ["FEED", "POST", "prices", { prices: [{ root: "XYZ", price: "80" }] }, "prices"],
  ["ADMIN", "DELETE", "classes/XYZ", undefined, "classes"],
])("%s, revoked after the guard and before the write, changes nothing", async (badge, method, path, body, table) => {
  const outcry = await serveHere();
  const people = await peopleOf(outcry, ROLES);
  const { store } = outcry;
  const rows = () => store.database.selectFrom(table).selectAll().execute();
  const [before, { write }] = [await rows(), store];
  vi.spyOn(store, "write").mockImplementationOnce(async (work) => {
    await write((writing) => revoke(writing, "badge", badge));
    return write(work);
  });
  expect([(await people[badge].call(method, path, body)).status, await rows()]).toEqual([401, before]);
});

test("a revocation reads no record, and starts no other device afresh", async () => {
  const outcry = await serveHere();
  const { ADMIN, BRK, ABC, OFA } = await peopleOf(outcry, ROLES);
  await BRK.run("x", STAGE, REQUEST);
  const [member, broker, official] = [await greeted(ABC), await greeted(BRK), await greeted(OFA)];
  const reads = vi.spyOn(outcry.store.records, "get");
  await ADMIN.call("DELETE", "people/OFA");
  await official.closed;
  for (const line of [member, broker]) {
    line.say({ type: "ping", sent: 1 });
    await line.hear(({ type }) => type === "pong");
    expect(line.messages).toHaveLength(1);
  }
  expect(reads).not.toHaveBeenCalled();
});

test("refused requests count against a limit, which good devices at that address do not share", async () => {
  const usual = LIMITS.requestsPerTenSeconds;
  LIMITS.requestsPerTenSeconds = 10;
  const outcry = await serveHere().finally(() => Object.assign(LIMITS, { requestsPerTenSeconds: usual }));
  const { BRK, ABC } = await peopleOf(outcry, { BRK: "broker", ABC: "market-maker" });
  async function statusesOf(deviceAt) {
    const answers = await Promise.all(Array.from({ length: 12 }, (_, index) => deviceAt(index).call("GET", "people")));
    return answers.map(({ status }) => status).sort();
  }
  const stranger = (index) => new Device(outcry.address, index % 2 ? `guess${index}` : undefined);
  expect(await statusesOf(stranger)).toEqual([...Array(10).fill(401), 429, 429]);
  expect(await statusesOf(() => ABC)).toEqual([...Array(10).fill(403), 429, 429]);
  expect([(await BRK.call("GET", "me")).status, (await stranger(0).call("GET", "health")).status]).toEqual([200, 200]);
});

import { afterAll, expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { fingerprint, splitAt } from "../../shared/cross/pricing/split.ts";
import { append } from "../../shared/cross/record/record.ts";
import { memoryStore } from "../../shared/cross/store/memory-store.ts";
import { rule } from "../../shared/cross/testing/disputed.ts";
import { NO_CONTRA, TIE } from "../../shared/cross/testing/order-kinds.ts";
import { BROKER, customer, propose, quote, respond, TICKET } from "../../shared/cross/testing/pit.ts";
import { carryingOn } from "../../shared/floor/carry-on.ts";
import { Device, peopleOf } from "../testing/device.ts";
import { cleanUp, startOutcry } from "../testing/outcry.ts";

const outcry = await startOutcry();
const people = await peopleOf(outcry, {
  BRK: "broker",
  ABC: "market-maker",
  DPM: "dpm",
  OFA: "official",
  OFB: "official",
  FEED: "feed",
});
afterAll(cleanUp);

const stage = (ticket = {}) => ({ type: "stageTicket", ticket: { ...TICKET, ...ticket } });
const [REQUEST, ESTABLISH] = [{ type: "requestMarket" }, { type: "establishMarket" }];
const lastOf = ({ entries }) => entries.at(-1);

async function answerAndExecute(id) {
  await people.ABC.run(id, respond("ABC", 300, "5.25"));
  await people.DPM.run(id, respond("DPM", 500, "5.25"));
  await people.BRK.run(id, await people.BRK.execution(id));
}

test("before the proposal, the crowd hears the same whatever the side, limit, capacity, contra orders and account", async () => {
  async function allThatReaches(id, ticket, bookSide) {
    const member = new Device(outcry.address, people.ABC.token);
    const socket = await member.openSocket();
    await socket.hear(({ type }) => type === "requests");
    member.heard = [];
    await people.BRK.run(
      id,
      stage(ticket),
      REQUEST,
      quote("DPM", 500),
      customer(200, bookSide === "sell" ? "5.25" : "5", { side: bookSide }),
    );
    if (ticket.limit)
      await people.BRK.run(
        id,
        { type: "setClaim", claim: 10 },
        { type: "amendTicket", ticket: { ...TICKET, ...ticket, limit: "4" } },
      );
    for (const [index, command] of [
      quote("ABC", 300),
      quote("ABC", 300, "5", "5.375"),
      respond("ABC", 300, "5.25"),
      respond("ABC", 300, "5.25", { side: "buy" }),
    ].entries())
      await socket.send(id, command, `${id}-${index}`);
    await people.BRK.run(id, ESTABLISH, customer(100, "5.125", { side: bookSide }));
    await member.send(id, quote("ABC", 400));
    for (const path of ["requests", `crosses/${id}`, "crosses", "search"]) await member.call("GET", path);
    await people.BRK.run(id, { type: "cancelTicket" });
    await socket.hear((message) => message.type === "request" && !message.request);
    socket.socket.close();
    return member.heard.map((text) => text.replaceAll(id, "").replace(/"(number|at|deadline)":\d+/g, "")).sort();
  }
  const contra = {
    kind: "solicited",
    account: "HIDDEN-2",
    firmIsDpm: true,
    quantity: 777,
    limit: "6",
    others: [{ account: "HIDDEN-3", quantity: 333 }],
  };
  const buying = await allThatReaches("one", { tie: TIE, contra: NO_CONTRA }, "sell");
  const selling = await allThatReaches(
    "two",
    { side: "sell", limit: "4.5", account: "HIDDEN-1", firm: "FRM", capacity: "professional", tie: TIE, contra },
    "buy",
  );
  expect(selling).toEqual(buying);
  expect(buying.join()).toContain("tied to 81.17, 28.35 delta");
  expect(buying.join()).toContain('"lapse":"improved"');
  expect(selling.join()).not.toMatch(/HIDDEN|FRM|[\da-f]{64}/);
});

test("the crowd enters its own, Execute waits for it, and two real officials settle a move", async () => {
  const { BRK, ABC, DPM, OFA, OFB } = people;
  await BRK.run("a", stage({ account: "HIDDEN-1" }), REQUEST);
  await DPM.run("a", quote("DPM", 500));
  await ABC.run("a", quote("ABC", 300));
  await BRK.run("a", quote("JKL", 300), customer(200, "5.25"), ESTABLISH, propose("5.25"));
  const proposed = lastOf(await BRK.record("a"));
  expect(proposed.event.awaiting).toEqual({ badges: ["DPM", "ABC"], until: proposed.at + 3000 });
  await answerAndExecute("a");
  await ABC.run("a", { type: "openDispute", round: 1, question: "move", claim: "That market was dead" });
  const opinion = { type: "judgeMove", dispute: 1, isSignificant: true, reasons: "From the tape" };
  await OFA.run("a", opinion);
  expect((await (await people.ADMIN.invite("OFA", "official")).send("a", opinion)).body.refusal.code).toBe(
    "same-official",
  );
  await OFB.run("a", opinion);
  await OFA.run("a", rule("nullify"));

  const record = await OFA.record("a");
  const quoted = record.entries.filter(({ event }) => event.type === "QuoteEntered");
  expect(quoted.map(({ event, actor }) => `${event.badge} by ${actor.name}`)).toEqual([
    "DPM by DPM",
    "ABC by ABC",
    "JKL by BRK",
  ]);
  expect(record.cross.disputes[0].ruling).toMatchObject({ official: "OFA", identity: "floor" });
  const [{ trades }] = (await ABC.call("GET", "requests")).body;
  expect(trades).toMatchObject([
    { fills: [{ side: "sell", quantity: 300, why: "Crowd, in time order" }], adjusted: [] },
  ]);
  expect([...ABC.heard, ...DPM.heard].join()).not.toContain("HIDDEN");
});

test("asked again, members on devices confirm for themselves, and an answer to the old request is refused", async () => {
  const { BRK, ABC } = people;
  await BRK.run("b", stage(), REQUEST, quote("JKL", 300));
  await ABC.run("b", quote("ABC", 250));
  await BRK.run("b", ESTABLISH, customer(5, "5.125"), REQUEST);
  const { asked } = (await ABC.call("GET", "requests")).body.find(({ id }) => id === "b");
  expect(asked).toMatchObject({ quotes: [{ badge: "JKL" }], lastQuote: { bid: { price: "5", size: 250 } } });
  expect((await ABC.send("b", { ...quote("ABC", 250), round: 1 })).body.refusal.code).toBe("asked-again");
});

test("a withdrawn command never takes effect, and one that had arrived stands", async () => {
  const { BRK } = people;
  const sent = (id, command) => ({ id, cross: "c", command });
  await BRK.send("c", stage(), "first");
  expect((await BRK.call("POST", "withdrawals", sent("first", stage()))).body).toEqual({ count: 1 });
  expect((await BRK.call("POST", "withdrawals", sent("second", REQUEST))).body.refusal.code).toBe("withdrawn");
  expect((await BRK.send("c", REQUEST, "second")).body.refusal.code).toBe("withdrawn");
  expect((await BRK.record("c")).cross.phase).toBe("staged");
});

/** The floor's ticket, carried on and executed on a device. */
async function carriedOn(original, id, actor = BROKER) {
  const store = memoryStore(Date.now, [SAMPLE_CLASS]);
  let sent = 0;
  const run = async (command) => (await store.submit({ id: `c${sent++}`, cross: id, actor, command })).value;
  for (const command of [...carryingOn(original), ESTABLISH]) await run(command);
  const proposed = await run(propose("5.25"));
  const seen = fingerprint(splitAt(proposed.cross, proposed.cross.round, "5.25").value);
  return { proposed, executed: await run({ type: "execute", seen }) };
}
const handOver = ({ id, entries }) => people.BRK.call("POST", "handovers", { id, entries });

test.each([
  ["closes the floor's ticket", false, "cancelled"],
  ["is flagged if the floor had executed it too", true, "executed"],
])("a ticket finished on the device %s", async (_, isDouble, phase) => {
  const { BRK, OFA } = people;
  await BRK.toProposal(phase);
  const { executed } = await carriedOn(await BRK.record(phase), `${phase}-own`);
  expect(executed.cross.trades[0].due.outcome.totals).toMatchObject({ customer: 200, firm: 160, dpm: 160, crowd: 480 });
  if (isDouble) await answerAndExecute(phase);
  const first = await handOver(executed);
  expect((await handOver(executed)).body).toEqual(first.body);
  const [original, linked] = [await OFA.record(phase), await OFA.record(executed.id)];
  expect(original.cross).toMatchObject({ phase, isDouble, continuedAs: { number: original.cross.number + 1 } });
  expect(linked.entries.slice(0, -1)).toEqual(JSON.parse(JSON.stringify(executed.entries)));
  expect((await OFA.call("GET", "search?flag=double-execution")).body.total).toBe(isDouble ? 2 : 0);
});

test("a handover is refused if it is unfinished, another's, or holds a split or a ruling of its own making", async () => {
  await people.BRK.toProposal("d");
  const original = await people.BRK.record("d");
  const { proposed, executed } = await carriedOn(original, "d-own");
  const refusalOf = async (record) => (await handOver(record)).body.refusal.message;
  const forged = structuredClone(lastOf(executed).event);
  forged.due.outcome.totals.firm += 1;
  const opened = { type: "DisputeOpened", round: 1, question: "other", claim: "?", identity: "floor" };
  expect(await refusalOf(proposed)).toContain("still live");
  expect(await refusalOf((await carriedOn(original, "d-own", { ...BROKER, name: "BRX" })).executed)).toBe(
    "Event 1 is not BRK's to record.",
  );
  expect(await refusalOf(append("d-own", proposed, forged, BROKER, Date.now()))).toContain("is not the execution");
  expect(await refusalOf(append("d-own", proposed, lastOf(executed).event, BROKER, Date.now() + 61_000))).toContain(
    "is not the execution",
  );
  expect(await refusalOf(append("d-own", executed, opened, BROKER, Date.now()))).toContain("is not BRK's to record");
});

test("a feed's price is the market's reference, reaches the broker, and ends the market by itself", async () => {
  const { BRK, FEED } = people;
  const post = (...prices) => FEED.call("POST", "prices", { prices: prices.map((price) => ({ root: "QRS", price })) });
  const socket = await BRK.openSocket();
  await BRK.run(
    "e",
    stage({ legs: [{ ...TICKET.legs[0], symbol: "QRS270917C00080000" }] }),
    REQUEST,
    quote("JKL", 300),
  );
  expect((await post("0")).body.refusal.field).toBe("prices[0].price");
  await post("100.00");
  await socket.hear(({ prices }) => prices?.some(({ price }) => price === "100"));
  await BRK.run("e", ESTABLISH);
  await post("100.49");
  expect((await BRK.record("e")).cross).toMatchObject({ phase: "in-effect", round: { reference: "100" } });
  await post("99.5", "100");
  expect(lastOf(await BRK.record("e"))).toMatchObject({
    actor: { role: "feed" },
    event: { cause: "underlying", price: "99.5" },
  });
  expect((await BRK.send("e", { type: "undo" })).body.refusal.code).toBe("final");
});

import { afterAll, expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { legsWithoutMarket } from "../../shared/cross/pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../../shared/cross/pricing/split.ts";
import { append } from "../../shared/cross/record/record.ts";
import { memoryStore } from "../../shared/cross/store/memory-store.ts";
import { ORDER_KINDS, pricingLegs, restaged } from "../../shared/cross/testing/order-kinds.ts";
import { BROKER, propose, quote, TICKET, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { findingsIn } from "../../shared/review/findings/findings.ts";
import { peopleOf } from "../testing/device.ts";
import { startOutcry } from "../testing/outcry.ts";

const DAY = 86_400_000;
const outcry = await startOutcry();
afterAll(() => outcry.stop());
const { ADMIN, BRK, OFF, ABC, MNO } = await peopleOf(outcry, {
  BRK: "broker",
  OFF: "official",
  ABC: "market-maker",
  MNO: "market-maker",
});

/** The circular's example, worked on a device whose clock reads `now`. */
async function workedAlone(id, { now = Date.now(), optionClass = SAMPLE_CLASS, fills } = {}) {
  const store = memoryStore(() => now, [optionClass]);
  const legs = [{ ...TICKET.legs[0], symbol: "XYZ790120C00080000" }];
  const send = async (command) =>
    (await store.submit({ id: crypto.randomUUID(), cross: id, actor: BROKER, command })).value;
  for (const command of [{ type: "stageTicket", ticket: { ...TICKET, legs }, offFloor: {} }, ...TO_MARKET])
    await send(command);
  const { cross } = await send(propose("5.25"));
  return send(
    fills
      ? { type: "reportTrade", price: "5.25", fills, tradedAt: now, reason: "Heard" }
      : { type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) },
  );
}

/** The same record with one kind of event changed, and its chain made anew. */
function forged({ id, entries }, type, change) {
  return entries.reduce((record, { event, actor, at }) => {
    const copy = structuredClone(event);
    if (copy.type === type) change(copy);
    return append(id, record, copy, actor, at);
  }, undefined);
}

const handIn = async ({ id, entries }) => (await BRK.call("POST", "handovers", { id, entries })).body;
const allTo = (id, party) => [{ id, party, quantity: 1000, price: "5.25" }];

function favourTheFirm({ due }) {
  due.outcome.fills = allTo("contra", "firm").map((fill) => ({ ...fill, step: 0 }));
}

test.each([
  [
    "an unknown revision",
    "CrossExecuted",
    (event) => {
      favourTheFirm(event);
      event.due.revision = 7;
    },
    "revision 7",
  ],
  ["a split that was not due", "CrossExecuted", favourTheFirm, "not the execution"],
  ["a report beside a split that was not due", "TradedOtherwise", favourTheFirm, "Event 10 is not one"],
  [
    "a market that outlives its class's time",
    "MarketEstablished",
    (event) => (event.deadline += DAY),
    "Event 8 is not one",
  ],
])("a ticket with %s is refused", async (_, type, change, message) => {
  const record = await workedAlone("forged", { fills: type === "TradedOtherwise" && allTo("contra", "firm") });
  expect((await handIn(forged(record, type, change))).refusal.message).toContain(message);
});

test.each([
  ["honest", {}, ABC, undefined],
  ["next-june", { now: Date.now() + 180 * DAY }, ABC, "Dated after it was handed in"],
  ["nine-days-back", { now: Date.now() - 9 * DAY }, ABC, "Dated on an earlier day"],
  ["unquoted", { fills: allTo("MNO", "crowd") }, MNO, "Filled without a quote"],
  ["other-rules", { optionClass: { ...SAMPLE_CLASS, multiplier: 10 } }, ABC, "Split under other class settings"],
])("a ticket that is %s reaches the member, and an official if it is in doubt", async (id, options, member, title) => {
  // A little ahead, so that midnight in Chicago cannot come between the trade and the handover.
  await handIn(await workedAlone(id, { now: Date.now() + 30_000, ...options }));
  const record = await OFF.record(id);
  const doubted = (await OFF.call("GET", "search?flag=doubtful-handover")).body.summaries.map((each) => each.id);
  expect(doubted.includes(id)).toBe(title !== undefined);
  expect(findingsIn(record, record.cross.trades[0])[0].title).toBe(title ?? "Crossed off the floor");
  const [trade] = (await member.call("GET", "requests")).body.find((request) => request.id === id).trades;
  expect(trade.offFloor).toEqual({ isInReview: title !== undefined, isUnquoted: id === "unquoted" });
  expect(trade.fills).not.toEqual([]);
});

test("a ticket handed in with its legs unpriced stays in its broker's list until they are priced on the floor", async () => {
  const { record } = await ORDER_KINDS["legs unpriced, and the rest cancelled"]();
  await handIn(restaged(record, "unpriced", { offFloor: {} }));
  const listed = async (path) => JSON.stringify((await BRK.call("GET", path)).body).includes('"id":"unpriced"');
  expect([await listed("crosses"), await listed("search?flag=legs-unpriced")]).toEqual([true, true]);
  await BRK.run("unpriced", ...pricingLegs());
  expect([await listed("crosses"), await listed("search?flag=legs-unpriced")]).toEqual([false, false]);
});

test("nothing that a broker types on a ticket bars an official", async () => {
  const ticket = { firm: "OFF", account: "OFF", giveUp: "OFF", contra: { ...TICKET.contra, account: "OFF" } };
  await BRK.toProposal("typed", ticket);
  await BRK.run("typed", {
    type: "reportTrade",
    price: "5.25",
    fills: allTo("ABC", "crowd"),
    tradedAt: (await BRK.record("typed")).cross.receivedAt,
    reason: "Heard",
  });
  await ABC.run("typed", { type: "openDispute", round: 1, question: "other", claim: "Wrong" });
  await OFF.run("typed", { type: "ruleOnDispute", dispute: 1, decision: "uphold", reasons: "Heard" });
  expect((await OFF.record("typed")).cross.disputes[0].ruling.official).toBe("OFF");
});

test("a dispute on a ticket dated ahead is shown at the floor's own time", async () => {
  await handIn(await workedAlone("ahead", { now: Date.now() + 180 * DAY }));
  await ABC.run("ahead", { type: "openDispute", round: 1, question: "other", claim: "Wrong" });
  expect((await OFF.record("ahead")).cross.disputes[0].at).toBeLessThan(Date.now() + DAY);
});

test("a reported trade that the crowd has seen cannot be undone, only voided", async () => {
  await BRK.toProposal("seen");
  const tradedAt = (await BRK.record("seen")).cross.receivedAt;
  await BRK.run("seen", {
    type: "reportTrade",
    price: "5.25",
    fills: allTo("ABC", "crowd"),
    tradedAt,
    reason: "Heard",
  });
  expect((await BRK.send("seen", { type: "undo" })).body.refusal.message).toContain("Did not trade");
});

test("legs' markets go stale by the feed's prices too", async () => {
  const feed = await ADMIN.invite("FEED", "feed");
  const post = (price) => feed.call("POST", "prices", { prices: [{ root: "XYZ", price }] });
  const legs = [TICKET.legs[0], { symbol: "XYZ270917C00085000", side: "sell", ratio: 1 }];
  const markets = [0, 1].map((leg) => ({ type: "noteLegMarket", leg, market: { bid: "2", offer: "7" } }));
  await post("80");
  await BRK.run("legs", { type: "stageTicket", ticket: { ...TICKET, legs } }, ...markets);
  await post("90");
  await BRK.run("legs", { type: "requestMarket" }, quote("ABC", 300), { type: "establishMarket" });
  expect(legsWithoutMarket((await BRK.record("legs")).cross)).toEqual([0, 1]);
});

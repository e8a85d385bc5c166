import { describe, expect, test } from "vitest";
import { rulingInWords } from "../cross/model/dispute.ts";
import { byOwner } from "../cross/model/owners.ts";
import { contraRemaining, filled, isLive } from "../cross/model/state.ts";
import { legsWithoutMarket } from "../cross/pricing/leg-pricing.ts";
import { history } from "../cross/record/narrate.ts";
import { summarize } from "../cross/record/summary.ts";
import {
  customer,
  OPENING,
  pit,
  propose,
  quote,
  respond,
  TICKET,
  TO_MARKET,
  underlying,
} from "../cross/testing/pit.ts";
import { carryingOn } from "../floor/carry-on.ts";
import { findingsIn } from "./findings/findings.ts";
import { urgency } from "./search.ts";

const REQUEST = { type: "requestMarket" };
const ESTABLISH = { type: "establishMarket" };
const UNDO = { type: "undo" };
const VOID = { type: "voidTrade", reason: "Wrong ticket" };
const OFFICIAL = { role: "official", name: "OFF" };
const amend = (changes) => ({ type: "amendTicket", ticket: { ...TICKET, ...changes } });
const report = (fills, price = "5.25") => ({ type: "reportTrade", price, fills, tradedAt: OPENING, reason: "Heard" });
const lines = (fills) => byOwner(fills).map(({ id, party, quantity, price }) => ({ id, party, quantity, price }));
const titles = ({ record, cross }) => findingsIn(record, cross.trades.at(-1)).map(({ title }) => title);

async function executed(ticket, commands = [propose("5.25")]) {
  const floor = await pit([...TO_MARKET, ...commands], ticket);
  await floor.run(floor.execute());
  return floor;
}

describe("public customers' orders", () => {
  const book = [{ id: "BOOK", size: 200, price: "5.25" }];

  test.each([
    ["quantity", [{ quantity: 900 }], book],
    ["side", [{ side: "sell" }], book],
    ["quantity, twice", [{ quantity: 900 }, { quantity: 800 }], book],
    ["series", [{ quantity: 900 }, { legs: [{ ...TICKET.legs[0], symbol: "XYZ270917C00085000" }] }], []],
  ])("after a change of %s", async (_, changes, customers) => {
    const floor = await pit([...TO_MARKET, ...changes.map(amend), REQUEST]);
    expect(floor.cross.round.customers).toMatchObject(customers);
  });

  test("go with a lapsed ticket that is carried on", async () => {
    const floor = await pit([...TO_MARKET, underlying("90")]);
    const other = await pit();
    for (const [index, command] of [...carryingOn(floor.record), REQUEST].entries())
      await other.store.submit({ id: `y${index}`, cross: "y", actor: { role: "broker", name: "BRK" }, command });
    expect((await other.store.load("y")).value.cross.round.customers).toMatchObject(book);
  });
});

describe("a report", () => {
  test("of the split that was due is as due, though a member added size late", async () => {
    const quotes = [REQUEST, quote("ABC", 100), ESTABLISH, propose("5.25"), respond("ABC", 900, "5.25")];
    const floor = await pit(quotes, { contra: { ...TICKET.contra, quantity: 350 } });
    const { fills } = floor.split().outcome;
    expect(fills.filter(({ id }) => id.startsWith("ABC")).map(({ quantity }) => quantity)).toEqual([100, 550]);
    floor.now += 61_000;
    await floor.run(report(lines(fills)));
    expect(titles(floor)).toEqual(["A late entry, not a late trade"]);
  });

  test("leaves a contra order used up if the crowd took it", async () => {
    const ticket = { contra: { ...TICKET.contra, kind: "customer" } };
    const floor = await executed(ticket, [propose("5.125"), respond("JKL", 600, "5.125", { side: "buy" })]);
    expect(contraRemaining(floor.cross)).toBe(0);
    const same = report(lines(floor.cross.trades[0].due.outcome.fills), "5.125");
    await floor.run(same);
    expect(contraRemaining(floor.cross)).toBe(0);
    expect(await floor.attempt(REQUEST)).toMatchObject({ code: "contra-used-up" });
    await floor.run({ ...same, contraFills: [{ id: "JKL", party: "crowd", quantity: 100, price: "5.125" }] });
    expect(contraRemaining(floor.cross)).toBe(200);
    expect(findingsIn(floor.record, floor.cross.trades[0])[0].detail).toBe(
      "JKL is 200 short from the contra order ($102,500).",
    );
    const tooMany = { ...same, contraFills: [{ id: "JKL", party: "crowd", quantity: 5000, price: "5.125" }] };
    expect((await floor.attempt(tooMany)).message).toBe("These take 5,700 from the contra order, which was for 1,000.");
  });
});

test.each([
  ["restarts the clock", [UNDO, ESTABLISH], "A market was reopened"],
  [
    "brings a latecomer in time",
    [quote("MNO", 200), UNDO, UNDO, quote("MNO", 200), ESTABLISH],
    "A market was reopened",
  ],
  ["removes the book", [customer(50, "5.25"), propose("5.25"), UNDO, UNDO], "Interest was taken out"],
  ["brings back a market that a change ended", [amend({ quantity: 900 }), UNDO], "brought back"],
  ["takes back a report", [report([{ id: "ABC", party: "crowd", quantity: 9, price: "5.25" }]), UNDO], "A report"],
  [
    "cuts the book after asking again",
    [propose("5.25"), underlying("90"), REQUEST, customer(0, "5.25", { id: "BOOK" })],
    "A customer's order was cut",
  ],
  ["cuts the book by hand", [propose("5.25"), customer(0, "5.25", { id: "BOOK" })], "A customer's order was cut"],
])("review is told of a correction that %s", async (_, commands, title) => {
  const floor = await pit([...TO_MARKET, ...commands]);
  expect(titles(floor)).toEqual([expect.stringContaining(title)]);
  expect(summarize(floor.record).flags).toEqual(["correction"]);
});

test("review is not told of a slip before the market is in, or of a proposal taken back", async () => {
  const floor = await pit([REQUEST, quote("MNO", 9), UNDO, ...TO_MARKET.slice(1), propose("5.25"), UNDO]);
  expect(titles(floor)).toEqual([]);
});

test("legs' markets end when the underlying has moved by the class's threshold", async () => {
  const legs = [TICKET.legs[0], { symbol: "XYZ270917C00085000", side: "sell", ratio: 1 }];
  const legMarket = (leg, bid, offer) => ({ type: "noteLegMarket", leg, market: { bid, offer } });
  const [first, second] = [legMarket(0, "7", "7.5"), legMarket(1, "2", "2.25")];
  const floor = await pit([first, underlying("80"), second, REQUEST, underlying("80.39")], { legs });
  expect(legsWithoutMarket(floor.cross)).toEqual([]);
  await floor.run(underlying("89.6"), quote("DPM", 500), ESTABLISH, propose("5.125"), first);
  expect((await floor.attempt(floor.execute())).message).toBe("The underlying has moved. Enter the market for leg 2.");
  await floor.run(second);
  await floor.run(floor.execute());
  expect(floor.cross.phase).toBe("executed");
});

describe("a ruling", () => {
  async function rule(floor, ruling, official = OFFICIAL) {
    const claim = { type: "openDispute", round: 1, question: "other", claim: "Wrong" };
    await floor.attempt(claim, { role: "party", name: "ABC" });
    const dispute = floor.cross.disputes.length;
    return floor.attempt({ type: "ruleOnDispute", dispute, reasons: "Heard", ...ruling }, official);
  }

  test("that follows a nullification upholds that, not the trade", async () => {
    const floor = await executed();
    for (const decision of ["uphold", "nullify", "uphold"]) await rule(floor, { decision });
    const said = floor.cross.disputes.map(({ ruling }) => Object.values(rulingInWords(ruling)).join(" "));
    expect(said).toEqual(["upheld trade", "nullified trade", "upheld nullification"]);
    expect(history(floor.record.entries).at(-1).text).toBe("Dispute 3: the nullification is upheld");
  });

  test.each([
    [{ price: "-3" }, "above zero"],
    [{ price: "0" }, "above zero"],
    [{ id: " " }, "party's name"],
  ])("takes no fill with %o", async (change, message) => {
    const fills = [{ id: "ABC", party: "crowd", quantity: 1000, price: "5.25", ...change }];
    expect((await rule(await executed(), { decision: "adjust", fills })).message).toContain(message);
  });

  test("is not barred by the ticket's give-up", async () => {
    const floor = await executed({ giveUp: "OFF" });
    expect(await rule(floor, { decision: "uphold" })).toBeUndefined();
    expect(await rule(floor, { decision: "uphold" }, { ...OFFICIAL, name: "JKL" })).toMatchObject({
      code: "is-a-party",
    });
  });

  test("can put back a trade that the broker voided", async () => {
    const floor = await executed();
    const fills = lines(floor.cross.trades[0].due.outcome.fills);
    await floor.run(VOID);
    expect(await rule(floor, { decision: "adjust", fills })).toBeUndefined();
    expect(await floor.attempt(report(fills))).toMatchObject({ message: expect.stringContaining("disputed") });
    expect([filled(floor.cross), isLive(floor.cross)]).toEqual([1000, false]);
    expect((await floor.attempt(REQUEST)).message).toBe("This order is filled.");
  });

  test("on a voided trade upholds the void, settles no other trade, and never overfills the order", async () => {
    const floor = await executed();
    const fills = lines(floor.cross.trades[0].due.outcome.fills);
    await floor.run(VOID, ...TO_MARKET, propose("5.25"));
    await floor.run(floor.execute());
    expect((await rule(floor, { decision: "adjust", fills })).message).toContain("would overfill it");
    await rule(floor, { decision: "uphold", dispute: 1 });
    await floor.attempt({ type: "ruleOnDispute", dispute: 2, decision: "uphold", reasons: "Heard" }, OFFICIAL);
    expect(rulingInWords(floor.cross.disputes[0].ruling)).toEqual({ verb: "upheld", object: "void" });
    expect(urgency(summarize(floor.record))).toBe(2);
    await floor.run(VOID);
    expect(urgency(summarize(floor.record))).toBe(1);
  });
});

describe("did not trade", () => {
  test("takes back every fill, goes to review, and leaves the order and the book to work again", async () => {
    const floor = await executed();
    expect(await floor.attempt({ ...VOID, reason: " " })).toMatchObject({ field: "reason" });
    await floor.run(VOID);
    expect([filled(floor.cross), contraRemaining(floor.cross), isLive(floor.cross)]).toEqual([0, 1000, true]);
    const summary = summarize(floor.record);
    expect([summary.flags, urgency(summary), summary.price]).toEqual([["did-not-trade"], 1, undefined]);
    expect(findingsIn(floor.record, floor.cross.trades[0])[0].detail).toMatch(/^1,000 were recorded.*“Wrong ticket”/);
    expect((await floor.attempt(VOID)).message).toContain("already");
    await floor.run(REQUEST);
    expect(floor.cross.round).toMatchObject({ quantity: 1000, customers: [{ id: "BOOK", size: 200 }] });
  });

  test("needs a trade", async () => {
    expect(await (await pit(TO_MARKET)).attempt(VOID)).toMatchObject({ code: "out-of-turn" });
    expect(await (await pit([...TO_MARKET, { type: "cancelTicket" }])).attempt(VOID)).toMatchObject({
      code: "out-of-turn",
    });
  });
});

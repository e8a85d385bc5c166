import { describe, expect, test } from "vitest";
import { byParty } from "../../allocation/expectation.ts";
import { legsFor } from "../../market/legs.ts";
import { parseOrder } from "../../notation/parse-order.ts";
import { SAMPLE_CLASS } from "../model/option-class.ts";
import { remaining } from "../model/state.ts";
import { asQuoted } from "../model/ticket.ts";
import { ladder, openingPrice } from "../pricing/ladder.ts";
import { history } from "../record/narrate.ts";
import { customer, OPENING, pit, propose, quote, respond, TICKET, TO_MARKET, underlying } from "../testing/pit.ts";

const [REQUEST, ESTABLISH, UNDO, CHECK] = ["requestMarket", "establishMarket", "undo", "checkClock"].map((type) => ({
  type,
}));
const fills = (floor) => byParty(floor.split().outcome.fills);
const CIRCULAR = { "BOOK@5.25": 200, "contra@5.25": 160, "DPM@5.25": 160, "ABC@5.25": 300, "JKL@5.25": 180 };

test("the circular's example, from ticket to execution", async () => {
  const floor = await pit([...TO_MARKET, propose("5.25")]);
  const { phase, trades } = await floor.run(floor.execute());
  expect(phase).toBe("executed");
  expect(byParty(trades[0].due.outcome.fills)).toEqual(CIRCULAR);
  expect(history(floor.record.entries).at(-1).text).toBe("Executed 1,000 at 5 1/4");
  expect((await floor.attempt(UNDO)).code).toBe("final");
});

test("the ladder gives each price's guarantee and saving, or its bar", async () => {
  const rungs = ({ cross }) => ladder(cross, cross.round, cross.round.established.market, "5.25");
  expect(rungs(await pit(TO_MARKET)).map((rung) => [rung.price, rung.firmGuarantee, rung.saving.toFixed()])).toEqual([
    ["5.25", 160, "0"],
    ["5.125", 400, "12500"],
    ["5", 200, "25000"],
  ]);
  const small = await pit(TO_MARKET, { quantity: 499 });
  expect(rungs(small).map((rung) => rung.barred?.code)).toEqual(["must-improve", undefined, "must-improve"]);
  expect(openingPrice(small.cross, small.cross.round, small.cross.round.established.market)).toBe("5.125");
});

describe("the market", () => {
  test.each([
    [[], "Nobody has quoted"],
    [[quote("ABC", 10, "5", null)], "needs an offer"],
    [[quote("ABC", 10), quote("JKL", 10, "5.25", "5.5")], "locked: JKL bids 5 1/4 and ABC offers 5 1/4"],
  ])("is not in without two sides apart", async (quotes, message) => {
    expect((await (await pit([REQUEST, ...quotes])).attempt(ESTABLISH)).message).toContain(message);
  });

  test("leaves out the book, and may have no bid", async () => {
    const { cross } = await pit([REQUEST, quote("ABC", 10, "0", "0.25"), customer(5, "0.125"), ESTABLISH]);
    expect(cross.round.established.market).toEqual({ bid: "0", offer: "0.25" });
  });

  test("holds quotes firm", async () => {
    const floor = await pit(TO_MARKET);
    for (const backing of [quote("ABC", 100), quote("ABC", 300, "5", "5.375"), quote("ABC", 300, null, null)]) {
      expect((await floor.attempt(backing)).code).toBe("firm-quote");
    }
  });

  test("keeps the class settings that it was requested under", async () => {
    const floor = await pit(TO_MARKET);
    await floor.store.saveClass({
      ...SAMPLE_CLASS,
      multiplier: 10,
      settings: { ...SAMPLE_CLASS.settings, firmAtMarket: 10 },
    });
    await floor.run(propose("5.25"));
    const [trade] = (await floor.run(floor.execute())).trades;
    expect([trade.due.outcome.totals.firm, trade.round.optionClass.multiplier]).toEqual([160, 100]);
  });

  test("is shared equally by those who spoke together", async () => {
    const floor = await pit([
      REQUEST,
      quote("ABC", 900),
      quote("JKL", 900, "5", "5.25", { togetherWith: "ABC" }),
      ESTABLISH,
      propose("5.25"),
    ]);
    expect(fills(floor)).toEqual({ "contra@5.25": 200, "ABC@5.25": 400, "JKL@5.25": 400 });
  });
});

describe("a lapse", () => {
  test("by timer is dated at the deadline, refuses a late execution and is final", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25")]);
    floor.now += 59_999;
    expect((await floor.run(CHECK)).phase).toBe("proposed");
    floor.now += 70_000;
    expect((await floor.attempt(floor.execute())).code).toBe("lapsed");
    expect(floor.cross.round.lapse).toEqual({ cause: "timer", at: OPENING + 60_000 });
    expect((await floor.attempt(UNDO)).code).toBe("final");
  });

  test.each([
    ["80.39", "in-effect"],
    ["80.40", "lapsed"],
    ["79.61", "in-effect"],
    ["79.6", "lapsed"],
  ])("by the underlying: 80 to %s leaves it %s", async (price, phase) =>
    expect((await pit([...TO_MARKET, underlying(price)])).cross.phase).toBe(phase),
  );

  test.each([
    ["a lower offer", [quote("MNO", 10, "5", "5.125")], "improved"],
    ["a higher bid", [quote("ABC", 300, "5.125", "5.25")], "improved"],
    ["a booked order inside the quotes", [propose("5.125"), customer(10, "5.125")], "improved"],
    ["a response that betters the proposal", [propose("5.25"), respond("ABC", 10, "5.125")], "improved"],
    [
      "a retreat from an answered proposal",
      [propose("5.125"), respond("ABC", 10, "5.125"), propose("5.25")],
      "retreat",
    ],
    [
      "a retreat in two moves",
      [propose("5.125"), respond("ABC", 10, "5.125"), propose("5"), propose("5.25")],
      "retreat",
    ],
    ["a retreat that nobody answered", [propose("5.125"), propose("5.25")], undefined],
    ["a matching response", [propose("5.125"), respond("MNO", 10, "5.125")], undefined],
    ["a booked order at the quote", [customer(10, "5.25")], undefined],
  ])("after %s", async (_, commands, cause) => {
    expect((await pit([...TO_MARKET, ...commands])).cross.round.lapse?.cause).toBe(cause);
  });

  test("by a clock set back keeps events in order, and the next market gets its full life", async () => {
    const floor = await pit(TO_MARKET);
    floor.now -= 3_600_000;
    expect((await floor.run(CHECK)).round.lapse).toEqual({ cause: "clock-set-back", at: OPENING });
    await floor.run(REQUEST, ESTABLISH);
    floor.now += 59_000;
    expect((await floor.run(CHECK)).phase).toBe("in-effect");
    floor.now += 1000;
    expect((await floor.run(CHECK)).round.lapse.cause).toBe("timer");
  });

  test("is undone with the entry that caused it, back to the old deadline", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25"), underlying("8")]);
    floor.now += 30_000;
    const { phase, round, underlying: noted } = await floor.run(UNDO);
    expect([phase, round.established.deadline, noted.price]).toEqual(["proposed", OPENING + 60_000, "80"]);
    expect(
      history(floor.record.entries)
        .slice(-4)
        .map((line) => line.isUndone),
    ).toEqual([false, true, true, false]);
    await floor.run(underlying("8"));
    floor.now += 30_000;
    expect((await floor.run(UNDO)).round.lapse.cause).toBe("timer");
  });

  test("is followed by the last quotes, with priority afresh and no proposal", async () => {
    const floor = await pit([...TO_MARKET, quote("MNO", 300), propose("5.25"), underlying("81"), REQUEST, ESTABLISH]);
    expect([floor.cross.round.proposal, floor.cross.round.reference]).toEqual([undefined, "81"]);
    await floor.run(propose("5.25"));
    expect(fills(floor)).toEqual({ ...CIRCULAR, "ABC@5.25": 160, "JKL@5.25": 160, "MNO@5.25": 160 });
  });
});

describe("late arrivals", () => {
  const thin = { contra: { ...TICKET.contra, quantity: 200 } };
  test("added size is a second row, behind the contra order", async () => {
    const floor = await pit(
      [REQUEST, quote("ABC", 100), ESTABLISH, quote("MNO", 400), propose("5.25"), respond("ABC", 900, "5.25")],
      thin,
    );
    expect(fills(floor)).toEqual({ "contra@5.25": 200, "ABC@5.25": 100, "MNO@5.25": 400, "ABC+@5.25": 300 });
  });
  test("a DPM that did not quote has no guarantee", async () => {
    const floor = await pit([REQUEST, quote("ABC", 800), ESTABLISH, propose("5.25"), respond("DPM", 500, "5.25")]);
    expect(fills(floor)).toEqual({ "contra@5.25": 200, "ABC@5.25": 800 });
  });
  test("a late customer goes first from the book, and waits in the crowd", async () => {
    const floor = await pit([
      REQUEST,
      quote("ABC", 800),
      ESTABLISH,
      customer(100, "5.25", { standing: "crowd" }),
      customer(100, "5.25"),
      propose("5.25"),
    ]);
    expect(fills(floor)).toEqual({ "BOOK@5.25": 100, "contra@5.25": 180, "ABC@5.25": 720 });
  });
});

describe("executing", () => {
  test("is refused if the split changed under the finger", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25")]);
    const tap = floor.execute();
    await floor.run({ type: "setClaim", claim: 80 });
    expect((await floor.attempt(tap)).code).toBe("split-changed");
    expect(floor.split().outcome.totals).toMatchObject({ firm: 80, dpm: 216 });
  });

  test("lets the crowd take from the contra order only between two customers", async () => {
    const taking = respond("JKL", 300, "5.125", { side: "buy" });
    expect((await (await pit([...TO_MARKET, propose("5.125")])).attempt(taking)).code).toBe("wrong-side");
    const floor = await pit([...TO_MARKET, propose("5.125"), taking], {
      contra: { ...TICKET.contra, kind: "customer" },
    });
    expect(byParty(floor.split().outcome.contraFills)).toEqual({ "JKL@5.125": 300 });
  });

  const short = { contra: { ...TICKET.contra, quantity: 300 } };
  const toShortSplit = [REQUEST, quote("ABC", 450), ESTABLISH, propose("5.25")];

  test("leaves a remainder whose own size decides the guarantee", async () => {
    const floor = await pit(toShortSplit, short);
    expect(remaining(await floor.run(floor.execute()))).toBe(250);
    expect((await floor.attempt(REQUEST)).code).toBe("contra-used-up");
    await floor.run(
      { type: "amendTicket", ticket: { ...TICKET, contra: { ...TICKET.contra, quantity: 550 } } },
      REQUEST,
      quote("ABC", 50),
      ESTABLISH,
    );
    expect((await floor.attempt(propose("5.25"))).message).toContain("250 is under this class's 500");
    await floor.run(propose("5.125"));
    expect(remaining(await floor.run(floor.execute()))).toBe(0);
  });

  test("cannot leave a remainder on an all-or-none ticket", async () => {
    const floor = await pit(toShortSplit, { ...short, allOrNone: true });
    expect((await floor.attempt(floor.execute())).code).toBe("all-or-none");
  });

  test("records a price through another exchange's market", async () => {
    const floor = await pit([
      ...TO_MARKET,
      { type: "noteAwayMarket", market: { bid: "5", offer: "5.125" } },
      propose("5.25"),
    ]);
    expect((await floor.run(floor.execute())).trades[0].throughAway).toBe("5.125");
  });
});

describe("traded otherwise", () => {
  const report = (quantity, more = {}) => ({
    type: "reportTrade",
    price: "5.25",
    fills: [{ id: "ABC", party: "crowd", quantity, price: "5.25" }],
    tradedAt: OPENING,
    reason: "ABC took it all",
    ...more,
  });

  test("after a lapse stands beside the split that was due", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25")]);
    floor.now += 90_000;
    const [trade] = (await floor.run(report(1000))).trades;
    expect(byParty(trade.due.outcome.fills)).toEqual(CIRCULAR);
    expect([trade.report.tradedAt, trade.round.lapse.at, trade.report.enteredAt]).toEqual(
      [0, 60_000, 90_000].map((ms) => OPENING + ms),
    );
  });

  test("after an execution corrects it rather than trading twice", async () => {
    const floor = await pit([...TO_MARKET, propose("5.25")]);
    const cross = await floor.run(floor.execute(), report(900));
    expect([cross.trades.length, remaining(cross), cross.trades[0].due.outcome.totals.firm]).toEqual([1, 100, 160]);
  });

  test.each([
    ["fills", report(1001)],
    ["reason", report(5, { reason: " " })],
    ["tradedAt", report(5, { tradedAt: OPENING + 5000 })],
  ])("names a bad %s", async (field, command) =>
    expect((await (await pit(TO_MARKET)).attempt(command)).field).toBe(field),
  );
});

describe("the ticket", () => {
  test("keeps its market through a new account, but not a new size", async () => {
    const floor = await pit(TO_MARKET);
    expect((await floor.run({ type: "amendTicket", ticket: { ...TICKET, account: "A1" } })).phase).toBe("in-effect");
    expect((await floor.run({ type: "amendTicket", ticket: { ...TICKET, account: "A1", quantity: 2000 } })).phase).toBe(
      "staged",
    );
    expect(history(floor.record.entries).at(-1).text).toBe("Ticket changed: quantity (1000 to 2000)");
  });

  test("can be cancelled, and the cancel undone", async () => {
    const floor = await pit([...TO_MARKET, { type: "cancelTicket" }]);
    expect((await floor.attempt(propose("5.25"))).message).toBe("This ticket is cancelled.");
    expect((await floor.run(UNDO)).phase).toBe("in-effect");
  });

  test.each([
    [{ capacity: "broker-dealer" }, "only a public customer"],
    [{ legs: [{ symbol: "XYZ261218C00080000", side: "buy", ratio: 1 }] }, "expired on Dec 18, 2026"],
    [{ limit: "5", contra: { ...TICKET.contra, limit: "5.125" } }, "No price is within both"],
  ])("is not staged when it could never cross", (ticket, message) => expect(pit([], ticket)).rejects.toThrow(message));
});

test("a standing market is asked for again only when it leaves no price", async () => {
  expect((await (await pit(TO_MARKET)).attempt(REQUEST)).code).toBe("out-of-turn");
  expect((await pit([...TO_MARKET, REQUEST], { quantity: 100, limit: "5" })).cross.round.number).toBe(2);
});

describe("a multi-leg cross", () => {
  const ticketOf = (line) => parseOrder(line, "2026-12-21").value;
  const legMarket = (leg, bid, offer, more = {}) => ({ type: "noteLegMarket", leg, market: { bid, offer, ...more } });
  const nickels = { settings: { ...SAMPLE_CLASS.settings, increments: "nickels" } };
  const MARKETS = [legMarket(0, "5", "5.2", { customerBid: true }), legMarket(1, "3", "3.2")];
  const toMarket = [REQUEST, quote("ABC", 500, "1.8", "2.2"), ESTABLISH];

  test("executes only with leg prices that have priority, and records them", async () => {
    const floor = await pit([...toMarket, propose("1.8")], ticketOf("B 500 XYZ SEP 80/85 CS"), nickels);
    expect((await floor.attempt(floor.execute())).message).toBe("Enter the market for legs 1 and 2.");
    await floor.run(...MARKETS);
    expect((await floor.attempt(floor.execute())).code).toBe("no-priority");
    await floor.run(propose("2"));
    const tap = floor.execute();
    expect((await floor.attempt(legMarket(1, "3", "3.2", { price: "3.3" }))).code).toBe("leg-outside-market");
    await floor.run(legMarket(1, "3", "3.2", { price: "3.2" }));
    expect((await floor.attempt(tap)).code).toBe("split-changed");
    expect((await floor.run(floor.execute())).trades[0].legPricing.nets).toMatchObject([
      { net: "2", legPrices: ["5.2", "3.2"], priority: true },
    ]);
  });

  test("a credit limit bars a smaller credit", async () => {
    const floor = await pit(toMarket, ticketOf("S 500 XYZ SEP 80/85 CS 2.10 cr"), nickels);
    expect((await floor.attempt(propose("2.00"))).code).toBe("through-limit");
  });

  test("may cross at zero or a credit, and one leg of eligible size earns the guarantee", async () => {
    const floor = await pit(
      [REQUEST, quote("ABC", 500, "-0.2", "0"), ESTABLISH, propose("0")],
      ticketOf("B 250 XYZ SEP 80/85 1x2 CS"),
      nickels,
    );
    expect(fills(floor)).toEqual({ "contra@0": 50, "ABC@0": 200 });
    await floor.run(propose("-0.13"));
    expect(fills(floor)).toEqual({ "contra@-0.13": 250 });
  });

  test("shares do not earn the guarantee", async () => {
    const floor = await pit(
      [REQUEST, quote("ABC", 500, "74.81", "74.99"), ESTABLISH],
      ticketOf("B 10 XYZ SEP 80 BW"),
      nickels,
    );
    expect((await floor.attempt(propose("74.99"))).code).toBe("must-improve");
  });

  test("entered backward, is the same order in the package as it is quoted", () => {
    const selling = { ...TICKET, ...ticketOf("S 500 XYZ SEP 80/85 CS 2.10") };
    expect(asQuoted({ ...selling, side: "buy", limit: "-2.1", legs: legsFor("sell", selling.legs) })).toEqual(selling);
  });
});

test.each([
  ["past its deadline and is then set back", 70, -600, "timer"],
  ["past its deadline and is then nudged back", 60, 59.5, "timer"],
  ["short of its deadline and is then set back", 30, -600, "clock-set-back"],
])("undo does not bring a market back once the clock has run %s", async (_, reached, setTo, cause) => {
  const floor = await pit([...TO_MARKET, propose("5.25"), underlying("81")]);
  floor.now = OPENING + reached * 1000;
  await floor.run(underlying("80"));
  floor.now = OPENING + setTo * 1000;
  expect((await floor.run(UNDO, UNDO)).round.lapse?.cause).toBe(cause);
  expect((await floor.attempt(floor.execute())).code).toBe("lapsed");
});

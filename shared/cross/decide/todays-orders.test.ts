import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { carryingOn } from "../../floor/carry-on.ts";
import { requestFor } from "../../floor/request.ts";
import { listedCalendar, parseLegs } from "../../notation/parse-order.ts";
import { findingsIn } from "../../review/findings/findings.ts";
import { defaultClass, SAMPLE_CLASS } from "../model/option-class.ts";
import { totalsOfTrade } from "../model/state.ts";
import { hedgeOf, sharesByParty, sharesFor } from "../model/tie.ts";
import { byContraOrder } from "../pricing/contra-orders.ts";
import { flagsOf } from "../record/flags.ts";
import { pit, propose, quote, respond, TICKET } from "../testing/pit.ts";

const REQUEST = { type: "requestMarket" };
const ESTABLISH = { type: "establishMarket" };
const legsOf = (text) => parseLegs(text, listedCalendar("2026-12-21")).value;
const inIncrements = (increments) => ({ settings: { ...SAMPLE_CLASS.settings, increments } });

describe("a tie", () => {
  const tie = { price: "81.17", delta: "0.28", buyerStock: "sell" };

  test.each([
    ["80 C", "sell"],
    ["80 P", "buy"],
    ["75/80 PS", "buy"],
    ["75/85 RR", "sell"],
    ["80 straddle", undefined],
    ["80/85 1x2 CS", undefined],
  ])("on the %s has its buyer %s stock", (text, side) => expect(hedgeOf(legsOf(`XYZ SEP ${text}`))).toBe(side));

  test("gives whole shares that add up to the order's", () => {
    const sizes = fc.array(fc.integer({ min: 1, max: 999 }), { minLength: 1, maxLength: 9 });
    const property = fc.property(sizes, fc.integer({ min: 1, max: 9999 }), (quantities, parts) => {
      const odd = { ...tie, delta: String(parts / 10_000) };
      const shares = [
        ...sharesByParty(
          odd,
          100,
          quantities.map((quantity, id) => ({ id, quantity })),
        ).values(),
      ];
      const total = (all) => all.reduce((a, b) => a + b);
      expect(total(shares)).toBe(sharesFor(odd, 100, total(quantities)));
      for (const [index, each] of shares.entries())
        expect(Math.abs(each * 100 - quantities[index] * parts)).toBeLessThan(100);
    });
    fc.assert(property, { seed: 3 });
  });

  test("is told to the crowd alike for either side, and a change to it needs a new market", async () => {
    const [bought, sold] = await Promise.all(["buy", "sell"].map((side) => pit([REQUEST], { tie, side })));
    expect(requestFor(bought.record, "ABC").series).toBe("XYZ Sep 17, 2027 $80 call, tied to 81.17, 28 delta");
    expect(requestFor(sold.record, "ABC")).toEqual(requestFor(bought.record, "ABC"));
    const cross = await bought.run({ type: "amendTicket", ticket: { ...TICKET, tie: { ...tie, price: "81.5" } } });
    expect(cross.phase).toBe("staged");
  });

  test("must hedge", () => expect(pit([], { tie: { ...tie, buyerStock: "buy" } })).rejects.toThrow("selling stock"));
});

describe("several contra orders", () => {
  const others = [
    { account: "B", quantity: 300, limit: "5.25" },
    { account: "C", quantity: 250 },
  ];
  const contra = { kind: "customer", account: "A", quantity: 150, firmIsDpm: false, others };
  const market = [REQUEST, quote("ABC", 100), ESTABLISH];
  const contraLines = ({ cross }, index) => {
    const { round, due } = cross.trades[index];
    const own = byContraOrder(cross, round.number, due.outcome.fills).filter(({ party }) => party === "firm");
    return own.map(({ id, quantity }) => `${id} ${quantity}`);
  };

  test("fill in the order listed", async () => {
    const floor = await pit([...market, propose("5.25")], { contra });
    await floor.run(floor.execute());
    expect(contraLines(floor, 0)).toEqual(["contra 150", "contra-2 50", "contra-2 250", "contra-3 250"]);
  });

  test("sit out a price that their limit does not allow, and wait for the remainder", async () => {
    const floor = await pit([...market, propose("5.125")], { contra, quantity: 1000 });
    await floor.run(floor.execute());
    expect(contraLines(floor, 0)).toEqual(["contra 150", "contra-3 250"]);
    expect(carryingOn(floor.record)[0].ticket.contra).toEqual({ kind: "customer", firmIsDpm: false, ...others[0] });
    await floor.run(...market);
    expect((await floor.attempt(propose("5.125"))).message).toContain("Cross at 5 1/4 or higher");
    await floor.run(propose("5.25"));
    await floor.run(floor.execute());
    expect(contraLines(floor, 1)).toEqual(["contra-2 120", "contra-2 180"]);
  });
});

test("a remainder carries on with the same quotes, and trades with the crowd once the contra order is used up", async () => {
  const contra = { ...TICKET.contra, quantity: 200 };
  const floor = await pit([REQUEST, quote("DPM", 300), quote("ABC", 300), ESTABLISH, propose("5.25")], { contra });
  await floor.run(floor.execute());
  await floor.run({ ...REQUEST, carriesOn: true }, ESTABLISH, propose("5.25"));
  const { trades } = await floor.run(floor.execute());
  expect(totalsOfTrade(trades[1])).toEqual({ customer: 0, firm: 0, dpm: 60, crowd: 140, unfilled: 0 });
});

test.each(["0.01", "0.010"])("a cabinet order at %s trades at a cent in a nickel class", async (limit) => {
  const ticket = { side: "sell", quantity: 40, limit, contra: { ...TICKET.contra, kind: "none" } };
  const floor = await pit(
    [REQUEST, quote("ABC", 50, "0.01", "0.05"), ESTABLISH, propose("0.01")],
    ticket,
    inIncrements("nickels"),
  );
  expect(floor.split().outcome.totals.crowd).toBe(40);
});

describe("a package executed at its net price", () => {
  const legMarket = (leg, bid, offer) => ({ type: "noteLegMarket", leg, market: { bid, offer } });
  const markets = [legMarket(0, "5", "5.2"), legMarket(1, "3", "3.2")];
  async function executedAt(price) {
    const ticket = { legs: legsOf("XYZ SEP 80/85 CS") };
    const floor = await pit(
      [REQUEST, quote("ABC", 500, "1.7", "2.3"), ESTABLISH, propose(price)],
      ticket,
      inIncrements("nickels"),
    );
    await floor.run(respond("ABC", 0, price));
    await floor.run({ ...floor.execute(), pricesLegsLater: true });
    return floor;
  }

  test("stays marked until its legs are priced", async () => {
    const floor = await executedAt("2");
    expect(flagsOf(floor.cross)).toEqual(["legs-unpriced"]);
    expect((await floor.attempt({ type: "priceLegs" })).code).toBe("no-leg-markets");
    const cross = await floor.run(...markets, { type: "priceLegs" });
    expect([flagsOf(cross), cross.trades[0].legPricing.nets[0].net]).toEqual([[], "2"]);
    expect((await floor.attempt(markets[0])).code).toBe("out-of-turn");
  });

  test("is put before review if the legs' markets cannot make its price", async () => {
    const floor = await executedAt("1.7");
    await floor.run(...markets);
    expect(findingsIn(floor.record, floor.cross.trades[0])).toMatchObject([
      { title: "No leg prices make the net price", isFault: true },
    ]);
  });

  test("is put before review if they lack priority", async () => {
    const floor = await executedAt("2.2");
    await floor.run({ ...markets[0], market: { ...markets[0].market, customerOffer: true } }, markets[1], {
      type: "priceLegs",
    });
    expect(findingsIn(floor.record, floor.cross.trades[0])).toMatchObject([
      { title: "Legs lack priority", isFault: true },
    ]);
  });
});

test("a round follows its class to finer increments, but not to ones that strand a quote", async () => {
  const floor = await pit([REQUEST, quote("DPM", 50, "4.3", "4.35")], {}, inIncrements("pennies"));
  expect((await floor.attempt(quote("ABC", 50, "4.31", "4.35"))).code).toBe("off-increment");
  await floor.store.saveClass({ ...SAMPLE_CLASS, ...inIncrements("all-pennies") });
  await floor.run({ type: "adoptIncrements" }, quote("ABC", 50, "4.31", "4.35"));
  await floor.store.saveClass(defaultClass("XYZ"));
  expect((await floor.attempt({ type: "adoptIncrements" })).message).toContain("4.31 is in this market");
});

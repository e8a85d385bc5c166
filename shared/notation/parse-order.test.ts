import fc from "fast-check";
import { expect, test } from "vitest";
import { closureOn, monthlyExpiry } from "../market/calendar.ts";
import { productOf } from "../market/products.ts";
import { seriesOf, symbolOf } from "../market/series.ts";
import { readLine } from "./grammar.ts";
import { listedCalendar, parseOrder, parseSeries } from "./parse-order.ts";

const TODAY = "2026-12-21";

function brief({ side, quantity, legs, limit, tie, position, allOrNone }) {
  const parts = legs.map(
    ({ symbol, side, ratio }) => `${side === "buy" ? "+" : "-"}${ratio} ${symbol.replace(/(\d[CP])0+/, "$1")}`,
  );
  return [
    side,
    quantity,
    ...parts,
    limit && `@${limit}`,
    tie && `vs ${tie.price} ${tie.delta}`,
    position,
    allOrNone && "AON",
  ]
    .filter(Boolean)
    .join(" ");
}
const read = (line) => {
  const order = parseOrder(line, TODAY);
  return order.ok ? brief(order.value) : order.refusal.message;
};

test.each([
  ["IWM Feb 210p 1.5k 2.07 bid", "buy 1500 +1 IWM270219P210000 @2.07"],
  ["customer sells 40 ABC 3/19 55 calls at 1 1/4", "sell 40 +1 ABC270319C55000 @1.25"],
  ["pay .62 for 900 ABC Mar 55c", "buy 900 +1 ABC270319C55000 @0.62"],
  ["sell 500 ABC Jan 80 puts 1.15 offer", "sell 500 +1 ABC270115P80000 @1.15"],
  ["STO 25 ABC 42.5P Apr 0.9 all or none", "sell 25 +1 ABC270416P42500 @0.9 open AON"],
  ["S 70 ABC Jan 5 P cab", "sell 70 +1 ABC270115P5000 @0.01"],
  ["B 10 ABC Jun'28 60 C", "buy 10 +1 ABC280616C60000"],
  ["B 10 ABC MAR 5 C 4", "buy 10 +1 ABC270319C5000 @4"],
  ["B 10 ABC JAN 5 1/2 C 1/4", "buy 10 +1 ABC270115C5500 @0.25"],
  ["B 10 K JAN 15 C at 5 1/4", "buy 10 +1 K270115C15000 @5.25"],
  ["S 10 DAY SEP 82 1/2 P", "sell 10 +1 DAY270917P82500"],
  ["sell SPY Jan 590 puts 500 @ 1.15", "sell 500 +1 SPY270115P590000 @1.15"],
  ["SPY Jan 590 puts 500 buy 4.33", "buy 500 +1 SPY270115P590000 @4.33"],
  ["B 10 ABC JAN 40/MAR 45 call diagonal 1", "buy 10 +1 ABC270319C45000 -1 ABC270115C40000 @1"],
  ["S 10 B JAN 15 C", "sell 10 +1 B270115C15000"],
  ["B 10 AON JAN 300 C AON", "buy 10 +1 AON270115C300000 AON"],
  ["B 10 TT JAN 300 C tt301.5 on a 30d", "buy 10 +1 TT270115C300000 vs 301.5 0.3"],
  ["S 10 RR JAN 5/7 RR .1", "sell 10 -1 RR270115P5000 +1 RR270115C7000 @0.1"],
  ["B 10 ABC Jan 40/45 3x1 PS", "buy 10 +1 ABC270115P45000 -3 ABC270115P40000"],
  ["B 10 ABC 12/24 10/15 CS .5", "buy 10 +1 ABC261224C10000 -1 ABC261224C15000 @0.5"],
  ["B 10 ABC 1/15/27 5/10/15 fly", "buy 10 +1 ABC270115C5000 -2 ABC270115C10000 +1 ABC270115C15000"],
  [
    "S 10 ABC Jan 40/45/50 iron fly 2 cr",
    "sell 10 -1 ABC270115P40000 +1 ABC270115P45000 +1 ABC270115C45000 -1 ABC270115C50000 @2",
  ],
  ["B 10 ABC Jan 40 Mar 45 call diagonal", "buy 10 +1 ABC270319C45000 -1 ABC270115C40000"],
  ["B 10 ABC mar 50 jan 40 risky put over", "buy 10 +1 ABC270115P40000 -1 ABC270319C50000"],
  [
    "BUY +3 CALENDAR SPX 100 (Weeklys) 19 FEB 27/15 JAN 27 [AM] 6000 PUT @9.50 LMT",
    "buy 3 +1 SPX270219P6000000 -1 SPX270115P6000000 @9.5",
  ],
  ["B 10 VIX Mar/Apr 20 call calendar", "buy 10 +1 VIX270421C20000 -1 VIX270317C20000"],
])("reads %s", (line, order) => expect(read(line)).toBe(order));

test.each([
  ["ABC Jan 40 C 10x @ 2", "needs a side"],
  ["BRK B JAN 500 C 10x", "needs a side"],
  ["B 10 JAN 80 C AON", "needs a symbol"],
  ["B 10 ABC Jan 40 C 20x", "more than one size"],
  ["B 10 ABC Jan 40 C 2.10 2.20", "“2.20” is one number too many"],
  ["B 10 ABC Jan 40 45 C", "one number too many"],
  ["B 10 ABC Jan Feb 40 C", "more than one expiry"],
  ["buy 10 ABC Jan 40 C 1.15 offer", "more than one side"],
  ["BUY -10 ABC Jan 40 C", "sign of a sell"],
  ["B 10 ABC Jan 16 82.5 C", "a Saturday"],
  ["B 10 ABC Jan 40 C vs 41", "the tie's delta"],
  ["B 10 ABC Jan 40 C vs 41 300d", "not a delta"],
  ["B 10 F 10/12 PS 12/24 .40", "two ways"],
  ["SPY Jan 590 puts 500 sell 4", "two ways"],
  ["B 200 SPX JAN 6k P 40", "Write a strike in full"],
  ["B ABC 15 JAN 27 CALL 250 @ 1.15", "needs a size"],
  ["B 10 ABC Jan 40 C GTC", "Contingencies"],
  ["B 10 ABC Jan 40 C thanks", "“THANKS” is not understood"],
  ["B 10 ABC Jan/Feb 40/45 CS", "diagonal"],
  ["B 10 ABC Jan RR 40 0.70", "has 2 strikes"],
  ["B 10 ABC Jan 40/45/50/55 IC put/call/put/call", "puts below its calls"],
  ["9 ".repeat(400), "Too many"],
])("refuses %s", (line, cause) => expect(read(line)).toContain(cause));

test.each([
  ["B 10 ABC 19 FEB 27 PUT 90", ["buy 10 +1 ABC270219P27000 @90", "buy 10 +1 ABC270219P90000"]],
  [
    "S 5 ABC Jan28 60 C .5 vs 58 .5d",
    ["sell 5 +1 ABC280121C60000 @0.5 vs 58 0.5", "sell 5 +1 ABC270128C60000 @0.5 vs 58 0.5"],
  ],
  ["B 5 ABC Jan 40/45 P", ["buy 5 +1 ABC270115P45000 -1 ABC270115P40000"]],
])("refuses %s, and offers lines that read one way each", (line, orders) => {
  expect(parseOrder(line, TODAY).ok).toBe(false);
  expect(readLine(line, "order", listedCalendar(TODAY)).choices.map(({ text }) => read(text))).toEqual(orders);
});

test.each([
  ["ABC US 02/19/27 P45 Equity", "ABC270219P00045000"],
  ["PUT ABC Feb19'27 $45", "ABC270219P00045000"],
  ["ABC20270219P00045000", "ABC270219P00045000"],
  ["2SPX 270219C06010250", "2SPX270219C06010250"],
  ["SPXW 12/31 6,875 put", "SPXW261231P06875000"],
])("reads the series %s", (text, symbol) => expect(symbolOf(parseSeries(text, TODAY).value)).toBe(symbol));

test("a series takes no price", () => {
  expect(parseSeries("ABC MAR 5 C .40", TODAY).refusal.message).toBe("“.40” is one number too many for a series.");
});

test("VIX months expire on the published days", () => {
  const days = [
    monthlyExpiry(2027, 1, "vix"),
    monthlyExpiry(2027, 5, "vix"),
    monthlyExpiry(2024, 6, "vix"),
    monthlyExpiry(2024, 12, "vix"),
  ];
  expect(days).toEqual(["2027-01-20", "2027-05-18", "2024-06-18", "2024-12-18"]);
});

test("the exchange is closed on ten weekdays of 2027", () => {
  const days = Array.from({ length: 365 }, (_, day) => new Date(Date.UTC(2027, 0, day + 1)).toISOString().slice(0, 10));
  const holidays = days.filter((day) => closureOn(day) && !closureOn(day).startsWith("a "));
  expect(holidays.map((day) => day.slice(5)).join(" ")).toBe(
    "01-01 01-18 02-15 03-26 05-31 06-18 07-05 09-06 11-25 12-24",
  );
});

test.each([
  ["SPXW", { underlying: "SPX", kind: "broad-index", increments: "nickels" }],
  ["XYZ1", { underlying: "XYZ", increments: "pennies" }],
  ["4SPX", { underlying: "SPX", kind: "broad-index", increments: "all-pennies" }],
  ["QQQ", { underlying: "QQQ", kind: "equity", increments: "all-pennies" }],
])("%s is a known product", (root, product) => expect(productOf(root)).toMatchObject(product));

/** Each package with its legs, as [signed ratio, which strike, right, which expiry]. */
const PACKAGES = [
  { words: ["calls", "C", "call"], legs: [[1, 0, "call"]] },
  { words: ["puts", "P"], legs: [[1, 0, "put"]] },
  {
    words: ["CS", "call spread"],
    legs: [
      [1, 0, "call"],
      [-1, 1, "call"],
    ],
  },
  {
    words: ["PS", "put vertical"],
    legs: [
      [1, 1, "put"],
      [-1, 0, "put"],
    ],
  },
  {
    words: ["straddle"],
    legs: [
      [1, 0, "call"],
      [1, 0, "put"],
    ],
  },
  {
    words: ["RR", "risk reversal"],
    legs: [
      [-1, 0, "put"],
      [1, 1, "call"],
    ],
  },
  {
    words: ["put fly"],
    legs: [
      [1, 0, "put"],
      [-2, 1, "put"],
      [1, 2, "put"],
    ],
  },
  {
    words: ["IC", "iron condor"],
    legs: [
      [-1, 0, "put"],
      [1, 1, "put"],
      [1, 2, "call"],
      [-1, 3, "call"],
    ],
  },
];
const EXPIRIES = [
  ["Feb", "2027-02-19"],
  ["1/22/27", "2027-01-22"],
  ["2027-03-05", "2027-03-05"],
  ["Mar27", "2027-03-19"],
  ["9 Apr 27", "2027-04-09"],
  ["Jan 21, 2028", "2028-01-21"],
];
const SIDES = [
  ["buy", "buy"],
  ["paper buys", "buy"],
  ["BOT", "buy"],
  ["sold", "sell"],
  ["STC", "sell", "close"],
  ["buy to open", "buy", "open"],
];

const anyOrder = fc
  .record({
    side: fc.constantFrom(...SIDES),
    quantity: fc.integer({ min: 1, max: 20_000 }),
    root: fc.constantFrom("ABC", "F", "SPY", "XYZ1", "GOOGL"),
    expiry: fc.constantFrom(...EXPIRIES),
    kind: fc.constantFrom(...PACKAGES),
    word: fc.nat(),
    halves: fc.integer({ min: 2, max: 1400 }),
    cents: fc.option(fc.integer({ min: 1, max: 9999 })),
    isTied: fc.boolean(),
    allOrNone: fc.boolean(),
  })
  .map(
    ({
      side: [verb, side, position],
      quantity,
      root,
      expiry: [date, expiry],
      kind,
      word,
      halves,
      cents,
      isTied,
      allOrNone,
    }) => {
      const strikes = [0, 1, 2, 3]
        .map((step) => halves / 2 + 5 * step)
        .slice(0, Math.max(...kind.legs.map((leg) => leg[1])) + 1);
      const legs = kind.legs.map(([count, place, right]) => ({
        symbol: symbolOf({
          root,
          expiry,
          right,
          strike: seriesOf(`A270115C${String(strikes[place] * 1000).padStart(8, "0")}`).strike,
        }),
        side: count > 0 ? "buy" : "sell",
        ratio: Math.abs(count),
      }));
      const limit = cents === null ? undefined : String(cents / 100);
      const parts = [
        verb,
        `${quantity}x`,
        root,
        date,
        `${strikes.join("/")} ${kind.words[word % kind.words.length]}`,
        limit && `@ ${limit}`,
        isTied && "vs 81.17 28d",
        allOrNone && "AON",
      ];
      const tie = isTied ? { price: "81.17", delta: "0.28" } : undefined;
      return {
        parts: parts.filter(Boolean),
        order: { side, quantity, legs, limit, tie, position, allOrNone: allOrNone || undefined },
      };
    },
  );
const inSymbolOrder = (order) =>
  brief({ ...order, legs: order.legs.toSorted((a, b) => a.symbol.localeCompare(b.symbol)) });

test("any order, written out with its parts in any order, reads back the same", () => {
  const shuffled = anyOrder.chain(({ parts, order }) =>
    fc.shuffledSubarray(parts, { minLength: parts.length }).map((words) => ({ line: words.join(" "), order })),
  );
  const property = fc.property(shuffled, ({ line, order }) => {
    const answer = parseOrder(line, TODAY);
    expect(answer.ok ? inSymbolOrder(answer.value) : answer.refusal.message, line).toBe(inSymbolOrder(order));
  });
  fc.assert(property, { seed: 13, numRuns: 1000 });
});

test("a word more is never dropped in silence", () => {
  const extra = fc.constantFrom("QRS", "77x", "@ 9.99", "Oct", "??");
  const property = fc.property(anyOrder, extra, fc.nat(), ({ parts, order }, word, place) => {
    const answer = parseOrder(parts.toSpliced(place % (parts.length + 1), 0, word).join(" "), TODAY);
    expect(answer.ok && inSymbolOrder(answer.value)).not.toBe(inSymbolOrder(order));
  });
  fc.assert(property, { seed: 13, numRuns: 200 });
});

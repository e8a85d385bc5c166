import fc from "fast-check";
import Papa from "papaparse";
import { describe, expect, test } from "vitest";
import { CONTRA_KINDS } from "../../allocation/case.ts";
import { CBOE_DEFAULTS } from "../../allocation/cboe/case.ts";
import { SHARING_METHODS } from "../../allocation/sharing.ts";
import { AS_DUE, disputed, fills, official, report, rule } from "../../cross/testing/disputed.ts";
import { customer, OPENING, pit, propose, quote, respond, TICKET, TO_MARKET } from "../../cross/testing/pit.ts";
import { auditFile } from "../audit/audit.ts";
import { blotterCsv } from "./testing/files.ts";

const [ASK, IN] = [{ type: "requestMarket" }, { type: "establishMarket" }];
const AT_OFFER = [...TO_MARKET, propose("5.25")];
const contra = (fields) => ({ contra: { ...TICKET.contra, ...fields } });
const audited = async (...pits) =>
  (await auditFile(Buffer.from(blotterCsv(pits.map((each) => each.record))))).value.crosses;

async function executed(...setup) {
  const floor = await pit(...setup);
  await floor.run(floor.execute());
  return floor;
}

const SPREAD = [
  { symbol: "XYZ270917C00080000", side: "buy", ratio: 1 },
  { symbol: "XYZ270917C00085000", side: "sell", ratio: 2 },
];
const legMarket = (leg, bid, offer) => ({ type: "noteLegMarket", leg, market: { bid, offer } });

test.each([
  ["the circular's example", [AT_OFFER]],
  [
    "late orders and added size",
    [
      [
        ASK,
        quote("DPM", 50),
        quote("ABC", 50),
        IN,
        propose("5.25"),
        respond("ABC", 300, "5.25"),
        respond("MNO", 900, "5.25"),
        customer(40, "5.25", { standing: "crowd" }),
      ],
      contra({ quantity: 250 }),
    ],
  ],
  [
    "the crowd taking from the contra order",
    [
      [
        ...TO_MARKET,
        propose("5.125"),
        respond("ABC", 200, "5.125", { side: "buy" }),
        customer(10, "5", { side: "buy" }),
      ],
      contra({ kind: "customer" }),
    ],
  ],
  [
    "a DPM that quoted worse",
    [[ASK, quote("DPM", 500, "5", "5.375"), quote("ABC", 700), IN, propose("5.25"), respond("DPM", 500, "5.25")]],
  ],
  ["a claim and limits", [[...AT_OFFER, { type: "setClaim", claim: 50 }], { limit: "5.5", ...contra({ limit: "5" }) }]],
  [
    "a solicited order",
    [[...TO_MARKET, propose("5.125"), respond("ABC", 300, "5.125")], contra({ kind: "solicited" })],
  ],
  ["a firm that is the DPM", [AT_OFFER, contra({ firmIsDpm: true })]],
  [
    "simultaneous quotes",
    [[ASK, quote("ABC", 600), quote("JKL", 600, "5", "5.25", { togetherWith: "ABC" }), IN, propose("5.25")]],
  ],
  [
    "a class's own settings",
    [
      [...TO_MARKET, propose("5.125")],
      { quantity: 300 },
      {
        settings: {
          ...CBOE_DEFAULTS,
          eligibleSize: 50,
          firmImproved: 35,
          crowdSharing: "pro-rata",
          bookAtMarket: "first",
        },
      },
    ],
  ],
  [
    "a stock leg",
    [
      [
        ASK,
        quote("ABC", 300, "74.75", "75"),
        legMarket(0, "4.5", "5.5"),
        legMarket(1, "79.5", "80.5"),
        IN,
        propose("75"),
      ],
      {
        legs: [
          { ...SPREAD[0], side: "sell" },
          { symbol: "XYZ", side: "buy", ratio: 100 },
        ],
      },
    ],
  ],
  [
    "a ratio spread at a credit",
    [
      [
        ASK,
        quote("DPM", 100, "-1.25", "-1"),
        quote("ABC", 300, "-1.25", "-1"),
        legMarket(0, "4.5", "5.5"),
        legMarket(1, "2.5", "3.5"),
        IN,
        propose("-1"),
      ],
      { legs: SPREAD, quantity: 300 },
    ],
  ],
])("a cross with %s audits as matches", async (_, setup) => {
  expect(await audited(await executed(...setup))).toMatchObject([
    { verdict: "matches", date: "2026-12-21", time: "09:00:00" },
  ]);
});

test("whatever executes on the floor audits as matches", async () => {
  const size = fc.integer({ min: 1, max: 900 });
  const side = fc.constantFrom("buy", "sell");
  const price = fc.constantFrom("5", "5.125", "5.25");
  const badge = fc.constantFrom("DPM", "ABC", "JKL", "C1");
  const order = fc
    .tuple(size, side, fc.constantFrom("book", "crowd"))
    .map(([size, side, standing]) => customer(size, side === "buy" ? "5" : "5.25", { side, standing }));
  const quoted = fc.tuple(badge, size, fc.constantFrom("5", "4.875"), fc.constantFrom("5.25", "5.375"));
  const floorOf = fc.record({
    before: fc.array(
      fc.oneof(
        order,
        quoted.map((each) => quote(...each)),
      ),
    ),
    price,
    answers: fc.array(fc.tuple(badge, size, side), { maxLength: 4 }),
    after: fc.array(
      fc.oneof(
        order,
        size.map((claim) => ({ type: "setClaim", claim })),
      ),
      { maxLength: 2 },
    ),
    ticket: fc.record({ side, quantity: fc.integer({ min: 400, max: 2000 }) }),
    terms: fc.record({ kind: fc.constantFrom(...CONTRA_KINDS), firmIsDpm: fc.boolean() }),
    settings: fc.record({
      crowdSharing: fc.constantFrom(...SHARING_METHODS),
      bookAtMarket: fc.constantFrom("untouched", "first"),
      solicitedGuarantee: fc.boolean(),
    }),
  });
  await fc.assert(
    fc.asyncProperty(floorOf, async ({ before, price, answers, after, ticket, terms, settings }) => {
      const floor = await pit(
        [ASK, quote("MNO", 100)],
        { ...ticket, ...contra(terms) },
        { settings: { ...CBOE_DEFAULTS, ...settings } },
      );
      const responses = answers.map(([badge, size, side]) => respond(badge, size, price, { side }));
      for (const command of [...before, IN, propose(price), ...responses, ...after]) await floor.attempt(command);
      fc.pre(floor.cross.round?.proposal !== undefined && floor.split() !== undefined);
      await floor.run(floor.execute());
      expect(await audited(floor)).toMatchObject([{ verdict: "matches" }]);
    }),
    { numRuns: 150, seed: 674 },
  );
}, 60_000);

test("each trade on a ticket is a cross of its own", async () => {
  const floor = await executed([ASK, quote("ABC", 100), IN, propose("5.25")], {
    quantity: 2000,
    ...contra({ quantity: 500 }),
  });
  await floor.run(
    { type: "amendTicket", ticket: { ...floor.cross.ticket, ...contra({ quantity: 2000 }) } },
    ...AT_OFFER,
  );
  await floor.run(floor.execute());
  expect(await audited(floor)).toMatchObject([
    { cross: "T-1", verdict: "matches", quantity: 2000 },
    { cross: "T-1.2", verdict: "matches", quantity: 1400 },
  ]);
});

test.each(["=HYPERLINK(1)", "+1", "-A", "@B", "'=C", 'A;=1,"2"', "Société"])(
  "the name %s is no formula, and reads back",
  async (name) => {
    const fills = [
      { id: "contra", party: "firm", quantity: 900, price: "5.25" },
      { id: name, party: "crowd", quantity: 100, price: "5.25" },
    ];
    const report = { type: "reportTrade", price: "5.25", fills, tradedAt: OPENING, reason: name };
    const floor = await pit([...AT_OFFER, report], { firm: name, account: name, giveUp: name });
    expect(
      Papa.parse(blotterCsv([floor.record]))
        .data.flat()
        .filter((cell) => /^\s*[=+\-@]/.test(cell)),
    ).toEqual([]);
    const [{ differences }] = await audited(floor);
    expect(differences.filter(({ party }) => party === name)).toMatchObject([
      { role: "firm", filled: 900 },
      { due: 0, filled: 100 },
    ]);
  },
);

test("a reported trade that the rule barred is exported, and an untraded ticket is not", async () => {
  const fills = [{ id: "contra", party: "firm", quantity: 1000, price: "6" }];
  const floor = await pit([
    ...TO_MARKET,
    { type: "reportTrade", price: "6", fills, tradedAt: OPENING, reason: "By voice" },
  ]);
  expect(await audited(floor, await pit())).toMatchObject([{ verdict: "barred", refusal: { code: "outside-market" } }]);
});

test("the first release's columns keep their places", () => {
  expect(blotterCsv([])).toMatch(
    /^\ufeffCross,Date,Time,Symbol,Side,Quantity,Contra,Bid,Offer,Price,Party,Role,Party Price,Size,Filled,Fill Price,Party Side,Standing,Sequence,Capacity,Limit,Claim,Firm is DPM,DPM Bid,DPM Offer,Leg Ratios,Multiplier,Eligible Size,Firm at Market,Firm Improved,DPM Rate,Combined Cap,Product Kind,Crowd Sharing,Increments,Book at Market,Solicited Guarantee,Account,Give-up,Note,/,
  );
});

describe("after a ruling", () => {
  const OFA = official("OFA");
  const MISALLOCATED = fills(200, 200, 140, 300, 160);
  const cellsOf = ({ record }, ...columns) =>
    Papa.parse(blotterCsv([record]), { header: true, skipEmptyLines: true }).data.map((row) =>
      columns.map((column) => row[column]).join(),
    );

  async function ruled(floor, ruling) {
    if (floor.cross.disputes.length === 0)
      await floor.attempt({ type: "openReview", round: 1, question: "other", claim: "Unheard" }, OFA);
    expect(await floor.attempt(ruling, OFA)).toBeUndefined();
    return floor;
  }

  test("a row has the fill that stands, the original and the official", async () => {
    const moved = [...fills(200, 160, 160, 300, 0, "5.125"), { ...fills(0, 0, 0, 0, 180, "5.125")[0], id: "MNO" }];
    const floor = await ruled(await executed(AT_OFFER), { ...rule("adjust", moved), price: "5.125" });
    expect(new Set(cellsOf(floor, "Status", "Official", "Price", "Original Price", "Trade Link ID"))).toEqual(
      new Set(["Adjusted,OFA,5.125,5.25,x-1"]),
    );
    expect(cellsOf(floor, "Party", "Filled", "Fill Price", "Original Fill", "Original Fill Price").slice(-3)).toEqual([
      "ABC,300,5.125,300,5.25",
      "JKL,0,,180,5.25",
      "MNO,180,5.125,0,",
    ]);
    expect(await audited(floor)).toMatchObject([{ verdict: "matches", price: "5.25", status: "adjusted" }]);
  });

  test.each([
    ["adjusted", rule("adjust", MISALLOCATED)],
    ["nullified", rule("nullify")],
    ["upheld", rule("uphold")],
  ])("a sound trade that was %s is no fault", async (status, ruling) => {
    const floor = await ruled(await executed(AT_OFFER), ruling);
    expect(await audited(floor)).toMatchObject([{ verdict: "matches", status, official: "OFA" }]);
  });

  test.each([
    ["adjusted", rule("adjust", AS_DUE), []],
    ["nullified", rule("nullify"), []],
    ["upheld", rule("uphold"), ["DPM", "JKL"]],
  ])("a misallocation that was %s still differs", async (status, ruling, stillShort) => {
    const { record } = await ruled(await disputed(), ruling);
    const { crosses, summary } = (await auditFile(Buffer.from(blotterCsv([record])))).value;
    expect(crosses).toMatchObject([{ verdict: "differs", status, official: "OFA" }]);
    expect(crosses[0].differences.map(({ contracts }) => contracts)).toEqual([40, -20, -20]);
    expect(summary.shorted.map(({ party }) => party)).toEqual(stillShort);
  });

  test("that was reversed, the trade is as it was, and in dispute again", async () => {
    const floor = await ruled(await disputed(), rule("nullify"));
    await floor.attempt({ type: "reverseRuling", dispute: 1, reasons: "On appeal" }, OFA);
    expect(cellsOf(floor, "Status", "Official", "Open Dispute", "Filled")[0]).toBe("Traded otherwise,,Yes,200");
  });

  test.each([
    ["Void", { type: "voidTrade", reason: "Wrong ticket" }],
    ["Withdrawn", { type: "undo" }],
  ])("or none, a %s trade keeps its rows, and is nobody's fault", async (status, command) => {
    const floor = await pit([ASK, report(fills(0, 1000, 0, 0, 0)), command]);
    expect(cellsOf(floor, "Status", "Filled", "Original Fill")).toEqual([`${status},0,1000`]);
    expect(await audited(floor)).toMatchObject([{ verdict: "matches", status: status.toLowerCase() }]);
  });

  test("another system's Status columns are passed over", async () => {
    const [header, ...rows] = blotterCsv([(await disputed()).record]).split("\r\n");
    const theirs = [header.replace("Original Fill,", "Status,"), ...rows]
      .join("\n")
      .replaceAll("Traded otherwise", "Void");
    const [cross] = (await auditFile(Buffer.from(theirs))).value.crosses;
    expect([cross.verdict, cross.status]).toEqual(["differs", undefined]);
  });
});

test("no control character goes out raw", async () => {
  const text = "A\0B\x1b[2J\r\n=1\t\x7f\u0085\u2028";
  const taken = [{ id: text, party: "crowd", quantity: 5, price: "5.25" }];
  const floor = await pit([...AT_OFFER, { ...report(taken), reason: text }], {
    firm: text,
    account: text,
    giveUp: text,
  });
  const csv = blotterCsv([floor.record]);
  expect(csv.replaceAll(/\r\n(?=T-1,|$)/g, "")).not.toMatch(/[\p{Cc}\u2028]/u);
  expect(csv).toContain("A␀B␛[2J =1 \ufffd ");
  expect(await audited(floor)).toMatchObject([{ verdict: "differs" }]);
});

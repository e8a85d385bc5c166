import { describe, expect, test } from "vitest";
import { official, rule } from "../../cross/testing/disputed.ts";
import { OPENING, pit, propose, quote, respond, TICKET, TO_MARKET } from "../../cross/testing/pit.ts";
import { parseOrder } from "../../notation/parse-order.ts";
import { tradeCaptureReports } from "../export/testing/files.ts";
import { TAGS } from "./tags.ts";
import { standing } from "./testing/back-office.ts";
import { definitions, read } from "./testing/reader.ts";
import { plain } from "./text.ts";

const SENT = Date.parse("2026-12-22T01:02:03.004Z");
const AT_MARKET = [...TO_MARKET, propose("5.25")];

async function executed(commands = AT_MARKET, ticket = {}, optionClass = {}) {
  const floor = await pit(commands, ticket, optionClass);
  await floor.run(floor.execute());
  return floor;
}
const exported = (...floors) =>
  read(
    tradeCaptureReports(
      floors.map(({ record }) => record),
      SENT,
    ),
  );
const reportsOf = (floor) => standing(exported(floor));
const partiesOf = (side) => side.Parties?.NoPartyIDs.map(({ PartyID, PartyRole }) => [PartyID, PartyRole]) ?? [];
const takers = (reports) =>
  reports.map(({ sides, LastQty, LastPx }) => [partiesOf(sides[1])[0]?.[0] ?? sides[1].OrderID, LastQty, LastPx]);
const otherwise = (price, fills, tradedAt = OPENING) => ({
  type: "reportTrade",
  price,
  fills,
  tradedAt,
  reason: "Shouted",
});
const fill = (id, quantity, price) => ({ id, party: "crowd", quantity, price });

test("every tag is the dictionary's", () => {
  for (const [name, tag] of Object.entries(TAGS)) expect([name, definitions.simple.get(name).tag]).toEqual([name, tag]);
});

test("nothing traded is an empty file", async () => {
  expect(tradeCaptureReports([(await pit(AT_MARKET)).record], SENT)).toHaveLength(0);
});

describe("a single option", () => {
  test("with four counterparties is four reports of two sides", async () => {
    const reports = reportsOf(await executed());
    expect(takers(reports)).toEqual([
      ["BOOK", 200, 5.25],
      ["x-contra", 160, 5.25],
      ["DPM", 160, 5.25],
      ["ABC", 300, 5.25],
      ["JKL", 180, 5.25],
    ]);
    const four = reportsOf(await executed(AT_MARKET, { quantity: 600 }));
    expect(four.map(({ raw }) => [raw(552), raw(54), raw(31)])).toEqual(Array(4).fill([["2"], ["1", "2"], ["5.25"]]));
    expect(four.map(({ TradeReportID }) => TradeReportID)).toEqual(["x-1-1", "x-1-2", "x-1-3", "x-1-4"]);
  });

  test("carries its series, its ticket and the record's seal", async () => {
    const ticket = {
      account: "A1",
      firm: "GS",
      giveUp: "551",
      position: "close",
      contra: { ...TICKET.contra, account: "H9" },
    };
    const floor = await executed(AT_MARKET, ticket, { multiplier: 10 });
    const [book, firm, dpm] = reportsOf(floor);
    expect(firm).toMatchObject({
      StandardHeader: { MsgSeqNum: 2, SendingTime: new Date(SENT), MessageEncoding: "UTF-8" },
      TradeLinkID: "x-1",
      SecondaryExecID: `${floor.record.entries.length}:${floor.record.entries.at(-1).hash}`,
      Instrument: {
        Symbol: "XYZ",
        SecurityID: "XYZ270917C00080000",
        CFICode: "OCXXXX",
        PutOrCall: 1,
        StrikePrice: 80,
        ContractMultiplier: 10,
      },
      TransactTime: new Date(OPENING),
      sides: [
        { Side: "1", OrderID: "x", Account: "A1", AccountType: 1, OrderCapacity: "A", PositionEffect: "C" },
        { Side: "2", OrderID: "x-contra", Account: "H9", AccountType: 3, OrderCapacity: "P" },
      ],
    });
    expect([firm.raw(541), firm.raw(58), firm.raw(355), firm.raw(555)]).toEqual([["20270917"], [], [], []]);
    expect(firm.sides.map(partiesOf)).toEqual([
      [
        ["GS", 13],
        ["551", 14],
      ],
      [["GS", 13]],
    ]);
    expect(book.sides[1]).toMatchObject({ OrderID: "NONE", OrderCapacity: "A" });
    expect(dpm.sides[1]).toMatchObject({ OrderCapacity: "P", OrderRestrictions: "5" });
  });

  test("sold for a broker-dealer, against a solicited order", async () => {
    const ticket = { side: "sell", capacity: "broker-dealer", contra: { ...TICKET.contra, kind: "solicited" } };
    const [{ sides }] = reportsOf(await executed([...TO_MARKET, propose("5.125")], ticket));
    expect(sides).toMatchObject([
      { Side: "2", OrderCapacity: "W", AccountType: 2 },
      { Side: "1", SolicitedFlag: true },
    ]);
  });

  test("joins size added late to its owner's report", async () => {
    const floor = await executed(
      [
        { type: "requestMarket" },
        quote("ABC", 300),
        { type: "establishMarket" },
        propose("5.25"),
        respond("ABC", 500, "5.25"),
      ],
      { contra: { ...TICKET.contra, quantity: 500 } },
    );
    expect(floor.cross.trades[0].due.outcome.fills.map(({ id }) => id)).toContain("ABC+");
    expect(takers(reportsOf(floor))).toEqual([
      ["x-contra", 500, 5.25],
      ["ABC", 500, 5.25],
    ]);
  });

  test("traded otherwise, is the broker's report, dated in Chicago", async () => {
    const floor = await executed();
    floor.now = SENT;
    await floor.run(
      otherwise("5.25", [fill("ABC", 100, "5.250"), fill("ABC", 50, "5.25"), fill("ABC", 7, "5.015625")], SENT - 4),
    );
    const reports = reportsOf(floor);
    expect(takers(reports)).toEqual([
      ["ABC", 150, 5.25],
      ["ABC", 7, 5.015625],
    ]);
    expect([75, 60, 58].flatMap(reports[0].raw)).toEqual([
      "20261221",
      "20261222-01:02:03.000",
      "tradedOtherwise: Shouted; changed: corrected by the broker",
    ]);
  });
});

describe("what the crowd took from the contra order", () => {
  const taken = () =>
    executed([...TO_MARKET, propose("5.125"), respond("JKL", 300, "5.125", { side: "buy" })], {
      contra: { ...TICKET.contra, kind: "customer" },
    });

  test("is reported against that order", async () => {
    const report = reportsOf(await taken()).at(-1);
    expect(takers([report])).toEqual([["JKL", 300, 5.125]]);
    expect(report.sides).toMatchObject([{ Side: "2", OrderID: "x-contra", OrderCapacity: "A" }, { Side: "1" }]);
  });

  test("stays when the broker reports otherwise, unless the report says that nobody took any", async () => {
    const floor = await taken();
    const report = otherwise("5.125", [fill("ABC", 10, "5.125")]);
    await floor.run(report);
    expect(takers(reportsOf(floor))).toEqual([
      ["JKL", 300, 5.125],
      ["ABC", 10, 5.125],
    ]);
    await floor.run({ ...report, contraFills: [] });
    expect(takers(reportsOf(floor))).toEqual([["ABC", 10, 5.125]]);
  });

  test("goes when the trade is nullified, or did not happen", async () => {
    const floor = await taken();
    const nullified = await taken();
    await nullified.attempt({ type: "openReview", round: 1, question: "other", claim: "Late" }, official("OFA"));
    await nullified.attempt(rule("nullify"), official("OFA"));
    expect(reportsOf(nullified)).toEqual([]);
    await floor.run({ type: "voidTrade", reason: "Wrong ticket" });
    expect(reportsOf(floor)).toEqual([]);
  });
});

describe("a multi-leg trade", () => {
  const legMarket = (leg, bid, offer) => ({ type: "noteLegMarket", leg, market: { bid, offer } });
  const crossed = (line, [bid, offer], price, ...markets) =>
    executed(
      [
        { type: "requestMarket" },
        quote("ABC", 500, bid, offer),
        { type: "establishMarket" },
        ...markets.map((market, leg) => legMarket(leg, ...market)),
        propose(price),
      ],
      parseOrder(line, "2026-12-21").value,
    );
  const ratioSpread = () => crossed("S 250 XYZ SEP 80/85 1x2 CS", ["-1.4", "-0.8"], "-1", ["5", "5.2"], ["3", "3.2"]);
  const legsOf = ({ legs }) =>
    legs.map(({ InstrumentLeg: leg, LegQty }) => [
      leg.LegSecurityID ?? leg.LegSymbol,
      leg.LegSecurityType,
      leg.LegSide,
      leg.LegRatioQty,
      LegQty,
    ]);
  const pricesOf = (floor) => floor.cross.trades[0].legPricing.nets[0].legPrices;

  test("carries its legs as the package's buyer trades them, at a credit too", async () => {
    const floor = await ratioSpread();
    const [report] = reportsOf(floor);
    expect(report).toMatchObject({
      LastPx: -1,
      LastQty: 250,
      Instrument: { SecurityType: "MLEG" },
      MultiLegReportingType: "3",
    });
    expect(legsOf(report)).toEqual([
      ["XYZ270917C00080000", "OPT", "1", 1, 250],
      ["XYZ270917C00085000", "OPT", "2", 2, 500],
    ]);
    expect([report.raw(54), report.raw(637)]).toEqual([["2", "1"], pricesOf(floor)]);
    expect(report.legs.map(({ LegLastPx }) => String(LegLastPx))).toEqual(pricesOf(floor));
  });

  test("carries stock in shares", async () => {
    const floor = await crossed("B 10 XYZ SEP 80 BW", ["74.8", "75.2"], "75", ["79.9", "80.1"], ["4.9", "5.1"]);
    const [report] = reportsOf(floor);
    expect(legsOf(report)).toEqual([
      ["XYZ", "CS", "1", 100, 1000],
      ["XYZ270917C00080000", "OPT", "2", 1, 10],
    ]);
    expect([report.raw(637), report.raw(614)]).toEqual([pricesOf(floor), ["100"]]);
  });

  test("gives each net its own leg prices, and none where none were recorded", async () => {
    const floor = await ratioSpread();
    await floor.run(otherwise("-1", [fill("ABC", 10, "-1.00"), fill("JKL", 10, "-1.1")]));
    const nets = reportsOf(floor).map(({ legs: [bought, sold] }) => bought.LegLastPx - 2 * sold.LegLastPx);
    expect(nets).toEqual([expect.closeTo(-1), expect.closeTo(-1.1)]);
    await floor.run(otherwise("9", [fill("ABC", 10, "9")]));
    const [report] = reportsOf(floor);
    expect([report.raw(687), report.raw(637)]).toEqual([["10", "20"], []]);
  });
});

describe("users' text", () => {
  test("is ASCII in plain fields, with the original encoded", async () => {
    const [{ sides }] = reportsOf(await executed(AT_MARKET, { firm: "Société" }));
    expect(partiesOf(sides[0])).toEqual([["Societe", 13]]);
    expect(sides[0]).toMatchObject({ Text: "firm: Societe", EncodedTextLen: 20 });
    expect(sides[0].EncodedText.toString()).toBe('{"firm":"Société"}');
  });

  test("cannot add a field or a line", async () => {
    const texts = {
      account: "A\x0131=9\r\n8=FIX.4.4",
      firm: "野村😀",
      giveUp: "\x01",
      related: 'a\u2028b\u0085"c"|\\',
    };
    const reports = reportsOf(await executed(AT_MARKET, texts));
    expect(reports).toHaveLength(5);
    const [{ sides, raw }] = reports;
    expect([raw(31), sides[0].Account, partiesOf(sides[0])]).toEqual([["5.25"], "A 31=9 8=FIX.4.4", [["???", 13]]]);
    expect(sides[0].EncodedText.toString()).not.toMatch(/[\p{Cc}\u2028]/u);
    expect(JSON.parse(sides[0].EncodedText.toString())).toEqual(texts);
  });

  test.each([
    ["5¼", "5 1/4"],
    ["Ørsted Straße", "Orsted Strasse"],
    ["O’Neil – 2", "O'Neil - 2"],
  ])("%s is spelled %s", (text, ascii) => expect(plain(text)).toBe(ascii));
});

test("a file numbers its messages through, and a small checksum keeps three digits", async () => {
  const floors = await Promise.all(
    Array.from({ length: 12 }, (_, length) => executed(AT_MARKET, { account: "7".repeat(length) })),
  );
  const reports = exported(...floors);
  expect(reports.map(({ StandardHeader }) => StandardHeader.MsgSeqNum)).toEqual(
    Array.from({ length: 60 }, (_, index) => index + 1),
  );
  expect(reports.some(({ raw }) => raw(10)[0].startsWith("0"))).toBe(true);
});

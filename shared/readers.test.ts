import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { allocate } from "./allocation/allocate.ts";
import { CBOE_EXAMPLES } from "./allocation/cboe/examples.ts";
import { CHX_EXAMPLES } from "./allocation/chx-supermax/examples.ts";
import { COMPLEX_EXAMPLES } from "./allocation/complex/examples.ts";
import { judgeComplex } from "./allocation/complex/judge.ts";
import { ISE_BOOK_EXAMPLES } from "./allocation/ise-book/examples.ts";
import { checkSmallOrders } from "./allocation/ise-book/small-orders.ts";
import { ISE_FACILITATION_EXAMPLES } from "./allocation/ise-facilitation/examples.ts";
import { ISE_HANDLING_EXAMPLES } from "./allocation/ise-handling/examples.ts";
import { parseCases } from "./allocation/parse-cases.ts";
import { digest } from "./base/canonical.ts";
import { decodeText } from "./base/decode.ts";
import { mapResult } from "./base/result.ts";
import { fixture } from "./base/testing/fixture.ts";
import { anyJson, anyText, deepened, floods, survives } from "./base/testing/garble.ts";
import { checkClass, parseBadge, SAMPLE_CLASS } from "./cross/model/option-class.ts";
import { readBackup } from "./cross/record/backup.ts";
import { readCaseFile } from "./cross/record/case-file.ts";
import { history } from "./cross/record/narrate.ts";
import { openRecord } from "./cross/record/record.ts";
import { summarize } from "./cross/record/summary.ts";
import { validateHandover } from "./floor/handover.ts";
import { parseRoot } from "./notation/instrument.ts";
import { parseLimit } from "./notation/order-terms.ts";
import { parseMarket } from "./notation/parse-market.ts";
import { listedCalendar, parseLegSymbol, parseLegs, parseOrder, parseSeries } from "./notation/parse-order.ts";
import { parseNetPrice, parseOutright, parsePrice } from "./notation/parse-price.ts";
import { parseQuantity } from "./notation/parse-quantity.ts";
import { parseTimeOfDay } from "./notation/parse-time.ts";
import { auditFile } from "./review/audit/audit.ts";
import { readDate } from "./review/audit/cells/dates.ts";
import { readCount, readPrice } from "./review/audit/cells/numbers.ts";
import { readDay, readTime } from "./review/audit/cells/times.ts";
import { SAMPLE } from "./review/audit/sample.ts";
import { readClasses } from "./review/audit/settings.ts";
import { workbookOf } from "./review/audit/testing/workbook.ts";
import { findingsIn } from "./review/findings/findings.ts";
import { caseQuestion } from "./training/drills/questions/case-question.ts";
import { readExam } from "./training/exam.ts";

const DAY_FIRST = { readDate: (text) => readDate(text, { order: "dmy" }) };
const TODAY = "2026-12-21";
const PRICES = ["5 1/4", "$1,005.25", "(0.40)", "5¼", "2.10 cr", "1.5E+01"];
const SERIES = ["XYZ SEP 80 C", "XYZ270917C00080000", "BRK.B 15 Jan 27 put 82 1/2", "XYZ 1/15/2027 $80 call"];
const LEGS = ["XYZ SEP 80/85 1x2 CS", "XYZ SEP/DEC 80 C", "XYZ JAN 75/80/85 FLY", "XYZ SEP 80 BW"];
const situations = (examples) => examples.map(({ situation }) => situation);

describe("any text gets an answer or a refusal", () => {
  test.each([
    ["a price", parsePrice, PRICES],
    ["a net price", (text) => parseNetPrice(text, "sell"), PRICES],
    ["an outright price", parseOutright, PRICES],
    ["a limit", (text) => parseLimit(text, "buy", true), ["MKT", ...PRICES]],
    ["a quantity", parseQuantity, ["1,000", "1.5k", "250.00"]],
    ["a market", parseMarket, ["5-5 1/4", "5 @ 5.25", "-0.40/-0.20", "5 at 5¼"]],
    ["a root", parseRoot, ["XYZ", "brk.b"]],
    ["a series", (text) => parseSeries(text, TODAY), SERIES],
    ["legs", (text) => parseLegs(text, listedCalendar(TODAY)), LEGS],
    ["a leg's symbol", (text) => parseLegSymbol(text, listedCalendar(TODAY)), ["XYZ stock", ...SERIES]],
    ["a ticket line", (text) => parseOrder(text, TODAY), [...SERIES, ...LEGS].map((legs) => `B 1k ${legs} @ 5 1/4`)],
    ["a badge", parseBadge, ["abc", "BOOK"]],
    ["a time", parseTimeOfDay, ["9:30", "2:05:15 pm"]],
    [
      "an audit's date",
      (text) => readDay(text, DAY_FIRST),
      ["2026-12-14T09:30:00-06:00", "1/2/27", "Dec 14, 2026", "46370"],
    ],
    [
      "an audit's time",
      (text) => readTime(text, DAY_FIRST),
      ["2026-12-14T15:30:00.250Z", "9:30 a.m. CT", "093000", "0.395833"],
    ],
    ["an audit's price", (text) => readPrice(text, "buy", true), ["1.005,25 USD", "4-Jan", ...PRICES]],
    ["an audit's count", (text) => readCount(text, 0, 1e6, false), ["1'000 lots", "1E+03"]],
  ])("%s", (_, read, samples) =>
    survives(read, anyText(samples), 200, [...floods(samples[0], 900), ...floods(samples[0]).slice(0, 2)]),
  );
});

describe("any JSON gets an answer or a refusal", () => {
  test.each([
    ["a CBOE case", allocate, situations(CBOE_EXAMPLES)],
    ["an ISE book case", allocate, situations(ISE_BOOK_EXAMPLES)],
    ["an ISE facilitation case", allocate, situations(ISE_FACILITATION_EXAMPLES)],
    ["an ISE handling case", allocate, situations(ISE_HANDLING_EXAMPLES)],
    ["a CHX case", allocate, situations(CHX_EXAMPLES)],
    ["a multi-leg order", judgeComplex, situations(COMPLEX_EXAMPLES)],
    ["the small-order check", (input) => checkSmallOrders([input]), situations(ISE_BOOK_EXAMPLES)],
    ["a case set as a drill", caseQuestion, situations([...CBOE_EXAMPLES, ...COMPLEX_EXAMPLES, ...ISE_BOOK_EXAMPLES])],
    ["a class", checkClass, [SAMPLE_CLASS]],
    ["a test", readExam, [JSON.parse(fixture("test-file.json"))]],
    [
      "an audit's settings",
      readClasses,
      [{ eligibleSize: "50", XYZ: { multiplier: 10, settings: SAMPLE_CLASS.settings } }],
    ],
  ])("%s", (_, read, samples) =>
    survives(read, anyJson(samples), 120, deepened(JSON.stringify(samples[0])).map(JSON.parse)),
  );
});

describe("any file gets an answer or a refusal", () => {
  const hostile = (text) => [
    ...floods(text),
    ...deepened(text, ["entries", "ticket", "outcome", "steps", "row", "content"]),
  ];
  const cases = JSON.stringify(situations(CBOE_EXAMPLES).slice(0, 2));

  test.each([
    ["cases", parseCases, cases],
    ["a case file", readCaseFile, fixture("case-file.json")],
    ["a device's backup", readBackup, fixture("device-backup.json")],
  ])("%s", (_, read, text) =>
    survives(read, fc.oneof(anyText([text]), anyJson([JSON.parse(text)]).map(JSON.stringify)), 40, [
      text,
      ...hostile(text),
    ]),
  );

  test("a record whose chain was rebuilt over any change", () => {
    const { id, entries } = JSON.parse(fixture("case-file.json"));
    const deep = deepened(JSON.stringify(entries), ["outcome", "steps"]).map(JSON.parse);
    const rechained = (changed) => {
      let hash = "";
      return [changed].flat().map((entry) => {
        hash = digest([hash, { ...entry, hash: undefined }]);
        return { ...entry, hash };
      });
    };
    function handedOver(stored) {
      const record = openRecord(id, stored);
      return mapResult(record, (opened) => [
        summarize(opened),
        history(opened.entries),
        findingsIn(opened, opened.cross.trades[0]),
        validateHandover(opened, "BRK"),
      ]);
    }
    return survives(handedOver, anyJson([entries]).map(rechained), 25, deep);
  });

  test("bytes in any encoding", () => {
    const marked = fc.tuple(fc.constantFrom([], [0xff, 0xfe], [0xfe, 0xff], [0xef, 0xbb, 0xbf]), fc.uint8Array());
    const bytes = marked.map(([mark, rest]) => Uint8Array.of(...mark, ...rest));
    return survives((input) => parseCases(decodeText(input)), bytes, 200, [Buffer.from(cases, "utf16le")]);
  });

  test("an audit's CSV", () =>
    survives((text) => auditFile(Buffer.from(text)), anyText([SAMPLE]), 100, [
      ...floods(SAMPLE),
      ...floods(SAMPLE.slice(0, 90)),
    ]));

  test("an audit's workbook", () => {
    const workbook = workbookOf(SAMPLE.split("\n").map((row) => row.split(","))).toString("latin1");
    return survives((text) => auditFile(Buffer.from(text, "latin1")), anyText([workbook]), 40, [workbook]);
  });
});

describe("a file of ours that has been edited is not taken for a stranger", () => {
  const spreadOut = (name) => JSON.stringify(JSON.parse(fixture(name)), null, 2);

  test.each([
    ["a case file", readCaseFile, spreadOut("case-file.json")],
    ["a backup", readBackup, spreadOut("device-backup.json")],
  ])("%s", (_, read, text) => {
    expect(read(text.replace('"version": 1', '"version": "1"')).refusal.message).toContain("version must be a number");
    expect(read(text.replace('"version": 1', '"version": 1,')).refusal.message).toContain("breaks at line 3");
  });

  test("a test", () => {
    const exam = { ...JSON.parse(fixture("test-file.json")), version: "1" };
    expect(readExam(exam).refusal.message).toBe("version must be 1.");
  });

  test("another kind of file, given as a backup", () => {
    expect(readBackup(fixture("case-file.json")).refusal.message).toContain("Open it in Review");
    expect(readBackup(fixture("floor-backup.jsonl")).refusal.message).toContain("outcry restore");
  });
});

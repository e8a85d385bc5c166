import { expect, test } from "vitest";
import { MAX_FILE_ROWS } from "../file/limits.ts";
import { audited, csvOf, ONE_CROSS, ROWS, withColumn } from "../testing/fills.ts";
import { workbookOf } from "../testing/workbook.ts";

const FIRST = csvOf(ONE_CROSS);
const verdictsOf = ({ crosses }) => crosses.map(({ verdict }) => verdict);

test.each([
  ["Total,,,,,,,,,,,,,1000", "row 6 (“Total, 1000”)"],
  ["T-101 Total,,,,,,,,,,,,2300,1000", "row 6"],
  ["T-101,2026-12-14,XYZ270115C00080000,Buy,1000,Facilitation,,,,Subtotal,,,2300,1000", "row 6"],
  ["T-101,2026-12-14,,,,,,,,,,,,1000", "row 6"],
  ["Total,,,,,,,,,,Firm,,1000,160", "row 6"],
  [",,,,,,,,,,,,,1000", "row 6"],
  ['\n"For your information only."\nReport date,2026-12-21\n© 2026, all rights reserved', "rows 7 to 9"],
  ["TRAILER,4", "row 6"],
  ["\nSummary\nParty,Role,Filled\nABC,Market Maker,480", "rows 7 to 9"],
  ["\nStock trades\nRef,Day,Stock,Way,Shares\nS-1,2026-12-14,XYZ 100,Buy,500", "rows 7 to 9"],
])("%j after the fills is passed over, with a note", async (footer, rows) => {
  const audit = await audited(`${FIRST}\n${footer}`);
  expect(verdictsOf(audit)).toEqual(["matches"]);
  expect(audit.notices).toEqual([{ level: "note", message: expect.stringContaining(rows) }]);
});

test("a statement in sections is read for its fills alone", async () => {
  const trades = ONE_CROSS.map((cells, row) => ["Trades", row ? "Data" : "Header", ...cells]);
  const audit = await audited([
    ["Statement", "Data", "Period", "December 2026"],
    ...trades,
    ["Trades", "SubTotal", "", "", "XYZ270115C00080000", "", "1000"],
    ["Positions", "Header", "Account", "As at", "Symbol", "Quantity"],
    ["Positions", "Data", "U1", "2026-12-14", "XYZ270115C00080000", "1000"],
  ]);
  expect([verdictsOf(audit), audit.notices[0].message]).toEqual([["matches"], expect.stringContaining("rows 7 to 9")]);
});

test("fills after a total are read, under a header in another order too", async () => {
  const later = [ROWS[0], ...ROWS.slice(5)].map((cells) => cells.toReversed());
  expect(verdictsOf(await audited([...ONE_CROSS, ["Total", "1000"], ...later]))).toEqual([
    "matches",
    "differs",
    "barred",
  ]);
});

test.each([
  ["no role", "ABC,Market Maker", "ABC,"],
  ["an unknown role", "ABC,Market Maker", "ABC,Trader"],
  ["a cell lost", ",Facilitation,5.00,5.25,5.25,ABC", ",5.00,5.25,5.25,ABC"],
  ["its end cut off", /0000,Buy[^\n]*ABC.*/, ""],
])("a fill with %s is never passed over", async (_, from, to) => {
  const audit = await audited(FIRST.replace(from, to));
  expect([audit.crosses, audit.notices]).toMatchObject([[{ verdict: "unreadable", row: 5 }], []]);
});

const NOTES = ["", "", "", '"as agreed', "", "", "", "", "", 'said no"'];

test.each([",", ";", "\t"])("a quoted cell that swallows rows parted by %j is warned of", async (separator) => {
  const audit = await audited(csvOf(withColumn(ROWS, "Note", NOTES), separator));
  expect(audit.notices).toEqual([{ level: "warning", message: expect.stringMatching(/row 5 .* 6 rows/) }]);
  expect(audit.crosses).toMatchObject([{ verdict: "matches" }, { cross: "T-102", row: 5 }, { verdict: "unreadable" }]);
});

test("a cross is not judged without the rows that a cell swallowed", async () => {
  const inParty = await audited(FIRST.replace("FRM", '"FRM').replace(",DPM,", ',DPM",'));
  const note = `a\n${ONE_CROSS[4].join()},b`;
  const inWorkbook = await audited(workbookOf(withColumn(ONE_CROSS.slice(0, 4), "Note", ["", "", note])));
  for (const audit of [inParty, inWorkbook])
    expect([verdictsOf(audit), audit.notices[0].level]).toEqual([["unreadable"], "warning"]);
});

test("a real note of several lines is no cause for a warning", async () => {
  const rows = withColumn(ONE_CROSS, "Note", "one, two\nthree, four").map((cells) => cells.toReversed());
  const audit = await audited(rows);
  expect([verdictsOf(audit), audit.notices]).toEqual([["matches"], []]);
});

test.each(["utf8", "utf16le"])("a file in %s of many chunks keeps every row and its number", async (encoding) => {
  const count = 300;
  const noted = withColumn(ONE_CROSS, "Note", `Société,\r\n${"é".repeat(151)}`);
  const scattered = noted
    .slice(1)
    .flatMap((cells) => Array.from({ length: count }, (_, at) => cells.with(0, `T${at}`)));
  const text = [noted[0], ...scattered, ["Total"]].map((cells) => csvOf([cells])).join("\r\n");
  const audit = await audited(Buffer.from(text, encoding));
  expect(audit.summary.counts).toEqual({ matches: count, differs: 0, barred: 0, unreadable: 0 });
  expect(audit.notices[0].message).toContain(`row ${4 * count + 2} `);
});

test("a sheet with a row beyond the limit is refused", async () => {
  const far = { xml: `</c></row><row r="${MAX_FILE_ROWS + 1}"><c><v>1</v>` };
  expect((await audited(workbookOf([...ONE_CROSS, [far]]))).code).toBe("too-large");
});

import { describe, expect, test } from "vitest";
import { audited, firstCross, ONE_CROSS, RACE, ROWS, withColumn } from "../testing/fills.ts";
import { workbookOf, workbookOfSheets, zipOf } from "../testing/workbook.ts";

describe("a workbook", () => {
  const typed = ROWS.map((cells) => cells.map((cell) => (/^[\d.]+$/.test(cell) ? { stored: cell } : cell)));

  test.each([
    { sharedStrings: true },
    { sharedStrings: true, prefix: "x", absolutePaths: true },
    { noAddresses: true, indented: true },
    { stored: true },
  ])("written with %j reads as CSV does", async (dialect) => {
    const gapped = (rows) => [[], ...rows.map((cells) => ["", ...cells])];
    expect((await audited(workbookOf(gapped(typed), dialect))).crosses).toEqual((await audited(gapped(ROWS))).crosses);
  });

  test("joins a string's runs, and leaves out its phonetic hint", async () => {
    const runs = { type: "inlineStr", xml: "<is><r><t>A&amp;</t></r><r><t>_x0042_</t></r><rPh><t>z</t></rPh></is>" };
    expect((await firstCross(workbookOf(withColumn(ONE_CROSS, "Cross", runs)))).cross).toBe("A&B");
  });

  test.each([
    ["hh:mm:ss.000", "0.39583335648148148", "0.39583334490740740"],
    ["[hh]:mm:ss.00", "0.395833333333356", "0.395833333333345"],
    ["yyyy\\-mm\\-dd\\ h:mm:ss", "46370.395833356481", "46370.395833344905"],
    ["[$-F400]h:mm:ss\\ AM/PM", "3.9583564814814815E-1", "3.9583449074074073E-1"],
    [undefined, "0.395835648148148", "0.395834490740741"],
  ])("keeps fractions of a second in the format %s", async (format, later, earlier) => {
    const times = [later, later, earlier].map((stored) => ({ stored, format }));
    expect(await firstCross(workbookOf(withColumn(RACE, "Time", times)))).toMatchObject({
      verdict: "matches",
      time: expect.stringMatching(/^09:30:00\.\d{3}$/),
    });
  });

  test.each([
    [{ stored: "44908", format: "date" }, "true"],
    [{ stored: "44908", format: "d mmm yy" }, "1"],
    [{ stored: "44908" }, "1"],
    [{ stored: "46370", format: "date" }, "0"],
    [{ type: "d", xml: "<v>2026-12-14T00:00:00Z</v>" }, "1"],
  ])("reads the date %j with date1904=%s", async (date, date1904) => {
    expect((await firstCross(workbookOf(withColumn(ONE_CROSS, "Date", date), { date1904 }))).date).toBe("2026-12-14");
  });

  test.each([
    ["0.2", "percent"],
    ["0.20000000000000001", "0.00%;[Red]-0.00%"],
    ["20", '0"%"'],
    ["20", "0\\%"],
    ["20", "#,##0.00 [$USD]"],
  ])("reads %s in the format %s as 20%%", async (stored, format) => {
    const rows = withColumn(ONE_CROSS, "Firm at Market", { stored, format });
    expect((await firstCross(workbookOf(rows))).verdict).toBe("matches");
  });

  test.each([
    [{ type: "e", xml: "<f>NA()</f><v>#N/A</v>" }, "#N/A"],
    [{ type: "e", xml: "<v>#VALUE!</v>" }, "#VALUE!"],
    [{ xml: "<f>I4</f><v/>" }, "never calculated"],
  ])("never takes %j for an empty cell", async (cell, cause) => {
    const empty = { type: "str", xml: '<f>""</f><v></v>' };
    const cross = await firstCross(workbookOf(withColumn(ONE_CROSS, "Party Price", ["", empty, cell, ""])));
    expect(cross).toMatchObject({ row: 4, column: "Party Price", message: expect.stringContaining(cause) });
  });

  test("that rounded a cross number says so", async () => {
    const rows = withColumn(ONE_CROSS, "Cross", { stored: "1.23456789012345E+017" });
    expect((await firstCross(workbookOf(rows))).message).toContain("rounded");
  });

  test("is read from its sheet of fills, past a chart, a hidden copy and an empty template", async () => {
    const others = [
      { name: "Chart" },
      { name: "Old", rows: ONE_CROSS, isHidden: true },
      { name: "Template", rows: [ROWS[0]] },
    ];
    expect((await audited(workbookOfSheets([...others, { name: "Fills", rows: ROWS }]))).crosses).toHaveLength(3);
    const twins = ["Monday", "Tuesday"].map((name) => ({ name, rows: ROWS }));
    expect((await audited(workbookOfSheets(twins))).message).toContain("“Monday” and “Tuesday” could each");
  });

  test.each([[["Name", "Team", "Phone"]], [["Date", "Price", "Quantity", "Item"]], [["Total"]]])(
    "about something else, headed %j, has no sheet with our columns",
    async (header) => {
      const sheets = ["2025", "2026"].map((name) => ({ name, rows: [header, header.map(() => "1")] }));
      expect((await audited(workbookOfSheets(sheets))).message).toContain("no sheet has these columns: Cross");
    },
  );

  test("with names of its own can still be mapped", async () => {
    const file = workbookOf([ROWS[0].map((_, place) => `Feld ${place}`), ...ONE_CROSS.slice(1)]);
    expect((await audited(file)).layout.problem).toContain("no sheet has these columns");
    const { mapping } = (await audited(ROWS)).layout;
    expect((await firstCross(file, { choices: mapping })).verdict).toBe("matches");
  });

  test("that unpacks to more than it declares is refused", async () => {
    const file = workbookOf(ROWS);
    file.writeUInt32LE(100, file.lastIndexOf("PK\x01\x02") + 24);
    expect((await audited(file)).message).toContain("damaged");
  });
});

test.each([
  ["(ods)", zipOf({ mimetype: "application/vnd.oasis.opendocument.spreadsheet", "content.xml": "<a/>" }, true)],
  ["(xlsb)", zipOf({ "xl/workbook.bin": "\x83\x01" })],
  ["Numbers", zipOf({ "Index/Document.iwa": "\0" })],
  ["(docx)", zipOf({ "word/document.xml": "<a/>" })],
  ["zip archive", zipOf({ "fills.csv": "a" })],
  ["xls workbook", Buffer.from("d0cf11e0a1b11ae1", "hex")],
  ["gzip", Buffer.from("1f8b0800", "hex")],
  ["PDF", "%PDF-1.7\n"],
  ["Parquet", "PAR1\x15\x04"],
  ["HTML", "<!DOCTYPE html>\n<table>"],
  ["Excel 2003", '<?xml version="1.0"?>\n<Workbook xmlns="urn:schemas-microsoft-com:office:spreadsheet">'],
  [
    "(fods)",
    '<?xml version="1.0"?>\n<office:document xmlns:office="urn:oasis:names:tc:opendocument:xmlns:office:1.0">',
  ],
  ["JSON", '[{"Cross":"T-1"}]'],
])("a refusal names %s, and says what to save as", async (format, file) => {
  const { message } = await audited(file);
  expect([message.includes(format), /xlsx.* or CSV/.test(message)]).toEqual([true, true]);
});

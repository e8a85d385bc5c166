import { describe, expect, test } from "vitest";
import { auditFile } from "./audit.ts";
import { MAX_MEGABYTES, MAX_UNPACKED_MEGABYTES } from "./file/limits.ts";
import { SAMPLE } from "./sample.ts";
import { readClasses } from "./settings.ts";
import { workbookOf } from "./testing/workbook.ts";

const LINES = SAMPLE.trim().split("\n");
const ROWS = LINES.map((line) => line.split(","));
const FIRST = LINES.slice(0, 5).join("\n");

const attempt = (file, options) => auditFile(typeof file === "string" ? Buffer.from(file) : file, options);
const crossesIn = async (file, options) => (await attempt(file, options)).value.crosses;
const withoutRows = (crosses) => crosses.map(({ row, ...rest }) => rest);
const CLEAN = withoutRows(await crossesIn(SAMPLE));

test("the sample matches, differs and is barred", async () => {
  const { crosses, summary } = (await attempt(SAMPLE)).value;
  expect(crosses).toMatchObject([
    { cross: "T-101", verdict: "matches" },
    {
      cross: "T-102",
      verdict: "differs",
      differences: [
        { party: "FRM", due: 180, filled: 200, contracts: 20, dollars: "5000" },
        { party: "JKL", due: 540, filled: 520, contracts: -20, dollars: "-5000" },
      ],
      cause: { id: "firm-before-book" },
    },
    { cross: "T-103", verdict: "barred", refusal: { code: "must-improve" } },
  ]);
  expect(summary.shorted).toEqual([
    { party: "JKL", crosses: 1, contracts: 20, dollars: "5000", cause: crosses[1].cause.name },
  ]);
});

test.each([
  ["UTF-16 and tabs", Buffer.from(`\ufeff${SAMPLE.replaceAll(",", "\t")}`, "utf16le")],
  ["Windows-1252", Buffer.from(`Société\n${SAMPLE.replaceAll("5.25", "5¼")}`, "latin1")],
  ["decimal commas", SAMPLE.replaceAll(",", ";").replaceAll(".", ",").replaceAll(";1000", ";1.000")],
  ["fractions", SAMPLE.replaceAll(".25", " 1/4").replaceAll(".50", "-1/2")],
  ["other letter case", SAMPLE.replace(/Buy|Firm|Facilitation|XYZ\w+|Party/g, (word) => word.toLowerCase())],
  ["columns reversed", ROWS.map((row) => row.toReversed().join("|")).join("\n")],
  [
    "usual header names",
    SAMPLE.replace("Cross,", "Ticket #,").replace("Offer", "Ask ($)").replace("Filled", "fill_qty"),
  ],
  ["a title, empty rows and a total", `Fills; December, 2026\n\n${LINES.join("\n,,,\n")}\nTotal,,,2300`],
  [
    "dates in mixed spellings",
    SAMPLE.replace("2026-12-14", "14-Dec-26").replace("2026-12-14", "12/14/2026").replace("2026-12-15", "46371"),
  ],
  ["one party's fill in two identical rows", SAMPLE.replace(/^(.*,600),480$/m, "$1,240\n$1,240")],
  ["the same file twice", SAMPLE + SAMPLE],
  [
    "one series in two spellings",
    SAMPLE.replace("XYZ270115C00080000", "XYZ   270115C00080000").replace("XYZ270115C00080000", ".XYZ270115C80"),
  ],
  ["1,000 between tabs", SAMPLE.replaceAll(",", "\t").replaceAll("\t1000", "\t1,000")],
  ["CRLF with one bare LF", `${LINES.slice(0, 3).join("\r\n")}\n${LINES.slice(3).join("\r\n")}`],
  ["a row of units and padded names", SAMPLE.replace("Filled\n", "Filled\n,,,,lots,,$,$,$\n").replace("JKL", "JKL\0")],
  ["a Windows-1252 dash", Buffer.from(SAMPLE.replaceAll("2.50", "2\x961/2"), "latin1")],
  [
    "one Windows-1252 line in UTF-8",
    Buffer.concat([Buffer.from(`\ufeff${SAMPLE.replaceAll("5.25", "5¼")}`), Buffer.from("Note: é", "latin1")]),
  ],
  ["UTF-16 big-endian without its mark", Buffer.from(SAMPLE, "utf16le").swap16()],
  ["tildes", SAMPLE.replaceAll(",", "~")],
  ["spaces between quoted cells", ROWS.map((row) => `"${row.join('" "')}"`).join("\n")],
  [
    "ruled lines",
    [ROWS[0], ROWS[0].map(() => "---"), ...ROWS.slice(1)].map((row) => `| ${row.join(" | ")} |`).join("\n"),
  ],
  ["a spreadsheet's exponents", SAMPLE.replaceAll("2.50", "2.50E+00").replaceAll(",1000", ",1.00E+03")],
  ["units beside numbers", SAMPLE.replaceAll(",1000", ",1000 lots").replaceAll("5.25", "US$5.25")],
  [
    "merged cells",
    LINES.map((line, at) =>
      line.slice(0, 5) === LINES[at - 1]?.slice(0, 5) ? line.replace(/^([^,]*,){9}/, ",".repeat(9)) : line,
    ).join("\n"),
  ],
  [
    "placeholders in optional columns",
    LINES.map((line, at) => line + (at ? ",-,N/A,NULL" : ",Claim,Limit,Standing")).join("\n"),
  ],
  ["a workbook", workbookOf([["Fills"], [], ...ROWS])],
])("a file with %s reads as the clean one does", async (_, file) => {
  expect(withoutRows(await crossesIn(file))).toEqual(CLEAN);
});

test("the same cross number on another date is another cross", async () => {
  expect(await crossesIn(SAMPLE.replaceAll("T-102", "T-101"))).toMatchObject([
    { cross: "T-101", date: "2026-12-14", verdict: "matches" },
    { cross: "T-101", date: "2026-12-15", verdict: "differs" },
    { cross: "T-103" },
  ]);
});

test.each([
  [",600,480", ",600,4x0", 5, "Filled", "is not a number"],
  [",600,480", ",1.000,480", 5, "Size", "could mean 1 or 1000"],
  [",600,480", ",1,000,480", 5, undefined, "15 cells"],
  ["5.25,DPM", "5.20,DPM", 4, "Price", "disagrees with “5.25” in row 2"],
  ["ABC,Market Maker", "ABC,DPM", 5, "Role", "second DPM"],
  ["FRM,Firm", "FRM,MM", 2, "Role", "no Firm row"],
  [/2026-12-14(?=.*ABC)/, "2026-12-41", 5, "Date", "is not a date"],
  ["2026-12-14", "soon", 2, "Date", "is not a date"],
  [",600,480", ",6e2,480", 5, "Size", "is not a number"],
  [/5\.00/g, "5.50", 2, "Bid", "above the offer"],
])("%s written as %s names its row, and the other crosses are judged", async (from, to, row, column, cause) => {
  const [first, ...others] = await crossesIn(SAMPLE.replace(from, to));
  expect(first).toMatchObject({ verdict: "unreadable", row, column, message: expect.stringContaining(cause) });
  expect(withoutRows(others)).toEqual(CLEAN.slice(1));
});

test("a date that reads two ways is settled by the file or the user, never guessed", async () => {
  const file = FIRST.replaceAll("2026-12-14", "01/12/2026");
  expect((await crossesIn(file))[0].message).toContain("could be Jan 12, 2026 or Dec 1, 2026");
  expect((await crossesIn(file, { dateOrder: "mdy" }))[0].date).toBe("2026-01-12");
  expect((await crossesIn(`${file}\n${LINES[9].replace("2026-12-16", "16/12/2026")}`))[0].date).toBe("2026-12-01");
});

test.each([
  "14.12.26",
  "14 12 2026",
  "Monday, December 14th, 2026 at 9:30",
  "14th of Dec 2026",
  "14DEC2026",
  "20261214-09:30:00",
  "2026年12月14日",
])("the date %s is read", async (date) => {
  expect((await crossesIn(FIRST.replaceAll("2026-12-14", `"${date}"`)))[0].date).toBe("2026-12-14");
});

test.each(["1:30 p.m.", "13:30 CT", "133000", "14 Dec 2026 13:30", "20261214-19:30:00.000", "2026-12-14T19:30:00Z"])(
  "the time %s is 13:30 at the exchange",
  async (time) => {
    const file = FIRST.replace(/(?<=\d)$/gm, `,${time}`).replace("Filled", "Filled,Time");
    expect((await crossesIn(file))[0].time).toBe("13:30:00");
  },
);

test("5,125 is a price only in a file with decimal commas", async () => {
  const file = FIRST.replaceAll(",", ";").replaceAll("5.25;5.25", "5.25;5,125");
  expect((await crossesIn(file))[0]).toMatchObject({ verdict: "unreadable", column: "Price" });
  expect((await crossesIn(file.replaceAll(".", ",")))[0].price).toBe("5.125");
});

test("a column with an unknown name waits for the user to map it", async () => {
  const file = SAMPLE.replace("Filled", "Done");
  expect((await attempt(file)).value).toMatchObject({
    crosses: [],
    layout: { problem: "Row 1: There is no column for Filled." },
  });
  expect(withoutRows(await crossesIn(file, { choices: { filled: "done" } }))).toEqual(CLEAN);
});

test("a split within the crowd is traced to another way of sharing", async () => {
  const file = FIRST.replace(/^(.*)ABC(.*),480$/m, "$1ABC$2,240\n$1JKL$2,240");
  expect((await crossesIn(file))[0].cause.id).toBe("shared-equal");
});

test("class settings apply to every class, or by root", async () => {
  const under = (settings) => crossesIn(SAMPLE, { classes: readClasses(settings).value });
  expect((await under({ eligibleSize: 50 }))[2].verdict).toBe("matches");
  expect((await under({ ABC: { eligibleSize: 50 } }))[2].verdict).toBe("barred");
  expect((await under({ xyz: { multiplier: 10 } }))[1].differences[0].dollars).toBe("500");
  expect((await under({ settings: { eligibleSize: 50 } }))[2].verdict).toBe("matches");
  expect((await under({ eligibleSize: 50, XYZ: { multiplier: 10 } }))[2].verdict).toBe("matches");
  expect(readClasses({ "Eligible size": "50", crowd_sharing: " Pro Rata", dpmRate: null })).toEqual(
    readClasses({ eligibleSize: 50, crowdSharing: "pro-rata" }),
  );
  expect(readClasses({ eligible: 50 }).refusal.message).toContain("“eligible” is not a known field");
  expect(readClasses({ XYZ: { firmAtMarket: 50 } }).refusal.message).toContain("XYZ: settings.firmAtMarket");
});

describe("a workbook", () => {
  const sheet = (bid) =>
    workbookOf([
      [...ROWS[0], "Time"],
      ...ROWS.slice(1, 5).map((row) => [
        ...row.map(
          (cell) =>
            ({
              "5.00": bid,
              "5.25": { stored: "3.3000000000000003" },
              "2026-12-14": { stored: "46370", format: "date" },
            })[cell] ?? cell,
        ),
        { stored: "0.47916666666666669", format: "time" },
      ]),
    ]);

  test("gives its times and numbers as they were typed", async () => {
    expect(await crossesIn(sheet({ stored: "6.25E-2" }))).toMatchObject([
      { verdict: "matches", date: "2026-12-14", time: "11:30:00", price: "3.3" },
    ]);
    const sixteenth = workbookOf(
      ROWS.slice(0, 5).map((row) =>
        row.map((cell) => (cell === "5.25" ? { stored: "6.25E-2" } : cell === "5.00" ? "0" : cell)),
      ),
    );
    expect((await crossesIn(sixteenth))[0].price).toBe("0.0625");
  });

  test("that turned 1/4 into January 4 is told so", async () => {
    const [cross] = await crossesIn(sheet({ stored: "46026", format: "date" }));
    expect(cross).toMatchObject({ row: 2, column: "Bid", message: expect.stringMatching(/January 4.*1\/4/) });
  });

  test("is refused by its unpacked size", async () => {
    const file = workbookOf(ROWS);
    file.writeUInt32LE(MAX_UNPACKED_MEGABYTES * 1e6, file.lastIndexOf("PK\x01\x02") + 24);
    expect((await attempt(file)).refusal.code).toBe("too-large");
  });
});

test.each([
  ["empty", "", "is empty"],
  ["only a header", LINES[0], "no fills"],
  ["left with a quotation mark open", SAMPLE.replace("JKL", '"JKL'), "Row 9"],
  ["a workbook cut short", workbookOf(ROWS).subarray(0, 300), "damaged"],
  ["too large", new Uint8Array(MAX_MEGABYTES * 1e6 + 1), "over the limit"],
])("a file that is %s is refused", async (_, file, cause) => {
  expect((await attempt(file)).refusal.message).toContain(cause);
});

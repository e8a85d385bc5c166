import { describe, expect, test } from "vitest";
import { audited, csvOf, firstCross, ONE_CROSS, RACE, ROWS, withColumn } from "../testing/fills.ts";

const renamed = (rows, from, to) => [rows[0].map((name) => (name === from ? to : name)), ...rows.slice(1)];

describe("times", () => {
  test.each([
    "12/14/2026 10:30:00 EST",
    "10:30 ET",
    "10:30 a.m. E.T.",
    "10:30:00AM (EST)",
    "10:30 Eastern",
    "10:30:00 Eastern Standard Time",
    "2026-12-14, 10:30:00 US/Eastern",
    "2026-12-14 10:30:00 America/New_York",
    "10:30 New York time",
    "07:30 PST",
    "7:30 am Pacific",
    "08:30 MT",
    "15:30:00Z",
    "15:30 UTC",
    "3:30 PM GMT",
    "16:30 CET",
    "15:30 Europe/London",
    "2026-12-15 00:30 JST",
    "2026-12-14 10:30:00-05",
    "10:30:00 -5",
    "10:30:00 GMT-5",
    "21:00 UTC+5:30",
    "2026-12-14T10:30:00.000-0500",
    "2026-12-14T10:30-05:00[America/New_York]",
    "Mon Dec 14 2026 10:30:00 GMT-0500 (Eastern Standard Time)",
    "Mon Dec 14 10:30:00 EST 2026",
    "Mon, 14 Dec 2026 15:30:00 +0000",
    "20261214-15:30:00",
    "20261214-10:30:00 EST",
    "20261214T153000Z",
    "1797262200",
    "1797262200000000000",
    "14-DEC-26 09.30.00.000000 AM",
    "93000",
    "0930",
    "0.395833",
    "46370.395833333",
    "12/30/1899 9:30:00 AM",
  ])("%s is 09:30 at the exchange", async (time) => {
    expect(await firstCross(withColumn(ONE_CROSS, "Time", time))).toMatchObject({
      verdict: "matches",
      time: "09:30:00",
    });
  });

  test("a zone follows the season, and may stand in the column's name", async () => {
    const summer = withColumn(ONE_CROSS, "Date", "2026-07-14");
    const timeIn = async (name, time) => (await firstCross(withColumn(summer, name, time))).time;
    expect(await timeIn("Time", "20260714-14:30:00.123456")).toBe("09:30:00.123");
    expect(await timeIn("Time", "10:30 EDT")).toBe("09:30:00");
    expect(await timeIn("Time (ET)", "10:30")).toBe("09:30:00");
    expect(await timeIn("time_utc", "14:30")).toBe("09:30:00");
    expect(await timeIn("Time (hh:mm)", "09:30")).toBe("09:30:00");
  });

  test.each(["10:30 IST", "10:30 Mars/Olympus", "25:00", "30:00.1", "soon"])("%s is refused", async (time) => {
    expect(await firstCross(withColumn(ONE_CROSS, "Time", time))).toMatchObject({ row: 2, column: "Time" });
  });

  test.each([
    ["09:30:00.000000002", "09:30:00.000000001"],
    ["09:30:00,5", "09:30:00,25"],
    ["09:30:00:200", "09:30:00:100"],
    ["093000000002", "093000000001"],
    ["2026-12-14T15:30:00.000002Z", "2026-12-14T10:30:00.000001-05:00"],
    ["20261214-15:30:00.000000002", "20261214-15:30:00.000000001"],
    ["1797262200000000002", "1797262200000000001"],
    ["0.395835648148148", "0.395834490740741"],
    ["09:31 CT", "10:30 ET"],
    ["2026-12-14 09:00", "2026-12-11 14:00"],
  ])("%s comes after %s", async (later, earlier) => {
    expect((await firstCross(withColumn(RACE, "Time", [later, later, earlier]))).verdict).toBe("matches");
    expect((await firstCross(withColumn(RACE, "Time", [later, earlier, later]))).verdict).toBe("differs");
  });

  test.each([
    ...[" ", "T", "-", ",", ", ", ";", "; ", " - ", "_"].flatMap((between) => [
      `2026-12-14${between}09:30:0#`,
      `12/14/2026${between}9:30:0# AM`,
      `20261214${between}09300#`,
    ]),
    "2026121409300#",
    "Dec 14, 2026, 9:30:0# AM",
    "14.12.2026 09:30:0#",
    "14DEC2026:09:30:0#",
    "09:30:0# 12/14/2026",
    "20261214-15:30:0#",
    "2026-12-15T00:30:0#+09:00",
  ])("the date %s gives the order too", async (shape) => {
    const rows = withColumn(
      RACE,
      "Date",
      ["9", "5", "1"].map((second) => shape.replace("#", second)),
    );
    const expected = [{ verdict: "matches", date: "2026-12-14", time: "09:30:09" }];
    expect((await audited(rows)).crosses).toMatchObject(expected);
    expect((await audited(renamed(rows, "Date", "Timestamp"))).crosses).toMatchObject(expected);
  });

  test("a date at midnight is a date alone", async () => {
    const cross = await firstCross(withColumn(ONE_CROSS, "Date", "2026-12-14T00:00:00Z"));
    expect([cross.date, cross.time]).toEqual(["2026-12-14", undefined]);
  });

  test("a missing time is mentioned only where it would decide", async () => {
    const firm = await audited(withColumn(RACE, "Time", ["", "09:30:05", "09:30:01"]));
    expect([firm.crosses[0].verdict, firm.crosses[0].note, firm.notices]).toEqual(["matches", undefined, []]);
    const alone = await firstCross(withColumn(ONE_CROSS, "Time", ["", "09:30", "", "09:31"]));
    expect([alone.verdict, alone.note]).toEqual(["matches", undefined]);
    const rival = await audited(withColumn(RACE, "Time", ["09:30:09", "", "09:30:01"]));
    expect(rival.crosses[0]).toMatchObject({ verdict: "differs", note: expect.stringMatching(/JKL.*rows' order/) });
    expect(rival.notices).toEqual([{ level: "note", message: expect.stringContaining("In 1 cross") }]);
  });
});

test.each([
  "12/15/2026 as of 12/14/2026",
  "2026-12-15 (as of 2026-12-14)",
  "15-Dec-26 AS-OF 14-Dec-26",
  "12/15/2026 08:00 a/o 12/14/2026",
  "01/04/2027 as of 12/14/2026",
  "01/14/2027 as of 12/14",
  "As of Dec 14, 2026",
])("the late report %s is on the day of the trade", async (date) => {
  expect(await firstCross(withColumn(ONE_CROSS, "Date", date))).toMatchObject({
    verdict: "matches",
    date: "2026-12-14",
  });
});

test.each([
  ["Buy to Open", "Sell to Close"],
  ["BTC", "STO"],
  ["BUY_OPEN", "SELL_SHORT"],
  ["Bought To Cover", "Sold (Open)"],
  ["B/O", "SC"],
  ["Opening purchase", "Closing sale"],
])("%s is a buy and %s a sale", async (buy, sell) => {
  const { crosses } = await audited(csvOf(ROWS).replaceAll("Buy", buy).replaceAll("Sell", sell));
  expect(crosses.map(({ side }) => side)).toEqual(["buy", "sell", "buy"]);
});

describe("negative contracts", () => {
  test.each(["-#", "(#)", "#-", "−#", "-#.00", "+#"])("sellers' fills and sizes may be written %s", async (shape) => {
    const signed = (name) => ONE_CROSS.slice(1).map((row) => shape.replace("#", row[ROWS[0].indexOf(name)]));
    const rows = withColumn(withColumn(ONE_CROSS, "Filled", signed("Filled")), "Size", signed("Size"));
    expect((await firstCross(rows)).verdict).toBe("matches");
  });

  test("a seller's order may be negative, and a buyer's fill may not", async () => {
    const sale = [ROWS[0], ...ROWS.slice(5, 9)];
    expect(await firstCross(withColumn(sale, "Quantity", "-1000"))).toMatchObject({ quantity: 1000 });
    expect(await firstCross(withColumn(sale, "Filled", "-100"))).toMatchObject({ row: 2, column: "Filled" });
  });

  test("a reversal is never added to the fill that it takes back", async () => {
    const rows = [...ONE_CROSS, ONE_CROSS[4].with(13, "-480")];
    expect(await firstCross(rows)).toMatchObject({ verdict: "unreadable", row: 6, column: "Filled" });
  });
});

describe("a rounded cross number", () => {
  const twice = (number) => withColumn([...ONE_CROSS, ...ONE_CROSS.slice(1)], "Cross", number);
  const ROUNDED = { verdict: "unreadable", column: "Cross", message: expect.stringContaining("rounded") };

  test.each(["1.23457E+15", "1,23457E+11", "1E+15", "1.2e17"])("like %s never joins crosses", async (number) => {
    expect((await audited(twice(number))).crosses).toMatchObject([ROUNDED, ROUNDED]);
  });

  test("that ends in zeros is named once it overfills its order", async () => {
    expect(await firstCross(twice("1234567890123450"))).toMatchObject(ROUNDED);
    expect((await firstCross(withColumn(ONE_CROSS, "Cross", "1234567890123450"))).verdict).toBe("matches");
  });

  test.each(["1E5", "1.23456E+05", "1234567890123456"])("is not %s", async (number) => {
    expect((await audited(twice(number))).crosses).toMatchObject([{ verdict: "matches" }]);
  });
});

test.each([
  ["XYZ021227C80", "unreadable"],
  ["XYZ 11 Dec 26 80 C", "unreadable"],
  ["XYZ270115C00080000 & XYZ261211C00085000", "unreadable"],
  ["XYZ261214C00080000", "matches"],
])("on December 14, 2026, a cross in %s is %s", async (symbol, verdict) => {
  const cross = await firstCross(withColumn(ONE_CROSS, "Symbol", symbol));
  expect([cross.verdict, /expired/.test(cross.message)]).toEqual([verdict, verdict === "unreadable"]);
});

test.each([
  ["Party Price", "#N/A"],
  ["Party", "#REF!"],
  ["Cross", "#NAME?"],
  ["Fill Price", "#N/A"],
  ["Limit", "#DIV/0!"],
  ["Party", "#NV"],
  ["Filled", "Err:502"],
])("a %s of %s is unreadable", async (column, error) => {
  const message = expect.stringContaining("spreadsheet's error");
  expect(await firstCross(withColumn(ONE_CROSS, column, error))).toMatchObject({ row: 2, column, message });
});

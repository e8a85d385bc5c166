import { expect, test } from "vitest";
import { formatList, openList, readList } from "./read-list.ts";

const ROOTS = ["XYZ", "SPY"];
const bytes = (text) => new TextEncoder().encode(text);
async function read(input) {
  const rows = await openList(typeof input === "string" ? bytes(input) : input);
  return rows.ok ? readList(rows.value, ROOTS) : rows;
}
const peopleIn = async (input) => {
  const { value, refusal } = await read(input);
  expect(refusal ?? value.problems).toEqual([]);
  return value.people.map(({ row, ...person }) => person);
};

const TABLE = [
  ["DPM", "Lead Desk", "DPM", "XYZ", "500"],
  ["ABC", "Société Desk", "Market maker", "XYZ, SPY", "1,000"],
  ["BRK", "North Booth", "Floor broker", "", ""],
];
const HEADER = ["Badge", "Full name", "Role", "Option classes", "Usual size (contracts)"];
const PEOPLE = [
  { badge: "DPM", name: "Lead Desk", role: "dpm", classes: ["XYZ"], usualSize: 500 },
  { badge: "ABC", name: "Société Desk", role: "market-maker", classes: ["XYZ", "SPY"], usualSize: 1000 },
  { badge: "BRK", name: "North Booth", role: "broker" },
];

const orders = (left) =>
  left.length === 0
    ? [[]]
    : left.flatMap((one) => orders(left.filter((each) => each !== one)).map((rest) => [one, ...rest]));
const written = (rows, separator) =>
  rows
    .map((cells) => cells.map((cell) => (cell.includes(separator[0]) ? `"${cell}"` : cell)).join(separator))
    .join("\r\n");

test.each(["\t", ",", ", ", ";", "|"])(
  "every order of columns reads alike, with a header or none: %j",
  async (separator) => {
    for (const order of orders([0, 1, 2, 3, 4]))
      for (const rows of [TABLE, [HEADER, ...TABLE]]) {
        const text = written(
          rows.map((cells) => order.map((index) => cells[index])),
          separator,
        );
        expect(await peopleIn(text), text).toEqual(PEOPLE);
      }
  },
);

test("typed lines need not line up", async () => {
  expect(
    await peopleIn(
      "abc, mm, xyz, SPY, 300\n\nbrk, North Booth, FB\nOFA order book official\nJKL West Desk market-maker * 2k",
    ),
  ).toEqual([
    { badge: "ABC", role: "market-maker", classes: ["XYZ", "SPY"], usualSize: 300 },
    { badge: "BRK", name: "North Booth", role: "broker" },
    { badge: "OFA", role: "official" },
    { badge: "JKL", name: "West Desk", role: "market-maker", classes: ["*"], usualSize: 2000 },
  ]);
});

test("titles, other columns, split names and Windows' encodings are taken", async () => {
  const text =
    "Members, 2027\n\nNo.;Surname;First name;Acronym;Email;Kind;Class 1;Class 2\n1;Désk;West;JKL;a@b.c;MM;XYZ;BRK.B\nTotal;;;;;;1";
  const people = [{ badge: "JKL", name: "West Désk", role: "market-maker", classes: ["XYZ", "BRKB"] }];
  for (const encoding of ["latin1", "utf16le"]) expect(await peopleIn(Buffer.from(text, encoding))).toEqual(people);
});

test("a usual size of 0 is a bad row, unless its person never quotes", async () => {
  const { people, problems } = (await read("Badge,Role,Size\nABC,mm,0\nBRK,broker,0\nJKL,,0")).value;
  expect(people).toEqual([{ row: 3, badge: "BRK", role: "broker" }]);
  const problem = "The usual size cannot be 0. Give 1 or more, or leave it empty.";
  expect(problems).toMatchObject([2, 4].map((row) => ({ row, problem })));
});

test("a column that is not read is named", async () => {
  expect((await read("Badge,Role,Firm\nABC,mm,FRM")).value.ignored).toEqual(["Firm"]);
});

test("each bad row is named with its cause, and an upload keeps its rows' numbers", async () => {
  const text =
    'Title\nBadge,Role,Size,Name\n\nTOOLONG,mm\nABC,janitor,lots\n,mm\nJKL,mm,#REF!\nMNO,admin\nPQR,mm,1,000,x\nSTU,mm,5,"""Q"" Desk"';
  const { value } = await read(text);
  expect(value.problems.map(({ row, problem }) => `${row} ${problem}`)).toEqual([
    expect.stringMatching(/^4 “TOOLONG” is not a badge/),
    expect.stringMatching(/^5 “janitor” is not a role.* The usual size “lots” is not a number/),
    "6 It has no badge.",
    expect.stringMatching(/^7 “#REF!” is a spreadsheet's error/),
    expect.stringMatching(/^8 A list cannot make an administrator/),
    expect.stringMatching(/^9 It has more cells than there are columns/),
  ]);
  expect(value.people).toMatchObject([{ row: 10, name: '"Q" Desk' }]);
  expect((await read(formatList((await openList(bytes(text))).value))).value).toEqual(value);
});

test.each([
  ["Name,Role\nWest Desk,mm", "Row 1 names the columns, but none of them is Badge."],
  ["Badge,Role\n", "It lists nobody."],
  ["ABC,mm,300,200", "From row 1: “300” and “200” could each be the usual size"],
  ['ABC,"mm\nJKL,mm', "Row 1: a quotation mark is not closed"],
  ["%PDF-1.4", "This is a PDF"],
])("a list that cannot be read says why: %j", async (text, message) => {
  expect((await read(text)).refusal.message).toContain(message);
});

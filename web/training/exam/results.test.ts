import Papa from "papaparse";
import { expect, test } from "vitest";
import { fixture } from "../../../shared/base/testing/fixture.ts";
import { classReport } from "../../../shared/training/exam/class-report.ts";
import { classTests, receivedRow } from "../../../shared/training/exam/class-tests.ts";
import { resultFile } from "../../../shared/training/exam/files.ts";
import { incompleteAnswer } from "../../../shared/training/exam/incomplete.ts";
import { handIn, PAPER, RIGHT } from "../../../shared/training/testing/sittings.ts";
import { classCsv } from "./class/class-csv.ts";
import { resultPath, testPath } from "./links.ts";
import { openText } from "./read-files.ts";

const NAMES = ["A", "AB", "ABC", "Société"];
const LINKS = NAMES.map((name) => `https://outcry.example/#${resultPath(handIn(name, RIGHT))}`);
const namesIn = (text) => openText("Mail", text).map(({ read }) => read.value?.handIn.name ?? read.refusal.message);
const wrapped = (link, lineEnd) => link.match(/.{1,30}/g).join(lineEnd);

test.each([
  ["alone", (link) => link],
  ["in a sentence", (link) => `Here is mine (${link}). Thanks`],
  ["before a signature", (link) => `${link}\nT`],
  ["wrapped and quoted", (link) => `> ${wrapped(link, "\r\n> ")}\r\n> Thanks`],
  ["in quoted-printable", (link) => wrapped(link, "=\r\n")],
  ["in HTML", (link) => `<a href="${link}">my result</a>`],
  ["inside a scanner's address", (link) => `https://scan.example/?url=${encodeURIComponent(link)}&data=05`],
])("links are found %s", (_, dress) => expect(namesIn(LINKS.map(dress).join("\n"))).toEqual(NAMES));

test("a file's text is found amid an email's", () =>
  expect(namesIn(`Hi,\n${JSON.stringify(resultFile(handIn("ABC", RIGHT)), null, 2)}\nThanks`)).toEqual(["ABC"]));

test("a link that is cut anywhere, or newer, is refused, and the next one still opens", () => {
  const [link, next] = LINKS;
  for (let end = link.indexOf("/1.") + 1; end < link.length - 3; end += 7)
    expect(namesIn(`${link.slice(0, end)}\n${next}`)).toEqual([expect.stringMatching(/cut short|damaged/), "AB"]);
  expect(namesIn(link.replace("/1.", "/2."))[0]).toContain("newer Outcry");
});

test.each([
  ["", "It is empty"],
  [JSON.stringify(resultFile(handIn("ABC", RIGHT))).slice(0, 200), "cut short or damaged"],
  ["[]", "not an Outcry test"],
  ["Sorry, I was ill.", "has no link to a result"],
  [`https://outcry.example/#${testPath(PAPER)}`, "a link to a test, but none to a result"],
])("text with no result says why (%#)", (text, cause) =>
  expect(namesIn(text)).toEqual([expect.stringContaining(cause)]),
);

test("a result's file and link, as they were first written, keep their marks", () => {
  for (const name of ["test-result.json", "test-result-link.txt"]) {
    const [{ read }] = openText(name, fixture(name));
    const { students } = classReport(classTests([receivedRow(read.value.handIn, 0)])[0]);
    expect(students).toMatchObject([{ name: "ABC", right: 3, of: 4, isPass: true }]);
  }
});

test("the CSV has a row for each result, and names stay text", () => {
  const rows = [
    handIn('=SUM(1,2) "x"', RIGHT),
    handIn("JKL", [RIGHT[0], RIGHT[2], {}, incompleteAnswer({ firm: "1.5" })]),
  ].map((each) => receivedRow(each, 0));
  const report = classReport(classTests(rows)[0]);
  const [first, second] = Papa.parse(classCsv(report, true), { header: true, skipEmptyLines: true }).data;
  expect(first).toMatchObject({ Student: `'=SUM(1,2) "x"`, Percent: "100", Result: "Pass", Seconds: "90" });
  expect(second).toMatchObject({ Right: "1", Result: "Fail", "Customers first: right": "1", Q1: "1", Q2: "0", Q3: "" });
  expect(second).toMatchObject({ Q4: "0", "Not answered": "1", Notes: "Question 4 incomplete" });
  expect(classCsv(report, false)).not.toContain("Q1");
});

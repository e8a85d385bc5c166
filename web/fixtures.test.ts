import { expect, test } from "vitest";
import { fixture } from "../shared/base/testing/fixture.ts";
import { totalsOfTrade } from "../shared/cross/model/state.ts";
import { readBackup } from "../shared/cross/record/backup.ts";
import { readCaseFile } from "../shared/cross/record/case-file.ts";
import { flagsOf } from "../shared/cross/record/flags.ts";
import { sealOf } from "../shared/cross/record/record.ts";
import { readExam } from "../shared/training/exam.ts";
import { progressSchema } from "../shared/training/progress.ts";
import { answerTo, draftFromLink, readDraft } from "./calculator/draft.ts";
import { decodeLink } from "./data/local/link.ts";

const linkTo = (screen) => JSON.parse(fixture("links.json"))[screen].split("/").at(-1);

test("a device's backup of the first release opens whole", () => {
  const { records, classes, progress, setAside, missing } = readBackup(fixture("device-backup.json")).value;
  expect(records.map(({ cross, entries }) => [cross.number, cross.phase, entries.length])).toEqual([
    [1, "executed", 10],
    [2, "staged", 1],
  ]);
  expect(totalsOfTrade(records[0].cross.trades[0])).toEqual({
    customer: 200,
    firm: 160,
    dpm: 160,
    crowd: 480,
    unfilled: 0,
  });
  expect(classes.map(({ root, settings }) => `${root} ${settings.increments}`)).toEqual([
    "QRS pennies",
    "XYZ fractions",
  ]);
  expect(progress.map((row) => progressSchema.parse(row))).toMatchObject([
    { kind: "lesson", lesson: "pit", isDone: true },
    { kind: "pit", scenario: "improver", score: 79 },
    { kind: "attempt", isRight: false, drill: { template: "split.book", level: "easy", seed: 4 } },
    { kind: "attempt", topic: "lapses" },
    { kind: "sitting", name: "ABC", exam: { seed: 7 }, answers: [{ cause: "retreat" }] },
  ]);
  expect(setAside).toMatchObject([{ name: "Ticket 3", cause: "Event 1 was changed after it was recorded." }]);
  expect(missing).toBe(0);
});

test("a case file of the first release opens whole", () => {
  const { entries, cross } = readCaseFile(fixture("case-file.json")).value;
  expect(sealOf(entries)).toEqual({
    count: 22,
    lastHash: "ae2ada2613c99fa42911bbca814ba54ec19d94c81db4517224212cd8a296a853",
  });
  expect(cross.trades[0].due.outcome.totals).toMatchObject({ firm: 160, dpm: 160 });
  expect(totalsOfTrade(cross.trades[0])).toMatchObject({ firm: 200, dpm: 140 });
  expect(cross.corrections).toMatchObject([{ kind: "revived" }]);
  expect(cross.disputes).toMatchObject([
    { by: "ABC", opinions: [{ official: "OF1" }, { official: "OF2" }], ruling: { decision: "adjust" } },
  ]);
});

test("a case file with a statement, a reversal and a new price opens whole", () => {
  const { disputes, trades } = readCaseFile(fixture("case-file-rulings.json")).value.cross;
  expect(disputes).toMatchObject([
    { isOwnMotion: true, statements: [{ by: "ABC" }], reversed: [{ ruling: { decision: "nullify" } }] },
  ]);
  expect(trades).toMatchObject([{ adjustedPrice: "5.125", adjustedContraFills: [{ id: "PQR", quantity: 100 }] }]);
});

test("a case file with a feed's quotes opens whole", () => {
  expect(readCaseFile(fixture("case-file-feed.json")).value.cross.trades).toMatchObject([
    {
      round: { fedQuotes: [{ customerOfferSize: 200 }] },
      fedQuotes: [{ offer: "5.375" }],
      awayMarket: { offer: "5.375" },
    },
  ]);
});

test("a backup with each kind of order in format 2 opens whole", () => {
  const { records, setAside, missing } = readBackup(fixture("device-backup-orders.json")).value;
  expect([records.length, setAside, missing]).toEqual([11, [], 0]);
  const kinds = Object.fromEntries(records.map(({ id, cross }) => [id, cross]));
  expect(kinds).toMatchObject({
    tied: { ticket: { tie: { price: "81.17", delta: "0.2835", buyerStock: "sell" } } },
    "several-contra-orders": { ticket: { contra: { account: "A", others: [{ limit: "5.25" }, { quantity: 650 }] } } },
    "no-contra-order": { trades: [{ due: { situation: { contra: { kind: "none" } } } }] },
    professional: { ticket: { capacity: "professional" } },
    flex: { round: { optionClass: { root: "4SPY" } } },
    "legs-priced-afterwards": { trades: [{ legPricing: { nets: [{ legPrices: ["5.1", "3.1"], priority: true }] } }] },
    "increments-changed": { round: { optionClass: { settings: { increments: "all-pennies" } } } },
  });
  expect([kinds["legs-unpriced"], kinds["legs-without-priority"]].flatMap((cross) => flagsOf(cross))).toEqual([
    "legs-unpriced",
    "no-priority",
  ]);
});

test("a calculator's link of the first release gives the same split", () => {
  const { situation } = readDraft(draftFromLink(linkTo("calculator")).value);
  expect(answerTo(situation).totals).toEqual({ customer: 200, firm: 320, dpm: 160, crowd: 320, unfilled: 0 });
});

test("a test's link and file of the first release name the same test", () => {
  for (const held of [decodeLink(linkTo("test")).value, JSON.parse(fixture("test-file.json"))])
    expect(readExam(held).value).toEqual({ format: "outcry-test", version: 1, seed: 7, level: "easy", minutes: 20 });
});

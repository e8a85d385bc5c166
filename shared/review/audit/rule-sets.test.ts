import { expect, test } from "vitest";
import { withRuleSet } from "../../allocation/cboe/rule-set.ts";
import { readRuleSetJson } from "../../allocation/cboe/rule-set-file.ts";
import { fixture } from "../../base/testing/fixture.ts";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { fingerprint, splitAt } from "../../cross/pricing/split.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { BROKER, OPENING, propose, TICKET, TO_MARKET } from "../../cross/testing/pit.ts";
import { blotterCsv } from "../export/testing/files.ts";
import { auditFile } from "./audit.ts";
import { classesOf, readClasses } from "./settings.ts";

const FILE = JSON.parse(fixture("rule-set.json"));
const OURS = readRuleSetJson(FILE).value;
const FOLLOWER = {
  ...SAMPLE_CLASS,
  settings: withRuleSet({ product: "broad-index", increments: "all-pennies" }, OURS),
};

async function exportUnder(optionClass) {
  const store = memoryStore(() => OPENING, [optionClass]);
  const send = async (command, id) => (await store.submit({ id: `c${id}`, cross: "x", actor: BROKER, command })).value;
  const records = await Promise.all([{ type: "stageTicket", ticket: TICKET }, ...TO_MARKET, propose("5.25")].map(send));
  const { cross } = records.at(-1);
  return blotterCsv([await send({ type: "execute", seen: fingerprint(splitAt(cross, cross.round, "5.25").value) })]);
}

async function verdictOn(csv, classes) {
  const [{ verdict, ruleSet, message }] = (await auditFile(new TextEncoder().encode(csv), { classes })).value.crosses;
  return `${verdict}: ${ruleSet ?? message}`;
}

test("our export names its rule set, and matches on a device with other rules", async () => {
  expect(await verdictOn(await exportUnder(FOLLOWER))).toBe(`matches: ${OURS.name}`);
  const usual = await exportUnder(SAMPLE_CLASS);
  const withoutLaterColumns = usual.replace("DPM Limit,DPM Rates,Index Guarantee,Rule Set", "A,B,C,D");
  for (const csv of [usual, withoutLaterColumns])
    expect(await verdictOn(csv, classesOf([FOLLOWER]))).toBe("matches: June 2000");
});

test("a file may name a rule set in place of its figures", async () => {
  const csv = (await exportUnder(FOLLOWER)).replace(/Eligible Size.*Combined Cap/, "A,B,C,D,E");
  expect(await verdictOn(csv, readClasses(FILE).value)).toBe(`matches: ${OURS.name}`);
  expect(await verdictOn(csv)).toMatch(/^unreadable: There is no rule set “Société desk, 2027” here/);
});

test("a settings file takes a rule set's file, a shipped set's name and the later settings", () => {
  const { otherwise, byRoot } = readClasses({
    ruleSet: "december 2004",
    ABC: FILE,
    DEF: { increments: "all pennies" },
    GHI: { "DPM Rates": "50/40/30", dpmLimit: "20%", indexGuarantee: "yes" },
    JKL: { settings: FOLLOWER.settings },
  }).value;
  const names = [otherwise, ...byRoot.values()].map(({ ruleSet }) => ruleSet);
  expect(names).toEqual(["December 2004", OURS.name, "December 2004", "Own figures", OURS.name]);
  expect(byRoot.get("GHI").settings).toMatchObject({ firmAtMarket: 40, dpmRates: [50, 40, 30], dpmLimit: 20 });
  expect(readClasses({ ruleSet: "Today" }).refusal.message).toMatch(/^ruleSet must be “June 2000” or “December 2004”/);
});

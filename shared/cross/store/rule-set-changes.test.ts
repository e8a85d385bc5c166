import { expect, test } from "vitest";
import { allocate } from "../../allocation/allocate.ts";
import { CIRCULAR_EXAMPLE } from "../../allocation/cboe/examples.ts";
import {
  JUNE_2000,
  NO_DESK_RULES,
  ruleSetName,
  SHIPPED_RULE_SETS,
  withRuleSet,
} from "../../allocation/cboe/rule-set.ts";
import { formatRuleSetFile, freeName, parseRuleSetFile } from "../../allocation/cboe/rule-set-file.ts";
import { accept } from "../../base/result.ts";
import { fixture } from "../../base/testing/fixture.ts";
import { parseLegs } from "../../notation/parse-order.ts";
import { calendarOfClasses, defaultClass } from "../model/option-class.ts";
import { readBackup } from "../record/backup.ts";
import { readDeskRules } from "../record/formats/stored-rule-sets.ts";
import { classV1 } from "../record/formats/v1.ts";
import { classToSave } from "./class-merge.ts";
import { restoreRuleSets } from "./restore-rule-sets.ts";
import { changeRuleSets } from "./rule-set-changes.ts";

const FILE = fixture("rule-set.json");
const parse = (text) => parseRuleSetFile(new TextEncoder().encode(text));
const OURS = parse(FILE).value;
const RULES = { format: 1, own: [OURS], defaultName: OURS.name };
const FOLLOWER = defaultClass("QRS", RULES);
const DECEMBER_2004 = SHIPPED_RULE_SETS[1];
const edited = (holder, figures) => ({ ...holder, settings: { ...holder.settings, ...figures } });
const change = (asked, rules = RULES) => changeRuleSets(accept(rules), [FOLLOWER], asked);

test("the amendment of December 2004 gives the firm 40% at the offer, and the step cites it", () => {
  const outcome = allocate({ ...CIRCULAR_EXAMPLE, settings: withRuleSet(CIRCULAR_EXAMPLE.settings, DECEMBER_2004) });
  expect(outcome.totals).toMatchObject({ customer: 200, firm: 320 });
  expect(JSON.stringify(outcome.steps)).toContain("Rule set “December 2004”");
});

test.each([
  [
    "a shipped set is edited",
    { type: "save", ruleSet: edited(JUNE_2000, { dpmRate: 1 }), base: JUNE_2000 },
    "read-only",
  ],
  ["a shipped set is removed", { type: "remove", name: "December 2004" }, "read-only"],
  ["a name differs only in case", { type: "save", ruleSet: { ...OURS, name: " june  2000" } }, "name-taken"],
  [
    "the set has changed meanwhile",
    { type: "save", ruleSet: edited(OURS, { dpmRate: 1 }), base: edited(OURS, { dpmRate: 2 }) },
    "rule-set-changed",
  ],
  ["the firm is above the cap", { type: "save", ruleSet: edited(OURS, { firmImproved: 50 }), base: OURS }, "invalid"],
  ["there is no such set", { type: "makeDefault", name: "Theirs" }, "not-found"],
])("a change is refused when %s", (_, asked, code) => expect(change(asked).refusal.code).toBe(code));

test("a save that is sent twice is accepted twice", () => {
  const asked = { type: "save", ruleSet: { ...OURS, name: "Renamed" }, base: OURS };
  const { rules } = change(asked).value;
  expect(change(asked, rules).value).toEqual({ rules, classes: [] });
});

test("a class is never saved under the name of a set whose figures it lacks", () => {
  const nameAfter = (next, base, rules = RULES) => ruleSetName(classToSave(FOLLOWER, next, base, rules).value.settings);
  expect(nameAfter({ ...FOLLOWER, multiplier: 10 })).toBe(OURS.name);
  expect(nameAfter(edited(FOLLOWER, { increments: "nickels" }), FOLLOWER)).toBe(OURS.name);
  expect(nameAfter(edited(FOLLOWER, { dpmRate: 10 }))).toBe("Own figures");
  expect(nameAfter(edited(FOLLOWER, { dpmRate: 10 }), FOLLOWER)).toBe("Own figures");
  expect(nameAfter(FOLLOWER, undefined, NO_DESK_RULES)).toBe("Own figures");
});

test("a class that was open while its set was edited takes the new figures, or all those of the set that it picks", () => {
  const { rules, classes } = change({ type: "save", ruleSet: edited(OURS, { dpmRate: 10 }), base: OURS }).value;
  const save = (next) => classToSave(classes[0], next, FOLLOWER, rules).value;
  expect(save({ ...FOLLOWER, multiplier: 10 })).toEqual({ ...classes[0], multiplier: 10 });
  expect(classV1.parse(save(defaultClass("QRS")))).toStrictEqual(defaultClass("QRS"));
});

test("a file reads back as it was written", () => {
  expect(formatRuleSetFile(OURS)).toBe(FILE);
  expect(OURS.settings).toMatchObject({ dpmLimit: 20, dpmRates: [50, 40, 30], indexGuarantee: true });
  expect(parseRuleSetFile(Buffer.from(`\ufeff${FILE}`, "utf16le")).value).toEqual(OURS);
  expect(freeName({ ...RULES, own: [{ ...OURS, name: "June 2000 (2)" }] }, "June 2000")).toBe("June 2000 (3)");
});

test.each([
  ["", "This file is empty."],
  [FILE.slice(0, 100), "cut short or garbled"],
  [FILE.replace('"version": 1', '"version": 2'), "from a newer Outcry"],
  [FILE.replace("dpmLimit", "dpmLimt"), "“settings.dpmLimt” is not a known field."],
  [FILE.replace('"dpmRate": 30', '"dpmRate": 0.3'), "settings.dpmRate must be a whole number from 0 to 100."],
  [FILE.replace("Société desk, 2027", "own figures"), "follows no set"],
  [fixture("device-backup.json"), "a device's backup"],
  ["Cross,Date", "This is not a rule set."],
])("file %# is refused with its cause", (text, cause) => expect(parse(text).refusal.message).toContain(cause));

test("a device's backup holds its rule sets, and a restore overwrites none", () => {
  const { rules, classes, setAside } = readBackup(fixture("device-backup-rule-sets.json")).value;
  expect([rules, classes[0].settings.ruleSet.name, setAside]).toEqual([RULES, OURS.name, []]);
  expect(restoreRuleSets(NO_DESK_RULES, rules)).toEqual({ rules: RULES, leftOut: [] });
  const ours = { ...NO_DESK_RULES, own: [edited(OURS, { dpmRate: 10 })] };
  expect(restoreRuleSets(ours, rules)).toEqual({ rules: ours, leftOut: [OURS.name] });
  expect(changeRuleSets(readDeskRules({ format: 2 }), [], { type: "remove", name: "" }).refusal.code).toBe("newer");
});

test("a class's own calendar dates a month that is typed without its day", () => {
  const calendar = calendarOfClasses("2026-12-21", [{ ...FOLLOWER, calendar: "vix" }]);
  const symbolOf = (root) => parseLegs(`${root} JAN 20 C`, calendar).value[0].symbol;
  expect(["QRS", "XYZ", "VIX"].map(symbolOf)).toEqual([
    "QRS270120C00020000",
    "XYZ270115C00020000",
    "VIX270120C00020000",
  ]);
});

import * as z from "zod/mini";
import { isSame } from "../../base/canonical.ts";
import { decodeText } from "../../base/decode.ts";
import { describeJsonError, parseJson } from "../../base/json.ts";
import { type Result, refuse } from "../../base/result.ts";
import { MAX_RULE_SET_NAME_LENGTH } from "./case.ts";
import { checkRuleSet } from "./check-rule-set.ts";
import { allRuleSets, type DeskRules, findRuleSet, type RuleSet } from "./rule-set.ts";

const FORMAT = "outcry-rule-set";
const VERSION = 1;
export const MAX_RULE_SET_BYTES = 100_000;

const markSchema = z.looseObject({ format: z.literal(FORMAT), version: z.optional(z.unknown()) });

const OTHER_FILES = {
  "outcry-backup": "This is a device's backup, not a rule set. Restore it under Backup and restore.",
  "outcry-floor-backup": "This is a floor's backup, not a rule set. Restore it with outcry restore.",
  "outcry-case": "This is a case file, not a rule set. Open it in Review.",
};

export function formatRuleSetFile(ruleSet: RuleSet): string {
  return `${JSON.stringify({ format: FORMAT, version: VERSION, ...ruleSet }, undefined, 2)}\n`;
}

export function isRuleSetFile(json: unknown): boolean {
  return z.safeParse(markSchema, json).success;
}

export function readRuleSetJson(json: unknown): Result<RuleSet> {
  const file = z.safeParse(markSchema, json).data;
  if (!file) return refuse("unreadable", `This is not a rule set. A rule set's file has "format": "${FORMAT}".`);
  const { format: _, version, ...ruleSet } = file;
  if (typeof version === "number" && version > VERSION)
    return refuse("newer", "This rule set is from a newer Outcry. Update this one, then open it.");
  return version === VERSION ? checkRuleSet(ruleSet) : refuse("invalid", `version must be ${VERSION}.`, "version");
}

/** Give it at most one byte more than `MAX_RULE_SET_BYTES`: that is enough to say what a larger file is. */
export function parseRuleSetFile(bytes: Uint8Array): Result<RuleSet> {
  const text = decodeText(bytes).trim();
  if (text === "") return refuse("unreadable", "This file is empty.");
  const other = Object.entries(OTHER_FILES).find(([format]) => text.slice(0, 200).includes(`"${format}"`));
  if (other) return refuse("unreadable", other[1]);
  if (bytes.length > MAX_RULE_SET_BYTES) return refuse("too-large", "This file is too large to be a rule set.");
  const json = parseJson(text);
  if (json === undefined && text.includes(FORMAT))
    return refuse("unreadable", `This rule set is cut short or garbled. ${describeJsonError(text)}`);
  return readRuleSetJson(json);
}

/** The name itself if no set has it, or else the first free one of "Name (2)", "Name (3)" and so on. */
export function freeName(rules: DeskRules, name: string): string {
  const stem = name.replace(/ \(\d+\)$/, "").slice(0, MAX_RULE_SET_NAME_LENGTH - " (100)".length);
  let free = name.slice(0, MAX_RULE_SET_NAME_LENGTH);
  for (let number = 2; findRuleSet(rules, free); number++) free = `${stem} (${number})`;
  return free;
}

export function hasRuleSet(rules: DeskRules, ruleSet: RuleSet): boolean {
  return allRuleSets(rules).some((each) => isSame(each, ruleSet));
}

import { LRUCache } from "lru-cache";
import { type DeskRules, NO_DESK_RULES } from "../../shared/allocation/cboe/rule-set.ts";
import { isSame } from "../../shared/base/canonical.ts";
import { parseJson } from "../../shared/base/json.ts";
import { accept, type Refused, type Result, refuse } from "../../shared/base/result.ts";
import { type OptionClass, SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { readClass } from "../../shared/cross/record/formats/stored-class.ts";
import { orShippedOnly, RULE_SETS_KEY, readDeskRules } from "../../shared/cross/record/formats/stored-rule-sets.ts";
import { type ClassBase, classToSave } from "../../shared/cross/store/class-merge.ts";
import { changeRuleSets, type RuleSetChange } from "../../shared/cross/store/rule-set-changes.ts";
import { classChanges, ruleSetChanges } from "../../shared/floor/history/entry.ts";
import { recordChanges } from "./admin/history.ts";
import type { HasDatabase, ReadContext, WriteContext } from "./contexts.ts";
import { SEEDED_CLASS } from "./migrations/1-floor.ts";
import { putSetting, rawSetting } from "./settings.ts";

const MAX_CACHED_CLASSES = 1000;

/** The first migration stores the sample crowd, whose badges real people may wear. A new floor gets this instead. */
export const FIRST_CLASS: OptionClass = { ...SAMPLE_CLASS, roster: [] };

/** Whether a class is unchanged from the one that this or an earlier release gives a new floor. */
export function isAsSeeded(optionClass: OptionClass): boolean {
  return isSame(optionClass, FIRST_CLASS) || isSame(optionClass, SEEDED_CLASS);
}

/** Parsed classes by their stored text, since commands read a class far more often than it changes. */
const parsedClasses = new LRUCache<string, Result<OptionClass>>({
  max: MAX_CACHED_CLASSES,
  memoMethod: (text) => readClass(parseJson(text)),
});

function classIn({ root, settings }: { root: string; settings: string }): Result<OptionClass> {
  const read = parsedClasses.memo(settings);
  if (read.ok || read.refusal.code === "newer") return read;
  return refuse("damaged", `Class ${root} is damaged: ${read.refusal.message} The administrator can add it again.`);
}

async function storedClass({ database }: ReadContext, root: string): Promise<Result<OptionClass> | undefined> {
  const row = await database.selectFrom("classes").selectAll().where("root", "=", root).executeTakeFirst();
  return row && classIn(row);
}

export async function findClass(reading: ReadContext, root: string): Promise<OptionClass | undefined> {
  const stored = await storedClass(reading, root);
  return stored?.ok ? stored.value : undefined;
}

export async function whyClassUnreadable(reading: ReadContext, root: string): Promise<Refused | undefined> {
  const stored = await storedClass(reading, root);
  return stored?.ok === false ? stored : undefined;
}

/** A class that cannot be read is left out, so that it stops no other. */
export async function listClasses({ database }: ReadContext): Promise<OptionClass[]> {
  const rows = await database.selectFrom("classes").selectAll().execute();
  const classes = rows.map(classIn).flatMap((read) => (read.ok ? [read.value] : []));
  return classes.sort((a, b) => (a.root < b.root ? -1 : 1));
}

/** Leaves nothing in the history, and so is only for the class that a floor starts with. */
export async function writeClass({ database, announce }: WriteContext, optionClass: OptionClass): Promise<void> {
  const settings = JSON.stringify(optionClass);
  await database
    .insertInto("classes")
    .values({ root: optionClass.root, settings })
    .onConflict((conflict) => conflict.column("root").doUpdateSet({ settings }))
    .execute();
  announce("classes");
}

/** `cause` says why, if the author did not change the class directly. */
export async function putClass(writing: WriteContext, optionClass: OptionClass, cause?: string): Promise<void> {
  const { root } = optionClass;
  await recordChanges(writing, ...classChanges(root, await findClass(writing, root), optionClass, cause));
  await writeClass(writing, optionClass);
}

/** Take this before reading a class or the rule sets, if the transaction may go on to write either. */
export function lockClasses({ lock }: WriteContext): Promise<void> {
  return lock("#classes");
}

/** Saves what has changed since `base`, unless `refusalFor` objects to the outcome. */
export async function saveClass(
  writing: WriteContext,
  next: OptionClass,
  base?: ClassBase,
  refusalFor?: (stored: OptionClass | undefined, merged: OptionClass, rules: DeskRules) => Refused | undefined,
): Promise<Result<OptionClass>> {
  await lockClasses(writing);
  const unreadable = await whyClassUnreadable(writing, next.root);
  if (unreadable?.refusal.code === "newer") return unreadable;
  const stored = await findClass(writing, next.root);
  const rules = await readRuleSets(writing);
  const merged = classToSave(stored, next, base, rules);
  if (!merged.ok) return merged;
  const refused = refusalFor?.(stored, merged.value, rules);
  if (!refused) await putClass(writing, merged.value);
  return refused ?? merged;
}

export async function removeClass(writing: WriteContext, root: string): Promise<void> {
  await lockClasses(writing);
  await recordChanges(writing, ...classChanges(root, await findClass(writing, root)));
  await writing.database.deleteFrom("classes").where("root", "=", root).execute();
  writing.announce("classes");
}

/** The rule sets as they are stored, if the floor has ever changed them. */
export function rawRuleSets(reading: HasDatabase): Promise<unknown> {
  return rawSetting(reading, RULE_SETS_KEY);
}

export async function readRuleSets(reading: ReadContext): Promise<DeskRules> {
  return orShippedOnly(readDeskRules(await rawRuleSets(reading)));
}

/** Locks the rule sets and reads them. Damaged ones count as none, so that they can be made or restored again. */
export async function ruleSetsToChange(writing: WriteContext): Promise<Result<DeskRules>> {
  await lockClasses(writing);
  const raw = await rawRuleSets(writing);
  const read = readDeskRules(raw);
  if (read.ok || read.refusal.code === "newer") return read;
  writing.warn(`The rule sets are damaged, and are being replaced. They were: ${JSON.stringify(raw)}`);
  return accept(NO_DESK_RULES);
}

export async function putRuleSets(writing: WriteContext, rules: DeskRules): Promise<void> {
  await recordChanges(writing, ...ruleSetChanges(await readRuleSets(writing), rules));
  await putSetting(writing, RULE_SETS_KEY, rules);
  writing.announce("classes");
}

export async function saveRuleSetChange(writing: WriteContext, change: RuleSetChange): Promise<Result<DeskRules>> {
  const changed = changeRuleSets(await ruleSetsToChange(writing), await listClasses(writing), change);
  if (!changed.ok) return changed;
  await putRuleSets(writing, changed.value.rules);
  const cause = `Its rule set was ${change.type === "remove" ? "removed" : "changed"}`;
  for (const each of changed.value.classes) await putClass({ ...writing, announce: () => undefined }, each, cause);
  return accept(changed.value.rules);
}

import * as z from "zod/mini";
import { relabelled } from "../../../shared/allocation/cboe/rule-set.ts";
import { isSame } from "../../../shared/base/canonical.ts";
import { idSchema, instantSchema } from "../../../shared/base/schema.ts";
import { brokerOf } from "../../../shared/cross/model/intervention.ts";
import { storedCrossSchema } from "../../../shared/cross/record/backup.ts";
import { readClass } from "../../../shared/cross/record/formats/stored-class.ts";
import { readDeskRules } from "../../../shared/cross/record/formats/stored-rule-sets.ts";
import { entriesToAdd, openRecord } from "../../../shared/cross/record/record.ts";
import { restoreRuleSets } from "../../../shared/cross/store/restore-rule-sets.ts";
import { NOT_FOUND } from "../../../shared/cross/store/submit.ts";
import { historyEntrySchema } from "../../../shared/floor/history/entry.ts";
import { nameSchema, refusalSchema } from "../../../shared/floor/protocol.ts";
import { personSchema } from "../../../shared/floor/roles.ts";
import { compIdsSchema } from "../../../shared/review/fix/comp-ids.ts";
import { asCommand, putEntries } from "../admin/history.ts";
import { restoreName } from "../admin/names.ts";
import { closeTicket } from "../answers.ts";
import {
  findClass,
  isAsSeeded,
  lockClasses,
  putClass,
  putRuleSets,
  readRuleSets,
  ruleSetsToChange,
  whyClassUnreadable,
} from "../classes.ts";
import type { WriteContext } from "../contexts.ts";
import { rawCompIds, saveCompIds } from "../export/comp-ids.ts";
import { appendEntries, lockBroker, readRecord } from "../records.ts";
import { recordAccess } from "../seats.ts";
import { describeStrays, type EntryRow, keepAside } from "../upkeep/set-aside.ts";

const hash = z.nullable(z.string().check(z.regex(/^[\da-f]{64}$/)));
/** PostgreSQL's text cannot hold a NUL, and JSON as Outcry writes it has none. */
const storable = z.string().check(z.refine((text) => !text.includes("\0")));
const instant = z.nullable(instantSchema);
export const itemSchema = z.discriminatedUnion("kind", [
  z.object({ kind: z.literal("rule-sets"), rules: z.unknown() }),
  z.object({ kind: z.literal("fix-ids"), ids: compIdsSchema }),
  z.object({ kind: z.literal("class"), optionClass: z.unknown() }),
  z.object({
    kind: z.literal("seat"),
    seat: z.extend(personSchema, {
      id: idSchema,
      invitation_hash: hash,
      token_hash: hash,
      expires_at: instant,
      joined_at: instant,
      revoked_at: instant,
    }),
  }),
  z.extend(storedCrossSchema, { closedAt: z.optional(instantSchema) }),
  z.object({ kind: z.literal("set-aside"), cross: idSchema, sequence: z.int(), entry: storable }),
  z.object({
    kind: z.literal("answer"),
    cross: z.optional(idSchema),
    answer: z.object({ id: storable, digest: z.string(), count: z.int(), refusal: z.optional(refusalSchema) }),
  }),
  z.object({ kind: z.literal("name"), badge: personSchema.shape.badge, name: nameSchema }),
  z.object({ kind: z.literal("history"), entry: historyEntrySchema }),
  z.object({ kind: z.literal("end"), count: z.int() }),
]);
export type Item = z.infer<typeof itemSchema>;
type ItemOf<Kind extends Item["kind"]> = Extract<Item, { kind: Kind }>;

/** What was added, a sentence for each thing that was left out, and one for each thing that someone should look at. */
export type Restored = { crosses: number; classes: number; seats: number; faults: string[]; warnings: string[] };

/** `admitted` lists the badges that the restore gave access, and `numbers` the backup's ticket numbers. */
export type RestoreState = { report: Restored; admitted: string[]; numbers: Set<number> };

async function restoreStrays(writing: WriteContext, rows: EntryRow[], number: number | undefined): Promise<void> {
  if (rows.length === 0) return;
  await keepAside(writing, rows);
  writing.warn(describeStrays(rows, number));
}

async function restoreCross(
  writing: WriteContext,
  item: ItemOf<"cross">,
  { report, numbers }: RestoreState,
): Promise<void> {
  const { id, number, count, entries, closedAt } = item;
  const leaveOut = (cause: string): void => void report.faults.push(`Ticket ${number} was left out. ${cause}`);
  // The first release copied entries beyond the seal along with the record.
  const theirs = openRecord(id, entries.slice(0, count), item);
  if (!theirs.ok) return leaveOut(theirs.refusal.message);
  await lockBroker(writing, brokerOf(theirs.value.cross));
  await writing.lock(id);
  const ours = await readRecord(writing, id);
  if (!ours.ok && ours.refusal.code === "newer") return leaveOut(ours.refusal.message);
  if (!ours.ok && ours.refusal.code !== NOT_FOUND.refusal.code)
    return leaveOut("The floor's own copy is damaged, and is kept as found. Restore into an empty floor.");
  const held = ours.ok ? ours.value.entries : [];
  const added = entriesToAdd(held, theirs.value.entries, "the floor");
  if (!added.ok) return leaveOut(added.refusal.message);
  numbers.add(theirs.value.cross.number);
  if (added.value.length > 0) {
    await appendEntries({ ...writing, announce: () => undefined }, added.value, theirs.value);
    report.crosses += 1;
  }
  // The backup lacks a closed ticket's answers, so the ticket must come back closed.
  if (closedAt !== undefined && held.length <= count) await closeTicket(writing, id, closedAt);
  const strays = entries
    .slice(count)
    .map((entry, index) => ({ cross_id: id, sequence: count + index + 1, entry: JSON.stringify(entry) }));
  await restoreStrays(writing, strays, number);
}

async function restoreSetAside(writing: WriteContext, { cross, sequence, entry }: ItemOf<"set-aside">): Promise<void> {
  const ticket = await writing.database.selectFrom("crosses").select("number").where("id", "=", cross).execute();
  await restoreStrays(writing, [{ cross_id: cross, sequence, entry }], ticket[0]?.number);
}

async function restoreRules(writing: WriteContext, content: unknown, report: Restored): Promise<void> {
  const leaveOut = (cause: string): void => void report.faults.push(`The rule sets were left out: ${cause}`);
  const theirs = readDeskRules(content);
  if (!theirs.ok) return leaveOut(theirs.refusal.message);
  const ours = await ruleSetsToChange(writing);
  if (!ours.ok) return leaveOut(ours.refusal.message);
  const { rules, leftOut } = restoreRuleSets(ours.value, theirs.value);
  if (!isSame(rules, ours.value)) await putRuleSets(writing, rules);
  for (const name of leftOut)
    writing.warn(`The backup's rule set “${name}” was left out, and the floor's own were kept.`);
}

async function restoreClass(writing: WriteContext, content: unknown, report: Restored): Promise<void> {
  const theirs = readClass(content);
  if (!theirs.ok) return void report.faults.push(`A class was left out: ${theirs.refusal.message}`);
  await lockClasses(writing);
  if ((await whyClassUnreadable(writing, theirs.value.root))?.refusal.code === "newer") return;
  const ours = await findClass(writing, theirs.value.root);
  if (isSame(ours, theirs.value) || (ours && !isAsSeeded(ours))) return;
  const settings = relabelled(theirs.value.settings, await readRuleSets(writing));
  await putClass(writing, { ...theirs.value, settings });
  report.classes += 1;
}

/**
 * A seat revoked in either the backup or the store stays revoked. Restoring an administrator's device also revokes
 * unused administrator links, such as the one that a new floor prints.
 */
async function restoreSeat(
  writing: WriteContext,
  { seat }: ItemOf<"seat">,
  { report, admitted }: RestoreState,
): Promise<void> {
  const { database, now } = writing;
  const added = await database
    .insertInto("seats")
    .values(seat)
    .onConflict((conflict) => conflict.doNothing())
    .executeTakeFirst();
  const isNew = Boolean(added.numInsertedOrUpdatedRows);
  const isSeated = seat.joined_at !== null && seat.revoked_at === null;
  const unrevoked = database
    .updateTable("seats")
    .where("revoked_at", "is", null)
    .set({ revoked_at: seat.revoked_at ?? now() });
  if (seat.revoked_at !== null) {
    const revoked = await unrevoked.where("id", "=", seat.id).returning(["id", "badge", "role"]).execute();
    await recordAccess(writing, "revoked", revoked);
  }
  const isInvited = seat.joined_at === null && seat.revoked_at === null && (seat.expires_at ?? 0) > now();
  if (isNew && (isSeated || isInvited)) {
    admitted.push(seat.badge);
    await recordAccess(writing, "restored", [seat]);
  }
  if (isNew && isSeated) report.seats += 1;
  if (isNew && isSeated && seat.role === "administrator")
    await unrevoked.where("role", "=", seat.role).where("joined_at", "is", null).execute();
}

async function restoreAnswers({ database }: WriteContext, items: ItemOf<"answer">[]): Promise<void> {
  if (items.length === 0) return;
  const rows = items.map(({ answer, cross = null }) => ({
    id: answer.id,
    answer: JSON.stringify(answer),
    cross_id: cross,
  }));
  const crosses = [...new Set(rows.map(({ cross_id }) => cross_id ?? ""))];
  const closed = database
    .selectFrom("crosses")
    .select("id")
    .where("id", "in", crosses)
    .where("closed_at", "is not", null);
  await database
    .insertInto("answers")
    .values(rows)
    .onConflict((conflict) => conflict.doNothing())
    .execute();
  await database.deleteFrom("answers").where("cross_id", "in", closed).execute();
}

export async function restoreBatch(batchWriting: WriteContext, items: Item[], progress: RestoreState): Promise<void> {
  const writing = {
    ...asCommand(batchWriting, "restore"),
    warn: (text: string) => progress.report.warnings.push(text),
  };
  for (const item of items) {
    if (item.kind === "cross") await restoreCross(writing, item, progress);
    else if (item.kind === "set-aside") await restoreSetAside(writing, item);
    else if (item.kind === "rule-sets") await restoreRules(writing, item.rules, progress.report);
    else if (item.kind === "fix-ids" && !(await rawCompIds(writing))) await saveCompIds(writing, item.ids);
    else if (item.kind === "class") await restoreClass(writing, item.optionClass, progress.report);
    else if (item.kind === "seat") await restoreSeat(writing, item, progress);
    else if (item.kind === "name") await restoreName(writing, item);
  }
  await putEntries(
    writing,
    items.flatMap((item) => (item.kind === "history" ? item.entry : [])),
  );
  await restoreAnswers(
    writing,
    items.filter((item) => item.kind === "answer"),
  );
}

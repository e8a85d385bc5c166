import { setTimeout as pause } from "node:timers/promises";
import * as z from "zod/mini";
import { continuation, storedCrossSchema } from "../../shared/cross/backup.ts";
import { isSame } from "../../shared/cross/canonical.ts";
import { idSchema, instantSchema } from "../../shared/cross/commands.ts";
import { checkClass } from "../../shared/cross/option-class.ts";
import { openRecord } from "../../shared/cross/record.ts";
import { refusalSchema } from "../../shared/floor/protocol.ts";
import { personSchema } from "../../shared/floor/roles.ts";
import { parseJson } from "../../shared/market/json.ts";
import { accept, type Result, refuse } from "../../shared/market/result.ts";
import { FLOOR_BACKUP } from "./backup.ts";
import { findClass, isAsSeeded, putClass } from "./classes.ts";
import { appendEntries, lockBroker, readRecord } from "./records.ts";
import type { Store, Writing } from "./store.ts";

/** Each batch is one short transaction, so that a running floor is never held up for long. */
const CHARACTERS_TO_A_BATCH = 200_000;
/** Enough of a file to tell what it is. */
const OPENING_CHARACTERS = 1000;

const headerSchema = z.object({ format: z.literal(FLOOR_BACKUP.format), version: z.int() });
const hash = z.nullable(z.string().check(z.regex(/^[\da-f]{64}$/)));
const instant = z.nullable(instantSchema);
const itemSchema = z.discriminatedUnion("kind", [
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
  storedCrossSchema,
  z.object({
    kind: z.literal("answer"),
    answer: z.object({ id: z.string(), digest: z.string(), count: z.int(), refusal: z.optional(refusalSchema) }),
  }),
  z.object({ kind: z.literal("end"), count: z.int() }),
]);
type Item = z.infer<typeof itemSchema>;
type ItemOf<Kind extends Item["kind"]> = Extract<Item, { kind: Kind }>;

/** What was added, and a sentence for each thing that was left out. */
export type Restored = { crosses: number; classes: number; seats: number; faults: string[] };

async function restoreCross(writing: Writing, item: ItemOf<"cross">, report: Restored): Promise<void> {
  const leaveOut = (cause: string): void => void report.faults.push(`Ticket ${item.number} was left out. ${cause}`);
  const theirs = openRecord(item.id, item.entries, item);
  if (!theirs.ok) return leaveOut(theirs.refusal.message);
  await lockBroker(writing, theirs.value.cross.brokers[0] ?? "");
  await writing.lock(item.id);
  const ours = await readRecord(writing, item.id);
  if (!ours.ok && ours.refusal.code === "damaged")
    return leaveOut("The floor's own copy is damaged, and is kept as found. Restore into an empty floor.");
  const added = continuation(ours.ok ? ours.value.entries : [], theirs.value.entries, "the floor");
  if (!added.ok) return leaveOut(added.refusal.message);
  if (added.value.length === 0) return;
  await appendEntries({ ...writing, announce: () => undefined }, added.value, theirs.value);
  report.crosses += 1;
}

async function restoreClass(writing: Writing, content: unknown, report: Restored): Promise<void> {
  const theirs = checkClass(content);
  if (!theirs.ok) return void report.faults.push(`A class was left out: ${theirs.refusal.message}`);
  const ours = await findClass(writing, theirs.value.root);
  if (isSame(ours, theirs.value) || (ours && !isAsSeeded(ours))) return;
  await putClass(writing, theirs.value);
  report.classes += 1;
}

/** A revocation holds, whichever side has it. So does the end of the empty floor's own administrator's link. */
async function restoreSeat({ database, now }: Writing, { seat }: ItemOf<"seat">, report: Restored): Promise<void> {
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
  if (seat.revoked_at !== null) await unrevoked.where("id", "=", seat.id).execute();
  if (isNew && isSeated) report.seats += 1;
  if (isNew && isSeated && seat.role === "administrator")
    await unrevoked.where("role", "=", seat.role).where("joined_at", "is", null).execute();
}

async function restoreBatch(writing: Writing, items: Item[], report: Restored): Promise<void> {
  for (const item of items) {
    if (item.kind === "cross") await restoreCross(writing, item, report);
    else if (item.kind === "class") await restoreClass(writing, item.optionClass, report);
    else if (item.kind === "seat") await restoreSeat(writing, item, report);
  }
  const answers = items.flatMap((item) =>
    item.kind === "answer" ? [{ id: item.answer.id, answer: JSON.stringify(item.answer) }] : [],
  );
  if (answers.length > 0)
    await writing.database
      .insertInto("answers")
      .values(answers)
      .onConflict((conflict) => conflict.doNothing())
      .execute();
}

/** `opening` is the start of a file whose first line is no header. */
function whyUnreadable(opening: string): string {
  if (opening.includes(FLOOR_BACKUP.format))
    return "its first line is not the header as outcry backup wrote it. Use a copy that was not edited or reformatted";
  return opening.includes("outcry-backup")
    ? "it is a device's backup. Restore it in that device's Settings"
    : "it is not a floor's backup, as made by outcry backup";
}

/** Adds what the floor lacks and overwrites nothing, so a restore that was cut short can simply be run again. */
export async function restore(
  store: Store,
  lines: AsyncIterable<string> | Iterable<string>,
): Promise<Result<Restored>> {
  const report: Restored = { crosses: 0, classes: 0, seats: 0, faults: [] };
  let [number, count, size] = [0, -1, 0];
  let opening = "";
  let promised: number | undefined;
  const batch: Item[] = [];
  for await (const raw of lines) {
    const line = raw.trim();
    number += 1;
    if (line === "") continue;
    if (count < 0) {
      const header = opening === "" ? z.safeParse(headerSchema, parseJson(line)).data : undefined;
      if (header && header.version > FLOOR_BACKUP.version)
        return refuse("unreadable", "it is from a newer Outcry. Update this one");
      if (header) count = 0;
      else opening += line;
      if (opening.length > OPENING_CHARACTERS) break;
      continue;
    }
    count += 1;
    const item = z.safeParse(itemSchema, parseJson(line)).data;
    if (!item) report.faults.push(`Line ${number} is cut short or garbled, and was left out.`);
    else if (item.kind === "end") promised = item.count;
    else batch.push(item);
    size += line.length;
    if (size < CHARACTERS_TO_A_BATCH) continue;
    await store.write((writing) => restoreBatch(writing, batch.splice(0), report));
    size = 0;
    // SQLite has no queue of writers. A running server gets its turn only if there is a gap.
    await pause(20);
  }
  if (count < 0) return refuse("unreadable", opening === "" ? "it is empty" : whyUnreadable(opening));
  await store.write(async (writing) => {
    await restoreBatch(writing, batch, report);
    writing.announce("all");
  });
  if (promised === undefined) report.faults.push("The file's end is missing, so there may have been more.");
  else if (promised >= count) report.faults.push(`${promised - count + 1} of its ${promised} items are missing.`);
  return accept(report);
}

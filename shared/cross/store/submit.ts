import { digest } from "../../base/canonical.ts";
import { accept, type Refusal, type Result, refuse } from "../../base/result.ts";
import { check } from "../../base/schema.ts";
import { rootOf } from "../../market/legs.ts";
import type { Facts } from "../decide/decision.ts";
import { mayDo } from "../decide/decision.ts";
import { stageTicket } from "../decide/ticketing.ts";
import { type Command, commandSchema } from "../model/commands.ts";
import type { Actor } from "../model/events.ts";
import { defaultClass, type OptionClass, underlyingOf } from "../model/option-class.ts";
import { type CrossRecord, openRecord, tryAppend } from "../record/record.ts";
import { applyCommand, applyTime } from "./apply.ts";
import { isEcho, shareUnderlying } from "./shared-underlying.ts";
import type { StoredAnswer, Submission, Transaction } from "./transaction.ts";

export type { StoredAnswer, Submission, Transaction };

export const NOT_FOUND = refuse("not-found", "There is no such ticket here.");

export const FEED: Actor = { role: "feed", name: "" };

const NEED_THE_PRICE: Command["type"][] = ["establishMarket", "noteLegMarket", "execute"];
const NEED_THE_QUOTES: Command["type"][] = ["requestMarket", "establishMarket", "proposeCross", "execute"];

type Floor = NonNullable<Transaction["floor"]>;
type Attempt = { record?: CrossRecord; refusal?: Refusal };

/** A symbol with no class gets one from its product and the default rule set. */
async function findOrCreateClass(transaction: Transaction, root: string): Promise<Result<OptionClass>> {
  const found = await transaction.findClass(root);
  if (found) return accept(found);
  const unreadable = await transaction.whyClassUnreadable?.(root);
  if (unreadable) return unreadable;
  const made = defaultClass(root, await transaction.readRuleSets());
  await transaction.saveClass(made);
  return accept(made);
}

async function stageCross(
  transaction: Transaction,
  { cross, actor, command }: Submission,
  now: number,
): Promise<Attempt> {
  if (command.type !== "stageTicket") return NOT_FOUND;
  const staged = stageTicket(command, (await transaction.lastNumber()) + 1, now);
  const record = staged.ok ? tryAppend(cross, undefined, staged.value, actor, now) : staged;
  if (!record.ok) return record;
  const optionClass = await findOrCreateClass(transaction, rootOf(command.ticket.legs));
  if (!optionClass.ok) return optionClass;
  const fed = (await transaction.floor?.withQuotes(record.value, now)) ?? record.value;
  await transaction.append(fed.entries, fed);
  return { record: fed };
}

async function withPrice(floor: Floor, record: CrossRecord, type: Command["type"], facts: Facts): Promise<CrossRecord> {
  const price = await floor.fedPrice(underlyingOf(facts.optionClass));
  if (price === undefined || (type !== "establishMarket" && price === record.cross.underlying?.price)) return record;
  const noted = applyCommand(record, { type: "noteUnderlying", price }, { ...facts, actor: FEED });
  return noted.ok ? noted.value : record;
}

/** Records what the feed says now, before a command that depends on it. A price may lapse the market. */
async function withFeed(floor: Floor, record: CrossRecord, { type }: Command, facts: Facts): Promise<CrossRecord> {
  if (!mayDo(record.cross, type)) return record;
  const priced = NEED_THE_PRICE.includes(type) ? await withPrice(floor, record, type, facts) : record;
  return NEED_THE_QUOTES.includes(type) ? floor.withQuotes(priced, facts.now) : priced;
}

async function factsFor(
  transaction: Transaction,
  { cross }: CrossRecord,
  { actor, command }: Submission,
  now: number,
): Promise<Result<Facts>> {
  const { floor } = transaction;
  // A round keeps the class that it was requested under, so only a new request reads the class from storage.
  const fixed =
    command.type === "requestMarket" || command.type === "adoptIncrements" ? undefined : cross.round?.optionClass;
  const optionClass = fixed ? accept(fixed) : await findOrCreateClass(transaction, rootOf(cross.ticket.legs));
  if (!optionClass.ok) return optionClass;
  return accept({
    now,
    actor,
    optionClass: optionClass.value,
    identity: floor ? "floor" : "self-declared",
    onDevices: floor && command.type === "proposeCross" ? await floor.onDevices() : [],
    brokers: command.type === "reassignTicket" ? await floor?.brokers() : undefined,
  });
}

async function continueCross(
  transaction: Transaction,
  stored: CrossRecord,
  submission: Submission,
  now: number,
): Promise<Attempt> {
  const { command } = submission;
  const known = await factsFor(transaction, stored, submission, now);
  if (!known.ok) return { record: stored, refusal: known.refusal };
  const facts = known.value;
  const timely = applyTime(stored, now, command.type === "checkClock" && command.wasSetBack);
  const current = transaction.floor ? await withFeed(transaction.floor, timely, command, facts) : timely;
  const next = isEcho(current.cross, command, facts) ? accept(current) : applyCommand(current, command, facts);
  const record = next.ok ? next.value : current;
  if (record !== stored) await transaction.append(record.entries.slice(stored.entries.length), record);
  if (!next.ok) return { record, refusal: next.refusal };
  await shareUnderlying(transaction, current, submission, facts);
  return { record };
}

/** The one way that a cross changes, in every store. The same id gets the same answer, a refusal too. */
export async function submit(
  transaction: Transaction,
  submission: Submission,
  clock: () => number,
): Promise<Result<CrossRecord>> {
  const command = check(commandSchema, submission.command, "A command");
  if (!command.ok) return command;
  const content = digest(submission);
  // Both reads start together, because each IndexedDB round trip costs more than the work between them.
  const [earlier, stored] = await Promise.all([
    transaction.findAnswer(submission.id),
    transaction.load(submission.cross),
  ]);
  if (earlier && earlier.digest !== content)
    return refuse("id-reused", "This command's id was already used for another command.");
  if (earlier?.refusal) return { ok: false, refusal: earlier.refusal };
  if (earlier) return stored.ok ? openRecord(submission.cross, stored.value.entries.slice(0, earlier.count)) : stored;
  if (!stored.ok && stored.refusal.code !== NOT_FOUND.refusal.code) return stored;

  const checked = { ...submission, command: command.value };
  const { record, refusal } = stored.ok
    ? await continueCross(transaction, stored.value, checked, clock())
    : await stageCross(transaction, checked, clock());
  await transaction.saveAnswer({ id: submission.id, digest: content, count: record?.entries.length ?? 0, refusal });
  if (refusal) return { ok: false, refusal };
  return record ? accept(record) : NOT_FOUND;
}

import type { Price } from "../market/decimal.ts";
import { rootOf } from "../market/legs.ts";
import { accept, mapResult, type Refusal, type Result, refuse } from "../market/result.ts";
import { check } from "../market/schema.ts";
import { digest } from "./canonical.ts";
import { type Command, commandSchema } from "./commands.ts";
import { decide } from "./decide/decide.ts";
import { type Facts, mayDo } from "./decide/decision.ts";
import { stageTicket } from "./decide/ticketing.ts";
import type { Actor } from "./events.ts";
import { advance, CLOCK_SLACK_MILLISECONDS, timerOf } from "./lapse.ts";
import { defaultClass, type OptionClass } from "./option-class.ts";
import { append, type CrossRecord, type Entry, openRecord } from "./record.ts";

/** `id` is made on the device, and makes it safe to send a command twice. */
export type Submission = { id: string; cross: string; actor: Actor; command: Command };

/** How a submission was answered: refused, or accepted with the record `count` events long. */
export type StoredAnswer = { id: string; digest: string; count: number; refusal?: Refusal };

/** What a home offers `submit`, all inside one transaction. */
export type Transaction = {
  findAnswer(id: string): Promise<StoredAnswer | undefined>;
  saveAnswer(answer: StoredAnswer): Promise<void>;
  load(cross: string): Promise<Result<CrossRecord>>;
  /** Must fail if any (cross, sequence) is taken. */
  append(added: Entry[], record: CrossRecord): Promise<void>;
  lastNumber(): Promise<number>;
  findClass(root: string): Promise<OptionClass | undefined>;
  saveClass(optionClass: OptionClass): Promise<void>;
  /** What only a floor server knows. */
  floor?: {
    onDevices(): Promise<string[]>;
    /** The feed's price for an underlying, unless the feed has gone silent. */
    fedPrice(root: string): Promise<Price | undefined>;
  };
};

export const NOT_FOUND = refuse("not-found", "There is no such ticket here.");

const CLOCK: Actor = { role: "clock", name: "" };
export const FEED: Actor = { role: "feed", name: "" };

type Step = { record?: CrossRecord; refusal?: Refusal };

export function advanced(record: CrossRecord, now: number, wasSetBack?: boolean): CrossRecord {
  const lapse = advance(record.cross, now, wasSetBack);
  return lapse ? append(record.id, record, lapse.event, CLOCK, lapse.at) : record;
}

/** Undo can bring back a market that time has ended meanwhile. It answers for every reading of the clock since it stood. */
function caughtUp(record: CrossRecord, now: number): CrossRecord {
  const last = record.entries.at(-1)?.event;
  if (last?.type !== "EntryReversed") return record;
  const since = record.entries.slice(last.sequence - 2);
  const latest = since.reduce((most, { at, clock = at }) => Math.max(most, clock), now);
  const timer = timerOf(record.cross);
  if (timer && latest >= timer.deadline) return advanced(record, latest);
  return advanced(record, now, now < latest - CLOCK_SLACK_MILLISECONDS);
}

/** A symbol with no class gets one from the defaults. */
async function classFor(transaction: Transaction, root: string): Promise<OptionClass> {
  const found = await transaction.findClass(root);
  if (!found) await transaction.saveClass(defaultClass(root));
  return found ?? defaultClass(root);
}

async function begin(transaction: Transaction, { cross, actor, command }: Submission, now: number): Promise<Step> {
  if (command.type !== "stageTicket") return NOT_FOUND;
  const decision = stageTicket(command, (await transaction.lastNumber()) + 1, now);
  if (!decision.ok) return decision;
  await classFor(transaction, rootOf(command.ticket.legs));
  return {
    record: decision.value.reduce<CrossRecord | undefined>(
      (record, event) => append(cross, record, event, actor, now),
      undefined,
    ),
  };
}

function decided(record: CrossRecord, command: Command, facts: Facts): Result<CrossRecord> {
  return mapResult(decide(record.cross, command, facts), (events) =>
    events.reduce((before, event) => append(record.id, before, event, facts.actor, facts.now), record),
  );
}

/** A market comes in at the feed's latest price, and a cross executes only if that price has left the market standing. */
async function fed({ floor }: Transaction, record: CrossRecord, { type }: Command, facts: Facts): Promise<CrossRecord> {
  const isWanted = (type === "establishMarket" || type === "execute") && mayDo(record.cross, type);
  const price = isWanted ? await floor?.fedPrice(facts.optionClass.root) : undefined;
  if (price === undefined || (type === "execute" && price === record.cross.underlying?.price)) return record;
  const noted = decided(record, { type: "noteUnderlying", price }, { ...facts, actor: FEED });
  return noted.ok ? noted.value : record;
}

async function carryOn(
  transaction: Transaction,
  stored: CrossRecord,
  { actor, command }: Submission,
  now: number,
): Promise<Step> {
  const { floor } = transaction;
  const facts: Facts = {
    now,
    actor,
    optionClass: await classFor(transaction, rootOf(stored.cross.ticket.legs)),
    identity: floor ? "floor" : "self-declared",
    onDevices: floor && command.type === "proposeCross" ? await floor.onDevices() : [],
  };
  const timely = advanced(stored, now, command.type === "checkClock" && command.wasSetBack);
  const current = floor ? await fed(transaction, timely, command, facts) : timely;
  const next = decided(current, command, facts);
  return next.ok ? { record: caughtUp(next.value, now) } : { record: current, refusal: next.refusal };
}

/** The one way that a cross changes, in every home. The same id gets the same answer, a refusal too. */
export async function submit(
  transaction: Transaction,
  submission: Submission,
  clock: () => number,
): Promise<Result<CrossRecord>> {
  const command = check(commandSchema, submission.command, "A command");
  if (!command.ok) return command;
  const content = digest(submission);
  const earlier = await transaction.findAnswer(submission.id);
  if (earlier && earlier.digest !== content)
    return refuse("id-reused", "This command's id was already used for another command.");
  if (earlier?.refusal) return { ok: false, refusal: earlier.refusal };

  const stored = await transaction.load(submission.cross);
  if (!stored.ok && (earlier || stored.refusal.code !== NOT_FOUND.refusal.code)) return stored;
  if (earlier && stored.ok) return openRecord(submission.cross, stored.value.entries.slice(0, earlier.count));

  const checked = { ...submission, command: command.value };
  const { record, refusal } = stored.ok
    ? await carryOn(transaction, stored.value, checked, clock())
    : await begin(transaction, checked, clock());
  const added = record?.entries.slice(stored.ok ? stored.value.entries.length : 0) ?? [];
  if (record && added.length > 0) await transaction.append(added, record);
  await transaction.saveAnswer({ id: submission.id, digest: content, count: record?.entries.length ?? 0, refusal });
  if (refusal) return { ok: false, refusal };
  return record ? accept(record) : NOT_FOUND;
}

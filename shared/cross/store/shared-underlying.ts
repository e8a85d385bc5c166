import { isSame } from "../../base/canonical.ts";
import { priceOf } from "../../market/decimal.ts";
import { rootOf } from "../../market/legs.ts";
import type { Facts } from "../decide/decision.ts";
import type { Command } from "../model/commands.ts";
import { brokerOf } from "../model/intervention.ts";
import { underlyingOf } from "../model/option-class.ts";
import { type Cross, isMarketInEffect } from "../model/state.ts";
import type { CrossRecord, Entry } from "../record/record.ts";
import type { Summary } from "../record/summary.ts";
import { applyCommand, applyTime } from "./apply.ts";
import type { Submission, Transaction } from "./transaction.ts";

// An underlying has one price, whatever the root. A broker who notes it on one ticket notes it on each of their markets in effect.

const ECHO_MILLISECONDS = 3000;

/** Selects the other crosses that a command also changes: first by summary, then by the record after any lapse. */
type Targets = { mayApply(summary: Summary): boolean; applies(record: CrossRecord): boolean };

/** Whether a submission may write to the broker's other crosses. A feed sends its own command to each market. */
export function mayReachOthers({ actor, command }: Submission): boolean {
  return actor.role === "broker" && (command.type === "noteUnderlying" || command.type === "undo");
}

/**
 * Whether a command repeats the price that the cross has only just recorded. A tab running the first release forwards
 * each price to its other markets, so two such tabs on a floor would otherwise loop forever.
 */
export function isEcho({ undo, underlying }: Cross, command: Command, { actor, identity, now }: Facts): boolean {
  if (identity !== "floor" || actor.role !== "broker" || command.type !== "noteUnderlying") return false;
  const price = priceOf(command.price);
  const isLastEntry = undo?.event.type === "UnderlyingNoted" && undo.event.price === price;
  return isLastEntry && underlying?.price === price && now - underlying.at < ECHO_MILLISECONDS;
}

function entryToUndo({ entries, cross }: CrossRecord): Entry | undefined {
  return cross.undo && entries[cross.undo.sequence - 1];
}

/** What the entries that one command wrote to several crosses have in common: event, actor and clock reading. */
function originOf({ event, actor, at, clock = at }: Entry): unknown {
  return [event, actor, clock];
}

function targetsOf(source: CrossRecord, command: Command): Targets | undefined {
  if (command.type === "noteUnderlying")
    return {
      mayApply: ({ timer }) => timer !== undefined,
      applies: ({ cross }) => isMarketInEffect(cross.phase) && cross.underlying?.price !== priceOf(command.price),
    };
  const undone = entryToUndo(source);
  if (undone?.event.type !== "UnderlyingNoted") return undefined;
  return {
    mayApply: () => true,
    applies(record) {
      const last = entryToUndo(record);
      return last !== undefined && isSame(originOf(last), originOf(undone));
    },
  };
}

/** Carries an accepted price, or its Undo, to the broker's other crosses. `source` is the record that it was decided on. */
export async function shareUnderlying(
  transaction: Transaction,
  source: CrossRecord,
  submission: Submission,
  facts: Facts,
): Promise<void> {
  const targets = mayReachOthers(submission) && targetsOf(source, submission.command);
  if (!targets) return;
  const hasSameUnderlying = async (root: string): Promise<boolean> =>
    root === facts.optionClass.root ||
    underlyingOf((await transaction.findClass(root)) ?? { root }) === underlyingOf(facts.optionClass);
  // A lone device has one user, whatever names they have gone by.
  for (const summary of await transaction.liveCrosses(transaction.floor && submission.actor.name)) {
    if (summary.id === source.id || !targets.mayApply(summary) || !(await hasSameUnderlying(rootOf(summary.legs))))
      continue;
    const stored = await transaction.load(summary.id);
    // A damaged record takes no entries and says so when it is opened. It must not stop work on the others.
    if (!stored.ok) continue;
    // It may have been reassigned since it was listed.
    if (transaction.floor && brokerOf(stored.value.cross) !== submission.actor.name) continue;
    const timely = applyTime(stored.value, facts.now);
    const next = targets.applies(timely) ? applyCommand(timely, submission.command, facts) : undefined;
    const record = next?.ok ? next.value : timely;
    if (record !== stored.value) await transaction.append(record.entries.slice(stored.value.entries.length), record);
  }
}

import type { Command } from "../model/commands.ts";
import type { CrossRecord } from "../record/record.ts";
import type { Submission } from "../store/submit.ts";

/**
 * Why a command is not in the record.
 * - `unsaved`: the store did not take it, and sending it again may work.
 * - `unknown`: it left for a floor, which has not answered.
 * - `refused`: the store has answered no.
 */
export type Failure = { kind: "unsaved" | "unknown" | "refused"; reason: string };

export type Queued = {
  submission: Submission;
  /** The store's clock at the tap. */
  tappedAt: number;
  /** How many entries the record had when this command was first sent. */
  sentAfter?: number;
  failure?: Failure;
};

export function isExecution({ submission }: Queued): boolean {
  return submission.command.type === "execute";
}

/** Whether the queue skips this command. It skips a failed execution, which must never be sent again unasked. */
export function isSetAside(item: Queued): boolean {
  return item.failure?.kind === "refused" || (item.failure?.kind === "unsaved" && isExecution(item));
}

/**
 * Whether the record appears to hold a command whose answer has not arrived. Entries carry no command id, so any entry
 * by a broker since the command was sent counts.
 */
export function seemsRecorded(item: Queued, { entries }: CrossRecord): boolean {
  const since = item.sentAfter === undefined ? [] : entries.slice(item.sentAfter);
  return since.some(({ actor, event }) =>
    isExecution(item) ? event.type === "CrossExecuted" : actor.role === "broker",
  );
}

const AFTER_A_FAILURE = "An entry before it was not recorded.";

/** Marks one command as failed. An execution behind it was tapped on a split that included it, so that fails too. */
export function withFailure(items: readonly Queued[], index: number, failure: Failure): Queued[] {
  const kind = failure.kind === "refused" ? "refused" : "unsaved";
  return items.map((item, place) => {
    if (place === index) return { ...item, failure };
    const isHeld = place > index && isExecution(item) && !isSetAside(item);
    return isHeld ? { ...item, failure: { kind, reason: AFTER_A_FAILURE } } : item;
  });
}

function namesCustomerOrder(command: Command): boolean {
  return command.type === "noteCustomerOrder" && command.id !== undefined;
}

/** The commands queued behind a dropped one. Its Undo is removed, and others that depend on it are marked refused. */
export function withoutDependents(dropped: Queued, behind: readonly Queued[]): Queued[] {
  const { command } = dropped.submission;
  // Customers' orders get consecutive ids, so dropping a new order changes the id of each later one.
  const shiftsNames = command.type === "noteCustomerOrder" && command.id === undefined;
  const kept: Queued[] = [];
  let entriesOnTop = 0;
  let isUndone = false;
  for (const item of behind) {
    const later = item.submission.command;
    const isUndo = later.type === "undo";
    const undoesDropped = isUndo && entriesOnTop === 0 && !isUndone;
    const namesShiftedOrder = shiftsNames && !isUndone && namesCustomerOrder(later);
    if (isSetAside(item)) kept.push(item);
    else if (undoesDropped && command.type !== "undo") isUndone = true;
    else if (undoesDropped || namesShiftedOrder)
      kept.push({ ...item, failure: { kind: "refused", reason: AFTER_A_FAILURE } });
    else {
      entriesOnTop += isUndo ? -1 : 1;
      kept.push(item);
    }
  }
  return kept;
}

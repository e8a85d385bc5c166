import { digest } from "../../shared/base/canonical.ts";
import type { Refusal } from "../../shared/base/result.ts";
import type { Command } from "../../shared/cross/model/commands.ts";
import { isLive } from "../../shared/cross/model/state.ts";
import type { StoredAnswer, Submission } from "../../shared/cross/store/submit.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";
import { readRecordUncached } from "./records.ts";
import type { Store } from "./store.ts";

// A stored answer stops a repeated command from running twice, and a repeat may arrive at any time. So an answer is
// deleted only when its command can never be accepted again: in the transaction that closes its ticket.

const CLOSE_AFTER_DAYS = 30;
const CLOSE_AFTER_MILLISECONDS = CLOSE_AFTER_DAYS * 86_400_000;

/**
 * The commands that work an order, which a closed ticket refuses. The rest (disputes, rulings, corrections and
 * cancelling) may come at any time, so their answers stay. Never take a type off this list: its answers are gone.
 */
const WORKING_COMMANDS: ReadonlySet<Command["type"]> = new Set([
  "stageTicket",
  "amendTicket",
  "requestMarket",
  "enterQuote",
  "noteCustomerOrder",
  "noteUnderlying",
  "noteAwayMarket",
  "noteLegMarket",
  "establishMarket",
  "proposeCross",
  "enterResponse",
  "setClaim",
  "execute",
  "undo",
  "checkClock",
] as const);

/** The message avoids "nothing was done", since the command may be a repeat of one that succeeded. */
const CLOSED: Refusal = {
  code: "closed",
  message: `This ticket was closed ${CLOSE_AFTER_DAYS} days after it ended, and cannot be worked. Its record shows what was done.`,
};

/** A submission's stored answer. On a closed ticket, whose answers are deleted, a working command gets `CLOSED`. */
export async function findAnswer({ database }: ReadContext, submission: Submission): Promise<StoredAnswer | undefined> {
  const { id, cross, command } = submission;
  const { answer, closedAt } = await database
    .selectNoFrom(({ selectFrom }) => [
      selectFrom("answers").select("answer").where("id", "=", id).as("answer"),
      selectFrom("crosses").select("closed_at").where("id", "=", cross).as("closedAt"),
    ])
    .executeTakeFirstOrThrow();
  if (answer !== null) return JSON.parse(answer);
  if (closedAt === null || !WORKING_COMMANDS.has(command.type)) return undefined;
  return { id, digest: digest(submission), count: 0, refusal: CLOSED };
}

export async function saveAnswer(
  { database }: WriteContext,
  submission: Submission,
  answer: StoredAnswer,
): Promise<void> {
  const cross_id = WORKING_COMMANDS.has(submission.command.type) ? submission.cross : null;
  await database
    .insertInto("answers")
    .values({ id: answer.id, answer: JSON.stringify(answer), cross_id })
    .execute();
}

/** The cross's lock must be held. */
export async function closeTicket({ database }: WriteContext, id: string, at: number): Promise<void> {
  await database.updateTable("crosses").set({ closed_at: at }).where("id", "=", id).execute();
  await database.deleteFrom("answers").where("cross_id", "=", id).execute();
}

/** Candidates for closing: finished tickets that were received long enough ago. */
export async function ticketsToClose({ database, now }: Store): Promise<string[]> {
  const rows = await database
    .selectFrom("crosses")
    .select("id")
    .where("closed_at", "is", null)
    .where("received_at", "<=", now() - CLOSE_AFTER_MILLISECONDS)
    .where("live", "!=", 1)
    .execute();
  return rows.map(({ id }) => id);
}

export function closeIfLongFinished(store: Store, id: string): Promise<void> {
  return store.write(async (writing) => {
    await writing.lock(id);
    const record = await readRecordUncached(writing, id);
    if (!record.ok || isLive(record.value.cross)) return;
    const endedAt = record.value.entries.at(-1)?.at ?? 0;
    if (endedAt <= store.now() - CLOSE_AFTER_MILLISECONDS) await closeTicket(writing, id, store.now());
  });
}

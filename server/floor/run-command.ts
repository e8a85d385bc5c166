import { digest } from "../../shared/base/canonical.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import { type CrossRecord, openRecord } from "../../shared/cross/record/record.ts";
import { NOT_FOUND, submit, type Transaction } from "../../shared/cross/store/submit.ts";
import { validateHandover } from "../../shared/floor/handover.ts";
import type { Acknowledgement, CommandRequest } from "../../shared/floor/protocol.ts";
import { requestFor } from "../../shared/floor/request.ts";
import { actorFor, CROWD, isOneOf, mayRead, type Person, refusalAsReassigned } from "../../shared/floor/roles.ts";
import { storeHandover } from "../../shared/floor/store-handover.ts";
import { onCross, onSubmission } from "../store/cross-store.ts";
import type { Store } from "../store/store.ts";
import { LIMITS } from "./http/limits.ts";
import { observeCommand } from "./monitoring/activity.ts";

/** Distinct from `not-found`, which would let `submit` stage a new ticket under the hidden cross's id. */
const HIDDEN = refuse("hidden", "");
const WITHDRAWN = refuse(
  "withdrawn",
  "That never reached the floor, so nothing was done. Check the screen, and tap again.",
);

/** The transaction as one person may use it: a cross that they may not see cannot be loaded. */
function limitedTo(person: Person, transaction: Transaction, { command }: CommandRequest): Transaction {
  async function load(id: string): Promise<Result<CrossRecord>> {
    const record = await transaction.load(id);
    if (!record.ok) return record;
    if (!isOneOf(CROWD, person))
      return mayRead(person, record.value.cross) ? record : (refusalAsReassigned(person, record.value.cross) ?? HIDDEN);
    const request = requestFor(record.value, person.badge);
    if (!request) return HIDDEN;
    const isDisputing = command.type === "openDispute" || command.type === "addStatement";
    if (!isDisputing && !request.asked) return refuse("out-of-turn", "This request is over.");
    return record.value.entries.length < LIMITS.crowdEvents
      ? record
      : refuse("too-long", "This cross takes no more entries from devices. Call it out to the broker.");
  }
  return { ...transaction, load };
}

async function answerCommand(
  store: Store,
  person: Person,
  sent: CommandRequest,
  isWithdrawal: boolean,
): Promise<Result<Acknowledgement>> {
  const actor = actorFor(person, sent.command);
  if (!actor.ok) return actor;
  // Each badge has ids of its own, so that nobody can take or probe another's.
  const submission = { id: `${person.badge}/${sent.id}`, cross: sent.cross, actor: actor.value, command: sent.command };
  const answer = await onSubmission(store, submission, async (transaction) => {
    let earlier = await transaction.findAnswer(submission.id);
    if (isWithdrawal && !earlier) {
      earlier = { id: submission.id, digest: digest(submission), count: 0, refusal: WITHDRAWN.refusal };
      await transaction.saveAnswer(earlier);
    }
    // A repeat gets its first answer, even if the request has since closed to the sender.
    const allowed = earlier ? transaction : limitedTo(person, transaction, sent);
    return submit({ ...allowed, findAnswer: async () => earlier }, submission, store.now);
  });
  if (answer.ok) return accept(isOneOf(CROWD, person) ? {} : { count: answer.value.entries.length });
  if (answer.refusal.code === HIDDEN.refusal.code) return NOT_FOUND;
  // The full message for a lapse may name a customer's order, which the crowd must not see.
  return answer.refusal.code === "lapsed" && isOneOf(CROWD, person)
    ? refuse("lapsed", "The market has lapsed.")
    : answer;
}

/**
 * Runs a command in its sender's name, at the server's time. With `isWithdrawal` the command is not run: its earlier
 * answer is returned, or else a refusal is stored so that a copy still in flight does nothing.
 */
export function runCommand(
  store: Store,
  person: Person,
  sent: CommandRequest,
  isWithdrawal = false,
): Promise<Result<Acknowledgement>> {
  const run = (): Promise<Result<Acknowledgement>> => answerCommand(store, person, sent, isWithdrawal);
  return isWithdrawal ? run() : observeCommand(person, sent, run);
}

/** Takes in a ticket that a broker finished on their device. Handing the same one over again changes nothing. */
export async function takeHandover(
  store: Store,
  person: Person,
  { id, entries }: { id: string; entries: unknown[] },
): Promise<Result<CrossRecord>> {
  const record = openRecord(id, entries);
  if (!record.ok) return record;
  const fault = validateHandover(record.value, person.badge);
  if (fault) return fault;
  return onCross(store, id, (transaction) => storeHandover(transaction, person, record.value, store.now));
}

import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import { requestFor } from "../../../shared/floor/request.ts";
import { mayRead, refusalAsReassigned } from "../../../shared/floor/roles.ts";
import { isSameMessage, jsonOf, requestMessage } from "./request-message.ts";
import { type Subscriber, send, sendJson } from "./subscriber.ts";

export type Change = { record: CrossRecord; summary: Summary };

/** A crowd member gets a message only if their view changed, so timing reveals nothing. */
function sendToMember(subscriber: Subscriber, { record }: Change, revokedBrokers: readonly string[]): void {
  const { id, entries } = record;
  const was = subscriber.lastSent.peek(id);
  // The same record again may look different, once its broker is revoked or let back in.
  if (was && was.count > entries.length) return;
  const request = requestFor(record, subscriber.seat.badge, revokedBrokers);
  if (!request && !was) return;
  const message = requestMessage(id, request);
  subscriber.lastSent.set(id, { count: entries.length, message });
  if (!isSameMessage(message, was?.message)) sendJson(subscriber, jsonOf(message));
}

function sendToReader(subscriber: Subscriber, { record: { id, entries, cross }, summary }: Change): void {
  const was = subscriber.lastSent.peek(id);
  if (was && was.count >= entries.length) return;
  if (mayRead(subscriber.seat, cross)) {
    subscriber.lastSent.set(id, { count: entries.length });
    send(subscriber, { type: "cross", summary, entries: entries.slice(was?.isReassigned ? 0 : was?.count) });
  } else if (refusalAsReassigned(subscriber.seat, cross)) {
    subscriber.lastSent.set(id, { count: entries.length, isReassigned: true });
    // The former broker's device fetches its tickets again, and finds this one gone.
    if (!was?.isReassigned) send(subscriber, { type: "changed", what: "all" });
  }
}

/** Sends a changed cross, as far as this socket's owner may see it. */
export function sendChange(subscriber: Subscriber, change: Change, revokedBrokers: readonly string[]): void {
  if (subscriber.isCrowd) sendToMember(subscriber, change, revokedBrokers);
  else sendToReader(subscriber, change);
}

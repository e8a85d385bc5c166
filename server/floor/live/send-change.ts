import { memoize } from "../../../shared/base/memoize.ts";
import { brokerOf } from "../../../shared/cross/model/intervention.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { Summary } from "../../../shared/cross/record/summary.ts";
import type { FloorMessage } from "../../../shared/floor/protocol.ts";
import { quoteNewsIn, requestFor } from "../../../shared/floor/request.ts";
import { mayRead, refusalAsReassigned } from "../../../shared/floor/roles.ts";
import { isSameMessage, jsonOf, requestMessage } from "./request-message.ts";
import { type Subscriber, send, sendJson } from "./subscriber.ts";

export type Change = { record: CrossRecord; summary: Summary };

/** A quote is the commonest change, and is the same news for the whole crowd, so it is serialised once. */
const quoteMessageOf = memoize((record: CrossRecord) => {
  const news = quoteNewsIn(record);
  const message = news && ({ type: "quote", id: record.id, ...news } satisfies FloorMessage);
  return message && { badge: message.quote.badge, json: Buffer.from(JSON.stringify(message)) };
});

/** Sends another member's quote alone, if this socket has the open request as it stood just before. */
function sendQuoteNews(subscriber: Subscriber, record: CrossRecord, revokedBrokers: readonly string[]): boolean {
  const was = subscriber.takesQuoteNews ? subscriber.lastSent.peek(record.id) : undefined;
  const isInStep = was?.count === record.entries.length - 1 && (was.record ?? was.message?.quotes);
  const news = isInStep && !revokedBrokers.includes(brokerOf(record.cross)) && quoteMessageOf(record);
  if (!news || news.badge === subscriber.seat.badge) return false;
  subscriber.lastSent.set(record.id, { count: record.entries.length, record });
  sendJson(subscriber, news.json);
  return true;
}

/** A crowd member gets a message only if their view changed, so timing reveals nothing. */
function sendToMember(subscriber: Subscriber, { record }: Change, revokedBrokers: readonly string[]): void {
  if (sendQuoteNews(subscriber, record, revokedBrokers)) return;
  const { id, entries } = record;
  const was = subscriber.lastSent.peek(id);
  // The same record again may look different, once its broker is revoked or let back in.
  if (was && was.count > entries.length) return;
  const request = requestFor(record, subscriber.seat.badge, revokedBrokers);
  if (!request && !was) return;
  const message = requestMessage(id, request);
  subscriber.lastSent.set(id, { count: entries.length, message });
  const last = was?.record ? requestMessage(id, requestFor(was.record, subscriber.seat.badge)) : was?.message;
  if (!isSameMessage(message, last)) sendJson(subscriber, jsonOf(message));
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

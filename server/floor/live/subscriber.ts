import { LRUCache } from "lru-cache";
import type { WebSocket } from "ws";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { CLOSED_AS_REVOKED, type FloorMessage } from "../../../shared/floor/protocol.ts";
import { CROWD, isOneOf } from "../../../shared/floor/roles.ts";
import type { Seated } from "../../store/seats.ts";
import { LIMITS } from "../http/limits.ts";
import type { RequestMessage } from "./request-message.ts";

const MAX_TRACKED_CROSSES = 200;
const AS_TEXT = { binary: false };

/**
 * What a socket was last told of a cross: how many entries it had, and for the crowd, the message. After a quote
 * was sent alone, the `record` stands in for that. `isReassigned` is for its former broker.
 */
type LastSent = { count: number; message?: RequestMessage; record?: CrossRecord; isReassigned?: boolean };

/** One open socket. `heardAt` is its last sign of life, by `performance.now()`. */
export type Subscriber = {
  socket: WebSocket;
  seat: Seated;
  isCrowd: boolean;
  takesQuoteNews: boolean;
  heardAt: number;
  sentCount: number;
  lastSent: LRUCache<string, LastSent>;
};

export function newSubscriber(socket: WebSocket, seat: Seated, takesQuoteNews: boolean): Subscriber {
  const lastSent = new LRUCache<string, LastSent>({ max: MAX_TRACKED_CROSSES });
  return {
    socket,
    seat,
    isCrowd: isOneOf(CROWD, seat),
    takesQuoteNews,
    heardAt: performance.now(),
    sentCount: 0,
    lastSent,
  };
}

export function sendJson(subscriber: Subscriber, json: string | Buffer): void {
  const { socket } = subscriber;
  subscriber.sentCount++;
  if (socket.bufferedAmount > LIMITS.unsentBytes) socket.terminate();
  else if (socket.readyState === socket.OPEN) socket.send(json, AS_TEXT);
}

export function send(subscriber: Subscriber, message: FloorMessage): void {
  sendJson(subscriber, JSON.stringify(message));
}

export function closeAsRevoked({ socket }: Subscriber): void {
  socket.close(CLOSED_AS_REVOKED, "Access has ended");
}

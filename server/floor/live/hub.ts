import { LRUCache } from "lru-cache";
import type { WebSocket } from "ws";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { type Summary, summarize } from "../../../shared/cross/record/summary.ts";
import type { StoreChange } from "../../../shared/cross/store/cross-store.ts";
import { CLOSED_AS_REVOKED, type FloorMessage } from "../../../shared/floor/protocol.ts";
import { type CrowdRequest, requestFor } from "../../../shared/floor/request.ts";
import { CROWD, isOneOf, mayRead } from "../../../shared/floor/roles.ts";
import { pricesSince } from "../../store/prices.ts";
import { readRecord } from "../../store/records.ts";
import { isSeated, joinedSeats, type Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { LIMITS } from "../http/limits.ts";
import { logFailure } from "../log.ts";
import { requestsOf } from "../requests.ts";
import { SharedCheck } from "./shared-check.ts";

const MAX_TRACKED_CROSSES = 200;
/** How long a socket that is sent nothing can stay open after another process has revoked its device. */
const SWEEP_EVERY_MILLISECONDS = 1000;

/** One open socket. `lastSent` has, for each cross, its count of entries and the last message sent to the crowd. */
export type Subscriber = {
  socket: WebSocket;
  seat: Seated;
  sentCount: number;
  lastSent: LRUCache<string, { count: number; text?: string }>;
};

export function newSubscriber(socket: WebSocket, seat: Seated): Subscriber {
  return { socket, seat, sentCount: 0, lastSent: new LRUCache({ max: MAX_TRACKED_CROSSES }) };
}

function sendText(subscriber: Subscriber, text: string): void {
  const { socket } = subscriber;
  subscriber.sentCount++;
  if (socket.bufferedAmount > LIMITS.unsentBytes) socket.terminate();
  else if (socket.readyState === socket.OPEN) socket.send(text);
}

export function send(subscriber: Subscriber, message: FloorMessage): void {
  sendText(subscriber, JSON.stringify(message));
}

function requestMessage(id: string, request: CrowdRequest | undefined): string {
  return JSON.stringify({ type: "request", id, request } satisfies FloorMessage);
}

export function closeAsRevoked({ socket }: Subscriber): void {
  socket.close(CLOSED_AS_REVOKED, "Access has ended");
}

/** Sends a changed cross. A crowd member gets a message only if their view changed, so timing reveals nothing. */
function sendChange(subscriber: Subscriber, record: CrossRecord, summary: Summary): void {
  const { id, entries, cross } = record;
  const was = subscriber.lastSent.peek(id);
  if (was && was.count >= entries.length) return;
  if (isOneOf(CROWD, subscriber.seat)) {
    const request = requestFor(record, subscriber.seat.badge);
    if (!request && !was) return;
    const text = requestMessage(id, request);
    subscriber.lastSent.set(id, { count: entries.length, text });
    if (text !== was?.text) sendText(subscriber, text);
  } else if (mayRead(subscriber.seat, cross)) {
    subscriber.lastSent.set(id, { count: entries.length });
    send(subscriber, { type: "cross", summary, entries: entries.slice(was?.count) });
  }
}

/**
 * Sends changes from any process to this process's sockets, filtered by what each person may see. Access is checked
 * after the data is read, so a revoked device never receives anything written since its revocation.
 */
export class Hub {
  isStoring = true;
  readonly subscribers = new Set<Subscriber>();
  private readonly store: Store;
  /** Changes that arrived while a subscriber's snapshot was being read. They are sent after the snapshot. */
  private readonly buffered = new Map<Subscriber, [CrossRecord, Summary][]>();
  private readonly accessCheck = new SharedCheck(() => this.closeRevokedSockets());
  private sweep: NodeJS.Timeout | undefined;

  private pendingResyncs = 0;

  constructor(store: Store) {
    this.store = store;
    store.subscribe(
      (change) => void this.onStoreChange(change).catch((error) => this.disconnect(this.subscribers, error)),
    );
  }

  async join(subscriber: Subscriber): Promise<void> {
    this.subscribers.add(subscriber);
    this.sweep ??= setInterval(() => this.isStoring && this.closeRevoked(), SWEEP_EVERY_MILLISECONDS).unref();
    subscriber.socket.on("close", () => {
      this.subscribers.delete(subscriber);
      if (this.subscribers.size > 0) return;
      clearInterval(this.sweep);
      this.sweep = undefined;
    });
    await this.resync([subscriber]).catch((error) => this.disconnect([subscriber], error));
  }

  sendToReaders(message: FloorMessage): void {
    this.accessCheck.run().then(
      () => {
        for (const subscriber of this.subscribers) if (!isOneOf(CROWD, subscriber.seat)) send(subscriber, message);
      },
      (error) => this.disconnect(this.subscribers, error),
    );
  }

  /** Closes revoked devices' sockets, and never rejects. While the seats cannot be read, no change is sent. */
  closeRevoked(): Promise<void> {
    return this.accessCheck.run().catch((error) => logFailure("Checking devices' access", error));
  }

  /** Resolves once what this process has written so far has been sent. */
  flushed(): Promise<void> {
    return this.accessCheck.settled();
  }

  private async closeRevokedSockets(): Promise<void> {
    // Copied first: a socket that opens during the read may belong to a device that joined too late to be in it.
    const subscribers = [...this.subscribers];
    if (subscribers.length === 0) return;
    const seated = new Set((await joinedSeats(this.store)).map(({ id }) => id));
    for (const subscriber of subscribers) if (!seated.has(subscriber.seat.id)) closeAsRevoked(subscriber);
  }

  /** Drops sockets that may have missed a change. Their devices reconnect and catch up by themselves. */
  private disconnect(subscribers: Iterable<Subscriber>, error: unknown): void {
    logFailure("Telling devices", error);
    for (const { socket } of subscribers) socket.terminate();
  }

  private async onStoreChange(change: StoreChange): Promise<void> {
    if (change === "all") return this.resyncAll();
    if (change === "classes") return this.sendToReaders({ type: "changed", what: "classes" });
    if (this.subscribers.size === 0) return;
    const loaded = change.record ? undefined : await readRecord(this.store, change.cross);
    const record = loaded?.ok ? loaded.value : change.record;
    if (!record) return;
    const summary = change.summary ?? summarize(record);
    await this.accessCheck.run();
    for (const subscriber of this.subscribers) {
      const buffered = this.buffered.get(subscriber);
      if (buffered) buffered.push([record, summary]);
      else sendChange(subscriber, record, summary);
    }
  }

  /** A restore announces "all" many times a second, so those that arrive during one resync share the next. */
  private async resyncAll(): Promise<void> {
    this.pendingResyncs = Math.min(2, this.pendingResyncs + 1);
    if (this.pendingResyncs === 2) return;
    try {
      for (; this.pendingResyncs > 0; this.pendingResyncs--) await this.resync([...this.subscribers]);
    } finally {
      this.pendingResyncs = 0;
    }
  }

  private async resync(subscribers: Subscriber[]): Promise<void> {
    if (subscribers.length === 0) return;
    const readers = subscribers.filter(({ seat }) => !isOneOf(CROWD, seat));
    const prices = readers.length > 0 ? await pricesSince(this.store, 0) : [];
    await this.accessCheck.run();
    for (const subscriber of readers) {
      subscriber.lastSent.clear();
      send(subscriber, { type: "changed", what: "all" });
      send(subscriber, { type: "prices", prices });
    }
    for (const subscriber of subscribers)
      if (isOneOf(CROWD, subscriber.seat) && subscriber.socket.readyState === subscriber.socket.OPEN)
        await this.sendSnapshot(subscriber);
  }

  private async sendSnapshot(subscriber: Subscriber): Promise<void> {
    const buffered: [CrossRecord, Summary][] = [];
    this.buffered.set(subscriber, buffered);
    try {
      const found = await requestsOf(this.store, subscriber.seat.badge);
      if (!(await isSeated(this.store, subscriber.seat.id))) return closeAsRevoked(subscriber);
      // A newer snapshot was started meanwhile, and replaces this one.
      if (this.buffered.get(subscriber) !== buffered) return;
      subscriber.lastSent.clear();
      for (const { request, count } of found)
        subscriber.lastSent.set(request.id, { count, text: requestMessage(request.id, request) });
      send(subscriber, { type: "requests", requests: found.map(({ request }) => request) });
      for (const [record, summary] of buffered) sendChange(subscriber, record, summary);
    } finally {
      if (this.buffered.get(subscriber) === buffered) this.buffered.delete(subscriber);
    }
  }
}

import { summarize } from "../../../shared/cross/record/summary.ts";
import type { StoreChange } from "../../../shared/cross/store/cross-store.ts";
import type { FloorMessage } from "../../../shared/floor/protocol.ts";
import { countRevocations, listBrokers } from "../../store/crowd/attendance.ts";
import { listCrosses } from "../../store/lists.ts";
import { pricesSince } from "../../store/prices.ts";
import { readRecord } from "../../store/records.ts";
import { isSeated, joinedSeats, type Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { logFailure, logFailureSparingly } from "../log.ts";
import { requestsOf } from "../requests.ts";
import { PresenceTracker } from "./presence.ts";
import { requestMessage } from "./request-message.ts";
import { type Change, sendChange } from "./send-change.ts";
import { SharedCheck } from "./shared-check.ts";
import { closeAsRevoked, type Subscriber, send, sendJson } from "./subscriber.ts";

/** How long a socket that is sent nothing can stay open after another process has revoked its device. */
const SWEEP_EVERY_MILLISECONDS = 1000;

/**
 * Sends changes from any process to this process's sockets, filtered by what each person may see. Access is checked
 * after the data is read, so a revoked device never receives anything written since its revocation.
 */
export class Hub {
  isStoring = true;
  readonly subscribers = new Set<Subscriber>();
  readonly presence: PresenceTracker;
  private readonly store: Store;
  /** Changes that arrived while a subscriber's snapshot was being read. They are sent after the snapshot. */
  private readonly buffered = new Map<Subscriber, Change[]>();
  private readonly accessCheck = new SharedCheck(() => this.closeRevokedSockets());
  /** The count of revocations when every open socket was last checked. While it stands, none needs checking again. */
  private revocationsChecked: number | undefined;
  private mustReadSeats = false;
  private seats: Seated[] = [];
  private revokedBrokers: string[] = [];
  private sweep: NodeJS.Timeout | undefined;
  private isSweeping = false;
  private pendingResyncs = 0;

  constructor(store: Store) {
    this.store = store;
    this.presence = new PresenceTracker(store);
    store.subscribe(
      (change) => void this.onStoreChange(change).catch((error) => this.disconnect(this.subscribers, error)),
    );
  }

  async join(subscriber: Subscriber): Promise<void> {
    this.subscribers.add(subscriber);
    // Its device may have been revoked between the guard and now.
    this.mustReadSeats = true;
    this.sweep ??= setInterval(() => this.sweepOnce(), SWEEP_EVERY_MILLISECONDS).unref();
    subscriber.socket.on("close", () => this.subscribers.delete(subscriber));
    await this.resync([subscriber]).catch((error) => this.disconnect([subscriber], error));
  }

  sendToReaders(message: FloorMessage): void {
    this.accessCheck.run().then(
      () => {
        const json = JSON.stringify(message);
        for (const subscriber of this.subscribers) if (!subscriber.isCrowd) sendJson(subscriber, json);
      },
      (error) => this.disconnect(this.subscribers, error),
    );
  }

  /** Closes revoked devices' sockets, and never rejects. While the seats cannot be read, no change is sent. */
  closeRevoked(): Promise<void> {
    return this.checkEverySeat().catch((error) => logFailure("Checking devices' access", error));
  }

  /** Resolves once what this process has written so far has been sent. */
  flushed(): Promise<void> {
    return this.accessCheck.settled();
  }

  /** Call it once the server takes no more sockets. */
  close(): void {
    clearInterval(this.sweep);
    for (const { socket } of this.subscribers) socket.terminate();
  }

  private async sweepOnce(): Promise<void> {
    if (this.isSweeping || !this.isStoring) return;
    this.isSweeping = true;
    try {
      await this.checkEverySeat();
      await this.presence.update(this.subscribers, this.seats);
    } catch (error) {
      logFailureSparingly("Checking devices' access and presence", error);
    }
    this.isSweeping = false;
  }

  private checkEverySeat(): Promise<void> {
    this.mustReadSeats = true;
    return this.accessCheck.run();
  }

  private async closeRevokedSockets(): Promise<void> {
    if (this.subscribers.size === 0) return;
    // Forgotten until this check succeeds, so that the one after a failure reads every seat.
    const checked = this.mustReadSeats ? undefined : this.revocationsChecked;
    [this.revocationsChecked, this.mustReadSeats] = [undefined, false];
    const revocations = await countRevocations(this.store);
    if (revocations !== checked) {
      // Copied first: a socket that opens during the read may belong to a device that joined too late to be in it.
      const subscribers = [...this.subscribers];
      this.seats = await joinedSeats(this.store);
      const seated = new Set(this.seats.map(({ id }) => id));
      for (const subscriber of subscribers) if (!seated.has(subscriber.seat.id)) closeAsRevoked(subscriber);
      this.noteRevokedBrokers((await listBrokers(this.store)).revoked);
    }
    this.revocationsChecked = revocations;
  }

  /** Takes a revoked broker's requests off the crowd's screens, and puts them back if the broker is let in again. */
  private noteRevokedBrokers(revoked: string[]): void {
    const was = this.revokedBrokers;
    this.revokedBrokers = revoked;
    const changed = [...was, ...revoked].filter((badge) => was.includes(badge) !== revoked.includes(badge));
    if (changed.length > 0) this.resendTicketsOf(changed).catch((error) => this.disconnect(this.subscribers, error));
  }

  private async resendTicketsOf(brokers: string[]): Promise<void> {
    for (const { id, broker } of await listCrosses(this.store, { live: true }))
      if (brokers.includes(broker)) await this.onStoreChange({ cross: id });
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
    const changed = { record, summary: change.summary ?? summarize(record) };
    await this.accessCheck.run();
    for (const subscriber of this.subscribers) {
      const buffered = this.buffered.get(subscriber);
      if (buffered) buffered.push(changed);
      else sendChange(subscriber, changed, this.revokedBrokers);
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
    const readers = subscribers.filter(({ isCrowd }) => !isCrowd);
    const prices = readers.length > 0 ? await pricesSince(this.store, 0) : [];
    await this.checkEverySeat();
    for (const subscriber of readers) {
      subscriber.lastSent.clear();
      send(subscriber, { type: "changed", what: "all" });
      send(subscriber, { type: "prices", prices });
    }
    for (const subscriber of subscribers)
      if (subscriber.isCrowd && subscriber.socket.readyState === subscriber.socket.OPEN)
        await this.sendSnapshot(subscriber);
  }

  private async sendSnapshot(subscriber: Subscriber): Promise<void> {
    const buffered: Change[] = [];
    this.buffered.set(subscriber, buffered);
    try {
      const found = await requestsOf(this.store, subscriber.seat.badge);
      if (!(await isSeated(this.store, subscriber.seat.id))) return closeAsRevoked(subscriber);
      // A newer snapshot was started meanwhile, and replaces this one.
      if (this.buffered.get(subscriber) !== buffered) return;
      subscriber.lastSent.clear();
      for (const { request, count } of found)
        subscriber.lastSent.set(request.id, { count, message: requestMessage(request.id, request) });
      send(subscriber, { type: "requests", requests: found.map(({ request }) => request) });
      for (const change of buffered) sendChange(subscriber, change, this.revokedBrokers);
    } finally {
      if (this.buffered.get(subscriber) === buffered) this.buffered.delete(subscriber);
    }
  }
}

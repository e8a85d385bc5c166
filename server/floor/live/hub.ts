import type { WebSocket } from "ws";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { type Summary, summarize } from "../../../shared/cross/record/summary.ts";
import type { Change } from "../../../shared/cross/store/cross-store.ts";
import { CLOSED_AS_REVOKED, type FloorMessage } from "../../../shared/floor/protocol.ts";
import { requestFor } from "../../../shared/floor/request.ts";
import { CROWD, isOneOf, mayRead } from "../../../shared/floor/roles.ts";
import { pricesSince } from "../../store/prices.ts";
import { readRecord } from "../../store/records.ts";
import { isSeated, joinedSeats, type Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { LIMITS } from "../http/limits.ts";
import { logFailure } from "../log.ts";
import { requestsOf } from "../requests.ts";
import { SharedCheck } from "./shared-check.ts";

const MOST_CROSSES_REMEMBERED = 200;
/** How long a socket that is sent nothing can stay open after another process has revoked its device. */
const SWEEP_EVERY_MILLISECONDS = 1000;

/** One socket, how many messages it was sent, and what it was last told of each cross: its length and the crowd's words. */
export type Line = {
  socket: WebSocket;
  seat: Seated;
  sentCount: number;
  told: Map<string, { count: number; text?: string }>;
};

function remember({ told }: Line, id: string, count: number, text?: string): void {
  told.delete(id);
  told.set(id, { count, text });
  if (told.size > MOST_CROSSES_REMEMBERED) told.delete(told.keys().next().value ?? "");
}

function sendText(line: Line, text: string): void {
  const { socket } = line;
  line.sentCount++;
  if (socket.bufferedAmount > LIMITS.unsentBytes) socket.terminate();
  else if (socket.readyState === socket.OPEN) socket.send(text);
}

export function send(line: Line, message: FloorMessage): void {
  sendText(line, JSON.stringify(message));
}

export function closeAsRevoked({ socket }: Line): void {
  socket.close(CLOSED_AS_REVOKED, "Access has ended");
}

/** The crowd hears only of a change in what it may see, so not even the timing of the rest reaches it. */
function tellOf(line: Line, record: CrossRecord, summary: Summary): void {
  const { id, entries, cross } = record;
  const was = line.told.get(id);
  if (was && was.count >= entries.length) return;
  if (isOneOf(CROWD, line.seat)) {
    const request = requestFor(record, line.seat.badge);
    if (!request && !was) return;
    const text = JSON.stringify({ type: "request", id, request } satisfies FloorMessage);
    remember(line, id, entries.length, text);
    if (text !== was?.text) sendText(line, text);
  } else if (mayRead(line.seat, cross)) {
    remember(line, id, entries.length);
    send(line, { type: "cross", summary, entries: entries.slice(was?.count) });
  }
}

/**
 * Tells each of this process's sockets what its person may know, as it changes in any process. The seats are read after
 * whatever is to be sent, so nothing written since a revocation reaches that device, whichever process revoked it.
 */
export class Hub {
  isStoring = true;
  readonly lines = new Set<Line>();
  private readonly store: Store;
  /** Changes to tell once a line's first picture has gone. */
  private readonly held = new Map<Line, [CrossRecord, Summary][]>();
  private readonly accessCheck = new SharedCheck(() => this.closeUnseated());
  private sweep: NodeJS.Timeout | undefined;

  private passesOwed = 0;

  constructor(store: Store) {
    this.store = store;
    store.subscribe((change) => void this.hear(change).catch((error) => this.giveUp(this.lines, error)));
  }

  async join(line: Line): Promise<void> {
    this.lines.add(line);
    this.sweep ??= setInterval(() => this.isStoring && this.closeRevoked(), SWEEP_EVERY_MILLISECONDS).unref();
    line.socket.on("close", () => {
      this.lines.delete(line);
      if (this.lines.size > 0) return;
      clearInterval(this.sweep);
      this.sweep = undefined;
    });
    await this.startAfresh([line]).catch((error) => this.giveUp([line], error));
  }

  tellReaders(message: FloorMessage): void {
    this.accessCheck.run().then(
      () => {
        for (const line of this.lines) if (!isOneOf(CROWD, line.seat)) send(line, message);
      },
      (error) => this.giveUp(this.lines, error),
    );
  }

  /** It never rejects. If the seats cannot be read, nothing is sent to any socket until they can. */
  closeRevoked(): Promise<void> {
    return this.accessCheck.run().catch((error) => logFailure("Checking devices' access", error));
  }

  /** Resolves once what this process has written so far has been sent. */
  flushed(): Promise<void> {
    return this.accessCheck.settled();
  }

  private async closeUnseated(): Promise<void> {
    // A socket that opens during the read may belong to a device that the read is too early to see.
    const lines = [...this.lines];
    if (lines.length === 0) return;
    const seated = new Set((await joinedSeats(this.store)).map(({ id }) => id));
    for (const line of lines) if (!seated.has(line.seat.id)) closeAsRevoked(line);
  }

  /** A device that may have missed something must not look connected. It comes back by itself, and catches up. */
  private giveUp(lines: Iterable<Line>, error: unknown): void {
    logFailure("Telling devices", error);
    for (const { socket } of lines) socket.terminate();
  }

  private async hear(change: Change): Promise<void> {
    if (change === "all") return this.startAllAfresh();
    if (change === "classes") return this.tellReaders({ type: "changed", what: "classes" });
    if (this.lines.size === 0) return;
    const loaded = change.record ? undefined : await readRecord(this.store, change.cross);
    const record = loaded?.ok ? loaded.value : change.record;
    if (!record) return;
    const summary = change.summary ?? summarize(record);
    await this.accessCheck.run();
    for (const line of this.lines) {
      const held = this.held.get(line);
      if (held) held.push([record, summary]);
      else tellOf(line, record, summary);
    }
  }

  /** A restore says "all" many times a second. Those that come during one pass are served by one more. */
  private async startAllAfresh(): Promise<void> {
    this.passesOwed = Math.min(2, this.passesOwed + 1);
    if (this.passesOwed === 2) return;
    try {
      for (; this.passesOwed > 0; this.passesOwed--) await this.startAfresh([...this.lines]);
    } finally {
      this.passesOwed = 0;
    }
  }

  private async startAfresh(lines: Line[]): Promise<void> {
    if (lines.length === 0) return;
    const readers = lines.filter(({ seat }) => !isOneOf(CROWD, seat));
    const prices = readers.length > 0 ? await pricesSince(this.store, 0) : [];
    await this.accessCheck.run();
    for (const line of readers) {
      line.told.clear();
      send(line, { type: "changed", what: "all" });
      send(line, { type: "prices", prices });
    }
    for (const line of lines)
      if (isOneOf(CROWD, line.seat) && line.socket.readyState === line.socket.OPEN) await this.picture(line);
  }

  private async picture(line: Line): Promise<void> {
    const held: [CrossRecord, Summary][] = [];
    this.held.set(line, held);
    try {
      const found = await requestsOf(this.store, line.seat.badge);
      if (!(await isSeated(this.store, line.seat.id))) return closeAsRevoked(line);
      // A newer picture was begun meanwhile.
      if (this.held.get(line) !== held) return;
      line.told.clear();
      for (const { request, count } of found)
        remember(line, request.id, count, JSON.stringify({ type: "request", id: request.id, request }));
      send(line, { type: "requests", requests: found.map(({ request }) => request) });
      for (const [record, summary] of held) tellOf(line, record, summary);
    } finally {
      if (this.held.get(line) === held) this.held.delete(line);
    }
  }
}

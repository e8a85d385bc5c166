import { randomUUID } from "node:crypto";
import { isSame } from "../../../shared/base/canonical.ts";
import type { Presence } from "../../../shared/floor/protocol.ts";
import { CROWD, isOneOf } from "../../../shared/floor/roles.ts";
import { dropPresenceBefore, presentElsewhere, putPresence } from "../../store/crowd/presence.ts";
import type { Seated } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import type { Subscriber } from "./subscriber.ts";

/** A browser answers a WebSocket ping even from a background tab, whose own heartbeats come once a minute. */
const PING_AFTER_MILLISECONDS = 3000;
/** How long a silent socket, or a silent process, counts as connected. */
const LEASE_MILLISECONDS = 7000;
const RENEW_MILLISECONDS = 2000;
const FORGET_MILLISECONDS = 3_600_000;

/** Works out which crowd members are connected, to this process or any other. */
export class PresenceTracker {
  /** It keeps its identity for as long as it is unchanged. */
  current: Presence | undefined;
  private readonly process = randomUUID();
  private written: { badges: string; at: number } | undefined;
  private readonly store: Store;

  constructor(store: Store) {
    this.store = store;
  }

  /** Call it about once a second, with this process's sockets and all the floor's devices. */
  async update(subscribers: Iterable<Subscriber>, seats: readonly Seated[]): Promise<void> {
    const here = new Set<string>();
    for (const { socket, seat, isCrowd, heardAt } of subscribers) {
      if (!isCrowd || socket.readyState !== socket.OPEN) continue;
      const silence = performance.now() - heardAt;
      if (silence > PING_AFTER_MILLISECONDS) socket.ping();
      if (silence < LEASE_MILLISECONDS) here.add(seat.badge);
    }
    const present = new Set([...here, ...(this.store.isShared ? await this.exchange([...here].join(" ")) : [])]);
    const members = [...new Set(seats.filter((seat) => isOneOf(CROWD, seat)).map(({ badge }) => badge))].sort();
    const next = {
      connected: members.filter((badge) => present.has(badge)),
      away: members.filter((badge) => !present.has(badge)),
    };
    if (!isSame(next, this.current)) this.current = next;
  }

  /** Tells the other processes who is connected here, and returns who is connected to them. */
  private async exchange(badges: string): Promise<string[]> {
    const { store, process, written } = this;
    const at = store.now();
    const isDue = badges !== "" && Math.abs(at - (written?.at ?? 0)) >= RENEW_MILLISECONDS;
    if (isDue || badges !== (written?.badges ?? "")) {
      await store.write(async (writing) => {
        if (!written) await dropPresenceBefore(writing, at - FORGET_MILLISECONDS);
        await putPresence(writing, process, badges, at);
      });
      this.written = { badges, at };
    }
    return presentElsewhere(store, process, at - LEASE_MILLISECONDS);
  }
}

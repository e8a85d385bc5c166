import type { StoreApi } from "zustand";
import { Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { brokerAlerts, heldTickets } from "../../../shared/floor/alerts/broker-alerts.ts";
import { crowdAlerts } from "../../../shared/floor/alerts/crowd-alerts.ts";
import { type Alert, type Inbox, newInbox, type Update } from "../../../shared/floor/alerts/inbox.ts";
import { officialAlerts } from "../../../shared/floor/alerts/official-alerts.ts";
import { withPushed } from "../../../shared/floor/fills/day.ts";
import type { Person } from "../../../shared/floor/roles.ts";
import { MAX_RESULTS, type SearchResult } from "../../../shared/review/search.ts";
import { isUp } from "../../data/connection-state.ts";
import type { FloorClient } from "../../data/joined/client.ts";
import { readFills } from "../../market-maker/fills/read-fills.ts";

/** A change is stamped a moment before it is committed, so a catch-up starts this much early. */
const OVERLAP_MILLISECONDS = 60_000;
const RETRY_MILLISECONDS = 5000;

/** `heardAt` is a time by which the device had heard everything. There is no inbox until it has first connected. */
export type SavedAlerts = { inbox?: Inbox; heardAt?: number };

type Client = Pick<FloorClient, "api" | "status" | "store">;
type InboxChange = (inbox: Inbox, now: number) => Update;

/** Keeps a person's inbox up to date, and calls `announce` with each batch of new alerts. */
export function followAlerts(
  { badge, role }: Person,
  { api, status, store }: Client,
  saved: StoreApi<SavedAlerts>,
  announce: (alerts: Alert[]) => void,
): void {
  const isConnected = (): boolean => isUp(status.getState().connection);
  let catchUps = 0;
  let isCaughtUp = false;

  function apply(update: InboxChange): void {
    // The floor's clock is not known before the first connection, and a new inbox is dated by it.
    if (!saved.getState().inbox && !isConnected()) return;
    const now = store.now();
    const { inbox: was, heardAt = now } = saved.getState();
    const { inbox, fresh } = update(was ?? newInbox(now), now);
    if (inbox !== was) saved.setState({ inbox, heardAt: isCaughtUp && isConnected() ? now : heardAt });
    if (fresh.length > 0) announce(fresh);
  }

  async function readTickets(ids: readonly string[]): Promise<InboxChange> {
    const tickets = await Promise.all(ids.map(async (id) => ({ id, loaded: await store.load(id) })));
    return (inbox, now) =>
      tickets.reduce<Update>(
        (sofar, { id, loaded }) => {
          const update = brokerAlerts(sofar.inbox, id, loaded, now);
          return { inbox: update.inbox, fresh: [...sofar.fresh, ...update.fresh] };
        },
        { inbox, fresh: [] },
      );
  }

  function held(): string[] {
    const { inbox } = saved.getState();
    return inbox ? heldTickets(inbox) : [];
  }

  /** The socket's greeting has only a member's latest trades, and a ruling may have changed any. */
  async function readMissed(): Promise<InboxChange> {
    if (role === "broker") {
      const live = await store.list({ live: true });
      return readTickets([...new Set([...held(), ...live.map(({ id }) => id)])]);
    }
    if (role === "official") {
      const before = saved.getState().inbox;
      const { summaries, total } = await api.read<SearchResult>(`search?flag=open-dispute&most=${MAX_RESULTS}`);
      // A dispute that was pushed during the read may not be in its answer.
      const isEveryDispute = summaries.length === total && saved.getState().inbox === before;
      return (inbox, now) => officialAlerts(inbox, { summaries, isEveryDispute }, badge, now);
    }
    const { heardAt } = saved.getState();
    const missed = heardAt ? await readFills(api, { since: Math.max(0, heardAt - OVERLAP_MILLISECONDS) }) : undefined;
    return (inbox, now) =>
      crowdAlerts(inbox, withPushed(missed?.crosses ?? [], status.getState().requests ?? []), badge, now);
  }

  async function catchUp(): Promise<void> {
    const attempt = ++catchUps;
    isCaughtUp = false;
    try {
      const update = await readMissed();
      if (attempt !== catchUps || !isConnected()) return;
      isCaughtUp = true;
      apply(update);
      saved.setState({ heardAt: store.now() });
    } catch (error) {
      if (!(error instanceof Unreachable)) throw error;
      setTimeout(() => attempt === catchUps && isConnected() && void catchUp(), RETRY_MILLISECONDS);
    }
  }

  status.subscribe(({ connection, requests, snapshots }, was) => {
    if (connection === "revoked") return saved.setState({ inbox: undefined, heardAt: undefined });
    const isBack = isUp(connection) && (!isUp(was.connection) || snapshots !== was.snapshots);
    if (isBack) void catchUp();
    // A request cannot wait for the catch-up.
    if (requests && (isBack || requests !== was.requests))
      apply((inbox, now) => crowdAlerts(inbox, requests, badge, now));
  });
  // A ticket that is taken away makes the device catch up afresh. One that is given or cancelled comes as a change.
  if (role === "broker")
    store.subscribe((change) => {
      const summary = typeof change === "object" && change.summary;
      if (summary && Boolean(summary.live) !== held().includes(summary.id))
        readTickets([summary.id]).then(apply, (error) => error instanceof Unreachable || Promise.reject(error));
    });
  if (role === "official")
    store.subscribe((change) => {
      const summary = typeof change === "object" && change.summary;
      if (summary)
        apply((inbox, now) => officialAlerts(inbox, { summaries: [summary], isEveryDispute: false }, badge, now));
    });
}

import type { Day } from "../../market/calendar.ts";

/** A device remembers this long what it has announced. Anything that changed longer ago is no longer news. */
const REMEMBERED_MILLISECONDS = 7 * 86_400_000;

/**
 * The most urgent first. `ruling` also stands for the broker's change to a fill. `ticket` tells a broker what an official
 * did with one.
 */
const ALERT_KINDS = ["proposal", "request", "ruling", "fill", "no-fill", "dispute", "ticket"] as const;
export type AlertKind = (typeof ALERT_KINDS)[number];

/** A later alert with the same `key` takes the place of an earlier one. */
export type Alert = { key: string; kind: AlertKind; cross: string; title: string; detail: string; day?: Day };

/** What was last known of a trade, a dispute or a ticket. */
export type Known = {
  at: number;
  deal?: string;
  isDouble?: boolean;
  /** Each dispute's count of rulings and reversals. */
  decisions?: Record<number, number>;
  /** A live ticket that a broker holds, or a member stands in. It is kept to name the ticket once it is out of sight. */
  live?: { cross: string; number: number; round?: number };
};

/** All that a device must keep to tell news from what it has heard before. It is plain JSON, to outlast a reload. */
export type Inbox = {
  /** What last changed before this is not news. At first it is the time of the device's first connection. */
  since: number;
  known: Record<string, Known>;
  /** The alerts that have not been opened or dismissed, newest first. */
  unread: Alert[];
};

/** `fresh` are the alerts to sound. `inbox` is the same object if nothing has changed. */
export type Update = { inbox: Inbox; fresh: Alert[] };

export function newInbox(now: number): Inbox {
  return { since: now, known: {}, unread: [] };
}

/** Adds what has been learned, and forgets what is too old to be news. `fresh` is oldest first. */
export function withNews(inbox: Inbox, learned: Inbox["known"], fresh: Alert[], now: number): Update {
  if (Object.keys(learned).length === 0) return { inbox, fresh };
  const since = Math.max(inbox.since, now - REMEMBERED_MILLISECONDS);
  const recent = Object.entries(inbox.known).filter(([, { at }]) => at >= now - REMEMBERED_MILLISECONDS);
  const known = { ...Object.fromEntries(recent), ...learned };
  const older = inbox.unread.filter(({ key }) => known[key] && !fresh.some((alert) => alert.key === key));
  return { inbox: { since, known, unread: [...fresh.toReversed(), ...older] }, fresh };
}

export function without(inbox: Inbox, isGone: (alert: Alert) => boolean): Inbox {
  return inbox.unread.some(isGone) ? { ...inbox, unread: inbox.unread.filter((alert) => !isGone(alert)) } : inbox;
}

/** However many alerts come together, only this one is sounded. */
export function mostUrgent(alerts: readonly Alert[]): Alert | undefined {
  return alerts.toSorted((a, b) => ALERT_KINDS.indexOf(a.kind) - ALERT_KINDS.indexOf(b.kind))[0];
}

/**
 * The alerts for the screen: proposals, which wait only seconds, and then the rest as they are. The newest fill stands
 * for the earlier ones, which would otherwise pile up through a busy day.
 */
export function shownAlerts(unread: readonly Alert[]): Alert[] {
  const [newest, ...earlier] = unread.filter(({ kind }) => kind === "fill");
  const more = earlier.length === 1 ? "1 earlier fill" : `${earlier.length} earlier fills`;
  return unread
    .filter((alert) => !earlier.includes(alert))
    .map((alert) =>
      alert === newest && earlier.length > 0 ? { ...alert, detail: `And ${more} · ${alert.detail}` } : alert,
    )
    .sort((a, b) => Number(b.kind === "proposal") - Number(a.kind === "proposal"));
}

/** Clears a shown alert, and any that it stands for. */
export function dismissed(inbox: Inbox, shown: Alert): Inbox {
  return without(inbox, ({ key, kind }) => key === shown.key || (kind === "fill" && shown.kind === "fill"));
}

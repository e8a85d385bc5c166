import type { Result } from "../../base/result.ts";
import { interventionInWords, needsBroker } from "../../cross/model/intervention.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { type Alert, type Inbox, type Known, type Update, withNews } from "./inbox.ts";

/** The tickets that were live and the broker's own when the device last looked. */
export function heldTickets({ known }: Inbox): string[] {
  return Object.values(known).flatMap(({ live }) => live?.cross ?? []);
}

function alertOf(cross: string, title: string, detail: string): Alert[] {
  return [{ key: cross, kind: "ticket", cross, title, detail }];
}

/** What to tell a broker, given the floor's answer for one ticket: that an official gave it, took it or cancelled it. */
export function brokerAlerts(inbox: Inbox, id: string, loaded: Result<CrossRecord>, now: number): Update {
  const was = inbox.known[id];
  if (!loaded.ok) {
    if (!was?.live) return { inbox, fresh: [] };
    const { code, message } = loaded.refusal;
    const fresh = code === "reassigned" ? alertOf(id, `Ticket ${was.live.number} is no longer yours`, message) : [];
    return withNews(inbox, { [id]: { at: now } }, fresh, now);
  }
  const { cross } = loaded.value;
  const live = needsBroker(cross) ? { cross: id, number: cross.number } : undefined;
  const learned: Record<string, Known> = Boolean(live) === Boolean(was?.live) ? {} : { [id]: { at: now, live } };
  const last = cross.interventions.at(-1);
  const key = `${id}/${cross.interventions.length}`;
  if (!last || last.at < inbox.since || inbox.known[key]) return withNews(inbox, learned, [], now);
  const title = `Ticket ${cross.number} ${last.broker ? "is now yours" : "was cancelled"}`;
  const fresh = alertOf(id, title, interventionInWords(last));
  return withNews(inbox, { [id]: { at: now, live }, [key]: { at: last.at } }, fresh, now);
}

import type { Summary } from "../../cross/record/summary.ts";
import { formatLegs } from "../../market/strategy.ts";
import { type Alert, type Inbox, type Update, withNews, without } from "./inbox.ts";

/**
 * What to tell an official of these crosses: each new dispute that someone else has opened. Its alert goes once it is
 * ruled on. With `isEveryDispute`, a cross that is not among `summaries` has none open.
 */
export function officialAlerts(
  inbox: Inbox,
  { summaries, isEveryDispute }: { summaries: readonly Summary[]; isEveryDispute: boolean },
  badge: string,
  now: number,
): Update {
  const open = summaries.flatMap(({ id, number, legs, openDisputes = [] }) =>
    openDisputes.map(({ by, at, number: place }) => {
      const title = `${by} disputes ticket ${number}`;
      const alert: Alert = {
        key: `${id}/dispute/${place}`,
        kind: "dispute",
        cross: id,
        title,
        detail: formatLegs(legs),
      };
      return { alert, by, at };
    }),
  );
  const isSettled = ({ key, cross }: Alert): boolean =>
    (isEveryDispute || summaries.some(({ id }) => id === cross)) && !open.some(({ alert }) => alert.key === key);
  const unheard = open
    .filter(({ alert, by, at }) => !inbox.known[alert.key] && by !== badge && at >= inbox.since)
    .sort((a, b) => a.at - b.at);
  const learned = Object.fromEntries(unheard.map(({ alert, at }) => [alert.key, { at }]));
  return withNews(
    without(inbox, isSettled),
    learned,
    unheard.map(({ alert }) => alert),
    now,
  );
}

import { exchangeDay } from "../../market/exchange-time.ts";
import { ownerOf } from "../model/owners.ts";
import { type Cross, contraFillsOf, type Trade, tradedAtOf, tradedFills } from "../model/state.ts";

/** How far a device's clock may run ahead of the floor's without comment (house). */
const CLOCK_LEAD_MILLISECONDS = 60_000;

/** Why a ticket that was worked on a device needs an official's look, now that the floor has taken it in. */
export type Doubt =
  | { kind: "future" | "earlier-day"; at: number; handedAt: number }
  | { kind: "unquoted"; badges: string[] }
  | { kind: "other-rules" | "taken-away" };

/** The members who got contracts without having quoted in that round. */
export function filledWithoutQuote(trade: Trade): string[] {
  const members = [...tradedFills(trade), ...contraFillsOf(trade)]
    .filter(({ party }) => party === "dpm" || party === "crowd")
    .map(({ id }) => ownerOf(id));
  return [...new Set(members)].filter((member) => !trade.round.quotes.some(({ badge }) => badge === member));
}

export function doubtsAbout({ handover, trades }: Cross): Doubt[] {
  if (!handover) return [];
  const { at: handedAt, lastAt, hasOtherRules, wasTakenAway } = handover;
  const doubts: Doubt[] = [];
  const tradedAt = Math.min(...trades.map(tradedAtOf));
  if (lastAt > handedAt + CLOCK_LEAD_MILLISECONDS) doubts.push({ kind: "future", at: lastAt, handedAt });
  else if (trades.length > 0 && exchangeDay(tradedAt) < exchangeDay(handedAt))
    doubts.push({ kind: "earlier-day", at: tradedAt, handedAt });
  const badges = [...new Set(trades.flatMap(filledWithoutQuote))];
  if (badges.length > 0) doubts.push({ kind: "unquoted", badges });
  if (hasOtherRules) doubts.push({ kind: "other-rules" });
  if (wasTakenAway) doubts.push({ kind: "taken-away" });
  return doubts;
}

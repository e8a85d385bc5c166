import type { Ruling } from "../../cross/model/dispute.ts";
import { rulingsOn, standingRuling } from "../../cross/model/standing.ts";
import { type Cross, fillsOf, type Trade } from "../../cross/model/state.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import type { Finding, FindingKind } from "./finding.ts";
import { findingsOfCorrections, findingsOfHandover } from "./of-record.ts";
import { findingsOfTrade } from "./of-trade.ts";

/** A ruling does not price a package's legs, nor change where a ticket was worked or what the engine does. */
const BEYOND_RULINGS: FindingKind[] = ["legs-unpriced", "no-leg-prices", "off-floor", "engine-changed"];

/** The ruling that took away a ticket's last fills, if it has none left. */
export function nullificationOf(cross: Cross): Ruling | undefined {
  const rulings = cross.trades.flatMap((trade) => standingRuling(cross, trade) ?? []);
  return cross.trades.some((trade) => fillsOf(trade).length > 0) ? undefined : rulings.at(-1);
}

/**
 * What an official should know about a record, and about one of its trades if it has any. `twin` is the other ticket
 * of an order that was executed twice.
 */
export function findingsIn(record: CrossRecord, trade: Trade | undefined, twin?: Cross): Finding[] {
  if (!trade) return [...findingsOfHandover(record), ...findingsOfCorrections(record)];
  const { cross, entries } = record;
  const rulings = [standingRuling(cross, trade), rulingsOn(cross, trade).at(-1)];
  const legsPriced = entries.find(({ event }) => event.type === "LegsPriced" && event.round === trade.round.number);
  return [...findingsOfHandover(record), ...findingsOfTrade(record, trade), ...findingsOfCorrections(record)].map(
    (finding) => {
      const undone = finding.kind === "double-execution" && twin && nullificationOf(twin);
      if (undone && fillsOf(trade).length > 0) {
        const detail = `This order also traded as ticket ${twin.number}, which is nullified. Only this trade is left.`;
        return { ...finding, detail, settled: undone };
      }
      // A ruling settles only what had happened by then.
      const since = (finding.kind === "no-priority" ? legsPriced?.sequence : finding.event) ?? 0;
      const settled = rulings.find((ruling) => ruling && ruling.sequence > since);
      return settled && !BEYOND_RULINGS.includes(finding.kind) ? { ...finding, settled } : finding;
    },
  );
}

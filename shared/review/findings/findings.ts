import { rulingsOn, standingRuling } from "../../cross/model/standing.ts";
import type { Trade } from "../../cross/model/state.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import type { Finding, FindingKind } from "./finding.ts";
import { findingsOfCorrections, findingsOfHandover } from "./of-record.ts";
import { findingsOfTrade } from "./of-trade.ts";

/** A ruling does not price a package's legs, nor change where a ticket was worked or what the engine does. */
const BEYOND_RULINGS: FindingKind[] = ["legs-unpriced", "no-leg-prices", "off-floor", "engine-changed"];

/** What an official should know about a record, and about one of its trades if it has any. */
export function findingsIn(record: CrossRecord, trade: Trade | undefined): Finding[] {
  if (!trade) return [...findingsOfHandover(record), ...findingsOfCorrections(record)];
  const { cross, entries } = record;
  const rulings = [standingRuling(cross, trade), rulingsOn(cross, trade).at(-1)];
  const legsPriced = entries.find(({ event }) => event.type === "LegsPriced" && event.round === trade.round.number);
  return [...findingsOfHandover(record), ...findingsOfTrade(record, trade), ...findingsOfCorrections(record)].map(
    (finding) => {
      // A ruling settles only what had happened by then.
      const since = (finding.kind === "no-priority" ? legsPriced?.sequence : finding.event) ?? 0;
      const settled = rulings.find((ruling) => ruling && ruling.sequence > since);
      return settled && !BEYOND_RULINGS.includes(finding.kind) ? { ...finding, settled } : finding;
    },
  );
}

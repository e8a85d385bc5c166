import { listed } from "../../base/text.ts";
import { rulingInWords } from "../../cross/model/dispute.ts";
import { disputesOf, standingRuling } from "../../cross/model/standing.ts";
import type { Trade } from "../../cross/model/state.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { changesBy } from "../adjustment.ts";
import { warningsSeen } from "../warnings.ts";
import type { Finding } from "./finding.ts";

/** The line that heads the findings. `isClear` only if nothing was found, warned of or disputed. */
export function conclusionOf(
  record: CrossRecord,
  trade: Trade | undefined,
  findings: readonly Finding[],
): { text: string; isClear?: boolean } | undefined {
  if (!trade) return { text: "This ticket has not traded. Replay shows it as it stands." };
  const { cross } = record;
  const ruling = standingRuling(cross, trade);
  if (ruling) {
    const changes = ruling.decision === "adjust" ? listed(changesBy(trade, ruling)) : "nobody has a fill";
    return { text: `${ruling.official} ${rulingInWords(ruling).verb} this trade${changes && `: ${changes}`}.` };
  }
  if (findings.length > 0) return undefined;
  if (warningsSeen(record, trade).length > 0)
    return { text: "The split follows from the recorded facts. See what the broker was warned of, above." };
  return disputesOf(cross, trade).some((dispute) => !dispute.ruling)
    ? { text: "The split follows from the recorded facts. If the dispute is about those facts, try it in What if." }
    : { text: "The desk finds nothing wrong: every party got what the recorded facts made due.", isClear: true };
}

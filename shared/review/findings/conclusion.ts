import { CONTRA_ID } from "../../allocation/case.ts";
import { listed } from "../../base/text.ts";
import { rulingInWords } from "../../cross/model/dispute.ts";
import { styleOfClass } from "../../cross/model/option-class.ts";
import { disputesOf, standingRuling } from "../../cross/model/standing.ts";
import { type Cross, priceOfTrade, type Trade, tradedFills } from "../../cross/model/state.ts";
import { contraNameOf } from "../../cross/model/ticket.ts";
import { differences } from "../../cross/record/difference.ts";
import type { Price } from "../../market/decimal.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { Finding } from "./finding.ts";

function changesInWords(trade: Trade): string {
  const show = (price: Price): string => formatPrice(price, styleOfClass(trade.round.optionClass));
  const moves = differences(trade.adjustment ?? [], tradedFills(trade), 1).flatMap(({ id, traded: is, due: was }) =>
    is === was ? [] : `${id === CONTRA_ID ? contraNameOf(trade.ticket) : id} from ${count(was)} to ${count(is)}`,
  );
  const price =
    trade.adjustedPrice && `the price from ${show(priceOfTrade(trade) ?? "0")} to ${show(trade.adjustedPrice)}`;
  return listed(
    [price || [], moves, trade.adjustedContraFills ? "what the crowd took from the contra order" : []].flat(),
  );
}

/** The line that heads the findings. `isClear` only if nothing was found, and nobody says otherwise. */
export function conclusionOf(
  cross: Cross,
  trade: Trade | undefined,
  findings: readonly Finding[],
): { text: string; isClear?: boolean } | undefined {
  if (!trade) return { text: "This ticket has not traded. Replay shows it as it stands." };
  const ruling = standingRuling(cross, trade);
  if (ruling) {
    const changes = ruling.decision === "adjust" ? changesInWords(trade) : "nobody has a fill";
    return { text: `${ruling.official} ${rulingInWords(ruling).verb} this trade${changes && `: ${changes}`}.` };
  }
  if (findings.length > 0) return undefined;
  return disputesOf(cross, trade).some((dispute) => !dispute.ruling)
    ? { text: "The split follows from the recorded facts. If the dispute is about those facts, try it in What if." }
    : { text: "The desk finds nothing wrong: every party got what the recorded facts made due.", isClear: true };
}

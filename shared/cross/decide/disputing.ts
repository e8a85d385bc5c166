import { sum } from "../../base/lists.ts";
import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { CommandOf } from "../model/commands.ts";
import { agreedMove, type Dispute } from "../model/dispute.ts";
import { barredFromRuling, isSameName, partiesTo } from "../model/parties.ts";
import { type Cross, fillsOf, isVoid, type Trade, tradedFills, tradeOf } from "../model/state.ts";
import type { Decision, Facts } from "./decision.ts";
import { validateFills } from "./reporting.ts";

function requireText(text: string, field: string, message: string): Refused | undefined {
  return text.trim() === "" ? refuse("invalid", message, field) : undefined;
}

export function openDispute(
  cross: Cross,
  { type, ...dispute }: CommandOf<"openDispute">,
  { actor, identity }: Facts,
): Decision {
  const trade = tradeOf(cross, dispute.round);
  if (!trade) return refuse("out-of-turn", "Only a trade can be disputed.");
  if (!partiesTo(cross, trade).some((party) => isSameName(party, dispute.party ?? actor.name)))
    return refuse("not-involved", "Only someone involved in this cross can dispute it.", "name");
  return (
    requireText(dispute.claim, "claim", "Say what the claim is.") ??
    accept([{ type: "DisputeOpened", ...dispute, identity }])
  );
}

/** The open dispute that this official may hear. */
function disputeToHear(
  cross: Cross,
  number: number,
  reasons: string,
  { actor: { name, role }, identity }: Facts,
): Result<{ dispute: Dispute; trade: Trade }> {
  const dispute = cross.disputes[number - 1];
  const trade = dispute && tradeOf(cross, dispute.round);
  if (!dispute || !trade || dispute.ruling) return refuse("out-of-turn", `Dispute ${number} is not open.`);
  if (role !== "official" || isSameName(name, ""))
    return refuse("invalid", "Enter the official's name or badge.", "name");
  if (barredFromRuling(cross, trade, identity).some((party) => isSameName(party, name)))
    return refuse("is-a-party", `${name} is a party to this cross, and cannot rule on it.`, "name");
  return requireText(reasons, "reasons", "Give the reasons.") ?? accept({ dispute, trade });
}

export function judgeMove(cross: Cross, { type, ...opinion }: CommandOf<"judgeMove">, facts: Facts): Decision {
  const { actor, identity } = facts;
  const heard = disputeToHear(cross, opinion.dispute, opinion.reasons, facts);
  if (!heard.ok) return heard;
  const { dispute } = heard.value;
  if (dispute.question !== "move" || agreedMove(dispute))
    return refuse("out-of-turn", "This dispute needs no opinion on the underlying.");
  if (dispute.opinions.some(({ official }) => isSameName(official, actor.name))) {
    return refuse(
      "same-official",
      `${actor.name} has already given an opinion. It takes a different official.`,
      "name",
    );
  }
  return accept([{ type: "MoveJudged", ...opinion, identity }]);
}

export function ruleOnDispute(
  cross: Cross,
  { type, fills = [], ...ruling }: CommandOf<"ruleOnDispute">,
  facts: Facts,
): Decision {
  const { actor, identity } = facts;
  const heard = disputeToHear(cross, ruling.dispute, ruling.reasons, facts);
  if (!heard.ok) return heard;
  const { dispute, trade } = heard.value;
  if (dispute.question === "move" && !agreedMove(dispute))
    return refuse(
      "needs-two-officials",
      "Two different officials must first agree on whether the underlying moved significantly.",
    );
  if (ruling.decision !== "adjust") return accept([{ type: "DisputeRuled", ...ruling, identity }]);
  if (fills.some(({ id }) => isSameName(id, actor.name)))
    return refuse("is-a-party", `${actor.name} cannot give contracts to themselves.`, "name");
  // An official who finds that a voided trade did happen puts back what the broker had recorded.
  const original = isVoid(trade) ? (trade.voided ?? []) : tradedFills(trade);
  const [given, traded] = [fills, original].map((all) => sum(all, ({ quantity }) => quantity));
  if (given !== traded)
    return refuse("invalid", `These add up to ${count(given ?? 0)}, and ${count(traded ?? 0)} traded.`, "fills");
  const others = sum(cross.trades.filter((other) => other !== trade).flatMap(fillsOf), ({ quantity }) => quantity);
  if (others + (given ?? 0) > cross.ticket.quantity)
    return refuse(
      "invalid",
      `${count(others)} of this order have traded since, so these would overfill it. Nullify that trade first.`,
      "fills",
    );
  return validateFills(trade.ticket, fills) ?? accept([{ type: "DisputeRuled", ...ruling, fills, identity }]);
}

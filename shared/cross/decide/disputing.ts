import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import type { CommandOf } from "../model/commands.ts";
import type { Dispute } from "../model/dispute.ts";
import { barredFromRuling, isSameName } from "../model/parties.ts";
import { type Cross, type Trade, tradeOf } from "../model/state.ts";
import type { Decision, Facts } from "./decision.ts";

const NO_TRADE = refuse("out-of-turn", "Only a trade can be disputed.");

export function requireText(text: string, field: string, message: string): Refused | undefined {
  return text.trim() === "" ? refuse("invalid", message, field) : undefined;
}

function requireName(name: string, message: string): Refused | undefined {
  return isSameName(name, "") ? refuse("invalid", message, "name") : undefined;
}

/** Why this person cannot act as an official on this trade, if they cannot. */
export function refuseOfficial(cross: Cross, trade: Trade, { actor, identity }: Facts): Refused | undefined {
  const { name, role } = actor;
  if (role !== "official" || isSameName(name, ""))
    return refuse("invalid", "Enter the official's name or badge.", "name");
  return barredFromRuling(cross, trade, identity).some((party) => isSameName(party, name))
    ? refuse("is-a-party", `${name} is a party to this cross, and cannot rule on it.`, "name")
    : undefined;
}

export function openDisputeNumbered(cross: Cross, number: number): Result<{ dispute: Dispute; trade: Trade }> {
  const dispute = cross.disputes[number - 1];
  const trade = dispute && tradeOf(cross, dispute.round);
  return dispute && trade && !dispute.ruling
    ? accept({ dispute, trade })
    : refuse("out-of-turn", `Dispute ${number} is not open.`);
}

/** The record need not name whoever disputes: "I spoke and was not tapped" is a claim that it should have. */
export function openDispute(
  cross: Cross,
  { type, ...dispute }: CommandOf<"openDispute">,
  { actor, identity }: Facts,
): Decision {
  if (!tradeOf(cross, dispute.round)) return NO_TRADE;
  // An official's entry with no party would read as their own motion.
  const party = dispute.party ?? (actor.role === "official" ? actor.name : undefined);
  return (
    requireName(party ?? actor.name, "Enter the badge or name of whoever is disputing.") ??
    requireText(dispute.claim, "claim", "Say what the claim is.") ??
    accept([{ type: "DisputeOpened", ...dispute, party, identity }])
  );
}

export function openReview(cross: Cross, { type, ...review }: CommandOf<"openReview">, facts: Facts): Decision {
  const trade = tradeOf(cross, review.round);
  if (!trade) return NO_TRADE;
  return (
    refuseOfficial(cross, trade, facts) ??
    requireText(review.claim, "claim", "Say what is to be reviewed.") ??
    accept([{ type: "DisputeOpened", ...review, identity: facts.identity }])
  );
}

export function addStatement(
  cross: Cross,
  { type, ...statement }: CommandOf<"addStatement">,
  { actor, identity }: Facts,
): Decision {
  const open = openDisputeNumbered(cross, statement.dispute);
  if (!open.ok) return open;
  return (
    requireName(statement.party ?? actor.name, "Enter the badge or name of whoever says this.") ??
    requireText(statement.text, "text", "Say what happened.") ??
    accept([{ type: "StatementAdded", ...statement, identity }])
  );
}

import { byParty } from "../../allocation/expectation.ts";
import { isSame } from "../../base/canonical.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { CommandOf } from "../model/commands.ts";
import type { Identity } from "../model/dispute.ts";
import type { EventOf } from "../model/events.ts";
import { brokerOf, needsBroker } from "../model/intervention.ts";
import {
  type Cross,
  contraRemaining,
  contraUsed,
  filled,
  isLive,
  isMarketInEffect,
  remaining,
} from "../model/state.ts";
import { type Ticket, validateTicket } from "../model/ticket.ts";
import { splitAt } from "../pricing/split.ts";
import type { Decision, Facts } from "./decision.ts";

export function stageTicket(
  { ticket, offFloor, customers }: CommandOf<"stageTicket">,
  number: number,
  now: number,
): Result<EventOf<"TicketStaged">> {
  if (customers && !offFloor?.continues)
    return refuse("invalid", "Only a ticket that carries another on starts with customers' orders.", "customers");
  return (
    validateTicket(ticket, exchangeDay(now)) ?? accept({ type: "TicketStaged", number, ticket, offFloor, customers })
  );
}

export function amendTicket(cross: Cross, ticket: Ticket): Decision {
  if (isSame(cross.ticket, ticket)) return accept([]);
  const fault = validateTicket(ticket, exchangeDay(cross.receivedAt));
  if (fault) return fault;
  const done = filled(cross);
  if (done > 0) {
    if (ticket.side !== cross.ticket.side || !isSame(ticket.legs, cross.ticket.legs)) {
      return refuse(
        "already-traded",
        `${count(done)} have traded, so the series and side are fixed. Stage a new ticket.`,
        "legs",
      );
    }
    if (ticket.quantity !== cross.ticket.quantity && (ticket.quantity <= done || !isLive(cross))) {
      const advice = isLive(cross) ? "Enter more than that, or cancel the remainder." : "Stage a new ticket for more.";
      return refuse("already-traded", `${count(done)} have traded. ${advice}`, "quantity");
    }
    const used = contraUsed(cross);
    const after = { ...cross, ticket };
    if (ticket.contra.kind !== "none" && contraRemaining(after) < Math.min(0, contraRemaining(cross))) {
      return refuse(
        "already-traded",
        `The contra order has traded ${count(used)}. Enter at least that.`,
        "contra.quantity",
      );
    }
  }
  return accept([{ type: "TicketAmended", ticket }]);
}

const NO_REASON = refuse("invalid", "Give a reason.", "reason");

export function cancelTicket(cross: Cross, command: CommandOf<"cancelTicket">, { actor }: Facts): Decision {
  const reason = command.reason?.trim();
  if (remaining(cross) <= 0) return refuse("out-of-turn", "This order is filled. Nothing is left to cancel.");
  if (reason) return accept([{ type: "TicketCancelled", reason }]);
  return actor.role === "official" ? NO_REASON : accept([{ type: "TicketCancelled" }]);
}

/** The market, its quotes and its deadline stand: only the broker changes (house). */
export function reassignTicket(cross: Cross, command: CommandOf<"reassignTicket">, { brokers }: Facts): Decision {
  const [broker, reason] = [command.broker, command.reason.trim()];
  if (!needsBroker(cross)) return refuse("out-of-turn", "This ticket is finished. Nothing is left to work.");
  if (broker === brokerOf(cross)) return refuse("invalid", `This is ${broker}'s ticket already.`, "broker");
  if (!brokers?.includes(broker)) return refuse("invalid", `${broker} is not a broker on this floor.`, "broker");
  return reason ? accept([{ type: "TicketReassigned", broker, reason }]) : NO_REASON;
}

function proposedFills(cross: Cross): unknown {
  const split = cross.round?.proposal === undefined ? undefined : splitAt(cross, cross.round, cross.round.proposal);
  return split?.ok ? byParty(split.value.outcome.fills) : undefined;
}

export function undo(cross: Cross, identity: Identity): Decision {
  // The crowd's devices have shown these fills, so they must not vanish with nothing left to dispute.
  if (identity === "floor" && cross.undo && cross.undo.before.trades.length < cross.trades.length)
    return refuse(
      "final",
      "The crowd has been told of this trade. Correct it in Traded otherwise, or tap Did not trade.",
    );
  if (cross.undo)
    return accept([
      {
        type: "EntryReversed",
        sequence: cross.undo.sequence,
        changedSplit:
          !isSame(proposedFills(cross), proposedFills(cross.undo.before)) &&
          isMarketInEffect(cross.phase) &&
          cross.undo.before.phase === "proposed",
      },
    ]);
  if (cross.phase === "executed")
    return refuse(
      "final",
      "An execution is final. If the crowd did something else, or did not trade, say so in Traded otherwise.",
    );
  return refuse("final", cross.phase === "lapsed" ? "This lapse is final. Ask again." : "There is nothing to undo.");
}

import { invariant } from "../../../base/result.ts";
import type { Dispute } from "../dispute.ts";
import type { EventOf, LegPricing, Stamped } from "../events.ts";
import { standingRuling, upheldBy } from "../standing.ts";
import type { Cross, Trade } from "../state.ts";

type DisputeEvent = EventOf<"DisputeOpened" | "StatementAdded" | "MoveJudged" | "DisputeRuled" | "RulingReversed">;

function inDispute(cross: Cross, number: number, change: (dispute: Dispute) => Partial<Dispute>): Cross {
  const dispute = cross.disputes[number - 1];
  invariant(dispute, "the dispute was opened");
  return { ...cross, disputes: cross.disputes.with(number - 1, { ...dispute, ...change(dispute) }) };
}

/** Brings a dispute's trade into line with the rulings that now stand. */
function withRulings(cross: Cross, dispute: number, legPricing?: LegPricing): Cross {
  const ruled = (trade: Trade): Trade => {
    const { fills, contraFills, price } = standingRuling(cross, trade) ?? {};
    const adjustedNets = legPricing ? [...legPricing.nets, ...(trade.adjustedNets ?? [])] : trade.adjustedNets;
    return { ...trade, adjustment: fills, adjustedContraFills: contraFills, adjustedPrice: price, adjustedNets };
  };
  const round = cross.disputes[dispute - 1]?.round;
  return { ...cross, trades: cross.trades.map((trade) => (trade.round.number === round ? ruled(trade) : trade)) };
}

/** What an event of a dispute changes in a cross. */
export function applyDispute(cross: Cross, event: DisputeEvent, { actor, sequence, ...stamp }: Stamped): Cross {
  // A handed-in ticket may carry a device's fast clock, so disputes added on the floor are dated by the floor's clock.
  const at = cross.handover ? (stamp.clock ?? stamp.at) : stamp.at;
  const official = actor.name;
  switch (event.type) {
    case "DisputeOpened": {
      const { type, party: by = actor.name, ...claim } = event;
      const isOwnMotion = actor.role === "official" && event.party === undefined;
      const number = cross.disputes.length + 1;
      const dispute = { ...claim, number, by, isOwnMotion, at, statements: [], opinions: [], reversed: [] };
      return { ...cross, disputes: [...cross.disputes, dispute] };
    }
    case "StatementAdded":
      return inDispute(cross, event.dispute, ({ statements }) => ({
        statements: [...statements, { by: event.party ?? actor.name, text: event.text, at, sequence }],
      }));
    case "MoveJudged":
      return inDispute(cross, event.dispute, ({ opinions }) => ({
        opinions: [...opinions, { official, isSignificant: event.isSignificant, reasons: event.reasons, at, sequence }],
      }));
    case "DisputeRuled": {
      const { dispute, decision, contraFills, price, reasons, identity } = event;
      const fills = decision === "uphold" ? undefined : (event.fills ?? []);
      const upholds = upheldBy(cross, event);
      const ruling = { sequence, official, decision, upholds, fills, contraFills, price, reasons, at, identity };
      const next = inDispute(cross, dispute, () => ({ ruling }));
      return withRulings(next, dispute, event.legPricing);
    }
    case "RulingReversed": {
      const next = inDispute(cross, event.dispute, ({ ruling, reversed }) => {
        invariant(ruling, "only a ruling is reversed");
        return {
          ruling: undefined,
          reversed: [...reversed, { ruling, official, reasons: event.reasons, at, sequence }],
        };
      });
      return withRulings(next, event.dispute);
    }
  }
}

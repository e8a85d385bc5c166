import { capitalized, listed } from "../../base/text.ts";
import { payOrReceive } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { opposite, quoteSide } from "../../market/side.ts";
import type { Command } from "../model/commands.ts";
import type { Due } from "../model/events.ts";
import { type Cross, isLive, lacksLegPrices, remaining, type Trade } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { isContraUsedUp } from "../pricing/contra-orders.ts";
import { hasAllowedPrice } from "../pricing/ladder.ts";
import { legsWithoutMarket, priceLegsOf, withPriority } from "../pricing/leg-pricing.ts";
import { fingerprint, shortOfAllOrNone, tradesNothing } from "../pricing/split.ts";
import type { Action } from "./editors/editor.ts";
import type { View } from "./view.ts";

/** What the primary button says and does. With no `action` the button is disabled. */
export type NextStep = {
  label: string;
  detail?: string;
  action?: Action | "propose" | "execute" | "finish";
  /** What the broker must know before tapping. It is shown beside the label. */
  caution?: string;
  /** The button is disabled only until the crowd's devices have had their time to answer. */
  isAwaiting?: boolean;
};

const DISCLOSED = "Crowd and Order Book Official told, all components disclosed";

function requestCommand({ trades }: Cross): Command {
  return { type: "requestMarket", ...(trades.length > 0 && { carriesOn: true }) };
}

function barred(cross: Cross): NextStep {
  return hasAllowedPrice(cross)
    ? { label: "Pick an allowed price" }
    : {
        label: "Ask for a new market",
        detail: `No price here is allowed. ${DISCLOSED}`,
        action: requestCommand(cross),
      };
}

/** The command that executes the split in this view, and no other. */
export function executeCommand({ cross, priced }: View): Command | undefined {
  if (!priced?.split.ok || !priced.legs.ok) return undefined;
  return {
    type: "execute",
    seen: fingerprint(priced.split.value, priced.legs.value),
    ...(legsWithoutMarket(cross).length > 0 && { pricesLegsLater: true }),
  };
}

/** The way on for a trade that was executed at its net price. */
function legStep(cross: Cross, trade: Trade): NextStep {
  const [index] = legsWithoutMarket(cross);
  if (index !== undefined) {
    const action = { type: "select", subject: { kind: "leg", index } } as const;
    return { label: `Enter leg ${index + 1}'s market`, detail: "It is executed. Its legs still need prices", action };
  }
  const pricing = priceLegsOf(cross, trade);
  if (!pricing.ok) return { label: "No leg prices make this net", detail: "Tap a leg to correct its market" };
  const detail = withPriority(pricing).ok ? undefined : "They lack priority, and review will be told";
  return { label: "Record the legs' prices", detail, action: { type: "priceLegs" } };
}

/** Whether the price improves on the crowd's market and no member has matched it, so that the contra order has no rival. */
function isUnmatched({ situation: { order, price, market }, outcome: { totals } }: Due): boolean {
  const isImproved = price !== market[quoteSide(opposite(order.side))];
  return isImproved && totals.firm > 0 && totals.crowd + totals.dpm === 0;
}

/** Whether the broker has yet to enter any member's answer to an improved price. */
export function wantsAnswers({ cross, priced }: View): boolean {
  if (cross.phase !== "proposed" || !priced?.split.ok) return false;
  return isUnmatched(priced.split.value) && !priced.round.responses.some(({ price }) => price === priced.price);
}

/** `awaited` names the members whose devices may still answer the proposal. */
export function nextStep(view: View, awaited: readonly string[]): NextStep | undefined {
  const { cross, priced, open, show, style } = view;
  // A remainder is worked first, while the crowd is there. Legs can be priced at any time.
  const unpriced = isLive(cross) ? undefined : cross.trades.find(lacksLegPrices);
  if (unpriced) return legStep(cross, unpriced);
  const { ticket } = cross;
  const left = remaining(cross);
  const terms = priced && isNet(ticket) ? payOrReceive(ticket.side, priced.price, style) : undefined;
  switch (cross.phase) {
    case "staged":
      return { label: "Request a market", detail: DISCLOSED, action: requestCommand(cross) };
    case "lapsed":
      return { label: "Ask again", detail: DISCLOSED, action: requestCommand(cross) };
    case "requested": {
      const detail = open?.isAskedAgain
        ? "Confirms these quotes and starts the clock"
        : "Makes the quotes firm and starts the clock";
      return { label: "The market is in", detail, action: { type: "establishMarket" } };
    }
    case "in-effect": {
      if (!priced?.split.ok) return barred(cross);
      return {
        label: `Propose at ${show(priced.price)}`,
        detail: `Announce it: ${ticket.side}ing ${count(left)}${terms ? `, ${terms}` : ""}`,
        action: "propose",
      };
    }
    case "proposed": {
      if (!priced?.split.ok) return barred(cross);
      if (awaited.length > 0)
        return { label: "Waiting for answers", detail: `From ${listed(awaited)}`, isAwaiting: true };
      const due = priced.split.value;
      const { unfilled, customer } = due.outcome.totals;
      if (tradesNothing(due)) return { label: "Nobody trades at this price", detail: "Enter the crowd's answers" };
      if (shortOfAllOrNone(cross, due)) return { label: `${count(unfilled)} short of all or none` };
      if (!withPriority(priced.legs).ok)
        return { label: priced.legs.ok ? "No priority at this price" : "No leg prices at this price" };
      const taker = ticket.contra.kind === "facilitation" ? "Firm" : "Contra";
      const detail = [
        terms && capitalized(terms),
        unfilled > 0 && `Leaves ${count(unfilled)} to work again`,
        legsWithoutMarket(cross).length > 0 && "Price the legs next",
      ]
        .filter(Boolean)
        .join(". ");
      const unmatched = isUnmatched(due) ? `${taker} takes all${customer > 0 ? " but the customers'" : ""}` : undefined;
      return {
        label: `Execute ${count(left - unfilled)} at ${show(priced.price)}`,
        caution: priced.skipped ? "Skips a customer" : unmatched,
        detail,
        action: "execute",
      };
    }
    case "cancelled":
      return undefined;
    default: {
      if (left === 0) return undefined;
      const label = left === ticket.quantity ? "Work the order again" : `Work the remaining ${count(left)}`;
      const detail = isContraUsedUp(cross)
        ? "The contra order is used up, so the rest trades with the crowd"
        : DISCLOSED;
      return { label, detail, action: requestCommand(cross) };
    }
  }
}

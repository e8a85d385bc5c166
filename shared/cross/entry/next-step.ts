import { capitalized, listed } from "../../base/text.ts";
import { payOrReceive } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { Command } from "../model/commands.ts";
import { type Cross, contraRemaining, remaining } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { hasAllowedPrice } from "../pricing/ladder.ts";
import { isLegStale, legsWithoutMarket, withPriority } from "../pricing/leg-pricing.ts";
import { fingerprint, shortOfAllOrNone } from "../pricing/split.ts";
import type { Action } from "./editors/editor.ts";
import type { View } from "./view.ts";

/** What the primary button says and does. With no `action` the button is disabled. */
export type NextStep = {
  label: string;
  detail?: string;
  action?: Action | "propose" | "execute" | "amend" | "finish";
  /** The button is disabled only until the crowd's devices have had their time to answer. */
  isAwaiting?: boolean;
};

const DISCLOSED = "Crowd and Order Book Official told, all components disclosed";

function barred(cross: Cross): NextStep {
  return hasAllowedPrice(cross)
    ? { label: "Pick an allowed price" }
    : {
        label: "Ask for a new market",
        detail: `No price here is allowed. ${DISCLOSED}`,
        action: { type: "requestMarket" },
      };
}

/** The command that executes the split in this view, and no other. */
export function executeCommand({ priced }: View): Command | undefined {
  if (!priced?.split.ok || !priced.legs.ok) return undefined;
  return { type: "execute", seen: fingerprint(priced.split.value, priced.legs.value) };
}

/** `awaited` names the members whose devices may still answer the proposal. */
export function nextStep({ cross, priced, open, show, style }: View, awaited: readonly string[]): NextStep | undefined {
  const { ticket } = cross;
  const left = remaining(cross);
  const terms = priced && isNet(ticket) ? payOrReceive(ticket.side, priced.price, style) : undefined;
  switch (cross.phase) {
    case "staged":
      return { label: "Request a market", detail: DISCLOSED, action: { type: "requestMarket" } };
    case "lapsed":
      return { label: "Ask again", detail: DISCLOSED, action: { type: "requestMarket" } };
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
      const { unfilled } = due.outcome.totals;
      if (shortOfAllOrNone(cross, due)) return { label: `${count(unfilled)} short of all or none` };
      const [index] = legsWithoutMarket(cross);
      if (index !== undefined)
        return {
          label: `Enter leg ${index + 1}'s market`,
          detail: isLegStale(cross, index)
            ? "The underlying has moved since it was noted"
            : "Each leg needs a price inside its own market",
          action: { type: "select", subject: { kind: "leg", index } },
        };
      if (!withPriority(priced.legs).ok)
        return { label: priced.legs.ok ? "No priority at this price" : "No leg prices at this price" };
      const detail = [terms && capitalized(terms), unfilled > 0 && `Leaves ${count(unfilled)} to work again`]
        .filter(Boolean)
        .join(". ");
      return {
        label: `Execute ${count(left - unfilled)} at ${show(priced.price)}`,
        detail,
        action: "execute",
      };
    }
    case "cancelled":
      return undefined;
    default: {
      if (left === 0) return undefined;
      const label = left === ticket.quantity ? "Work the order again" : `Work the remaining ${count(left)}`;
      return contraRemaining(cross) > 0
        ? { label, detail: DISCLOSED, action: { type: "requestMarket" } }
        : { label, detail: "First raise the contra order, which is used up", action: "amend" };
    }
  }
}

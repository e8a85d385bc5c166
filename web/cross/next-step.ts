import { fingerprint, shortOfAllOrNone } from "../../shared/cross/split.ts";
import { contraRemaining, remaining } from "../../shared/cross/state.ts";
import { formatQuantity as count } from "../../shared/market/quantity.ts";
import type { Action } from "./entry/editor.ts";
import type { View } from "./view.ts";

/** What the primary button says and does. With no `action` it is barred. */
export type NextStep = {
  label: string;
  detail?: string;
  action?: Action | ((view: View) => Action) | "amend" | "finish";
};

const DISCLOSED = "Crowd and Order Book Official told, all components disclosed";

export function nextStep({ cross, priced, open, show }: View): NextStep | undefined {
  const left = remaining(cross);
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
      if (!priced?.split.ok) return { label: "Pick an allowed price" };
      const propose = (latest: View): Action => ({ type: "proposeCross", price: latest.priced?.price ?? priced.price });
      return { label: `Propose at ${show(priced.price)}`, detail: "Announce the side and the price", action: propose };
    }
    case "proposed": {
      if (!priced?.split.ok) return { label: "Pick an allowed price" };
      const due = priced.split.value;
      const { unfilled } = due.outcome.totals;
      if (shortOfAllOrNone(cross, due)) return { label: `${count(unfilled)} short of all or none` };
      const detail = unfilled > 0 ? `Leaves ${count(unfilled)} to work again` : undefined;
      return {
        label: `Execute ${count(left - unfilled)} at ${show(priced.price)}`,
        detail,
        action: { type: "execute", seen: fingerprint(due) },
      };
    }
    case "cancelled":
      return undefined;
    default: {
      if (left === 0) return undefined;
      const label = `Work the remaining ${count(left)}`;
      return contraRemaining(cross) > 0
        ? { label, detail: DISCLOSED, action: { type: "requestMarket" } }
        : { label, detail: "First renew the contra order, which is used up", action: "amend" };
    }
  }
}

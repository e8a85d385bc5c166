import { type Decimal, decimal } from "../market/decimal.ts";
import { MAX_CONTRACTS, totalQuantity } from "../market/quantity.ts";
import { type Allocation, allocate, type Case, type Outcome } from "./allocate.ts";
import { isNetOrder } from "./case.ts";
import { CBOE_DEFAULTS, type CboeCase } from "./cboe/case.ts";
import { BLOCK_SIZE } from "./ise-facilitation/rulebook.ts";
import { EXPOSURE_SECONDS } from "./ise-handling/rulebook.ts";

const CURVE_POINTS = 60;

/**
 * The way that the same cross would reach ISE (house). Only a customer's single-leg block can be facilitated there. Any
 * other order is exposed for 30 seconds, with the same interest resting, and a complex one may cross 40% at once.
 */
export function onIse({ order, contra, price, interest = [] }: CboeCase): Case {
  const isFacilitated =
    contra.kind === "facilitation" && order.capacity !== "broker-dealer" && order.quantity >= BLOCK_SIZE;
  if (isFacilitated && !isNetOrder(order))
    return { rulebook: "ise-facilitation-2000", order, contra: { ...contra, kind: "facilitation" }, price, interest };
  const kind = contra.kind === "facilitation" ? "facilitation" : "solicited";
  return {
    rulebook: "ise-handling-2001",
    order,
    contra: contra.kind === "none" ? undefined : { kind, quantity: contra.quantity },
    price,
    orderType: isNetOrder(order) ? "complex" : "single",
    elapsedSeconds: EXPOSURE_SECONDS,
    interest: interest.map(({ standing, ...row }) => row),
  };
}

export function averagePrice({ fills }: Outcome): Decimal | undefined {
  const traded = totalQuantity(fills);
  return traded === 0
    ? undefined
    : fills.reduce((total, fill) => total.plus(decimal(fill.price).times(fill.quantity)), decimal(0)).div(traded);
}

/** The step on each side that first gives contracts differently. Undefined if the two agree throughout. */
export function partingSteps(one: Outcome, other: Outcome): [number | undefined, number | undefined] | undefined {
  const line = ({ fills }: Outcome, index: number): string =>
    JSON.stringify([fills[index]?.id, fills[index]?.quantity, fills[index]?.price]);
  for (let index = 0; index < Math.max(one.fills.length, other.fills.length); index++) {
    if (line(one, index) !== line(other, index)) return [one.fills[index]?.step, other.fills[index]?.step];
  }
  return undefined;
}

/** The firm's percentage of the order at each venue, where the venue allows the cross. */
export type SharePoint = { quantity: number; cboe?: number; ise?: number };

/** The firm's share as the order grows and the interest stays as it is. Each size where a rule switches on is a point. */
export function firmShareCurve(situation: CboeCase): SharePoint[] {
  const { order, settings } = situation;
  const eligible = Math.ceil(
    (settings?.eligibleSize ?? CBOE_DEFAULTS.eligibleSize) / Math.max(...(order.legRatios ?? [1])),
  );
  const most = Math.min(MAX_CONTRACTS, 3 * Math.max(order.quantity, eligible));
  const spaced = Array.from({ length: CURVE_POINTS }, (_, index) => Math.ceil((most * (index + 1)) / CURVE_POINTS));
  const sizes = new Set(
    [...spaced, order.quantity, eligible - 1, eligible, BLOCK_SIZE - 1, BLOCK_SIZE].filter(
      (size) => size >= 1 && size <= most,
    ),
  );
  return [...sizes]
    .sort((a, b) => a - b)
    .map((quantity) => {
      const sized = { ...situation, order: { ...order, quantity } };
      const shareIn = (answer: Allocation): number | undefined =>
        answer.ok ? (answer.totals.firm * 100) / quantity : undefined;
      return { quantity, cboe: shareIn(allocate(sized)), ise: shareIn(allocate(onIse(sized))) };
    });
}

/** An ISE order as a CBOE cross. ISE's cases have no crowd market, so this takes one a quarter wide, ending at the price. */
export function onCboe(situation: Case): CboeCase | undefined {
  if (situation.rulebook === "cboe-2000") return situation;
  const { order, interest } = situation;
  const answer = allocate(situation);
  const price =
    situation.rulebook === "ise-book-2000" ? (answer.ok ? answer.fills.at(-1)?.price : undefined) : situation.price;
  if (price === undefined || situation.rulebook === "chx-supermax-2000") return undefined;
  const isNet = situation.rulebook === "ise-handling-2001" && (situation.orderType ?? "complex") === "complex";
  const far = decimal(price).plus(order.side === "buy" ? "-0.25" : "0.25");
  const market =
    order.side === "buy"
      ? { bid: far.lt(0) && !isNet ? "0" : far.toFixed(), offer: price }
      : { bid: price, offer: far.toFixed() };
  const contra = { ...situation.contra, kind: situation.contra?.kind ?? "facilitation" };
  return {
    rulebook: "cboe-2000",
    order: isNet ? { legRatios: [1, 1], ...order } : order,
    contra,
    market,
    price,
    interest,
  };
}

import type { InterestRow } from "../../allocation/case.ts";
import { CBOE_REVISION, type CboeCase } from "../../allocation/cboe/case.ts";
import { allocateCboe } from "../../allocation/cboe/rulebook.ts";
import { digest } from "../../base/canonical.ts";
import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import { isStock } from "../../market/legs.ts";
import type { Market } from "../../market/market.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { advantage, opposite, quoteSide, type Side } from "../../market/side.ts";
import type { Due, LegPricing } from "../model/events.ts";
import { lateRowOf } from "../model/owners.ts";
import type { Cross, CustomerOrder, Response, Round } from "../model/state.ts";
import { isNet } from "../model/ticket.ts";
import { contraAt } from "./contra-orders.ts";
import { crowdMarket } from "./crowd-market.ts";

/** What each member would do at a price: their answer if they gave one, or else their quote opposite the order. */
export function interestAt(round: Round, orderSide: Side, price: Price): Response[] {
  const side = opposite(orderSide);
  const answers = round.responses.filter((response) => response.price === price);
  const unanswered = round.quotes.flatMap(({ badge, role, place, latePlace, [quoteSide(side)]: quote }) =>
    quote?.price === price && !answers.some((answer) => answer.badge === badge)
      ? [{ badge, role, place, latePlace, side, ...quote }]
      : [],
  );
  return [...unanswered, ...answers];
}

/** The size that a member was quoting on a side when the market came in. Any more is late. */
export function sizeInTime(round: Round, badge: string, side: Side): number {
  return (round.established ?? round).quotes.find((quote) => quote.badge === badge)?.[quoteSide(side)]?.size ?? 0;
}

function customerSizeInTime(round: Round, order: CustomerOrder): number {
  const noted = (round.established ?? round).customers.find(({ id }) => id === order.id);
  return noted?.price === order.price && noted.side === order.side ? noted.size : 0;
}

function rowsFor(row: InterestRow, inTime: number, latePlace: number | undefined): InterestRow[] {
  if (row.size <= inTime) return [{ ...row, standing: "crowd" }];
  if (inTime === 0) return [{ ...row, standing: "late" }];
  // A case has one DPM row, and what the DPM adds late has no more right than anyone's.
  const role = row.role === "dpm" ? "market-maker" : row.role;
  return [
    { ...row, size: inTime, standing: "crowd" },
    { ...row, id: lateRowOf(row.id), role, size: row.size - inTime, standing: "late", sequence: latePlace },
  ];
}

export function situationAt(cross: Cross, round: Round, market: Market, price: Price): CboeCase {
  const { ticket } = cross;
  const customers = round.customers.flatMap((order): InterestRow[] => {
    const row = {
      id: order.id,
      role: "customer",
      side: order.side,
      price: order.price,
      size: order.size,
      sequence: order.place,
    } as const;
    return order.standing === "book"
      ? [{ ...row, standing: "book" }]
      : rowsFor(row, customerSizeInTime(round, order), order.latePlace);
  });
  const members = interestAt(round, ticket.side, price)
    .filter(({ size }) => size > 0)
    .flatMap(({ badge, role, side, size, place, latePlace }) =>
      rowsFor({ id: badge, role, side, price, size, sequence: place }, sizeInTime(round, badge, side), latePlace),
    );
  const dpm = (round.established ?? round).quotes.find(({ role }) => role === "dpm");
  // Shares do not count toward the eligible size, but a stock leg does make the price a net one.
  const legRatios = isNet(ticket) ? ticket.legs.map((leg) => (isStock(leg) ? 1 : leg.ratio)) : undefined;
  return {
    rulebook: "cboe-2000",
    settings: round.optionClass.settings,
    order: { side: ticket.side, quantity: round.quantity, limit: ticket.limit, capacity: ticket.capacity, legRatios },
    contra: { ...contraAt(cross, round.number, price), claim: round.claim },
    market: { ...market, dpmBid: dpm?.bid?.price, dpmOffer: dpm?.offer?.price },
    price,
    interest: [...customers, ...members],
  };
}

/** The split that a cross at `price` would give as things stand, or why the rule bars it. */
export function splitAt(cross: Cross, round: Round, price: Price): Result<Due> {
  const market = crowdMarket(round);
  if (!market.ok) return market;
  const situation = situationAt(cross, round, market.value, price);
  const outcome = allocateCboe(situation);
  return outcome.ok ? accept({ situation, revision: CBOE_REVISION, outcome }) : outcome;
}

/** Changes whenever any party's contracts or price would. */
export function fingerprint({ situation, outcome }: Due, legPricing?: LegPricing): string {
  return digest([situation.price, outcome.fills, outcome.contraFills, legPricing?.nets]);
}

/** With no contra order, there may be nobody at the price. */
export function tradesNothing({ outcome }: Due): boolean {
  return outcome.fills.length + outcome.contraFills.length === 0;
}

export function shortOfAllOrNone({ ticket }: Cross, { outcome }: Due): Refused | undefined {
  const short = outcome.totals.unfilled;
  if (!ticket.allOrNone || short === 0) return undefined;
  return refuse(
    "all-or-none",
    `This ticket is all or none, and ${formatQuantity(short)} would be left. Find more size, or raise the contra order.`,
  );
}

/** The other exchanges' quote that a single-leg price trades through, if it does. */
export function awayQuotePassed(
  { ticket, awayMarket }: Pick<Cross, "ticket" | "awayMarket">,
  price: Price,
): Price | undefined {
  if (!awayMarket || isNet(ticket)) return undefined;
  if (advantage("buy", awayMarket.offer, price) > 0) return awayMarket.offer;
  return advantage("sell", awayMarket.bid, price) > 0 ? awayMarket.bid : undefined;
}

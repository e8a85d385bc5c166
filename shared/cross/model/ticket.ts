import * as z from "zod/mini";
import { CAPACITIES, CBOE_CONTRA_KINDS } from "../../allocation/case.ts";
import { NEEDS_CUSTOMER } from "../../allocation/cboe/refusals.ts";
import { isSame } from "../../base/canonical.ts";
import { type Refused, type Result, refuse } from "../../base/result.ts";
import { shortText, wholeNumber } from "../../base/schema.ts";
import { type Day, formatDay } from "../../market/calendar.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import {
  commonDivisor,
  disclosure,
  expiriesOf,
  isFirstLegBought,
  isStock,
  legSchema,
  legsFor,
  MAX_LEGS,
  optionsIn,
  validateLegs,
} from "../../market/legs.ts";
import { priceSchema, sideSchema } from "../../market/schemas.ts";
import { advantage, opposite } from "../../market/side.ts";
import { isQuotedWay } from "../../market/strategy.ts";
import { parseNetPrice, parseOutright } from "../../notation/parse-price.ts";
import { formatTie, hedgeOf, tieSchema } from "./tie.ts";

export const MAX_NAME_LENGTH = 40;
export const MAX_NOTE_LENGTH = 300;

export const MAX_CONTRA_ORDERS = 10;

const contraOrderSchema = z.strictObject({
  account: shortText(MAX_NAME_LENGTH),
  quantity: wholeNumber(1),
  limit: z.optional(priceSchema),
});
export type ContraOrder = z.infer<typeof contraOrderSchema>;

export const ticketSchema = z.strictObject({
  legs: z.array(legSchema).check(z.minLength(1), z.maxLength(MAX_LEGS)),
  side: sideSchema,
  quantity: wholeNumber(1),
  limit: z.optional(priceSchema),
  capacity: z.enum(CAPACITIES),
  position: z.enum(["open", "close"]),
  allOrNone: z.boolean(),
  account: shortText(MAX_NAME_LENGTH),
  firm: shortText(MAX_NAME_LENGTH),
  giveUp: shortText(MAX_NAME_LENGTH),
  contingencies: shortText(MAX_NOTE_LENGTH),
  related: shortText(MAX_NOTE_LENGTH),
  tie: z.optional(tieSchema),
  /** The first contra order. Any `others` are of the same kind, and fill after it in the order listed. */
  contra: z.strictObject({
    kind: z.enum(CBOE_CONTRA_KINDS),
    /** Over all of the ticket's executions. Absent, it is the order's own size. */
    quantity: z.optional(wholeNumber(1)),
    limit: z.optional(priceSchema),
    account: shortText(MAX_NAME_LENGTH),
    firmIsDpm: z.boolean(),
    others: z.optional(z.array(contraOrderSchema).check(z.minLength(1), z.maxLength(MAX_CONTRA_ORDERS - 1))),
  }),
});
export type Ticket = z.infer<typeof ticketSchema>;

/** Series, side and quantity are enough to start. */
export function newTicket(order: Pick<Ticket, "legs" | "side" | "quantity"> & Partial<Ticket>): Ticket {
  return {
    capacity: "customer",
    position: "open",
    allOrNone: false,
    account: "",
    firm: "",
    giveUp: "",
    contingencies: "",
    related: "",
    contra: { kind: "facilitation", account: "", firmIsDpm: false },
    ...order,
  };
}

/** The contra of a ticket that trades with the crowd alone. */
export const NO_CONTRA: Ticket["contra"] = { kind: "none", account: "", firmIsDpm: false };

export function isNet(ticket: Pick<Ticket, "legs">): boolean {
  return ticket.legs.length > 1;
}

/** The same order, with its package the way round that it is quoted. */
export function asQuoted(ticket: Ticket): Ticket {
  return isQuotedWay(ticket.legs) ? ticket : turnedRound(ticket);
}

/** A change to a ticket keeps its package the way round that the crowd already knows it. */
export function quotedLike(before: Ticket, after: Ticket): Ticket {
  const turned = turnedRound(after);
  return isSame(turned.legs, before.legs) && !isQuotedWay(before.legs) ? turned : after;
}

/** The same order, as the opposite side of the reverse package. */
function turnedRound(ticket: Ticket): Ticket {
  const turned = (limit: string | undefined): string | undefined => limit && decimal(limit).neg().toFixed();
  const others = ticket.contra.others?.map((order) => ({ ...order, limit: turned(order.limit) }));
  const contra = { ...ticket.contra, limit: turned(ticket.contra.limit), others };
  return {
    ...ticket,
    side: opposite(ticket.side),
    legs: legsFor("sell", ticket.legs),
    limit: turned(ticket.limit),
    tie: ticket.tie && { ...ticket.tie, buyerStock: opposite(ticket.tie.buyerStock) },
    contra,
  };
}

/** What makes a well-formed ticket impossible to cross, found now rather than in front of the crowd. */
export function validateTicket(ticket: Ticket, today: Day): Refused | undefined {
  const { legs, limit, contra } = ticket;
  const badLegs = validateLegs(legs);
  if (badLegs) return badLegs;
  const divisor = commonDivisor(optionsIn(legs).map(({ ratio }) => ratio));
  if (divisor > 1)
    return refuse(
      "invalid",
      `Give the ratios in their lowest terms: divide them by ${divisor}, and multiply the quantity.`,
      "legs",
    );
  // The first release quoted every package with its first leg bought, and programs written for it still do.
  if (!isQuotedWay(legs) && !isFirstLegBought(legs))
    return refuse("invalid", "The package's first leg must be bought. Turn the legs and the side.", "legs");
  const [expiry = ""] = expiriesOf(legs);
  if (expiry < today)
    return refuse("expired", `${isNet(ticket) ? "A leg" : "This series"} expired on ${formatDay(expiry)}.`, "legs");
  if (contra.kind === "facilitation" && ticket.capacity === "broker-dealer") {
    return refuse("facilitation-needs-customer", NEEDS_CUSTOMER, "contra.kind");
  }
  if (limit && !isNet(ticket) && decimal(limit).lte(0))
    return refuse("invalid", "A limit must be above zero.", "limit");
  return validateContraOrders(ticket) ?? validateTie(ticket);
}

/** The contra orders in the order that they fill. A ticket with none trades with the crowd alone. */
export function contraOrdersOf({ contra, quantity }: Ticket): ContraOrder[] {
  const first = { account: contra.account, quantity: contra.quantity ?? quantity, limit: contra.limit };
  return contra.kind === "none" ? [] : [first, ...(contra.others ?? [])];
}

function validateContraOrders(ticket: Ticket): Refused | undefined {
  const { contra, side } = ticket;
  if (contra.others && contra.kind === "none")
    return refuse("invalid", "A ticket with no contra order cannot list contra orders.", "contra.kind");
  if (contra.others && contra.quantity === undefined)
    return refuse("invalid", "With several contra orders, give the first its size too.", "contra.quantity");
  for (const [index, { limit }] of contraOrdersOf(ticket).entries()) {
    const field = index === 0 ? "contra.limit" : `contra.others[${index - 1}].limit`;
    if (limit && !isNet(ticket) && decimal(limit).lte(0))
      return refuse("invalid", "A limit must be above zero.", field);
    if (limit && ticket.limit && advantage(side, limit, ticket.limit) < 0)
      return refuse("through-limit", "No price is within both this limit and the order's.", field);
  }
  return undefined;
}

function validateTie({ tie, legs }: Ticket): Refused | undefined {
  if (!tie) return undefined;
  if (legs.some(isStock))
    return refuse("invalid", "This order has a stock leg already, so it cannot also be tied.", "tie.price");
  if (decimal(tie.price).lte(0)) return refuse("invalid", "The stock's price must be above zero.", "tie.price");
  if (decimal(tie.delta).lte(0) || decimal(tie.delta).gt(1))
    return refuse("invalid", "A tie's delta is per share: above 0, and at most 1.", "tie.delta");
  const hedge = hedgeOf(legs);
  return hedge && hedge !== tie.buyerStock
    ? refuse("invalid", `Whoever buys these options hedges them by ${hedge}ing stock.`, "tie.buyerStock")
    : undefined;
}

/** What the contra order is called beside the other parties. */
export function contraNameOf({ contra, firm }: Ticket): string {
  return contra.kind === "facilitation" ? firm || "Firm" : "Contra";
}

/** What the crowd is told of an order: every leg, and any tie. It is the same whichever the order's side. */
export function requestWords({ legs, tie }: Ticket): string {
  if (!tie) return disclosure(legs);
  return `${disclosure(legs)}, ${formatTie(tie)}${hedgeOf(legs) ? "" : ` (its buyer ${tie.buyerStock}s stock)`}`;
}

/** A price as it is typed for this ticket. A package's may be a credit. */
export function parsePriceFor(ticket: Ticket, text: string): Result<Price> {
  return isNet(ticket) ? parseNetPrice(text, ticket.side) : parseOutright(text);
}

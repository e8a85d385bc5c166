import * as z from "zod/mini";
import { CAPACITIES, CONTRA_KINDS } from "../../allocation/case.ts";
import { NEEDS_CUSTOMER } from "../../allocation/cboe/refusals.ts";
import { type Refused, refuse } from "../../base/result.ts";
import { shortText, wholeNumber } from "../../base/schema.ts";
import { type Day, formatDay } from "../../market/calendar.ts";
import { decimal } from "../../market/decimal.ts";
import {
  commonDivisor,
  firstExpiry,
  isQuotedWay,
  legSchema,
  legsFor,
  MAX_LEGS,
  optionsIn,
  validateLegs,
} from "../../market/legs.ts";
import { priceSchema, sideSchema } from "../../market/schemas.ts";
import { advantage, opposite } from "../../market/side.ts";

export const MAX_NAME_LENGTH = 40;
export const MAX_NOTE_LENGTH = 300;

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
  contra: z.strictObject({
    kind: z.enum(CONTRA_KINDS),
    /** Over all of the ticket's executions. Absent, it is the order's own size. */
    quantity: z.optional(wholeNumber(1)),
    limit: z.optional(priceSchema),
    account: shortText(MAX_NAME_LENGTH),
    firmIsDpm: z.boolean(),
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

export function isNet(ticket: Pick<Ticket, "legs">): boolean {
  return ticket.legs.length > 1;
}

/** The same order, with its package turned the way that it is quoted: selling it then stands for buying its reverse. */
export function asQuoted(ticket: Ticket): Ticket {
  if (isQuotedWay(ticket.legs)) return ticket;
  const turned = (limit: string | undefined): string | undefined => limit && decimal(limit).neg().toFixed();
  const contra = { ...ticket.contra, limit: turned(ticket.contra.limit) };
  return {
    ...ticket,
    side: opposite(ticket.side),
    legs: legsFor("sell", ticket.legs),
    limit: turned(ticket.limit),
    contra,
  };
}

/** What makes a well-formed ticket impossible to cross, found now rather than in front of the crowd. */
export function validateTicket(ticket: Ticket, today: Day): Refused | undefined {
  const { legs, limit, contra, side } = ticket;
  const badLegs = validateLegs(legs);
  if (badLegs) return badLegs;
  const divisor = commonDivisor(optionsIn(legs).map(({ ratio }) => ratio));
  if (divisor > 1)
    return refuse(
      "invalid",
      `Give the ratios in their lowest terms: divide them by ${divisor}, and multiply the quantity.`,
      "legs",
    );
  if (!isQuotedWay(legs))
    return refuse("invalid", "The package's first leg must be bought. Turn the legs and the side.", "legs");
  const expiry = firstExpiry(legs);
  if (expiry < today)
    return refuse("expired", `${isNet(ticket) ? "A leg" : "This series"} expired on ${formatDay(expiry)}.`, "legs");
  if (contra.kind === "facilitation" && ticket.capacity !== "customer") {
    return refuse("facilitation-needs-customer", NEEDS_CUSTOMER, "contra.kind");
  }
  for (const [field, price] of [
    ["limit", limit],
    ["contra.limit", contra.limit],
  ]) {
    if (price && !isNet(ticket) && decimal(price).lte(0))
      return refuse("invalid", "A limit must be above zero.", field);
  }
  if (limit && contra.limit && advantage(side, contra.limit, limit) < 0) {
    return refuse("through-limit", "No price is within both this limit and the order's.", "contra.limit");
  }
  return undefined;
}

/** What the contra order is called beside the other parties. */
export function contraNameOf({ contra, firm }: Ticket): string {
  return contra.kind === "facilitation" ? firm || "Firm" : "Contra";
}

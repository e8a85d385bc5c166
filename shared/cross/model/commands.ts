import * as z from "zod/mini";
import { MAX_ROWS } from "../../allocation/case.ts";
import { legMarketFields } from "../../allocation/complex/case.ts";
import { PARTIES } from "../../allocation/outcome.ts";
import { idSchema, instantSchema, shortText, tagged, wholeNumber } from "../../base/schema.ts";
import { marketSchema, priceSchema, sideSchema } from "../../market/schemas.ts";
import { DECISIONS, DISPUTE_QUESTIONS, disputeNumberSchema, MAX_REASONS_LENGTH } from "./dispute.ts";
import { badgeSchema, crowdRoleSchema } from "./option-class.ts";
import { MAX_NAME_LENGTH, MAX_NOTE_LENGTH, ticketSchema } from "./ticket.ts";

export const MAX_CUSTOMER_ORDERS = 50;

/** A ticket staged on a device while its floor is out of reach. It may carry on one of the floor's, of which `filled` had traded. */
const offFloorSchema = z.strictObject({
  continues: z.optional(
    z.strictObject({ cross: idSchema, number: wholeNumber(1, Number.MAX_SAFE_INTEGER), filled: wholeNumber(0) }),
  ),
});

/** A member's device names the round that it answers, so that a delayed message cannot answer a later request. */
const round = z.optional(wholeNumber(1));
const sized = z.strictObject({ price: priceSchema, size: wholeNumber(1) });
const togetherWith = z.optional(badgeSchema);

export const quoteFields = {
  badge: badgeSchema,
  role: crowdRoleSchema,
  bid: z.optional(sized),
  offer: z.optional(sized),
};
export const responseFields = {
  badge: badgeSchema,
  role: crowdRoleSchema,
  side: sideSchema,
  price: priceSchema,
  size: wholeNumber(0),
};
const customerOrderFields = {
  standing: z.enum(["book", "crowd"]),
  side: sideSchema,
  price: priceSchema,
  size: wholeNumber(0),
};
/** `place` is time priority: lower goes first, and equal places spoke together. */
export const restingOrderSchema = z.strictObject({
  id: shortText(MAX_NAME_LENGTH),
  ...customerOrderFields,
  place: wholeNumber(0, Number.MAX_SAFE_INTEGER),
});
export const stagingFields = {
  ticket: ticketSchema,
  offFloor: z.optional(offFloorSchema),
  /** The public customers' orders that were resting on the ticket which this one carries on. */
  customers: z.optional(z.array(restingOrderSchema).check(z.maxLength(MAX_CUSTOMER_ORDERS))),
};
export const legMarketSchema = z.strictObject(legMarketFields);
const fillsSchema = z
  .array(
    z.strictObject({
      id: shortText(MAX_NAME_LENGTH),
      party: z.enum(PARTIES),
      quantity: wholeNumber(1),
      price: priceSchema,
    }),
  )
  .check(z.maxLength(MAX_ROWS));
export const reportFields = {
  price: priceSchema,
  fills: fillsSchema,
  /** What the crowd took from the contra order. Absent, it is what was due, as far as the contra order reaches. */
  contraFills: z.optional(fillsSchema),
  tradedAt: instantSchema,
  reason: shortText(MAX_NOTE_LENGTH),
};

const reasons = shortText(MAX_REASONS_LENGTH);
/** Whose words they are, if someone else enters them. */
const party = z.optional(shortText(MAX_NAME_LENGTH));
const reviewFields = { round: wholeNumber(1), question: z.enum(DISPUTE_QUESTIONS), claim: reasons };
export const disputeFields = { ...reviewFields, party };
export const statementFields = { dispute: disputeNumberSchema, text: reasons, party };
export const reversalFields = { dispute: disputeNumberSchema, reasons };
export const opinionFields = { dispute: disputeNumberSchema, isSignificant: z.boolean(), reasons };
export const rulingFields = {
  dispute: disputeNumberSchema,
  decision: z.enum(DECISIONS),
  reasons,
  fills: z.optional(fillsSchema),
  /** What the crowd is to have from the contra order. Absent, it is what traded. */
  contraFills: z.optional(fillsSchema),
  /** The price that an adjustment gives the trade. Absent, it is the price that traded. */
  price: z.optional(priceSchema),
};
/** A broker may give a reason for cancelling. An official must. */
export const cancellationFields = { reason: z.optional(reportFields.reason) };
export const reassignmentFields = { broker: badgeSchema, reason: reportFields.reason };
export const commandSchema = z.discriminatedUnion("type", [
  tagged("stageTicket", stagingFields),
  tagged("amendTicket", { ticket: ticketSchema }),
  /** With `carriesOn`, a remainder starts from the last round's quotes, and may trade with the crowd once the contra order is used up. */
  tagged("requestMarket", { carriesOn: z.optional(z.boolean()) }),
  /** A quote with neither a bid nor an offer withdraws the member, or is their pass if they had not quoted. */
  tagged("enterQuote", { ...quoteFields, togetherWith, round }),
  /** With the id of an order already noted, it changes that order. Size 0 removes it. */
  tagged("noteCustomerOrder", { id: z.optional(shortText(MAX_NAME_LENGTH)), ...customerOrderFields }),
  tagged("noteUnderlying", { price: priceSchema }),
  tagged("noteAwayMarket", { market: z.optional(marketSchema) }),
  /** `leg` counts from 0. A `price` in the market is the broker's own for that leg. */
  tagged("noteLegMarket", { leg: wholeNumber(0), market: legMarketSchema }),
  tagged("establishMarket", {}),
  tagged("proposeCross", { price: priceSchema }),
  tagged("enterResponse", { ...responseFields, togetherWith, round }),
  tagged("setClaim", { claim: z.optional(wholeNumber(0)) }),
  /** `seen` is the fingerprint of the split that was on the broker's screen. `pricesLegsLater` lets a package go without its legs' markets. */
  tagged("execute", { seen: z.string(), pricesLegsLater: z.optional(z.boolean()) }),
  /** Prices the legs of a package that was executed at its net price, from the legs' markets as now noted. */
  tagged("priceLegs", {}),
  /** The class's increments have been changed since the request, and this round is to follow them. */
  tagged("adoptIncrements", {}),
  tagged("reportTrade", reportFields),
  /** The last trade was recorded by mistake. */
  tagged("voidTrade", { reason: reportFields.reason }),
  tagged("cancelTicket", cancellationFields),
  /** An official gives a live ticket to another broker, as it stands. */
  tagged("reassignTicket", reassignmentFields),
  tagged("undo", {}),
  tagged("openDispute", disputeFields),
  /** An official questions a trade that nobody has disputed. */
  tagged("openReview", reviewFields),
  tagged("addStatement", statementFields),
  tagged("judgeMove", opinionFields),
  tagged("ruleOnDispute", rulingFields),
  /** The trade goes back to how it stood before this dispute's ruling, and the dispute is open again. */
  tagged("reverseRuling", reversalFields),
  /** Records what time alone has done. `wasSetBack` is from a screen that saw the clock jump. */
  tagged("checkClock", { wasSetBack: z.optional(z.boolean()) }),
]);

export type Command = z.infer<typeof commandSchema>;
export type CommandOf<Type extends Command["type"]> = Extract<Command, { type: Type }>;

export function isTrade({ command }: { command: Command }): boolean {
  return command.type === "execute" || command.type === "reportTrade";
}

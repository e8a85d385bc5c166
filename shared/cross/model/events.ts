import * as z from "zod/mini";
import { cboeCaseSchema } from "../../allocation/cboe/case.ts";
import type { CboeReason } from "../../allocation/cboe/steps.ts";
import type { Ground } from "../../allocation/complex/priority.ts";
import { type OutcomeOf, PARTIES } from "../../allocation/outcome.ts";
import { isShallow } from "../../base/json.ts";
import { idSchema, instantSchema, shortText, tagged, wholeNumber } from "../../base/schema.ts";
import { INCREMENTS } from "../../market/increments.ts";
import { marketSchema, priceSchema } from "../../market/schemas.ts";
import {
  cancellationFields,
  disputeFields,
  legMarketSchema,
  opinionFields,
  quoteFields,
  reassignmentFields,
  reportFields,
  responseFields,
  restingOrderSchema,
  reversalFields,
  rulingFields,
  stagingFields,
  statementFields,
} from "./commands.ts";
import { identitySchema } from "./dispute.ts";
import { badgeSchema, optionClassSchema } from "./option-class.ts";
import { MAX_NAME_LENGTH, ticketSchema } from "./ticket.ts";

/** A schema that checks only the fields which Outcry reads, and keeps the rest, since they are part of the hash. */
function passthrough<Value>(shape: z.ZodMiniType): z.ZodMiniCustom<Value, Value> {
  return z.custom<Value>((value) => z.safeParse(shape, value).success && isShallow(value));
}

const count = wholeNumber(0, Number.MAX_SAFE_INTEGER);
const fills = z.array(
  z.object({ id: z.string(), quantity: count, price: priceSchema, party: z.enum(PARTIES), step: count }),
);
const outcomeShape = z.object({
  totals: z.record(z.enum([...PARTIES, "unfilled"]), count),
  fills,
  contraFills: fills,
  steps: z.array(
    z.object({
      kind: z.string(),
      base: count,
      quantity: count,
      price: priceSchema,
      rules: z.array(z.object({ rule: z.string() })),
    }),
  ),
});

/** The split that was due, with all that produced it, so that no later rule or code rewrites it. */
const dueSchema = z.strictObject({
  situation: cboeCaseSchema,
  revision: count,
  outcome: passthrough<OutcomeOf<CboeReason>>(outcomeShape),
});
export type Due = z.infer<typeof dueSchema>;

const groundShape = z.object({ kind: z.string(), legs: z.array(count), rule: z.object({ rule: z.string() }) });

/** A multi-leg trade's leg prices at each net price in it, the cross price first. A party's contracts are its packages times each ratio. */
const legPricingSchema = z.strictObject({
  markets: z.array(legMarketSchema),
  nets: z.array(
    z.strictObject({
      net: priceSchema,
      legPrices: z.array(priceSchema),
      priority: z.boolean(),
      ground: passthrough<Ground>(groundShape),
    }),
  ),
});
export type LegPricing = z.infer<typeof legPricingSchema>;

/** The best bid and offer on the screens for an option or a stock, and how much of each is public customers'. */
const fedQuoteSchema = z.strictObject({
  symbol: shortText(MAX_NAME_LENGTH),
  bid: priceSchema,
  offer: priceSchema,
  customerBidSize: z.optional(wholeNumber(1)),
  customerOfferSize: z.optional(wholeNumber(1)),
});
export type FedQuote = z.infer<typeof fedQuoteSchema>;
export type BookLevel = Pick<z.infer<typeof restingOrderSchema>, "side" | "price">;

export const LAPSE_CAUSES = ["timer", "underlying", "improved", "retreat", "clock-set-back"] as const;
export type LapseCause = (typeof LAPSE_CAUSES)[number];

/** `place` is time priority: lower goes first, and equal places spoke together. */
const quote = { ...quoteFields, place: count };

export const eventSchema = z.discriminatedUnion("type", [
  tagged("TicketStaged", { number: count, ...stagingFields }),
  tagged("TicketAmended", { ticket: ticketSchema }),
  tagged("MarketRequested", {
    optionClass: optionClassSchema,
    quantity: wholeNumber(1),
    quotes: z.array(z.strictObject(quote)),
    customers: z.array(restingOrderSchema),
  }),
  tagged("QuoteEntered", quote),
  tagged("CustomerOrderNoted", restingOrderSchema.shape),
  tagged("UnderlyingNoted", { price: priceSchema }),
  tagged("AwayMarketNoted", { market: z.optional(marketSchema) }),
  tagged("LegMarketNoted", { leg: count, market: legMarketSchema }),
  /**
   * All the feed's fresh quotes for the ticket's legs. Each symbol in `sets` takes its quote as its leg's market, or as
   * the other exchanges' for a single option. One with no quote is left with no market.
   */
  tagged("FeedQuoted", { quotes: z.array(fedQuoteSchema), sets: z.array(fedQuoteSchema.shape.symbol) }),
  tagged("MarketEstablished", { market: marketSchema, deadline: instantSchema }),
  tagged("MarketLapsed", {
    cause: z.enum(LAPSE_CAUSES),
    by: z.optional(shortText(MAX_NAME_LENGTH)),
    price: z.optional(priceSchema),
  }),
  /** `awaiting` is the members on their own devices, and when the wait for their answers ends. */
  tagged("CrossProposed", {
    price: priceSchema,
    throughAway: z.optional(priceSchema),
    awaiting: z.optional(z.strictObject({ badges: z.array(badgeSchema), until: instantSchema })),
  }),
  tagged("ResponseEntered", { ...responseFields, place: count }),
  tagged("ClaimSet", { claim: z.optional(count) }),
  tagged("CrossExecuted", {
    due: dueSchema,
    legPricing: z.optional(legPricingSchema),
    throughAway: z.optional(priceSchema),
  }),
  tagged("LegsPriced", { round: wholeNumber(1), legPricing: legPricingSchema }),
  tagged("IncrementsChanged", { increments: z.enum(INCREMENTS) }),
  /** With no fills, it says that the trade recorded before it did not happen. */
  tagged("TradedOtherwise", { ...reportFields, due: z.optional(dueSchema), legPricing: z.optional(legPricingSchema) }),
  tagged("TicketCancelled", cancellationFields),
  tagged("TicketReassigned", reassignmentFields),
  tagged("EntryReversed", { sequence: count, changedSplit: z.optional(z.boolean()) }),
  /** Entered by an official, it is a review on their own motion. */
  tagged("DisputeOpened", { ...disputeFields, identity: identitySchema }),
  tagged("StatementAdded", { ...statementFields, identity: identitySchema }),
  tagged("MoveJudged", { ...opinionFields, identity: identitySchema }),
  /** `legPricing` is for a package whose price it changes. */
  tagged("DisputeRuled", { ...rulingFields, legPricing: z.optional(legPricingSchema), identity: identitySchema }),
  tagged("RulingReversed", { ...reversalFields, identity: identitySchema }),
  /** The floor has taken in a ticket that was worked on a device, and given it a number of its own. */
  tagged("HandedToFloor", {
    number: count,
    isDouble: z.boolean(),
    /** It traded under other class settings than the floor has. */
    hasOtherRules: z.optional(z.literal(true)),
    /** It traded an order that an official had cancelled, or given to another broker. */
    wasTakenAway: z.optional(z.literal(true)),
  }),
  /** The order traded on a device, under the linked ticket that has now been handed in. */
  tagged("ContinuedOffFloor", { cross: idSchema, number: count, isDouble: z.boolean() }),
]);

export type CrossEvent = z.infer<typeof eventSchema>;
export type EventOf<Type extends CrossEvent["type"]> = Extract<CrossEvent, { type: Type }>;

/** On a lone device the name is whatever its user declared. On a floor it is the badge that the server knows them by. */
export const actorSchema = z.strictObject({
  role: z.enum(["broker", "crowd", "clock", "party", "official", "feed"]),
  name: shortText(MAX_NAME_LENGTH),
});
export type Actor = z.infer<typeof actorSchema>;

/** An event with its stamp. `at` never runs backward, so `clock` keeps the clock's own reading when that was earlier. */
export type Stamped = { sequence: number; at: number; clock?: number; actor: Actor; event: CrossEvent };

import * as z from "zod/mini";
import { type Refused, refuse } from "../../base/result.ts";
import { invalid, wholeNumber } from "../../base/schema.ts";
import { decimal, type Price, priceOf } from "../../market/decimal.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { priceSchema } from "../../market/schemas.ts";
import { advantage } from "../../market/side.ts";
import { commonFields, contraSchema, crowdMarketSchema, readCase } from "../case.ts";
import { exchangeRule } from "../citation.ts";
import { type OutcomeOf, Tally } from "../outcome.ts";

export const SIXTY_FOURTH: Price = "0.015625";
const [MIN_SHARES, MAX_SHARES] = [100, 599];
/** Central time. The rule says only "until the close", so 15:00 is a house reading. */
const [OPENS, CLOSES] = ["08:45", "15:00"];

const caseSchema = z.strictObject({
  rulebook: z.literal("chx-supermax-2000"),
  settings: z.optional(
    z.partial(
      z.strictObject({ maximumSize: wholeNumber(MIN_SHARES), minimumSpread: priceSchema, enabled: z.boolean() }),
    ),
  ),
  ...commonFields,
  contra: z.optional(z.partial(contraSchema)),
  price: z.optional(priceSchema),
  market: crowdMarketSchema,
  time: z.optional(z.string().check(z.regex(/^([01]\d|2[0-3]):[0-5]\d$/, { error: "must be a time as HH:MM" }))),
  manualPrice: z.optional(priceSchema),
});
export type ChxCase = z.infer<typeof caseSchema>;

export type ChxReason = {
  kind: "supermax";
  basis: "improved" | "at-quote" | "manual";
  quote: Price;
  spread: Price;
  minimumSpread: Price;
};

function whyNotEligible({ order, market, settings, time }: ChxCase): string | undefined {
  const most = settings?.maximumSize ?? MAX_SHARES;
  if (settings?.enabled === false) return "The specialist has not switched SuperMAX on for this issue.";
  if (order.limit !== undefined) return "SuperMAX takes market orders only. Remove the limit.";
  if (order.quantity < MIN_SHARES || order.quantity > most)
    return `SuperMAX takes ${MIN_SHARES} to ${formatQuantity(most)} shares, not ${formatQuantity(order.quantity)}.`;
  if (time !== undefined && (time < OPENS || time >= CLOSES))
    return `SuperMAX runs from ${OPENS} Central until the close at ${CLOSES}, not at ${time}.`;
  const isInSixtyFourths = [market.bid, market.offer].every((price) => decimal(price).mod(SIXTY_FOURTH).isZero());
  return isInSixtyFourths ? undefined : "SuperMAX is for issues traded in 64ths, and this market is not in 64ths.";
}

/** Derivative SuperMAX. Every case counts as an agency order (house). */
export function allocateChx(input: unknown): OutcomeOf<ChxReason> | Refused {
  const read = readCase(caseSchema, input, () => false);
  if (!read.ok) return read;
  const { order, market, manualPrice, settings } = read.value;
  const minimumSpread = settings?.minimumSpread ?? SIXTY_FOURTH;
  if (decimal(minimumSpread).lte(0)) return invalid("settings.minimumSpread", "must be above zero");
  if (manualPrice !== undefined && decimal(manualPrice).lte(0)) return invalid("manualPrice", "must be above zero");
  if (decimal(market.bid).lte(0)) return invalid("market.bid", "must be above zero for a stock");
  const why = whyNotEligible(read.value);
  if (why) return refuse("not-eligible", why);

  const quote = priceOf(order.side === "buy" ? market.offer : market.bid);
  const spread = decimal(market.offer).minus(market.bid);
  const isImproved = spread.gte(minimumSpread);
  const automatic = decimal(SIXTY_FOURTH)
    .times(isImproved ? (order.side === "buy" ? -1 : 1) : 0)
    .plus(quote);
  const manual =
    manualPrice !== undefined && advantage(order.side, manualPrice, automatic) > 0 ? manualPrice : undefined;
  const basis = manual ? "manual" : isImproved ? "improved" : "at-quote";
  const tally = new Tally<ChxReason>(order.quantity);
  const rule = exchangeRule(`CHX Article XX, Rule 37(g)(${manual ? 4 : 1})`);
  const specialist = { who: { id: "specialist", role: "dpm" }, quantity: order.quantity } as const;
  tally.give(
    { kind: "supermax", basis, quote, spread: spread.toFixed(), minimumSpread },
    [rule],
    priceOf(manual ?? automatic),
    [specialist],
  );
  return tally.outcome();
}

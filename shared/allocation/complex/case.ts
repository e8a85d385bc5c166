import * as z from "zod/mini";
import type { RefusalCode } from "../../base/refusal-code.ts";
import { accept, type Refused, type Result, refuse } from "../../base/result.ts";
import { check, wholeNumber } from "../../base/schema.ts";
import { decimal } from "../../market/decimal.ts";
import { INCREMENTS } from "../../market/increments.ts";
import { formatSymbol, MAX_LEGS, validateLegs } from "../../market/legs.ts";
import { isWithin } from "../../market/market.ts";
import { priceSchema, sideSchema } from "../../market/schemas.ts";
import { listedCalendar, parseLegSymbol } from "../../notation/parse-order.ts";
import { ignoredFields } from "../case.ts";

export const VENUES = ["ise", "cboe", "amex", "phlx", "pcx"] as const;
export type Venue = (typeof VENUES)[number];

/** Leg prices are worked in whole millionths of a dollar, which holds a 64th exactly. */
export const MAX_DECIMALS = 6;
const MAX_SHARES = 100_000_000;
const LEG_COUNT = { error: `must list 2 to ${MAX_LEGS} legs` };

/** A leg's own market, and its price if that is already settled. */
export const legMarketFields = {
  bid: priceSchema,
  offer: priceSchema,
  customerBid: z.optional(z.boolean()),
  customerOffer: z.optional(z.boolean()),
  price: z.optional(priceSchema),
};

const legSchema = z.strictObject({
  symbol: z.string(),
  side: sideSchema,
  quantity: wholeNumber(1, MAX_SHARES),
  delta: z.optional(priceSchema),
  ...legMarketFields,
});

const caseSchema = z.strictObject({
  venue: z.enum(VENUES),
  increments: z.optional(z.enum(INCREMENTS)),
  netPrice: z.optional(priceSchema),
  legs: z.array(legSchema).check(z.minLength(2, LEG_COUNT), z.maxLength(MAX_LEGS, LEG_COUNT)),
  ...ignoredFields,
});

export type ComplexCase = z.infer<typeof caseSchema>;
export type QuotedLeg = z.infer<typeof legSchema>;
export type LegMarket = Pick<QuotedLeg, keyof typeof legMarketFields>;

export function validateLegMarket(leg: LegMarket & { symbol: string }, index: number): Refused | undefined {
  const fault = (code: RefusalCode, key: string, cause: string): Refused =>
    refuse(code, `Leg ${index + 1} (${formatSymbol(leg)}) ${cause}.`, `legs[${index}].${key}`);
  for (const key of ["bid", "offer", "price"] as const) {
    const value = decimal(leg[key] ?? 1);
    if (value.lt(0) || (key !== "bid" && value.isZero()))
      return fault("invalid", key, key === "bid" ? "has a negative bid" : `needs its ${key} above zero`);
    if (value.gte(1_000_000) || value.decimalPlaces() > MAX_DECIMALS)
      return fault("invalid", key, `needs its ${key} under 1,000,000, with at most six decimals`);
  }
  if (decimal(leg.bid).gt(leg.offer))
    return fault("invalid", "bid", "has a crossed market: its bid is above its offer");
  const isOutside = leg.price !== undefined && !isWithin(leg, leg.price);
  return isOutside
    ? fault(
        "leg-outside-market",
        "price",
        `is priced at ${leg.price}, outside its market of ${leg.bid} to ${leg.offer}`,
      )
    : undefined;
}

/** A case has no clock, so its symbols must give their year. They do if they read the same decades apart. */
function readSymbol(text: string, index: number): Result<string> {
  const [early, late] = ["2000-01-01", "2050-01-01"].map((today) => parseLegSymbol(text, listedCalendar(today)));
  if (early?.ok && late?.ok && early.value === late.value) return early;
  const cause = early?.ok === false ? early.refusal.message : "Give its expiry's year, as in XYZ270115C00080000.";
  return refuse("invalid", `Leg ${index + 1}: ${cause}`, `legs[${index}].symbol`);
}

/** A well-formed order. One with a leg priced outside its market is well formed, and is refused when it is judged. */
export function readComplexCase(input: unknown): Result<ComplexCase> {
  const checked = check(caseSchema, input, "A case");
  if (!checked.ok) {
    const [, index] = /^legs\[(\d+)]/.exec(checked.refusal.field ?? "") ?? [];
    return index
      ? refuse("invalid", `Leg ${Number(index) + 1}: ${checked.refusal.message}`, checked.refusal.field)
      : checked;
  }
  const legs: QuotedLeg[] = [];
  for (const [index, leg] of checked.value.legs.entries()) {
    const symbol = readSymbol(leg.symbol, index);
    if (!symbol.ok) return symbol;
    if (
      decimal(leg.delta ?? 0)
        .abs()
        .gt(1)
    )
      return refuse("invalid", `Leg ${index + 1}: a delta is per share, from 0 to 1.`, `legs[${index}].delta`);
    legs.push({ ...leg, symbol: symbol.value });
  }
  const faults = [validateLegs(legs), ...legs.map(validateLegMarket)];
  return faults.find((fault) => fault?.refusal.code === "invalid") ?? accept({ ...checked.value, legs });
}

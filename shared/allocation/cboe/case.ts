import * as z from "zod/mini";
import { accept, type Refused, type Result } from "../../base/result.ts";
import { check, invalid, shortText, wholeNumber } from "../../base/schema.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { INCREMENTS } from "../../market/increments.ts";
import { PRODUCT_KINDS } from "../../market/products.ts";
import { daySchema, priceSchema } from "../../market/schemas.ts";
import {
  CBOE_CONTRA_KINDS,
  commonFields,
  contraSchema,
  crowdMarketSchema,
  isNetOrder,
  levelsAgainst,
  type PriceLevel,
  percentSchema,
  type Row,
  rowsOfCase,
} from "../case.ts";
import { SHARING_METHODS } from "../sharing.ts";

/** Stored with each execution. Raise it whenever some case would be allocated differently. */
export const CBOE_REVISION = 1;
export const MIN_ELIGIBLE_SIZE = 50;
/** The most that the DPM is guaranteed of what the firm leaves, once the firm has taken its full share. */
export const DEFAULT_DPM_LIMIT = 25;

export const MAX_RULE_SET_NAME_LENGTH = 60;

/** Which rule set a class's figures come from. */
export const ruleSetLabelSchema = z.strictObject({
  name: shortText(MAX_RULE_SET_NAME_LENGTH).check(z.minLength(1, { error: "must not be empty" })),
  date: daySchema,
  source: shortText(200),
});

export const cboeSettingsSchema = z.strictObject({
  eligibleSize: wholeNumber(MIN_ELIGIBLE_SIZE, Number.MAX_SAFE_INTEGER),
  firmAtMarket: percentSchema,
  firmImproved: percentSchema,
  dpmRate: percentSchema,
  combinedCap: percentSchema,
  product: z.enum(PRODUCT_KINDS),
  crowdSharing: z.enum(SHARING_METHODS),
  increments: z.enum(INCREMENTS),
  bookAtMarket: z.enum(["untouched", "first"]),
  solicitedGuarantee: z.boolean(),
  // Classes stored by the first release have none of the settings below.
  dpmLimit: z.optional(percentSchema),
  /** In place of `dpmRate`: with at most one, with two, and with three or more market makers at the price. */
  dpmRates: z.optional(z.array(percentSchema).check(z.length(3, { error: "must list three percentages" }))),
  indexGuarantee: z.optional(z.boolean()),
  ruleSet: z.optional(ruleSetLabelSchema),
});
export type CboeSettings = z.infer<typeof cboeSettingsSchema>;

export const CBOE_DEFAULTS: CboeSettings = {
  eligibleSize: 500,
  firmAtMarket: 20,
  firmImproved: 40,
  dpmRate: 30,
  combinedCap: 40,
  product: "equity",
  crowdSharing: "sequence",
  increments: "any",
  bookAtMarket: "untouched",
  solicitedGuarantee: false,
};

export const cboeCaseSchema = z.strictObject({
  rulebook: z.literal("cboe-2000"),
  settings: z.optional(z.partial(cboeSettingsSchema)),
  ...commonFields,
  contra: z.extend(contraSchema, { kind: z.enum(CBOE_CONTRA_KINDS) }),
  market: crowdMarketSchema,
  price: priceSchema,
});
export type CboeCase = z.infer<typeof cboeCaseSchema>;

/** Why an order has no guarantee, and so falls under Rule 6.74(a) and (b). */
export type Ineligible = "under-size" | "solicited" | "broad-index";

/** A checked case, with what the steps need to know about it. */
export type CheckedCase = Pick<CboeCase, "order" | "contra" | "market"> & {
  settings: CboeSettings;
  rows: Row[];
  levels: PriceLevel[];
  price: Price;
  value: Decimal;
  largestLeg: number;
  ineligible: Ineligible | undefined;
  isBetween: boolean;
  /** The crowd's quote, and the DPM's, on the side that trades with the order. */
  crowdQuote: Decimal;
  dpmQuote: Decimal;
};

/** Settings given as undefined keep their default. */
export function withDefaults<Settings extends object>(
  defaults: Settings,
  given: Partial<Settings> | undefined,
): Settings {
  if (!given) return defaults;
  const settings = { ...defaults };
  for (const key in given) settings[key] = given[key] ?? defaults[key];
  return settings;
}

export function dpmLimitOf({ dpmLimit = DEFAULT_DPM_LIMIT }: Pick<CboeSettings, "dpmLimit">): number {
  return dpmLimit;
}

/** The firm's guarantee, as a percentage: it is higher for a price strictly between the crowd's quotes. */
export function firmPercentOf({ settings, isBetween }: Pick<CheckedCase, "settings" | "isBetween">): number {
  return isBetween ? settings.firmImproved : settings.firmAtMarket;
}

export function checkCap(
  settings: Pick<CboeSettings, "firmAtMarket" | "firmImproved" | "combinedCap">,
): Refused | undefined {
  const over = (["firmAtMarket", "firmImproved"] as const).find((key) => settings[key] > settings.combinedCap);
  return over && invalid(`settings.${over}`, `cannot be above the combined cap of ${settings.combinedCap}%`);
}

export function ineligibility(
  largestLeg: number,
  kind: CboeCase["contra"]["kind"],
  settings: CboeSettings,
): Ineligible | undefined {
  if (kind === "none") return undefined;
  if (settings.product === "broad-index" && !settings.indexGuarantee) return "broad-index";
  if (kind === "solicited" && !settings.solicitedGuarantee) return "solicited";
  return largestLeg < settings.eligibleSize ? "under-size" : undefined;
}

export function checkCboeCase(input: unknown, schema = cboeCaseSchema): Result<CheckedCase> {
  const checked = check(schema, input, "A case");
  return checked.ok ? prepareCase(checked.value, withDefaults(CBOE_DEFAULTS, checked.value.settings)) : checked;
}

/** For a case whose every field is already known to fit the schema, under a full set of settings. */
export function prepareCase(given: CboeCase, settings: CboeSettings): Result<CheckedCase> {
  const { order, contra, market } = given;
  const read = rowsOfCase(given, isNetOrder(order));
  if (!read.ok) return read;
  const rows = read.value;
  const overCap = checkCap(settings);
  if (overCap) return overCap;

  const value = decimal(given.price);
  const [bid, offer] = [decimal(market.bid), decimal(market.offer)];
  const [crowdQuote, dpmQuote] = order.side === "buy" ? [offer, market.dpmOffer] : [bid, market.dpmBid];
  const largestLeg = order.quantity * Math.max(...(order.legRatios ?? [1]));
  return accept({
    order,
    contra,
    market,
    settings,
    rows,
    levels: levelsAgainst(order.side, rows),
    price: value.toFixed(),
    value,
    largestLeg,
    ineligible: ineligibility(largestLeg, contra.kind, settings),
    isBetween: value.gt(bid) && value.lt(offer),
    crowdQuote,
    dpmQuote: dpmQuote === undefined ? crowdQuote : decimal(dpmQuote),
  });
}

import { CBOE_DEFAULTS, DEFAULT_DPM_LIMIT, MIN_ELIGIBLE_SIZE } from "../../shared/allocation/cboe/case.ts";
import type { Increments } from "../../shared/market/increments.ts";
import type { Option } from "../ui/form/field.tsx";
import type { Spec } from "../ui/form/spec.ts";

export const INCREMENT_OPTIONS: Option<Increments>[] = [
  ["any", "Any price"],
  ["fractions", "Fractions: 1/16, then 1/8 from $3"],
  ["nickels", "Nickels: 0.05, then 0.10 from $3"],
  ["pennies", "Pennies: 0.01, then 0.05 from $3"],
  ["all-pennies", "All pennies: 0.01 at every price"],
];

function percent(key: "firmAtMarket" | "firmImproved" | "dpmRate" | "combinedCap", label: string, hint: string): Spec {
  return {
    path: `settings.${key}`,
    label,
    hint,
    kind: "whole",
    min: 0,
    max: 100,
    whenEmpty: String(CBOE_DEFAULTS[key]),
  };
}

/** The figures under CBOE Rule 6.74, as a rule set, a class and the calculator all edit them. */
export const FIGURE_SPECS: Spec[] = [
  percent("firmAtMarket", "Firm at the market, %", "Its guarantee at the crowd's quote"),
  percent("firmImproved", "Firm improved, %", "Its guarantee between the quotes"),
  percent("dpmRate", "DPM rate, %", "Its share of what the firm leaves"),
  percent("combinedCap", "Combined cap, %", "On the firm and the DPM together"),
  {
    path: "settings.eligibleSize",
    label: "Eligible size",
    hint: "Smallest order with a guarantee",
    kind: "whole",
    min: MIN_ELIGIBLE_SIZE,
    whenEmpty: String(CBOE_DEFAULTS.eligibleSize),
  },
  {
    path: "settings.dpmLimit",
    label: "DPM limit, %",
    hint: "Once the firm takes its full share",
    kind: "whole",
    min: 0,
    max: 100,
    whenEmpty: String(DEFAULT_DPM_LIMIT),
  },
  {
    path: "settings.dpmRates",
    label: "DPM's share by crowd size, %",
    hint: "Three rates: beside 1, 2, or more market makers",
    kind: "percents",
    width: 2,
    whenEmpty: "Not used",
  },
  {
    path: "settings.crowdSharing",
    label: "How the crowd shares (house)",
    kind: "segments",
    width: 2,
    options: [
      ["sequence", "In time order"],
      ["equal", "Equally"],
      ["pro-rata", "By size"],
    ],
  },
  {
    path: "settings.bookAtMarket",
    label: "The book, in a cross between the quotes (house)",
    kind: "segments",
    width: 2,
    options: [
      ["untouched", "Not reached"],
      ["first", "Filled first"],
    ],
  },
  {
    path: "settings.solicitedGuarantee",
    label: "Solicited orders get the guarantee too (house)",
    kind: "toggle",
    width: 2,
  },
  {
    path: "settings.indexGuarantee",
    label: "A broad index gets the guarantee too",
    kind: "toggle",
    width: 2,
    isLeftOutWhenOff: true,
  },
];

/** The settings that are a class's own, whichever rule set it follows. */
export const PRODUCT_SPECS: Spec[] = [
  {
    path: "settings.product",
    label: "Product",
    kind: "choice",
    width: 2,
    options: [
      ["equity", "Equity"],
      ["narrow-index", "Narrow index"],
      ["broad-index", "Broad index"],
    ],
  },
  { path: "settings.increments", label: "Increments (house)", kind: "choice", width: 2, options: INCREMENT_OPTIONS },
];

import { CBOE_DEFAULTS, LEAST_ELIGIBLE_SIZE } from "../../shared/allocation/cboe/case.ts";
import type { Increments } from "../../shared/market/increments.ts";
import type { Option } from "../ui/field.tsx";
import type { Spec } from "../ui/spec.ts";

export const INCREMENT_OPTIONS: Option<Increments>[] = [
  ["any", "Any price"],
  ["fractions", "Fractions: 1/16, then 1/8 from $3"],
  ["nickels", "Nickels: 0.05, then 0.10 from $3"],
  ["pennies", "Pennies: 0.01, then 0.05 from $3"],
];

function percent(key: "firmAtMarket" | "firmImproved" | "dpmRate" | "combinedCap", label: string): Spec {
  return { path: `settings.${key}`, label, kind: "whole", least: 0, most: 100, whenEmpty: String(CBOE_DEFAULTS[key]) };
}

/** A class's settings under CBOE Rule 6.74, as both the calculator and the settings screen edit them. */
export const CBOE_SETTING_SPECS: Spec[] = [
  percent("firmAtMarket", "Firm at the market, %"),
  percent("firmImproved", "Firm improved, %"),
  percent("dpmRate", "DPM rate, %"),
  percent("combinedCap", "Combined cap, %"),
  {
    path: "settings.eligibleSize",
    label: "Eligible size",
    kind: "whole",
    least: LEAST_ELIGIBLE_SIZE,
    whenEmpty: String(CBOE_DEFAULTS.eligibleSize),
  },
  {
    path: "settings.product",
    label: "Product",
    kind: "choice",
    options: [
      ["equity", "Equity"],
      ["narrow-index", "Narrow index"],
      ["broad-index", "Broad index"],
    ],
  },
  { path: "settings.increments", label: "Increments (house)", kind: "choice", width: 2, options: INCREMENT_OPTIONS },
  {
    path: "settings.crowdSharing",
    label: "The crowd shares (house)",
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
    label: "Between the quotes, the book is (house)",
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
    width: 4,
  },
];

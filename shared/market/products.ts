import type { ExpiryCalendar } from "./calendar.ts";
import type { Increments } from "./increments.ts";

export const PRODUCT_KINDS = ["equity", "narrow-index", "broad-index"] as const;

export type Product = {
  /** The ticker of the stock or index that the options are on. */
  underlying: string;
  kind: (typeof PRODUCT_KINDS)[number];
  increments: Increments;
  /** Set where the legs of a package are priced more finely than its net price. */
  legIncrements?: Increments;
  calendar: ExpiryCalendar;
};

const ALL_PENNIES = { increments: "all-pennies" } as const;
const SPX = { underlying: "SPX", kind: "broad-index", increments: "nickels", legIncrements: "all-pennies" } as const;
const VIX = { underlying: "VIX", kind: "broad-index", calendar: "vix" } as const;

/** The roots that differ from an ordinary stock's. A class starts from its root's entry, and may override it. */
const KNOWN = new Map<string, Partial<Product>>([
  ["SPY", ALL_PENNIES],
  ["QQQ", ALL_PENNIES],
  ["IWM", ALL_PENNIES],
  ["XSP", { ...ALL_PENNIES, kind: "broad-index" }],
  ["SPX", SPX],
  ["SPXW", SPX],
  ["VIX", VIX],
  ["VIXW", VIX],
  ["BRKB", { underlying: "BRK.B" }],
]);

/** A FLEX root has a digit before its ticker, and an adjusted root has one after. */
function tickerOf(root: string): string {
  return root.replace(/^[1-4]|(?<=[A-Z])\d$/g, "");
}

export function productOf(root: string): Product {
  const ticker = tickerOf(root);
  const isFlex = /^\d/.test(root);
  const ordinary = { underlying: ticker, kind: "equity", increments: "pennies", calendar: "standard" } as const;
  return { ...ordinary, ...KNOWN.get(ticker), ...(isFlex && ALL_PENNIES) };
}

/** Whether the table says how this root trades, so that nobody need be asked. */
export function isKnownRoot(root: string): boolean {
  return KNOWN.has(root) || tickerOf(root) !== root;
}

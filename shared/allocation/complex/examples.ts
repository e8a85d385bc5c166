import type { Example } from "../example.ts";
import type { ComplexCase, QuotedLeg } from "./case.ts";

const leg = (symbol: string, side: QuotedLeg["side"], quantity: number, bid: string, offer: string): QuotedLeg => ({
  symbol,
  side,
  quantity,
  bid,
  offer,
});
const on = (netPrice: string, ...legs: QuotedLeg[]): ComplexCase => ({
  venue: "ise",
  increments: "nickels",
  netPrice,
  legs,
});

const source = "ISE Rule 722 in SEC Release 34-44659, with markets of our own";
const vertical = [
  { ...leg("XYZ270115C00080000", "buy", 10, "5", "5.2"), customerBid: true },
  leg("XYZ270115C00085000", "sell", 10, "3", "3.2"),
];

export const COMPLEX_EXAMPLES: Example<ComplexCase>[] = [
  { name: "Spread", source, situation: on("2", ...vertical) },
  { name: "Behind a customer", source, situation: on("1.8", ...vertical) },
  {
    name: "Straddle",
    source,
    situation: on(
      "5.1",
      leg("XYZ270716C00050000", "buy", 2, "2.6", "2.8"),
      leg("XYZ270716P00050000", "buy", 2, "2.3", "2.5"),
    ),
  },
  {
    name: "Strangle",
    source,
    situation: on(
      "2.5",
      leg("ABC270617C00040000", "buy", 2, "1.4", "1.6"),
      leg("ABC270617P00035000", "buy", 2, "0.9", "1.1"),
    ),
  },
  {
    name: "Buy-write",
    source,
    situation: on("74.9", leg("XYZ", "buy", 1000, "79.9", "80.1"), leg("XYZ270115C00080000", "sell", 10, "5", "5.2")),
  },
];

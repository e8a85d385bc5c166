import type { Venue } from "../../../shared/allocation/complex/case.ts";
import { COMPLEX_EXAMPLES } from "../../../shared/allocation/complex/examples.ts";
import { MAX_LEGS } from "../../../shared/market/legs.ts";
import { optionsOf, SIDE_NAMES } from "../../cross/labels.ts";
import { INCREMENT_OPTIONS } from "../../cross/rule-specs.ts";
import type { Form } from "./form.ts";

export const VENUE_NAMES: Record<Venue, string> = { ise: "ISE", cboe: "CBOE", amex: "Amex", phlx: "Phlx", pcx: "PCX" };

export const COMPLEX_FORM: Form = {
  id: "complex",
  name: "Complex priority",
  about:
    "ISE Rule 722 as proposed in 2001, and its account of the other floors. Leave a leg's price empty to have it found. A symbol alone is its stock.",
  main: [
    { path: "venue", label: "Venue", kind: "segments", width: 3, options: optionsOf(VENUE_NAMES) },
    { path: "netPrice", label: "Net price", kind: "net", whenEmpty: "From the legs" },
    { path: "increments", label: "Increments", kind: "choice", width: 4, options: INCREMENT_OPTIONS },
  ],
  rows: {
    title: "Legs",
    layout: {
      path: "legs",
      noun: "Leg",
      maxRows: MAX_LEGS,
      specs: [
        { path: "side", label: "Side", kind: "choice", options: optionsOf(SIDE_NAMES) },
        { path: "quantity", label: "Quantity", kind: "whole", min: 1, max: 100_000_000 },
        { path: "symbol", label: "Series or stock", kind: "symbol", width: 3 },
        { path: "delta", label: "Delta", kind: "rate", whenEmpty: "–" },
        { path: "bid", label: "Bid", kind: "price" },
        { path: "customerBid", label: "Customer bids", kind: "toggle" },
        { path: "offer", label: "Offer", kind: "price" },
        { path: "customerOffer", label: "Customer offers", kind: "toggle" },
        { path: "price", label: "Price", kind: "price", whenEmpty: "Auto" },
      ],
      blank: (rows) => ({ side: "buy", quantity: rows.at(-1)?.texts.quantity ?? "10" }),
    },
  },
  more: [],
  examples: COMPLEX_EXAMPLES,
};

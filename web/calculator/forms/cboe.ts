import type { CboeCase } from "../../../shared/allocation/cboe/case.ts";
import { CBOE_EXAMPLES } from "../../../shared/allocation/cboe/examples.ts";
import { CAPACITY_NAMES, CONTRA_NAMES, optionsOf, ROLE_NAMES } from "../../cross/labels.ts";
import { FIGURE_SPECS, PRODUCT_SPECS } from "../../cross/rule-specs.ts";
import { BID, CLAIM, CONTRA_SIZE, type Form, interestLayout, LIMIT, OFFER, QUANTITY, SIDE } from "./form.ts";

/** The circular's examples trade in fractions. Here they take any price, so that 5.20 can be typed over 5.25. */
function atAnyPrice(situation: CboeCase): CboeCase {
  return { ...situation, settings: { ...situation.settings, increments: "any" } };
}

export const CBOE_FORM: Form = {
  id: "cboe-2000",
  name: "CBOE cross",
  about: "CBOE Rule 6.74 as it stood in 2000. Pick a rule set for other figures, or type them under Class settings.",
  main: [
    SIDE,
    QUANTITY,
    { path: "contra.kind", label: "Contra order", kind: "segments", width: 2, options: optionsOf(CONTRA_NAMES) },
    BID,
    OFFER,
    { path: "price", label: "Cross price", kind: "price" },
    CLAIM,
  ],
  rows: {
    title: "Who will trade",
    layout: interestLayout(
      optionsOf(ROLE_NAMES),
      [
        {
          path: "side",
          label: "Side",
          kind: "choice",
          options: [
            ["", "Opposite"],
            ["buy", "Buys"],
            ["sell", "Sells"],
          ],
        },
        {
          path: "standing",
          label: "Standing",
          kind: "choice",
          options: [
            ["", "In time"],
            ["book", "Book"],
            ["crowd", "Crowd"],
            ["late", "Late"],
          ],
        },
      ],
      "4.6fr 8.4fr 4.2fr 4.4fr 6.4fr 5.6fr 2.75rem",
    ),
  },
  more: [
    {
      title: "Limits and the DPM",
      specs: [
        LIMIT,
        { path: "order.capacity", label: "Capacity", kind: "choice", options: optionsOf(CAPACITY_NAMES) },
        CONTRA_SIZE,
        { path: "contra.limit", label: "Contra limit", kind: "price", whenEmpty: "None" },
        { path: "market.dpmBid", label: "DPM's bid", kind: "price", whenEmpty: "The market's" },
        { path: "market.dpmOffer", label: "DPM's offer", kind: "price", whenEmpty: "The market's" },
        { path: "order.legRatios", label: "Leg ratios", kind: "ratios", whenEmpty: "Like 1:2" },
        { path: "contra.firmIsDpm", label: "The firm is the DPM", kind: "toggle" },
      ],
    },
    { title: "Class settings", specs: [...FIGURE_SPECS, ...PRODUCT_SPECS] },
  ],
  examples: CBOE_EXAMPLES.map((example) => ({ ...example, situation: atAnyPrice(example.situation) })),
};

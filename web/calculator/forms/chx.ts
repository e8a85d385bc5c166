import { CHX_EXAMPLES } from "../../../shared/allocation/chx-supermax/examples.ts";
import { SIXTY_FOURTH } from "../../../shared/allocation/chx-supermax/rulebook.ts";
import { BID, type Form, LIMIT, OFFER, QUANTITY, SIDE } from "./form.ts";

export const CHX_FORM: Form = {
  id: "chx-supermax-2000",
  name: "CHX SuperMAX",
  about:
    "CHX Article XX, Rule 37(g), as proposed in 2000. Its text says 1/64 for the minimum spread, and its explanation says 1/16.",
  main: [
    SIDE,
    { ...QUANTITY, label: "Shares" },
    BID,
    OFFER,
    {
      path: "settings.minimumSpread",
      label: "Minimum spread",
      kind: "segments",
      width: 2,
      options: [
        [SIXTY_FOURTH, "1/64, the text"],
        ["0.0625", "1/16, the explanation"],
      ],
    },
    { path: "manualPrice", label: "Price at the post", kind: "price", whenEmpty: "None" },
    { path: "time", label: "Time (Chicago)", kind: "time", whenEmpty: "While open" },
    LIMIT,
    { path: "settings.maximumSize", label: "Largest order", kind: "whole", min: 100, whenEmpty: "599" },
    { path: "settings.enabled", label: "The specialist has SuperMAX on", kind: "toggle", width: 2, fallback: true },
  ],
  more: [],
  examples: CHX_EXAMPLES,
};

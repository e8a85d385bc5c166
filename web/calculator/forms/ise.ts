import { ISE_BOOK_EXAMPLES } from "../../../shared/allocation/ise-book/examples.ts";
import { SMALL_ORDER_SIZE } from "../../../shared/allocation/ise-book/rulebook.ts";
import { ISE_FACILITATION_EXAMPLES } from "../../../shared/allocation/ise-facilitation/examples.ts";
import { ISE_HANDLING_EXAMPLES } from "../../../shared/allocation/ise-handling/examples.ts";
import { optionsOf, ROLE_NAMES } from "../../cross/labels.ts";
import { CAPACITY, CLAIM, CONTRA_SIZE, type Form, interestLayout, LIMIT, QUANTITY, SIDE } from "./form.ts";

const ROLES = optionsOf({ ...ROLE_NAMES, dpm: "PMM" });
const INTEREST = interestLayout(ROLES, [], "1fr 1.6fr 1fr 1fr 4rem");

export const ISE_BOOK_FORM: Form = {
  id: "ise-book-2000",
  name: "ISE book",
  about: "ISE Rule 713, as proposed in 2000. The PMM is the primary market maker.",
  main: [
    SIDE,
    QUANTITY,
    LIMIT,
    {
      path: "settings.smallOrderSize",
      label: "Small-order size",
      kind: "whole",
      min: 0,
      whenEmpty: String(SMALL_ORDER_SIZE),
    },
  ],
  rows: { title: "Resting opposite the order", layout: INTEREST },
  more: [],
  examples: ISE_BOOK_EXAMPLES,
};

export const ISE_FACILITATION_FORM: Form = {
  id: "ise-facilitation-2000",
  name: "ISE facilitation",
  about: "ISE Rule 716(d), with the amendment proposed in 2000.",
  main: [
    SIDE,
    QUANTITY,
    { path: "price", label: "Facilitation price", kind: "price" },
    CLAIM,
    {
      path: "settings.betterPriced",
      label: "Non-customers who respond better trade at",
      kind: "segments",
      width: 4,
      options: [
        ["own-price", "Their own price (as amended)"],
        ["facilitation-price", "The facilitation price (before)"],
      ],
    },
  ],
  rows: { title: "Responses", layout: INTEREST },
  more: [{ title: "Limits", specs: [LIMIT, CAPACITY, CONTRA_SIZE] }],
  examples: ISE_FACILITATION_EXAMPLES,
};

export const ISE_HANDLING_FORM: Form = {
  id: "ise-handling-2001",
  name: "ISE handling",
  about: "ISE Rules 722 and 805, as proposed in 2001.",
  main: [
    SIDE,
    QUANTITY,
    { path: "price", label: "Price", kind: "price" },
    { path: "elapsedSeconds", label: "Seconds since entry", kind: "whole", min: 0, whenEmpty: "0" },
    {
      path: "orderType",
      label: "Kind of order",
      kind: "segments",
      width: 2,
      options: [
        ["complex", "Complex"],
        ["block", "Block"],
        ["single", "Single leg"],
      ],
    },
    {
      path: "timeInForce",
      label: "Terms",
      kind: "choice",
      width: 2,
      options: [
        ["day", "Day"],
        ["immediate-or-cancel", "Immediate or cancel"],
        ["fill-or-kill", "Fill or kill"],
        ["all-or-none", "All or none"],
      ],
    },
    {
      path: "enteredBy",
      label: "Entered by",
      kind: "choice",
      width: 2,
      options: [
        ["agent", "A member, as agent"],
        ["appointed-market-maker", "A market maker, in its own class"],
        ["other-market-maker", "A market maker, in another class"],
      ],
    },
    {
      path: "contra.kind",
      label: "Contra order",
      kind: "choice",
      options: [
        ["", "None"],
        ["facilitation", "As principal"],
        ["solicited", "Solicited"],
      ],
    },
    CONTRA_SIZE,
  ],
  rows: {
    title: "Opposite the order",
    layout: interestLayout(
      ROLES,
      [
        {
          path: "standing",
          label: "When",
          kind: "choice",
          options: [
            ["", "Resting"],
            ["late", "Responds"],
          ],
        },
      ],
      "1fr 1.7fr 1fr 1fr 1.4fr 3rem",
    ),
  },
  more: [],
  examples: ISE_HANDLING_EXAMPLES,
};

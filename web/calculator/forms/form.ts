import { MAX_ROWS } from "../../../shared/allocation/case.ts";
import type { Example } from "../../../shared/allocation/example.ts";
import { CAPACITY_NAMES, optionsOf, SIDE_NAMES } from "../../cross/labels.ts";
import type { Option } from "../../ui/form/field.tsx";
import type { RowLayout } from "../../ui/form/row-table.tsx";
import type { Spec } from "../../ui/form/spec.ts";

type Group = { title: string; specs: Spec[] };

/** What the calculator asks for under one rulebook: the fields that it needs, and no others. */
export type Form = {
  id: string;
  name: string;
  about: string;
  main: Spec[];
  rows?: { title: string; layout: RowLayout };
  /** Fields that are folded away until wanted. */
  more: Group[];
  examples: Example<object>[];
};

export const SIDE: Spec = { path: "order.side", label: "Side", kind: "segments", options: optionsOf(SIDE_NAMES) };
export const QUANTITY: Spec = { path: "order.quantity", label: "Quantity", kind: "whole", min: 1 };
export const LIMIT: Spec = { path: "order.limit", label: "Limit", kind: "price", whenEmpty: "None" };
/** Only CBOE's rules know of professionals. */
export const CAPACITY: Spec = {
  path: "order.capacity",
  label: "Capacity",
  kind: "choice",
  options: optionsOf(CAPACITY_NAMES).filter(([capacity]) => capacity !== "professional"),
};
export const BID: Spec = { path: "market.bid", label: "Bid", kind: "price" };
export const OFFER: Spec = { path: "market.offer", label: "Offer", kind: "price" };
export const CONTRA_SIZE: Spec = {
  path: "contra.quantity",
  label: "Contra size",
  kind: "whole",
  min: 1,
  whenEmpty: "The order's",
};
export const CLAIM: Spec = {
  path: "contra.claim",
  label: "Firm claims at most",
  kind: "whole",
  min: 0,
  whenEmpty: "All",
};

export function interestLayout(roles: Option[], extra: Spec[], columns: string): RowLayout {
  return {
    path: "interest",
    noun: "Party",
    maxRows: MAX_ROWS,
    columns,
    specs: [
      { path: "id", label: "Badge", kind: "text" },
      { path: "role", label: "Role", kind: "choice", options: roles },
      { path: "price", label: "Price", kind: "price" },
      { path: "size", label: "Size", kind: "whole", min: 0 },
      ...extra,
      { path: "sequence", label: "Turn", kind: "whole", min: 0, whenEmpty: "–" },
    ],
    blank(rows) {
      let number = rows.length + 1;
      while (rows.some(({ texts }) => texts.id === `MM${number}`)) number++;
      return { id: `MM${number}`, role: "market-maker", price: rows.at(-1)?.texts.price ?? "", size: "100" };
    },
  };
}

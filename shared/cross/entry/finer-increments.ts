import type { Price } from "../../market/decimal.ts";
import { type Increments, isOnIncrement } from "../../market/increments.ts";
import { parsePrice } from "../../notation/parse-price.ts";
import { pricesIn } from "../pricing/crowd-market.ts";
import { cellTexts } from "./editors/editor.ts";
import { editorOf } from "./editors/editors.ts";
import type { EntryState } from "./entry-state.ts";
import type { View } from "./view.ts";

const COARSEST_FIRST: Increments[] = ["nickels", "pennies", "all-pennies", "fractions"];

/** When a keyed price is refused for its increment: increments that would allow it, and every price entered so far. */
export function incrementsToOffer(view: View, state: EntryState): Increments | undefined {
  const { open } = view;
  const { typed, cellError } = state;
  const editor = cellError?.code === "off-increment" ? editorOf(view, state) : undefined;
  if (!open || !editor) return undefined;
  const texts = cellTexts(editor, typed);
  const keyed = editor.cells.flatMap(({ key, kind }): Price[] => {
    const price = parsePrice(texts[key] ?? "");
    return kind === "price" && price.ok ? [price.value.toFixed()] : [];
  });
  const allowsAll = (increments: Increments): boolean =>
    [...keyed, ...pricesIn(open)].every((price) => isOnIncrement(price, increments));
  if (allowsAll(open.optionClass.settings.increments)) return undefined;
  return COARSEST_FIRST.find(allowsAll);
}

import type { Allocation } from "./allocate.ts";
import { type Fill, mergeFills, type Totals } from "./outcome.ts";

type ByParty = Record<string, number>;
export type Expectation = { refusal: string } | { totals: Totals; fills: ByParty; contraFills?: ByParty };

/** Each party's fills summed under `id@price`. */
export function byParty(fills: readonly Fill[]): ByParty {
  return Object.fromEntries(mergeFills(fills).map((fill) => [`${fill.id}@${fill.price}`, fill.quantity]));
}

/** An answer in the shape of a case's `expect`. */
export function expectationOf(answer: Allocation): Expectation {
  if (!answer.ok) return { refusal: answer.refusal.code };
  return {
    totals: answer.totals,
    fills: byParty(answer.fills),
    ...(answer.contraFills.length > 0 ? { contraFills: byParty(answer.contraFills) } : {}),
  };
}

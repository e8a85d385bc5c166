import { mergeFills } from "../outcome.ts";

export const byParty = (fills) =>
  Object.fromEntries(mergeFills(fills).map((fill) => [`${fill.id}@${fill.price}`, fill.quantity]));

/** An answer in the shape of a case's `expect`. */
export function summary(answer) {
  if (!answer.ok) return { refusal: answer.refusal.code };
  const contraFills = answer.contraFills.length > 0 ? { contraFills: byParty(answer.contraFills) } : {};
  return { totals: answer.totals, fills: byParty(answer.fills), ...contraFills };
}

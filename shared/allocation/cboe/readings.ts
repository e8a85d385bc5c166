import type { Totals } from "../outcome.ts";
import type { CboeCase, CboeSettings } from "./case.ts";
import { allocateCboe } from "./rulebook.ts";

export type OtherReading = { bookAtMarket: CboeSettings["bookAtMarket"]; totals: Totals };

/** The split under the other reading of the circular's second example, where the two differ. */
export function otherReading(situation: CboeCase): OtherReading | undefined {
  if (!situation.interest?.some(({ role, price }) => role === "customer" && price !== situation.price))
    return undefined;
  const under = (bookAtMarket: OtherReading["bookAtMarket"]): ReturnType<typeof allocateCboe> =>
    allocateCboe({ ...situation, settings: { ...situation.settings, bookAtMarket } });
  const printed = under("first");
  if (!printed.ok || !printed.steps.some((step) => step.kind === "book-at-market")) return undefined;
  if (situation.settings?.bookAtMarket !== "first") return { bookAtMarket: "first", totals: printed.totals };
  const byPrice = under("untouched");
  return byPrice.ok ? { bookAtMarket: "untouched", totals: byPrice.totals } : undefined;
}

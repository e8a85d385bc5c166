import type { Totals } from "../../../shared/allocation/outcome.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import { hasTraded, type Trade, totalsOfTrade } from "../../../shared/cross/model/state.ts";

/** The trade that the split panel shows, once no market is being worked. */
export function tradeShown({ cross }: View): Trade | undefined {
  return hasTraded(cross.phase) || cross.phase === "cancelled" ? cross.trades.at(-1) : undefined;
}

export function totalsShown(view: View): Totals | undefined {
  const trade = tradeShown(view);
  if (trade) return totalsOfTrade(trade);
  return view.priced?.split.ok ? view.priced.split.value.outcome.totals : undefined;
}

import { allocate } from "../../allocation/allocate.ts";

/** Every answer that a question could have, found without asking it for its own. */
export function candidates({ blanks, situation, bars = [] }) {
  const totals = situation && allocate(situation).totals;
  if (blanks[0].key === "customer") return [...(totals ? [totals] : []), ...bars.map(([barred]) => ({ barred }))];
  if (blanks[0].key === "party") return blanks[0].options.map(([party]) => ({ party, due: totals[party] }));
  if (blanks[0].kind === "choice") return blanks[0].options.map(([cause]) => ({ cause }));
  const perDollar = situation.settings.increments === "fractions" ? 8 : 10;
  return Array.from({ length: 7 }, (_, ticks) => ({
    price: String((Math.round(situation.market.bid * perDollar) + ticks - 1) / perDollar),
  }));
}

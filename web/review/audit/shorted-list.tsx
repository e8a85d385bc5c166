import type { ReactElement } from "react";
import { decimal } from "../../../shared/market/decimal.ts";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Shorted } from "../../../shared/review/audit/summary.ts";

export function ShortedList({ shorted }: { shorted: Shorted[] }): ReactElement {
  return (
    <section aria-label="Shorted most" className="panel p-4">
      <h2 className="caption">Shorted most</h2>
      {shorted.length === 0 && <p className="mt-2 text-soft">No party is short in the crosses that could be split.</p>}
      <ol className="divide-y">
        {shorted.map(({ party, contracts, dollars, crosses, cause }) => (
          <li key={party} className="py-2.5 last:pb-0">
            <div className="flex items-baseline justify-between gap-3 font-semibold">
              <span className="min-w-0 wrap-anywhere">{party}</span>
              <span className="shrink-0">
                {formatQuantity(contracts)} short · {formatDollars(decimal(dollars))}
              </span>
            </div>
            <p className="text-soft">
              {crosses === 1 ? "1 cross. Likely cause" : `${formatQuantity(crosses)} crosses. Main cause`}: {cause}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

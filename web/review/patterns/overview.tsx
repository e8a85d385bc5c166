import { ChevronRight, ScanSearch } from "lucide-react";
import { type ReactElement, use } from "react";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { NOT_IN_FILE } from "../../../shared/review/patterns/csv.ts";
import { type Figures, median, volumeOf } from "../../../shared/review/patterns/figures.ts";
import { formatCrosses, formatPercent, formatWait } from "../../../shared/review/patterns/format.ts";
import type { FigureName } from "../../../shared/review/patterns/selection.ts";
import type { Standout } from "../../../shared/review/patterns/standouts.ts";
import { CrossesLink, ViewContext } from "./view-context.tsx";

/** With no `value`, the note says why there is none. */
type Tile = { title: string; figure?: FigureName; value: string | false; note: string };

function tilesOf(total: Figures, isFile: boolean): Tile[] {
  const { crosses, share, improvement, faults, ledger } = total;
  const given = median(total.givenMilliseconds);
  return [
    { title: "Contracts", value: formatQuantity(volumeOf(total)), note: `in ${formatCrosses(crosses)}` },
    {
      title: "Firm's share",
      figure: "share",
      value: share.traded > 0 && formatPercent(share.took, share.traded),
      note: share.traded > 0 ? `on a guarantee of ${formatPercent(share.guarantee, share.traded)}` : "None was due",
    },
    {
      title: "Time given",
      figure: "given",
      value: given !== undefined && formatWait(given),
      note: given !== undefined ? "to the crowd, median" : isFile ? NOT_IN_FILE : "Not on record",
    },
    {
      title: "Improvement",
      figure: "improved",
      value: improvement.priced > 0 && formatDollars(improvement.dollars),
      note: improvement.priced > 0 ? `on ${formatCrosses(improvement.improved)}` : "No fills against a market",
    },
    {
      title: "With a fault",
      figure: "faults",
      value: formatQuantity(faults),
      note: `${formatPercent(faults, crosses)} of crosses`,
    },
    {
      title: "Short of due",
      figure: "short",
      value: formatQuantity(ledger.off.lost.contracts),
      note: `contracts, ${formatDollars(ledger.off.lost.dollars)}`,
    },
  ];
}

export function Totals({ total }: { total: Figures }): ReactElement {
  const { source } = use(ViewContext);
  return (
    <div className="panel">
      <ul aria-label="Totals" className="grid grid-cols-2 p-1.5 md:grid-cols-3 lg:grid-cols-6">
        {tilesOf(total, source === "file").map(({ title, figure, value, note }) => {
          const words = (
            <>
              <span className="caption">{title}</span>{" "}
              <strong className={`font-semibold text-xl tracking-tight wrap-anywhere ${value ? "" : "text-soft"}`}>
                {value || <span aria-hidden>–</span>}
              </strong>{" "}
              <span className="text-soft text-xs">{note}</span>
            </>
          );
          return (
            <li key={title} className="grid *:grid *:content-start *:px-2.5 *:py-2">
              {value ? <CrossesLink selection={{ figure }}>{words}</CrossesLink> : <div>{words}</div>}
            </li>
          );
        })}
      </ul>
      <p className="border-t px-4 py-1.5 text-soft text-xs">
        {source === "file"
          ? "A file's crosses are counted as they traded, before any ruling."
          : "Contracts and improvement are as they stand after rulings. The rest is as it traded."}
      </p>
    </div>
  );
}

export function Standouts({ standouts }: { standouts: Standout[] }): ReactElement {
  return (
    <section aria-label="What stands out" className="panel border-warn/50 p-1.5">
      <ul>
        {standouts.map(({ headline, detail, selection }) => (
          <li key={headline}>
            <CrossesLink selection={selection} className="flex items-center gap-3 px-2.5 py-2 normal-nums">
              <ScanSearch size={20} className="shrink-0 text-warn" />
              <span className="min-w-0 flex-1 wrap-anywhere">
                <strong className="block font-semibold text-[15px] leading-snug">{headline}</strong>{" "}
                <span className="text-soft">{detail}</span>
              </span>
              <span className="flex shrink-0 items-center gap-0.5 font-medium text-soft">
                <span className="max-md:sr-only"> See the crosses</span> <ChevronRight size={16} />
              </span>
            </CrossesLink>
          </li>
        ))}
      </ul>
    </section>
  );
}

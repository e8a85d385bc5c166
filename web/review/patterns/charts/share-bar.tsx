import type { ReactElement } from "react";
import type { Figures } from "../../../../shared/review/patterns/figures.ts";
import { formatPercent } from "../../../../shared/review/patterns/format.ts";

const OVER = "bg-firm [print-color-adjust:exact]";
const WITHIN = "bg-firm/45 [print-color-adjust:exact]";

/** What the firm took of the contracts that traded. The tick is its guarantee, and the bar is darker beyond it. */
export function ShareBar({ share, isMarked }: { share: Figures["share"]; isMarked?: boolean }): ReactElement {
  const { traded, took, guarantee } = share;
  const width = (part: number): string => `${(100 * part) / traded}%`;
  return (
    <span className="flex min-w-0 flex-1 items-center gap-1">
      <span aria-hidden className="relative h-3.5 min-w-10 flex-1 rounded-[3px] bg-pressed/70">
        <span className="absolute inset-0 flex overflow-hidden rounded-[3px]">
          <span className={WITHIN} style={{ width: width(Math.min(took, guarantee)) }} />
          <span className={OVER} style={{ width: width(Math.max(0, took - guarantee)) }} />
        </span>
        <span className="absolute -inset-y-1 -ml-px w-0.5 bg-ink" style={{ left: width(guarantee) }} />
      </span>
      <span className="w-23 shrink-0 whitespace-nowrap text-right">
        <strong className={`font-semibold ${isMarked ? "text-bad" : ""}`}>{formatPercent(took, traded)}</strong>{" "}
        <span className="text-soft text-xs">
          <span aria-hidden>vs</span>
          <span className="sr-only">on a guarantee of</span> {formatPercent(guarantee, traded)}
        </span>
      </span>
    </span>
  );
}

export function ShareLegend(): ReactElement {
  const marks = [
    [`size-2.5 rounded-[3px] ${WITHIN}`, "Firm, within its guarantee"],
    ["h-3.5 w-0.5 bg-ink", "Guarantee"],
    [`size-2.5 rounded-[3px] ${OVER}`, "Beyond it"],
  ];
  return (
    <p className="flex flex-wrap gap-x-4 gap-y-1 text-soft text-xs">
      {marks.map(([mark, name]) => (
        <span key={name} className="flex items-center gap-1.5">
          <span className={mark} /> {name}
        </span>
      ))}
    </p>
  );
}

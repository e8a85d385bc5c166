import { type ReactElement, useMemo, useState } from "react";
import type { CboeCase } from "../../shared/allocation/cboe/case.ts";
import { firmShareCurve, type SharePoint } from "../../shared/allocation/compare.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";

type Venue = "cboe" | "ise";

/** Both lines show the firm's share, so both have the firm's colour. Their dashes tell them apart. */
const LINES: [key: Venue, name: string, dashes: string | undefined][] = [
  ["cboe", "CBOE", undefined],
  ["ise", "ISE", "7 5"],
];

const percent = (share: number | undefined): string => (share === undefined ? "refused" : `${Math.round(share)}%`);

export function ShareChart({ situation }: { situation: CboeCase }): ReactElement {
  const points = useMemo(() => firmShareCurve(situation), [situation]);
  const [picked, setPicked] = useState<number>();
  const most = points.at(-1)?.quantity ?? 1;
  const highest = Math.max(...points.flatMap(({ cboe = 0, ise = 0 }) => [cboe, ise]));
  const top = Math.max(40, Math.ceil(highest / 20) * 20);
  const index = picked ?? points.findIndex(({ quantity }) => quantity === situation.order.quantity);
  const point = points[index];
  const x = ({ quantity }: SharePoint): number => (quantity * 100) / most;
  const y = (share: number): number => 100 - (share * 100) / top;
  const path = (key: Venue): string =>
    points
      .map((each, at) =>
        each[key] === undefined ? "" : `${points[at - 1]?.[key] === undefined ? "M" : "L"}${x(each)} ${y(each[key])}`,
      )
      .join("");
  const reading =
    point && `At ${formatQuantity(point.quantity)}: CBOE ${percent(point.cboe)}, ISE ${percent(point.ise)}`;
  return (
    <section aria-labelledby="share" className="panel p-4">
      <div className="flex flex-wrap items-baseline justify-between gap-x-6 gap-y-1">
        <h2 id="share" className="caption">
          The firm's share as the order grows
        </h2>
        <p className="flex flex-wrap items-center gap-x-4">
          <span className="text-soft">At {formatQuantity(point?.quantity ?? 0)}</span>
          {LINES.map(([key, name, dashes]) => (
            <span key={key} className="flex items-center gap-1.5">
              <svg aria-hidden="true" width="26" height="4">
                <path d="M0 2h26" className="stroke-firm" strokeWidth="2.5" strokeDasharray={dashes} />
              </svg>
              {name} <strong>{percent(point?.[key])}</strong>
            </span>
          ))}
        </p>
      </div>
      <div className="relative mt-5 mr-5 mb-7 ml-9 h-40 rounded-sm text-[11px] text-soft outline-focus outline-offset-4 has-focus-visible:outline-2">
        {[0, 1, 2, 3, 4].map((tick) => (
          <div key={tick} aria-hidden>
            <span className="absolute inset-x-0 border-t" style={{ top: `${tick * 25}%` }}>
              <span className="absolute -top-2 right-full mr-2">{(top * (4 - tick)) / 4}%</span>
            </span>
            <span className="absolute top-full mt-1.5 -translate-x-1/2" style={{ left: `${tick * 25}%` }}>
              {formatQuantity(Math.round((most * tick) / 4))}
            </span>
          </div>
        ))}
        {point && <span className="absolute inset-y-0 border-edge border-l" style={{ left: `${x(point)}%` }} />}
        <svg
          aria-hidden="true"
          viewBox="0 0 100 100"
          preserveAspectRatio="none"
          className="absolute size-full overflow-visible"
        >
          {LINES.map(([key, , dashes]) => (
            <path
              key={key}
              d={path(key)}
              fill="none"
              className="stroke-firm"
              strokeWidth="2.5"
              strokeDasharray={dashes}
              vectorEffect="non-scaling-stroke"
            />
          ))}
        </svg>
        <input
          type="range"
          aria-label="Order size"
          aria-valuetext={reading}
          min={0}
          max={points.length - 1}
          value={index}
          className="absolute size-full cursor-crosshair opacity-0"
          onChange={(event) => setPicked(Number(event.target.value))}
        />
      </div>
      <p className="text-soft text-xs">
        The other interest stays as it is. Drag across the chart to read any size. A gap is a size that the venue
        refuses.
      </p>
    </section>
  );
}

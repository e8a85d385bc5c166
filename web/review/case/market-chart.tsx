import { type ReactElement, useMemo } from "react";
import type { Entry } from "../../../shared/cross/record/record.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { timelineOf } from "../../../shared/review/timeline.ts";

type Props = { entries: readonly Entry[]; cursor?: number; className?: string };

/** The underlying over time. Each box is a market: as wide as its life, and as tall as the move that would end it. */
export function MarketChart({ entries, cursor, className = "h-28" }: Props): ReactElement {
  const { from, to, prices, lives, markers } = useMemo(() => timelineOf(entries), [entries]);
  const levels = [
    ...prices.map(({ price }) => price),
    ...lives.flatMap(({ low, high }) => (low && high ? [low, high] : [])),
  ].sort((a, b) => decimal(a).cmp(b));
  const [bottom = "0", top = bottom] = [levels[0], levels.at(-1)];
  const x = (at: number): number => Math.min(100, Math.max(0, ((at - from) * 100) / (to - from)));
  const y = (price: Price): number =>
    top === bottom ? 50 : decimal(top).minus(price).times(100).div(decimal(top).minus(bottom)).toNumber();
  const segments = prices.map(({ at, price }, index) => (index ? `H${x(at)}V${y(price)}` : `M${x(at)} ${y(price)}`));
  const line = `${segments.join("")}H100`;
  const recentPrices = prices.slice(-12).map(({ price }) => formatPrice(price));
  const events = markers.map(({ at, label }) => `${label} at ${formatTime(at)}.`);
  const story = `The underlying was ${recentPrices.join(", ") || "not noted"}. ${events.join(" ")}`;
  return (
    <figure className="break-inside-avoid text-[11px] text-soft [print-color-adjust:exact]">
      <div role="img" aria-label={story} className={`relative mt-5 mr-2 ml-12 border-edge border-b ${className}`}>
        {levels.length > 0 &&
          [...new Set([top, bottom])].map((price) => (
            <span key={price} className="absolute right-full mr-2 -translate-y-1/2" style={{ top: `${y(price)}%` }}>
              {formatPrice(decimal(price).toDecimalPlaces(2))}
            </span>
          ))}
        {lives.map((life) => (
          <span
            key={`${life.from} ${life.to} ${life.low}`}
            className="absolute min-w-0.5 border-focus/60 border-y border-dashed bg-focus/12"
            style={{
              left: `${x(life.from)}%`,
              right: `${100 - x(life.to)}%`,
              top: `${life.high ? y(life.high) : 0}%`,
              bottom: `${life.low ? 100 - y(life.low) : 0}%`,
            }}
          />
        ))}
        {prices.length > 0 ? (
          <svg
            aria-hidden="true"
            viewBox="0 0 100 100"
            preserveAspectRatio="none"
            className="absolute size-full overflow-visible"
          >
            <path d={line} fill="none" className="stroke-ink" strokeWidth="2" vectorEffect="non-scaling-stroke" />
          </svg>
        ) : (
          <span className="absolute inset-0 flex items-center justify-center">
            The underlying's price was not noted.
          </span>
        )}
        {[...new Map(markers.map((marker) => [`${marker.label}${marker.at}`, marker]))].map(([key, { at, label }]) => (
          <span
            key={key}
            className={`absolute inset-y-0 border-current border-l-2 ${label === "Lapse" ? "text-bad" : "text-good"}`}
            style={{ left: `${x(at)}%` }}
          >
            <span
              className={`absolute font-semibold ${x(at) > 10 ? "right-1" : "left-1"} ${label === "Lapse" ? "bottom-full" : "bottom-0.5"}`}
            >
              {label}
            </span>
          </span>
        ))}
        {cursor !== undefined && (
          <span className="absolute -inset-y-1.5 border-ink border-l border-dashed" style={{ left: `${x(cursor)}%` }} />
        )}
      </div>
      <figcaption className="mt-1 mr-2 ml-12 flex justify-between gap-3">
        <span>{formatTime(from)}</span>{" "}
        <span className="text-center normal-nums">Shaded: the market's life and its limits</span>{" "}
        <span>{formatTime(to)}</span>
      </figcaption>
    </figure>
  );
}

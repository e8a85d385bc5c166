import { Minus, Plus } from "lucide-react";
import { type ReactElement, use } from "react";
import { mayDo } from "../../shared/cross/decide/decision.ts";
import { stepUnderlying } from "../../shared/cross/entry/keys.ts";
import { type Move, moveOf } from "../../shared/cross/lapse.ts";
import { isMarketInEffect } from "../../shared/cross/state.ts";
import type { View } from "../../shared/cross/view.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { useFeed } from "../data/membership.ts";
import { useClock } from "../data/queries.ts";
import type { Controls } from "./entry/controls.ts";
import { Practice } from "./practice.ts";

function Age({ at, isBrief }: { at: number; isBrief: boolean }): ReactElement {
  const age = useClock((now) => {
    const seconds = Math.max(0, Math.floor((now - at) / 1000));
    return seconds < 100
      ? `${seconds} s`
      : seconds < 6000
        ? `${Math.round(seconds / 60)} min`
        : `${Math.round(seconds / 3600)} h`;
  });
  return (
    <span className="font-normal normal-case tracking-normal">
      {" "}
      · {age}
      {!isBrief && " old"}
    </span>
  );
}

/** The band in which the market lives, and where the underlying is in it. */
function Band({ move }: { move: Move }): ReactElement {
  const reach = Math.min(1, move.used.toNumber()) * (move.percent.isNeg() ? -1 : 1);
  return (
    <span className="flex items-center gap-1.5 text-[11px] text-soft leading-none">
      <span className="sr-only">The market ends at</span> {formatPrice(move.low.toDecimalPlaces(2, 1))}
      <span className="relative h-1 flex-1 rounded-full bg-pressed">
        <span
          className={`absolute -top-1 h-3 w-1 -translate-x-1/2 rounded-full ${move.used.gte("0.7") ? "bg-warn" : "bg-ink"}`}
          style={{ left: `${50 + reach * 50}%` }}
        />
      </span>
      <span className="sr-only">or</span> {formatPrice(move.high.toDecimalPlaces(2, 0))}
    </span>
  );
}

export function Underlying({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const { cross, optionClass } = view;
  const { round } = cross;
  const isPractice = use(Practice) !== undefined;
  const fed = useFeed((feed) => (isPractice ? undefined : feed[optionClass.root]));
  const isFed = useClock((now) => fed !== undefined && now < fed.staleAt);
  const isOpen = mayDo(cross, "noteUnderlying");
  const underlying = isFed && isOpen ? fed : cross.underlying;
  const move = underlying && round && isMarketInEffect(cross.phase) ? moveOf(round, underlying.price) : undefined;
  const stepper = (direction: 1 | -1): ReactElement => (
    <button
      type="button"
      className="button px-0"
      aria-label={direction === 1 ? "Underlying up" : "Underlying down"}
      disabled={!underlying || !isOpen || isFed}
      onClick={() =>
        controls.act(({ cross }) => ({
          type: "noteUnderlying",
          price: stepUnderlying(cross.underlying?.price ?? "0", direction),
        }))
      }
    >
      {direction === 1 ? <Plus size={18} /> : <Minus size={18} />}
    </button>
  );
  return (
    <div className="flex items-center gap-1">
      {stepper(-1)}
      <button
        type="button"
        disabled={!isOpen || isFed}
        className="flex h-15 min-w-0 flex-1 flex-col justify-center rounded-lg px-2 text-left lg:w-44"
        onClick={() => controls.select({ kind: "underlying" })}
      >
        <span className="caption whitespace-nowrap">
          <span className="sr-only">Underlying </span>
          {optionClass.root}
          {isOpen && fed && (
            <span className={`normal-case tracking-normal ${isFed ? "text-good" : "text-warn"}`}>
              {" "}
              · {isFed ? "live feed" : "feed stale"}
            </span>
          )}
          {underlying && isOpen && !isFed && <Age at={underlying.at} isBrief={fed !== undefined} />}
        </span>{" "}
        {underlying ? (
          <span className="whitespace-nowrap font-semibold text-base leading-7 md:text-xl">
            {formatPrice(underlying.price)}{" "}
            {move && (
              <span className={`font-medium text-[13px] ${move.used.gte("0.7") ? "text-warn" : "text-soft"}`}>
                {move.percent.isNeg() ? "−" : "+"}
                {move.percent.abs().toFixed(2, 1)}%
              </span>
            )}
          </span>
        ) : (
          <span className={`whitespace-nowrap font-medium leading-7 ${isOpen ? "text-warn" : "text-soft"}`}>
            {isOpen ? "Note its price" : "Not noted"}
          </span>
        )}{" "}
        {move && <Band move={move} />}
      </button>
      {stepper(1)}
    </div>
  );
}

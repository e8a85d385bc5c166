import { Minus, Plus } from "lucide-react";
import { type ReactElement, use, useCallback } from "react";
import { mayDo } from "../../../shared/cross/decide/decision.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import { moveOf } from "../../../shared/cross/model/lapse.ts";
import { underlyingOf } from "../../../shared/cross/model/option-class.ts";
import { isMarketInEffect } from "../../../shared/cross/model/state.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { useFeed } from "../../data/membership.ts";
import { useClock } from "../../data/queries.ts";
import { Practice } from "../practice.ts";
import { useModel, useScreen } from "../screen-context.ts";
import { Age } from "./age.tsx";

/** decimal.js's rounding modes. They keep a move that is short of a limit from being shown as on it. */
const [ROUND_UP, ROUND_DOWN] = [0, 1] as const;

/** `reach` runs from -1 to 1 between the two prices that end the market. */
type MoveModel = { percent: string; low: string; high: string; reach: number; isNear: boolean };
type UnderlyingModel = { isOpen: boolean; price?: string; notedAt?: number; move?: MoveModel };

function modelOf({ cross }: View, fedPrice: Price | undefined): UnderlyingModel {
  const isOpen = mayDo(cross, "noteUnderlying");
  const price = (isOpen ? fedPrice : undefined) ?? cross.underlying?.price;
  if (price === undefined) return { isOpen };
  const move = cross.round && isMarketInEffect(cross.phase) ? moveOf(cross.round, price) : undefined;
  return {
    isOpen,
    price: formatPrice(price),
    notedAt: cross.underlying?.at,
    move: move && {
      percent: `${move.percent.isNeg() ? "−" : "+"}${move.percent.abs().toFixed(2, ROUND_DOWN)}%`,
      low: formatPrice(move.low.toDecimalPlaces(2, ROUND_DOWN)),
      high: formatPrice(move.high.toDecimalPlaces(2, ROUND_UP)),
      reach: Math.min(1, move.used.toNumber()) * (move.percent.isNeg() ? -1 : 1),
      isNear: move.used.gte("0.7"),
    },
  };
}

/** The two underlying prices that would end the market, and where the current price lies between them. */
function Band({ low, high, reach, isNear }: MoveModel): ReactElement {
  return (
    <span className="flex items-center gap-1.5 text-[11px] text-soft leading-none">
      <span className="sr-only">The market ends at</span> {low}
      <span className="relative h-1 flex-1 rounded-full bg-pressed">
        <span
          className={`absolute -top-1 h-3 w-1 -translate-x-1/2 rounded-full ${isNear ? "bg-warn" : "bg-ink"}`}
          style={{ left: `${50 + reach * 50}%` }}
        />
      </span>
      <span className="sr-only">or</span> {high}
    </span>
  );
}

export function Underlying(): ReactElement {
  const { tap } = useScreen();
  const ticker = useModel(({ view }) => underlyingOf(view.optionClass));
  const isPractice = use(Practice) !== undefined;
  const fed = useFeed((feed) => (isPractice ? undefined : feed[ticker]));
  const isFed = useClock((now) => fed !== undefined && now < fed.staleAt);
  const fedPrice = isFed ? fed?.price : undefined;
  const { isOpen, price, notedAt, move } = useModel(useCallback(({ view }) => modelOf(view, fedPrice), [fedPrice]));
  const stepper = (direction: 1 | -1): ReactElement => (
    <button
      type="button"
      className="button px-0"
      aria-label={direction === 1 ? "Underlying up" : "Underlying down"}
      disabled={!price || !isOpen || isFed}
      onClick={() => tap({ place: "underlying-step", direction })}
    >
      {direction === 1 ? <Plus size={18} /> : <Minus size={18} />}
    </button>
  );
  return (
    <div data-control="underlying" className="flex items-center gap-1">
      {stepper(-1)}
      <button
        type="button"
        disabled={!isOpen || isFed}
        className="flex h-15 min-w-0 flex-1 flex-col justify-center rounded-lg px-2 text-left"
        onClick={() => tap({ place: "subject", subject: { kind: "underlying" } })}
      >
        <span className="caption max-w-full truncate">
          <span className="sr-only">Underlying </span>
          {ticker}
          {isOpen && fed && (
            <span className={`normal-case tracking-normal ${isFed ? "text-good" : "text-warn"}`}>
              {" "}
              · {isFed ? "live feed" : "feed stale"}
            </span>
          )}
          {notedAt !== undefined && isOpen && !isFed && (
            <span className={fed && "max-md:sr-only"}>
              <Age at={notedAt} isBrief={fed !== undefined} />
            </span>
          )}
        </span>{" "}
        {price ? (
          <span className="whitespace-nowrap font-semibold text-base leading-7 md:text-xl">
            {price}{" "}
            {move && (
              <span className={`font-medium text-[13px] ${move.isNear ? "text-warn" : "text-soft"}`}>
                {move.percent}
              </span>
            )}
          </span>
        ) : (
          <span className={`whitespace-nowrap font-medium leading-7 ${isOpen ? "text-warn" : "text-soft"}`}>
            {isOpen ? "Note its price" : "Not noted"}
          </span>
        )}{" "}
        {move && <Band {...move} />}
      </button>
      {stepper(1)}
    </div>
  );
}

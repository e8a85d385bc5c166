import { memo, type ReactElement, useRef } from "react";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import { SIDE_NAMES } from "../labels.ts";
import { useModel, useScreen } from "../screen-context.ts";
import { Age } from "../status/age.tsx";
import { LegBand } from "./leg-band.tsx";
import { type LegModel, legsOf, type VerdictModel } from "./legs-model.ts";
import { NearestPrices, PriorityNotice } from "./priority-notice.tsx";

/**
 * Scrolls to the selected leg, since the keypad advances from leg to leg by itself. A leg partly in view is not moved.
 */
function revealInList(leg: HTMLElement | null): void {
  const list = leg?.parentElement;
  if (!leg || !list) return;
  const top = leg.offsetTop - list.scrollTop;
  if (top + leg.offsetHeight <= 0) list.scrollTop = leg.offsetTop;
  else if (top >= list.clientHeight) list.scrollTop = leg.offsetTop + leg.offsetHeight - list.clientHeight;
}

function Verdict({ verdict }: { verdict: VerdictModel }): ReactElement {
  const { tap } = useScreen();
  const offer = {
    prices: verdict.nearest,
    show: (price: Price): string => formatPrice(price, verdict.style),
    onPick: (price: Price): void => tap({ place: "offered-price", price }),
  };
  if (verdict.ground)
    return <PriorityNotice ground={verdict.ground} counterparties={verdict.counterparties} offer={offer} />;
  return (
    <Notice tone="warn" className="text-xs">
      <Figure>{verdict.trouble}</Figure>
      <NearestPrices {...offer} />
    </Notice>
  );
}

type LegProps = { leg: LegModel; index: number; isOpen: boolean };

const LegButton = memo(function LegButton({ leg, index, isOpen }: LegProps): ReactElement {
  const { tap } = useScreen();
  const { name, side, ratio, style, market, notedAt, isStale, price, isSelected } = leg;
  const show = (value: Price): string => formatPrice(value, style);
  return (
    <button
      ref={isSelected ? revealInList : undefined}
      type="button"
      data-control={`leg ${index + 1}`}
      disabled={!isOpen}
      aria-current={isSelected || undefined}
      className="grid min-h-11 shrink-0 grid-cols-[minmax(5.5rem,7.5rem)_minmax(min-content,1fr)_3.4rem] items-center gap-2 rounded-lg bg-raised px-2 text-left aria-[current]:inset-ring-2 aria-[current]:inset-ring-focus"
      onClick={() => tap({ place: "subject", subject: { kind: "leg", index } })}
    >
      <span className="text-xs leading-tight">
        <span className="block text-soft">
          Leg {index + 1} ·{" "}
          <span className={`font-semibold ${side === "buy" ? "text-good" : "text-bad"}`}>
            {SIDE_NAMES[side]} {formatQuantity(ratio)}
          </span>
          {notedAt !== undefined && <Age at={notedAt} isBrief />}
        </span>{" "}
        <span className="font-semibold">{name}</span>
      </span>{" "}
      {market && !isStale ? (
        <LegBand market={market} price={price} show={show} />
      ) : (
        <span className="font-medium text-[13px] text-warn">
          {isStale ? "Stale: enter it again" : isOpen ? "Enter its market" : "No market noted"}
        </span>
      )}{" "}
      <span className="text-right font-semibold text-base leading-none">
        <Figure>{price === undefined ? "–" : show(price)}</Figure>{" "}
        {market?.price && <span className="block font-normal text-[11px] text-soft">your own</span>}
      </span>
    </button>
  );
});

/** Each leg's price inside its own market, and whether the order has priority. A tap selects a leg for the keypad. */
export function LegsPanel(): ReactElement {
  const { legs, verdict, isOpen, isBarred } = useModel(legsOf);
  const verdictBox = useRef<HTMLDivElement>(null);
  useReveal(verdictBox, isBarred, "nearest");
  // On an upright tablet the split is wide and low, so the verdict stands beside the legs.
  return (
    <section aria-label="Legs" className="flex lofty:contents flex-col gap-1.5">
      <div
        tabIndex={isOpen ? undefined : 0}
        className="relative lofty:row-span-2 flex max-h-54 tall:max-h-42 flex-col gap-1 overflow-y-auto"
      >
        {legs.map((leg, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a leg is known by its place on the ticket
          <LegButton key={index} leg={leg} index={index} isOpen={isOpen} />
        ))}
      </div>
      <div ref={verdictBox} className="empty:hidden max-md:scroll-mb-40">
        {verdict && <Verdict verdict={verdict} />}
      </div>
    </section>
  );
}

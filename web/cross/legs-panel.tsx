import { type ReactElement, useRef } from "react";
import { useStore } from "zustand";
import { mayDo } from "../../shared/cross/decide/decision.ts";
import { legPricer, legsWithoutMarket, withPriority } from "../../shared/cross/leg-pricing.ts";
import { type Trade, tradedFills } from "../../shared/cross/state.ts";
import type { View } from "../../shared/cross/view.ts";
import { decimal, type Price } from "../../shared/market/decimal.ts";
import { briefLeg, isStock, legsFor } from "../../shared/market/legs.ts";
import { formatPrice } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { useReveal } from "../ui/use-reveal.ts";
import type { Controls } from "./entry/controls.ts";
import { LegBand } from "./split/leg-band.tsx";
import { NearestPrices, PriorityNotice } from "./split/priority-notice.tsx";
import { SIDE_NAMES } from "./words.ts";

type Props = { view: View; controls: Controls; trade: Trade | undefined };

function nearestInMarket({ cross, priced }: View): Price[] {
  const pricer = priced && legPricer(cross, priced.round);
  if (!priced || !pricer?.ok) return [];
  return pricer.value
    .nearestWithPriority(priced.price)
    .filter((price) => decimal(price).gte(priced.market.bid) && decimal(price).lte(priced.market.offer));
}

/** The keypad moves on from leg to leg by itself, so the list follows it. */
function revealInList(leg: HTMLElement | null): void {
  const list = leg?.parentElement;
  if (leg && list)
    list.scrollTop = Math.min(
      leg.offsetTop,
      Math.max(list.scrollTop, leg.offsetTop + leg.offsetHeight - list.clientHeight),
    );
}

function Verdict({ view, controls, trade }: Props): ReactElement | null {
  const { priced, show } = view;
  const pricing = trade?.legPricing ?? (priced?.legs.ok ? priced.legs.value : undefined);
  const net = pricing?.nets.find(({ priority }) => !priority) ?? pricing?.nets[0];
  const offer = net?.priority
    ? undefined
    : {
        prices: nearestInMarket(view),
        show,
        onPick: (price: Price): void => controls.act({ type: "pickPrice", price }),
      };
  const fills = trade ? tradedFills(trade) : priced?.split.ok ? priced.split.value.outcome.fills : [];
  if (net)
    return (
      <PriorityNotice ground={net.ground} counterparties={new Set(fills.map(({ id }) => id)).size} offer={offer} />
    );
  if (!priced || priced.legs.ok || priced.legs.refusal.code === "no-leg-markets") return null;
  return (
    <Notice tone="warn" className="text-xs">
      <Figure>{priced.legs.refusal.message}</Figure>
      {offer && <NearestPrices {...offer} />}
    </Notice>
  );
}

/** Each leg's price inside its own market, and whether the order has priority. A tap turns the keypad to a leg. */
export function LegsPanel({ view, controls, trade }: Props): ReactElement {
  const { cross, priced } = view;
  const subject = useStore(controls.store, (state) => state.subject);
  const prices = (trade?.legPricing ?? (priced?.legs.ok ? priced.legs.value : undefined))?.nets[0]?.legPrices;
  const isOpen = mayDo(cross, "noteLegMarket");
  const verdict = useRef<HTMLDivElement>(null);
  const isBarred =
    cross.phase === "proposed" && !!priced && legsWithoutMarket(cross).length === 0 && !withPriority(priced.legs).ok;
  useReveal(verdict, isBarred && subject?.kind !== "leg", "nearest");
  // On an upright tablet the split is wide and low, so the verdict stands beside the legs.
  return (
    <section aria-label="Legs" className="flex flex-col gap-1.5 md:max-lg:contents">
      <div
        tabIndex={isOpen ? undefined : 0}
        className="relative flex max-h-54 flex-col gap-1 overflow-y-auto md:max-lg:row-span-2 md:max-lg:max-h-42"
      >
        {legsFor(cross.ticket.side, cross.ticket.legs).map((leg, index) => {
          const [market, price] = [cross.legMarkets[index], prices?.[index]];
          const show = (value: Price): string => (isStock(leg) ? formatPrice(value) : view.show(value));
          const isSelected = subject?.kind === "leg" && subject.index === index;
          return (
            <button
              ref={isSelected ? revealInList : undefined}
              key={leg.symbol}
              type="button"
              disabled={!isOpen}
              aria-current={isSelected || undefined}
              className="grid min-h-11 shrink-0 grid-cols-[7.5rem_1fr_3.6rem] items-center gap-2 rounded-lg bg-raised px-2 text-left aria-[current]:inset-ring-2 aria-[current]:inset-ring-focus"
              onClick={() => controls.select({ kind: "leg", index })}
            >
              <span className="text-xs leading-tight">
                <span className="block text-soft">
                  Leg {index + 1} ·{" "}
                  <span className={`font-semibold ${leg.side === "buy" ? "text-good" : "text-bad"}`}>
                    {SIDE_NAMES[leg.side]} {formatQuantity(leg.ratio)}
                  </span>
                </span>{" "}
                <span className="font-semibold">{briefLeg(leg)}</span>
              </span>{" "}
              {market ? (
                <LegBand market={market} price={price} show={show} />
              ) : (
                <span className="font-medium text-[13px] text-warn">
                  {isOpen ? "Enter its market" : "No market noted"}
                </span>
              )}{" "}
              <span className="text-right font-semibold text-base leading-none">
                <Figure>{price === undefined ? "–" : show(price)}</Figure>{" "}
                {market?.price && <span className="block font-normal text-[11px] text-soft">your own</span>}
              </span>
            </button>
          );
        })}
      </div>
      <div ref={verdict} className="empty:hidden max-md:scroll-mb-40">
        <Verdict view={view} controls={controls} trade={trade} />
      </div>
    </section>
  );
}

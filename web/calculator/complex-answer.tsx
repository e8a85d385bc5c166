import type { ReactElement } from "react";
import { type ComplexCase, VENUES } from "../../shared/allocation/complex/case.ts";
import { type ComplexAnswer as Answer, judgeComplex } from "../../shared/allocation/complex/judge.ts";
import { capitalized } from "../../shared/base/text.ts";
import type { Price } from "../../shared/market/decimal.ts";
import { styleOf } from "../../shared/market/increments.ts";
import { briefLeg, isStock } from "../../shared/market/legs.ts";
import { formatPrice, payOrReceive } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { strategyName } from "../../shared/market/strategy.ts";
import { SIDE_NAMES } from "../cross/labels.ts";
import { LegBand } from "../cross/legs/leg-band.tsx";
import { PriorityNotice } from "../cross/legs/priority-notice.tsx";
import { Figure } from "../ui/figure.tsx";
import { VENUE_NAMES } from "./forms/complex.ts";

type Props = {
  situation: ComplexCase;
  answer: Extract<Answer, { ok: true }>;
  onSet: (path: string, text: string) => void;
};

export function ComplexResult({ situation, answer, onSet }: Props): ReactElement {
  const { legs, increments = "any" } = situation;
  const style = styleOf(increments);
  const showNet = (price: Price): string => formatPrice(price, style);
  return (
    <>
      <div>
        <p className="font-semibold text-2xl tracking-tight">
          {capitalized(strategyName(legs.map((leg) => ({ ...leg, ratio: leg.quantity }))))}
        </p>
        <p className="text-soft">
          <Figure>{`${capitalized(payOrReceive("buy", answer.netPrice, style))} for each package`}</Figure>
        </p>
      </div>
      <ul aria-label="Leg prices">
        {legs.map((leg, index) => {
          const show = (price: Price): string => formatPrice(price, isStock(leg) ? "decimal" : style);
          return (
            <li key={leg.symbol} className="grid grid-cols-[7.5rem_1fr_4rem] items-center gap-3 border-t py-2">
              <span className="text-xs">
                <span className={`block font-semibold ${leg.side === "buy" ? "text-good" : "text-bad"}`}>
                  {SIDE_NAMES[leg.side]} {formatQuantity(leg.quantity)}
                </span>{" "}
                {briefLeg(leg)}
              </span>{" "}
              <LegBand market={leg} price={answer.legPrices[index]} show={show} />{" "}
              <span className="text-right font-semibold text-lg">
                <Figure>{show(answer.legPrices[index] ?? "0")}</Figure>
              </span>
            </li>
          );
        })}
      </ul>
      <PriorityNotice
        ground={answer.ground}
        offer={{
          prices: answer.nearestWithPriority ?? [],
          show: showNet,
          onPick: (price) => onSet("netPrice", showNet(price)),
        }}
      />
      <h3 className="caption">At this net price on each venue</h3>
      <dl className="grid grid-cols-5 gap-1 text-center">
        {VENUES.map((venue) => {
          const there = judgeComplex({ ...situation, venue });
          const has = there.ok && there.priority;
          return (
            <div key={venue} className="rounded-lg bg-raised py-2">
              <dt className="font-semibold">{VENUE_NAMES[venue]}</dt>
              <dd className={`font-medium text-xs ${has ? "text-good" : "text-warn"}`}>
                {has ? "Priority" : "Yields"}
              </dd>
            </div>
          );
        })}
      </dl>
      <p className="text-soft text-xs">
        Legs are priced nearest their midpoints (house rule). The priority holds only for one account against one other
        member.
      </p>
    </>
  );
}

import type { ReactElement } from "react";
import { formatCitation } from "../../../shared/allocation/citation.ts";
import { type Ground, groundInWords, hasPriority } from "../../../shared/allocation/complex/priority.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

type OfferProps = { prices: Price[]; show: (price: Price) => string; onPick: (price: Price) => void };

export function NearestPrices({ prices, show, onPick }: OfferProps): ReactElement | null {
  if (prices.length === 0) return null;
  return (
    <div className="mt-1.5 flex flex-wrap gap-1.5">
      {prices.map((price) => (
        <button key={price} type="button" className="button bg-panel" onClick={() => onPick(price)}>
          <span>
            Priority at <Figure>{show(price)}</Figure>
          </span>
        </button>
      ))}
    </div>
  );
}

type Props = { ground: Ground; counterparties?: number; offer?: OfferProps };

export function PriorityNotice({ ground, counterparties = 1, offer }: Props): ReactElement {
  const isGood = hasPriority(ground);
  return (
    <Notice tone={isGood ? "good" : "warn"} className="text-xs">
      <strong>{isGood ? "Has priority." : "No priority."}</strong> {groundInWords(ground)}{" "}
      <span className="text-soft">({formatCitation(ground.rule)})</span>
      {isGood && counterparties > 1 && (
        <>
          {" "}
          <span className="mt-0.5 block font-medium text-warn">
            It holds only against one other member, and this split has {counterparties}.
          </span>
        </>
      )}
      {offer && <NearestPrices {...offer} />}
    </Notice>
  );
}

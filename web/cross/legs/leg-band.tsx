import type { ReactElement } from "react";
import type { LegMarket } from "../../../shared/allocation/complex/case.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import { Figure } from "../../ui/figure.tsx";

type Props = { market: LegMarket; price: Price | undefined; show: (price: Price) => string };

/** A leg's price inside its market. A quote that holds a public customer is marked C. */
export function LegBand({ market: { bid, offer, customerBid, customerOffer }, price, show }: Props): ReactElement {
  const width = decimal(offer).minus(bid);
  const left = price === undefined || width.isZero() ? 50 : decimal(price).minus(bid).times(100).div(width).toNumber();
  const quote = (value: Price, hasCustomer: boolean | undefined): ReactElement => (
    <span className="whitespace-nowrap">
      <Figure>{show(value)}</Figure>
      {hasCustomer && (
        <span className="ml-0.5 rounded-sm px-0.5 font-bold text-ink inset-ring inset-ring-customer">
          C<span className="sr-only">ustomer</span>
        </span>
      )}
    </span>
  );
  return (
    <span className="flex items-center gap-1.5 text-soft text-xs">
      {quote(bid, customerBid)}{" "}
      <span className="relative mx-1 h-1 min-w-6 flex-1 rounded-full bg-edge/50">
        {price !== undefined && (
          <span className="absolute -top-1 size-3 -translate-x-1/2 rounded-full bg-ink" style={{ left: `${left}%` }} />
        )}
      </span>
      <span className="sr-only">to</span> {quote(offer, customerOffer)}
    </span>
  );
}

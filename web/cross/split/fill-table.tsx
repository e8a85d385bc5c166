import { Fragment, memo, type ReactElement } from "react";
import type { Outcome } from "../../../shared/allocation/allocate.ts";
import { CONTRA_ID } from "../../../shared/allocation/case.ts";
import { explain } from "../../../shared/allocation/explain.ts";
import { type Fill, mergeFills, type Party } from "../../../shared/allocation/outcome.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatDollars, formatPrice, type PriceStyle, premium } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { Swatch } from "./party.tsx";

export type FillLine = {
  id: string;
  party: Party;
  quantity: number;
  price: Price;
  why?: string;
  isFromContra?: boolean;
};

/** What is needed to show a split: its price style, its dollars per point, and the contra order's name. */
export type Terms = { style: PriceStyle; multiplier: number; contraName: string };

export function nameOf(id: string, { contraName }: Terms): string {
  return id === CONTRA_ID ? contraName : id === "specialist" ? "Specialist" : id;
}

export function linesOf({ fills, contraFills, steps }: Outcome, style: PriceStyle): FillLine[] {
  const reasons = steps.map((step) => explain(step, style).reason);
  const withReasons = (all: Fill[]): FillLine[] =>
    mergeFills(all).map((line) => {
      const parts = all.filter(({ id, price }) => id === line.id && price === line.price);
      const why = parts.map(({ step, quantity }) =>
        parts.length > 1 ? `${reasons[step]}:\u00a0${formatQuantity(quantity)}` : reasons[step],
      );
      return { ...line, why: why.join("\n") };
    });
  return [...withReasons(fills), ...withReasons(contraFills).map((line) => ({ ...line, isFromContra: true }))];
}

type RowProps = FillLine & Omit<Terms, "contraName"> & { name: string; hasPrice: boolean; hasReason: boolean };

/** Memoized, because a tap changes few rows. */
const FillRow = memo(function FillRow({
  name,
  party,
  quantity,
  price,
  why,
  style,
  multiplier,
  hasPrice,
  hasReason,
}: RowProps): ReactElement {
  return (
    <tr>
      <th scope="row">
        <span className="flex items-center gap-1.5">
          <Swatch party={party} />
          <span className="max-w-24 truncate md:in-[article]:max-w-72">{name}</span>
        </span>
      </th>
      <td className="text-right font-semibold">{formatQuantity(quantity)}</td>
      {hasPrice && (
        <td className="whitespace-nowrap text-right">
          <Figure>{formatPrice(price, style)}</Figure>
        </td>
      )}
      <td className="whitespace-nowrap text-right">{formatDollars(premium(quantity, price, multiplier))}</td>
      {hasReason && <td className="whitespace-pre-line text-soft text-xs normal-nums leading-tight">{why}</td>}
    </tr>
  );
});

type TableProps = { lines: FillLine[]; terms: Terms; label?: string };

/** Prices get a column only when they differ. */
export function FillTable({ lines, terms, label = "Fills" }: TableProps): ReactElement {
  const hasPrices = lines.some(({ price }) => price !== lines[0]?.price);
  const largest = lines.toSorted((a, b) => b.quantity - a.quantity)[0];
  // The Why column gives way to very large dollar figures. The steps repeat its reasons.
  const hasReasons = !largest || formatDollars(premium(largest.quantity, largest.price, terms.multiplier)).length <= 11;
  const firstFromContra = lines.find((line) => line.isFromContra);
  return (
    <table aria-label={label} className="data-table text-[13px] leading-tight">
      <thead>
        <tr>
          <th>Party</th>
          <th className="text-right">Qty</th>
          {hasPrices && <th className="text-right">Price</th>}
          <th className="text-right">Dollars</th>
          {hasReasons && <th>Why</th>}
        </tr>
      </thead>
      <tbody>
        {lines.map((line) => (
          <Fragment key={`${line.id}@${line.price}`}>
            {line === firstFromContra && (
              <tr>
                <td colSpan={5} className="pt-3 text-soft text-xs">
                  From the contra order, so not in the figures above:
                </td>
              </tr>
            )}
            <FillRow
              {...line}
              name={nameOf(line.id, terms)}
              style={terms.style}
              multiplier={terms.multiplier}
              hasPrice={hasPrices}
              hasReason={hasReasons}
            />
          </Fragment>
        ))}
      </tbody>
    </table>
  );
}

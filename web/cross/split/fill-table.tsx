import { Fragment, memo, type ReactElement } from "react";
import type { Outcome } from "../../../shared/allocation/allocate.ts";
import { type Fill, mergeFills, type Party } from "../../../shared/allocation/outcome.ts";
import { sharesByParty, stockSideOf } from "../../../shared/cross/model/tie.ts";
import type { Stock } from "../../../shared/cross/record/trade-lines.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatDollars, formatPrice, type PriceStyle, premium } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { opposite } from "../../../shared/market/side.ts";
import { Figure } from "../../ui/figure.tsx";
import { type Explain, explainCboe } from "./explain-cboe.ts";
import { Swatch } from "./party.tsx";
import { nameOf, type Terms } from "./terms.ts";

export type FillLine = {
  id: string;
  party: Party;
  quantity: number;
  price: Price;
  why?: string;
  isFromContra?: boolean;
};

export function linesOf(
  { fills, contraFills, steps }: Outcome,
  style: PriceStyle,
  explain: Explain = explainCboe,
): FillLine[] {
  const reasons = steps.map((step) => explain(step, style).reason);
  const withReasons = (all: Fill[]): FillLine[] =>
    mergeFills(all).map((line) => {
      const parts = all.filter(({ id, price }) => id === line.id && price === line.price);
      // Several contra orders may divide one step between them.
      const isPart = (step: number): boolean =>
        parts.length > 1 ||
        all.some((fill) => fill.step === step && fill.party === "firm" && fill.id !== line.id && line.party === "firm");
      const why = parts.map(({ step, quantity }) =>
        isPart(step) ? `${reasons[step]}:\u00a0${formatQuantity(quantity)}` : reasons[step],
      );
      return { ...line, why: why.join("\n") };
    });
  return [...withReasons(fills), ...withReasons(contraFills).map((line) => ({ ...line, isFromContra: true }))];
}

type RowProps = FillLine &
  Pick<Terms, "style" | "multiplier"> & { name: string; shares?: string; hasPrice: boolean; hasReason: boolean };

/** Memoized, because a tap changes few rows. */
const FillRow = memo(function FillRow({
  name,
  party,
  quantity,
  price,
  why,
  shares,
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
      {shares !== undefined && <td className="text-right">{shares}</td>}
      {hasReason && <td className="whitespace-pre-line text-soft text-xs normal-nums leading-tight">{why}</td>}
    </tr>
  );
});

/** Shares bought (+) or sold (−). */
export function signedShares(stock: Stock | undefined): string {
  return stock?.shares ? `${stock.side === "buy" ? "+" : "−"}${formatQuantity(stock.shares)}` : "";
}

/** A party's stock, as a second line under its dollars in a table that has no room for another column. */
export function Shares({ stock }: { stock: Stock | undefined }): ReactElement | false {
  return !!stock?.shares && <span className="block font-normal text-soft text-xs"> {signedShares(stock)} shares</span>;
}

/** The stock that each line's party buys (+) or sells (−). A party with two lines has it all on the first. */
function sharesOf(lines: FillLine[], { ticket, multiplier }: Terms): string[] | undefined {
  const tie = ticket?.tie;
  if (!ticket || !tie) return undefined;
  return lines.map((line) => {
    const alike = lines.filter(({ isFromContra }) => isFromContra === line.isFromContra);
    if (alike.find(({ id }) => id === line.id) !== line) return "";
    const side = stockSideOf(tie, line.isFromContra ? ticket.side : opposite(ticket.side));
    return signedShares({ side, shares: sharesByParty(tie, multiplier, alike).get(line.id) ?? 0 });
  });
}

/** A phone has room for the shares or the reasons, and the steps repeat the reasons. */
const WITHOUT_WHY_ON_A_PHONE = "max-md:[&_tr>:last-child:not(:only-child)]:hidden";

type TableProps = { lines: FillLine[]; terms: Terms; label?: string };

/** Prices get a column only when they differ. */
export function FillTable({ lines, terms, label = "Fills" }: TableProps): ReactElement {
  const hasPrices = lines.some(({ price }) => price !== lines[0]?.price);
  const largest = lines.toSorted((a, b) => b.quantity - a.quantity)[0];
  // The Why column gives way to very large dollar figures. The steps repeat its reasons.
  const hasReasons = !largest || formatDollars(premium(largest.quantity, largest.price, terms.multiplier)).length <= 11;
  const tie = terms.ticket?.tie;
  const shares = sharesOf(lines, terms);
  const firstFromContra = lines.find((line) => line.isFromContra);
  return (
    <table
      aria-label={label}
      className={`data-table text-[13px] leading-tight ${tie && hasReasons ? WITHOUT_WHY_ON_A_PHONE : ""}`}
    >
      <thead>
        <tr>
          <th>Party</th>
          <th className="text-right">Qty</th>
          {hasPrices && <th className="text-right">Price</th>}
          <th className="text-right">Dollars</th>
          {tie && <th className="text-right">Shares</th>}
          {hasReasons && <th>Why</th>}
        </tr>
      </thead>
      <tbody>
        {lines.map((line, index) => (
          <Fragment key={`${line.id}@${line.price}`}>
            {line === firstFromContra && (
              <tr>
                <td colSpan={6} className="pt-3 text-soft text-xs">
                  From the contra order, so not in the figures above:
                </td>
              </tr>
            )}
            <FillRow
              {...line}
              name={nameOf(line.id, terms)}
              shares={shares?.[index]}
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

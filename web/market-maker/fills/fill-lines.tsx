import type { ReactElement } from "react";
import { groupBy } from "../../../shared/base/lists.ts";
import { stockIn } from "../../../shared/cross/record/trade-lines.ts";
import { standingFills } from "../../../shared/floor/crowd-trade.ts";
import type { OwnTrade } from "../../../shared/floor/fills/day.ts";
import { dealInWords, isAdjusted } from "../../../shared/floor/fills/marks.ts";
import { legsOfFill } from "../../../shared/floor/fills/position.ts";
import { styleOf } from "../../../shared/market/increments.ts";
import { formatDollars, formatPrice, premium } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";

const DID = { buy: "Bought", sell: "Sold" };

/** What the member has from a trade as it stands: each fill with its legs, and any stock. */
export function FillLines({ request, trade }: OwnTrade): ReactElement {
  // A ruling's fills have no reasons, so those that it left alone keep their own.
  const fills = isAdjusted(trade) ? standingFills(trade) : trade.fills;
  const stocks = [...groupBy(fills, ({ stock }) => stock?.side).values()].flatMap((alike) => stockIn(alike) ?? []);
  return (
    <ul className="flex flex-col gap-1">
      {fills.length === 0 && <li className="font-semibold text-lg">Nothing for you</li>}
      {fills.map((fill) => (
        <li key={`${fill.side} ${fill.quantity} ${fill.price} ${fill.why}`}>
          <span className="font-semibold text-lg">
            <Figure>{dealInWords([fill], request)}</Figure>
          </span>{" "}
          <span className="block text-[13px] text-soft">
            {[formatDollars(premium(fill.quantity, fill.price, trade.multiplier)), fill.why]
              .filter(Boolean)
              .join(" · ")}
          </span>
          {trade.legs.length > 1 && (
            <table aria-label="Legs" className="data-table mt-1.5 text-[13px]">
              <tbody>
                {legsOfFill(trade, fill).map(({ symbol, name, isStock, side, quantity, price }) => (
                  <tr key={symbol}>
                    <td className="whitespace-nowrap font-medium">
                      {DID[side]} {formatQuantity(quantity)}{" "}
                    </td>
                    <td className="w-full normal-nums">{name} </td>
                    <td className={`whitespace-nowrap text-right ${price ? "font-medium" : "text-soft"}`}>
                      <Figure>
                        {price ? formatPrice(price, isStock ? "decimal" : styleOf(request.increments)) : "Not priced"}
                      </Figure>{" "}
                    </td>
                  </tr>
                ))}
              </tbody>
            </table>
          )}
        </li>
      ))}
      {stocks.map(({ side, shares }) => (
        <li key={side} className="font-semibold text-lg">
          {DID[side]} {formatQuantity(shares)} share{shares === 1 ? "" : "s"}
          {trade.stockPrice && ` at ${formatPrice(trade.stockPrice)}`}
        </li>
      ))}
    </ul>
  );
}

import type { ReactElement } from "react";
import { listed } from "../../../shared/base/text.ts";
import { rulingInWords } from "../../../shared/cross/model/dispute.ts";
import { standingRuling } from "../../../shared/cross/model/standing.ts";
import { type Cross, priceOfTrade, type Trade, tradedFills } from "../../../shared/cross/model/state.ts";
import { linesCompared } from "../../../shared/cross/record/trade-lines.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatDollars, formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { Shares } from "../split/fill-table.tsx";
import { Swatch } from "../split/party.tsx";
import { nameOf, type Terms } from "../split/terms.ts";

type Props = { cross: Cross; trade: Trade; terms: Terms };

/** The fills that an official has put in place, beside the original ones. */
export function Adjustment({ cross, trade, terms }: Props): ReactElement | undefined {
  const ruling = standingRuling(cross, trade);
  if (!trade.adjustment || !ruling) return undefined;
  const show = (price: Price): string => formatPrice(price, terms.style);
  return (
    <div className="rounded-lg border border-warn px-3 py-2">
      <p className="font-semibold wrap-anywhere">
        This trade was {rulingInWords(ruling).verb} by {ruling.official}{" "}
        {ruling.identity === "self-declared" && <span className="font-normal text-soft">(name self-declared)</span>}
      </p>
      {ruling.price && (
        <p>
          <Figure>{`The price is now ${show(ruling.price)}. It traded at ${show(priceOfTrade(trade) ?? "0")}.`}</Figure>
        </p>
      )}
      <table aria-label="Original and adjusted" className="data-table text-[13px]">
        <thead>
          <tr>
            <th>Party</th>
            {["Original", "Now", "Dollars now"].map((name) => (
              <th key={name} className="text-right">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {linesCompared(cross, trade, trade.adjustment, tradedFills(trade)).map(
            ({ id, party, traded, dollars, due, stock }) => (
              <tr key={id} className={traded === due ? "text-soft" : "font-semibold"}>
                <th scope="row">
                  <Swatch party={party} /> {nameOf(id, terms)}
                </th>
                <td className="text-right">{count(due)}</td>
                <td className="text-right">{count(traded)}</td>
                <td className="text-right">
                  {formatDollars(dollars)}
                  <Shares stock={stock} />
                </td>
              </tr>
            ),
          )}
        </tbody>
      </table>
      {ruling.contraFills && (
        <p className="text-[13px]">
          From the contra order now:{" "}
          {listed(ruling.contraFills.map(({ id, quantity }) => `${id} ${count(quantity)}`)) || "nothing"}.
        </p>
      )}
    </div>
  );
}

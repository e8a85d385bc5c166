import type { ReactElement } from "react";
import type { Cross, Trade } from "../../../shared/cross/model/state.ts";
import { formatDollars } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { type BeforeAndAfter, beforeAndAfter } from "../../../shared/review/before-and-after.ts";
import { Swatch } from "../../cross/split/party.tsx";
import { nameOf, termsOf } from "../../cross/split/terms.ts";

/** In contracts, or in dollars for a party whose price alone has changed. */
function changeOf({ before, after }: BeforeAndAfter): string {
  const contracts = after.quantity - before.quantity;
  const dollars = after.dollars.minus(before.dollars);
  if (contracts !== 0) return `${contracts > 0 ? "+" : "−"}${formatQuantity(Math.abs(contracts))}`;
  return dollars.isZero() ? "" : `${dollars.gt(0) ? "+" : ""}${formatDollars(dollars)}`;
}

export function FiguresTable({ cross, trade }: { cross: Cross; trade: Trade }): ReactElement {
  const terms = termsOf(trade.ticket, trade.round);
  const isRuled = trade.adjustment !== undefined;
  const headings = isRuled
    ? ["Due", "Before", "Dollars before", "After", "Dollars after", "Change"]
    : ["Due", "Traded", "Dollars"];
  return (
    <table aria-label="Before and after" className="data-table text-[13px] max-md:text-xs print:[&_:is(th,td)]:py-0.5">
      <thead>
        <tr>
          <th>Party</th>
          {headings.map((name) => (
            <th key={name} className={`text-right ${name.startsWith("Dollars ") ? "not-print:max-md:hidden" : ""}`}>
              {name}
            </th>
          ))}
        </tr>
      </thead>
      <tbody>
        {beforeAndAfter(cross, trade).map((line) => {
          const { id, party, isFromContra, due, before, after } = line;
          const dollars = `text-right ${isRuled ? "not-print:max-md:hidden" : ""}`;
          return (
            <tr key={`${id} ${isFromContra}`}>
              <th scope="row" className="wrap-anywhere">
                <Swatch party={party} /> {nameOf(id, terms)}
                {isFromContra && <span className="font-normal text-soft">, from the contra order</span>}
              </th>
              <td className="text-right">{trade.due ? formatQuantity(due.quantity) : "–"}</td>
              <td className={`text-right ${isRuled ? "" : "font-semibold"}`}>{formatQuantity(before.quantity)}</td>
              <td className={dollars}>{formatDollars(before.dollars)}</td>
              {isRuled && (
                <>
                  <td className="text-right font-semibold">{formatQuantity(after.quantity)}</td>
                  <td className={dollars}>{formatDollars(after.dollars)}</td>
                  <td className="text-right">{changeOf(line)}</td>
                </>
              )}
            </tr>
          );
        })}
      </tbody>
    </table>
  );
}

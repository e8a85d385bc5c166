import type { ReactElement } from "react";
import { groupBy, sum } from "../../../shared/base/lists.ts";
import { listed } from "../../../shared/base/text.ts";
import { byOwner } from "../../../shared/cross/model/owners.ts";
import { type Cross, contraFillsOf, isVoid, type Report, type Trade } from "../../../shared/cross/model/state.ts";
import { linesAgainstContra, linesCompared, stockIn } from "../../../shared/cross/record/trade-lines.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatDollars, formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { Shares, signedShares } from "./fill-table.tsx";
import { Swatch } from "./party.tsx";
import { nameOf, type Terms } from "./terms.ts";

type Props = { cross: Cross; trade: Trade; report: Report; terms: Terms };

function timing({ round: { lapse } }: Trade, { tradedAt, enteredAt }: Report): string {
  if (!lapse) return "";
  const lapsed = `the lapse at ${formatTime(lapse.at)}`;
  return tradedAt >= lapse.at
    ? `It traded after ${lapsed}.`
    : `It traded before ${lapsed}, and was entered at ${formatTime(enteredAt)}.`;
}

/** What the crowd really traded, beside what was due. */
export function ReportTable({ cross, trade, report, terms }: Props): ReactElement {
  const reason = <span className="text-ink">{report.reason}</span>;
  if (isVoid(trade))
    return (
      <p className="text-soft wrap-anywhere">
        {count(sum(trade.voided ?? [], ({ quantity }) => quantity))} were recorded at {formatTime(report.tradedAt)}, and
        taken back at {formatTime(report.enteredAt)}.{" "}
        {trade.adjustment?.length ? "An official has since put the trade back." : "Nobody has a fill."} Reason: {reason}
      </p>
    );
  const { tie } = trade.ticket;
  const takers = groupBy(byOwner(linesAgainstContra(cross, trade, contraFillsOf(trade))), ({ id }) => id);
  const fromContra = [...takers].map(
    ([id, own]) =>
      `${id} ${count(sum(own, ({ quantity }) => quantity))}${tie ? ` (${signedShares(stockIn(own))} shares)` : ""}`,
  );
  return (
    <div className="flex flex-col gap-2">
      <table aria-label="Traded and due" className="data-table text-[13px]">
        <thead>
          <tr>
            <th>Party</th>
            {["Traded", "Dollars", "Due"].map((name) => (
              <th key={name} className="text-right">
                {name}
              </th>
            ))}
            <th className="text-right">
              <span className="max-md:sr-only">Difference</span>
            </th>
          </tr>
        </thead>
        <tbody>
          {linesCompared(cross, trade, report.fills, trade.due?.outcome.fills ?? []).map(
            ({ id, party, traded, dollars, due, stock }) => (
              <tr key={id}>
                <th scope="row" className="min-w-16 wrap-anywhere">
                  <Swatch party={party} /> {nameOf(id, terms)}
                </th>
                <td className="text-right font-semibold">{count(traded)}</td>
                <td className="text-right">
                  {formatDollars(dollars)}
                  <Shares stock={stock} />
                </td>
                <td className="text-right">{trade.due ? count(due) : "–"}</td>
                <td className="whitespace-nowrap text-right font-medium text-warn">
                  {trade.due && traded !== due
                    ? `${count(Math.abs(traded - due))} ${traded > due ? "over" : "short"}`
                    : ""}
                </td>
              </tr>
            ),
          )}
        </tbody>
      </table>
      <p className="text-[13px] text-soft wrap-anywhere">
        Traded at <Figure>{formatPrice(report.price, terms.style)}</Figure>, at {formatTime(report.tradedAt)}.{" "}
        {timing(trade, report)} {!trade.due && "No split was due: there was no market, or the rule bars this price. "}
        {fromContra.length > 0 && `From the contra order: ${listed(fromContra)}. `}
        Reason: {reason}
      </p>
    </div>
  );
}

import type { ReactElement } from "react";
import { describeRuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { isVoid, lacksLegPrices, priceOfTrade, type Trade, totalsOfTrade } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import { type CrossRecord, sealOf } from "../../../shared/cross/record/record.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { SIDE_NAMES, ticketName, UNPRICED_NAME, VOID_NAME } from "../labels.ts";
import { type FillLine, FillTable, linesOf } from "../split/fill-table.tsx";
import { ReportTable } from "../split/report-table.tsx";
import { SplitBar } from "../split/split-bar.tsx";
import { StepList } from "../split/step-list.tsx";
import { partyNames, termsOf } from "../split/terms.ts";
import { Adjustment } from "./adjustment.tsx";
import { FactList } from "./fact-list.tsx";
import { LegFills } from "./leg-fills.tsx";

/** About how many lines of type fit on a printed page at full size. A longer receipt is set smaller, never split. */
const LINES_PER_PAGE = 32;

/** Estimates a receipt's printed length in lines. The constants are rough sizes of its parts. */
function printedLines({ ticket, due, report, adjustment }: Trade, lines: FillLine[]): number {
  const heading = 14;
  const reported = report?.fills.length ?? 0;
  const fills = report ? reported + (due?.outcome.fills.length ?? 0) : lines.length;
  const steps = 1.4 * (due?.outcome.steps.length ?? 0);
  const notes =
    (ticket.contingencies.length +
      ticket.related.length +
      45 * (ticket.contra.others?.length ?? 0) +
      (ticket.tie ? 60 : 0) +
      (report?.reason.length ?? 0)) /
    45;
  const linesPerLeg = new Set(lines.map(({ price }) => price)).size + Math.max(lines.length, reported) / 10;
  const legs = isNet(ticket) ? 4 + ticket.legs.length * linesPerLeg : 0;
  const ruling = adjustment ? 6 + Math.max(lines.length, adjustment.length) : 0;
  return heading + fills + steps + notes + legs + ruling;
}

type SealProps = { record: CrossRecord; trade: Trade | undefined; className: string };

/** The rules that applied, and what a case file must match. */
export function SealLine({ record, trade, className }: SealProps): ReactElement {
  const seal = sealOf(record.entries);
  const revision = trade?.due ? `, rulebook revision ${trade.due.revision}` : "";
  return (
    <p className={`text-[11px] text-soft wrap-anywhere ${className}`}>
      {trade && `CBOE Rule 6.74, rule set: ${describeRuleSet(trade.round.optionClass.settings)}${revision}. `}
      {seal.count} events; last hash <span className="font-mono">{seal.lastHash}</span>
    </p>
  );
}

export function Receipt({ record, trade }: { record: CrossRecord; trade: Trade }): ReactElement {
  const { cross } = record;
  const { ticket, round, due, report, executedAt } = trade;
  const terms = termsOf(ticket, round);
  const show = (price: Price): string => formatPrice(price, terms.style);
  const totals = totalsOfTrade(trade);
  const lines = due && !report ? linesOf(outcomeByContraOrder(cross, round.number, due.outcome), terms.style) : [];
  return (
    <article aria-label="Receipt" className="panel break-inside-avoid p-5 print:border-0 print:p-0">
      <div
        className="flex flex-col gap-4 print:[zoom:var(--fit)]"
        style={{ "--fit": Math.min(1, LINES_PER_PAGE / printedLines(trade, lines)) } as Record<string, number>}
      >
        <header>
          <p className="caption flex flex-wrap justify-between gap-x-4">
            <span>
              Outcry · {ticketName(cross)} · {isVoid(trade) ? VOID_NAME : report ? "Traded otherwise" : "Executed"}
            </span>
            <span>{formatDay(exchangeDay(executedAt ?? report?.tradedAt ?? cross.receivedAt))} · Chicago time</span>
          </p>
          <h2 className="mt-1 font-semibold text-xl tracking-tight">
            <Figure>{`${SIDE_NAMES[ticket.side]} ${count(round.quantity - totals.unfilled)} ${formatLegs(ticket.legs)} at ${show(priceOfTrade(trade) ?? "0")}`}</Figure>
          </h2>
        </header>
        {lacksLegPrices(trade) && (
          <Notice tone="warn">
            <strong>{UNPRICED_NAME}.</strong> This receipt has only the net price, and is not final.
          </Notice>
        )}
        <FactList
          cross={cross}
          trade={trade}
          className="grid-cols-2 gap-x-4 gap-y-2 border-y py-3 text-[13px] md:grid-cols-3 print:grid-cols-3"
        />
        <SplitBar totals={totals} names={partyNames(ticket.contra.kind)} />
        {report ? (
          <ReportTable cross={cross} trade={trade} report={report} terms={terms} />
        ) : (
          <FillTable lines={lines} terms={terms} />
        )}
        <Adjustment cross={cross} trade={trade} terms={terms} />
        {isNet(ticket) && <LegFills cross={cross} trade={trade} terms={terms} />}
        {due && (
          <div>
            <h3 className="caption mb-2">{report ? "The split that was due" : "Why"}</h3>
            <StepList situation={due.situation} steps={due.outcome.steps} style={terms.style} />
          </div>
        )}
        <SealLine record={record} trade={trade} className="border-t pt-3" />
      </div>
    </article>
  );
}

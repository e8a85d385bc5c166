import type { ReactElement } from "react";
import { describeRuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { capitalized } from "../../../shared/base/text.ts";
import { isVoid, lacksLegPrices, priceOfTrade, type Trade, totalsOfTrade } from "../../../shared/cross/model/state.ts";
import { isNet, type Ticket } from "../../../shared/cross/model/ticket.ts";
import { type CrossRecord, sealOf } from "../../../shared/cross/record/record.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { exchangeDay, formatPreciseTime } from "../../../shared/market/exchange-time.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { formatPrice, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { CAPACITY_NAMES, SIDE_NAMES, ticketName, UNPRICED_NAME, VOID_NAME } from "../labels.ts";
import { type FillLine, FillTable, linesOf } from "../split/fill-table.tsx";
import { ReportTable } from "../split/report-table.tsx";
import { SplitBar } from "../split/split-bar.tsx";
import { StepList } from "../split/step-list.tsx";
import { partyNames, termsOf } from "../split/terms.ts";
import { Adjustment } from "./adjustment.tsx";
import { LegFills } from "./leg-fills.tsx";
import { contraOrderList, contraTerms, stockInWords } from "./order-facts.ts";

type Fact = [name: string, value: string | false | undefined];

/** The free-text facts. They are printed as typed, so that a "1/2" in one is not set as a price. */
const TYPED = [
  "Account",
  "Originating firm",
  "Give-up",
  "Contra account",
  "Contra orders, in turn",
  "Contingencies",
  "Related transactions",
];

function ticketFacts(ticket: Ticket, show: (price: Price) => string): Fact[] {
  const { contra } = ticket;
  return [
    [
      "Order",
      `${count(ticket.quantity)} to ${ticket.position}, ${ticket.limit ? `limit ${show(ticket.limit)}` : "no limit"}${ticket.allOrNone ? ", all or none" : ""}`,
    ],
    ["Capacity", CAPACITY_NAMES[ticket.capacity]],
    ["Account", ticket.account],
    ["Originating firm", ticket.firm],
    ["Give-up", ticket.giveUp],
    ["Contra order", contraTerms(ticket, show)],
    ["Contra account", !contra.others && contra.account],
    ["Contra orders, in turn", contraOrderList(ticket, show)],
    ["Contingencies", ticket.contingencies],
    ["Related transactions", ticket.related],
  ];
}

/** About how many lines of type fit on a printed page at full size. A longer receipt is set smaller, never split. */
const LINES_PER_PAGE = 32;
const MAX_COLUMN_TEXT_LENGTH = 70;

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

export function Receipt({ record, trade }: { record: CrossRecord; trade: Trade }): ReactElement {
  const { cross, entries } = record;
  const { ticket, round, due, report, executedAt } = trade;
  const terms = termsOf(ticket, round);
  const show = (price: Price): string => formatPrice(price, terms.style);
  const totals = totalsOfTrade(trade);
  const seal = sealOf(entries);
  const lines = due && !report ? linesOf(outcomeByContraOrder(cross, round.number, due.outcome), terms.style) : [];
  const facts: Fact[] = [
    ...ticketFacts(ticket, show),
    ["Net price", isNet(ticket) && capitalized(payOrReceive(ticket.side, priceOfTrade(trade) ?? "0", terms.style))],
    ["Tied to stock", !isVoid(trade) && stockInWords(trade)],
    ["Received", formatPreciseTime(cross.receivedAt)],
    [
      "Market",
      round.established &&
        `${formatMarket(round.established.market, terms.style)} at ${formatPreciseTime(round.established.at)}`,
    ],
    ["Executed", executedAt !== undefined && formatPreciseTime(executedAt)],
    ["Underlying", round.reference ? formatPrice(round.reference) : "Not noted"],
    ["Multiplier", String(terms.multiplier)],
    ["Warning", trade.throughAway && `Traded through ${show(trade.throughAway)} on another exchange`],
    ["Broker", cross.brokers.join(", ")],
  ];
  return (
    <article
      aria-label="Receipt"
      className="panel break-inside-avoid p-5 not-first:break-before-page print:border-0 print:p-0"
    >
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
        <dl className="grid grid-cols-2 gap-x-4 gap-y-2 border-y py-3 text-[13px] normal-nums md:grid-cols-3 print:grid-cols-3">
          {facts.map(
            ([name, value]) =>
              value && (
                <div
                  key={name}
                  className={`wrap-anywhere ${value.length > MAX_COLUMN_TEXT_LENGTH ? "col-span-full" : ""}`}
                >
                  <dt className="text-soft text-xs">{name}</dt>
                  <dd className="whitespace-pre-line font-medium">
                    {TYPED.includes(name) ? value : <Figure>{value}</Figure>}
                  </dd>
                </div>
              ),
          )}
        </dl>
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
        <p className="border-t pt-3 text-[11px] text-soft wrap-anywhere">
          CBOE Rule 6.74, rule set: {describeRuleSet(round.optionClass.settings)}
          {due && `, rulebook revision ${due.revision}`}. {seal.count} events; last hash{" "}
          <span className="font-mono">{seal.lastHash}</span>
        </p>
      </div>
    </article>
  );
}

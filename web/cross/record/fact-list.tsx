import type { ReactElement } from "react";
import { capitalized } from "../../../shared/base/text.ts";
import { brokerOf, interventionInWords } from "../../../shared/cross/model/intervention.ts";
import { type Cross, isVoid, priceOfTrade, type Trade } from "../../../shared/cross/model/state.ts";
import { isNet, type Ticket } from "../../../shared/cross/model/ticket.ts";
import { bookSkippedBy } from "../../../shared/cross/pricing/skipped-book.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { formatPreciseTime } from "../../../shared/market/exchange-time.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { formatPrice, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { CAPACITY_NAMES } from "../labels.ts";
import { termsOf } from "../split/terms.ts";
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
  "By officials",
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

const MAX_COLUMN_TEXT_LENGTH = 70;

type Props = { cross: Cross; trade: Trade; except?: string[]; className: string };

/** What the ticket and the market were. `except` names facts that the page shows elsewhere. */
export function FactList({ cross, trade, except = [], className }: Props): ReactElement {
  const { ticket, round, executedAt } = trade;
  const terms = termsOf(ticket, round);
  const show = (price: Price): string => formatPrice(price, terms.style);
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
    ["Skipped", !isVoid(trade) && bookSkippedBy(trade) && "A customer whom the feed showed"],
    [
      "Broker",
      cross.interventions.length > 0 ? brokerOf(cross, cross.trades.indexOf(trade)) : cross.brokers.join(", "),
    ],
    [
      "By officials",
      cross.interventions.map((each) => `${formatPreciseTime(each.at)} ${interventionInWords(each)}`).join("\n"),
    ],
  ];
  return (
    <dl className={`grid normal-nums ${className}`}>
      {facts.map(
        ([name, value]) =>
          value &&
          !except.includes(name) && (
            <div key={name} className={`wrap-anywhere ${value.length > MAX_COLUMN_TEXT_LENGTH ? "col-span-full" : ""}`}>
              <dt className="text-soft text-xs">{name}</dt>
              <dd className="whitespace-pre-line font-medium">
                {TYPED.includes(name) ? value : <Figure>{value}</Figure>}
              </dd>
            </div>
          ),
      )}
    </dl>
  );
}

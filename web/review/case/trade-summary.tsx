import type { ReactElement } from "react";
import { sum } from "../../../shared/base/lists.ts";
import { standingPrice } from "../../../shared/cross/model/standing.ts";
import { isVoid, priceOfTrade, type Trade, tradedAtOf, tradedFills } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import { timeGivenToCrowd } from "../../../shared/cross/record/hearing.ts";
import { fedQuotesInWords } from "../../../shared/cross/record/narrate.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { legPricesOf } from "../../../shared/cross/record/trade-lines.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { exchangeDay, formatSeconds, formatTime } from "../../../shared/market/exchange-time.ts";
import { briefLeg, isStock, legsFor } from "../../../shared/market/legs.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { formatPrice, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { warningsSeen } from "../../../shared/review/warnings.ts";
import { SIDE_NAMES, VOID_NAME } from "../../cross/labels.ts";
import { stockInWords } from "../../cross/record/order-facts.ts";
import { termsOf } from "../../cross/split/terms.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

type Props = { record: CrossRecord; trade: Trade; className?: string };

/** What was traded, at a glance. It heads a case, on screen and on paper. */
export function TradeSummary({ record, trade, className = "" }: Props): ReactElement {
  const { ticket, round, report, adjustedPrice, awayMarket } = trade;
  const { style } = termsOf(ticket, round);
  const show = (price: Price): string => formatPrice(price, style);
  const price = priceOfTrade(trade) ?? "0";
  const quantity = sum(trade.voided ?? tradedFills(trade), (fill) => fill.quantity);
  const at = tradedAtOf(trade);
  const given = timeGivenToCrowd(trade);
  const status =
    trade.adjustment?.length === 0
      ? "Nullified since"
      : adjustedPrice
        ? `It traded at ${show(price)}`
        : isNet(ticket) && `Net: ${payOrReceive(ticket.side, price, style)}`;
  const facts: [name: string, value: string, note?: string | false][] = [
    [
      adjustedPrice ? "Adjusted to" : isVoid(trade) ? VOID_NAME : "Traded",
      `${formatQuantity(quantity)} at ${show(adjustedPrice ?? price)}`,
      status,
    ],
    [
      "Market",
      round.established ? formatMarket(round.established.market, style) : "None",
      awayMarket && `Other exchanges ${formatMarket(awayMarket, style)}`,
    ],
    [report ? "Time, by the broker" : "Time", formatTime(at), `${formatDay(exchangeDay(at))}, Chicago`],
    ["Broker", record.cross.brokers.join(", ") || "Not named", ticket.firm && `For ${ticket.firm}`],
  ];
  if (given !== undefined) facts.push(["Crowd was given", formatSeconds(given), "From the proposal"]);
  const legPrices = legPricesOf(trade, standingPrice(trade) ?? "0");
  const legs = legsFor(ticket.side, isNet(ticket) ? ticket.legs : []).map((leg, index) => {
    const legPrice = legPrices[index];
    const priced = legPrice ? ` at ${formatPrice(legPrice, isStock(leg) ? "decimal" : style)}` : ", not priced";
    return `${SIDE_NAMES[leg.side]} ${formatQuantity(quantity * leg.ratio)} ${briefLeg(leg)}${priced}`;
  });
  const parts = [...legs, (!isVoid(trade) && stockInWords(trade)) || []].flat();
  const feed = [
    ["request", round.fedQuotes],
    ["trade", trade.fedQuotes],
  ] as const;
  return (
    <section aria-label="What was traded" className={`flex flex-col gap-3 print:gap-1.5 ${className}`}>
      <dl className="grid grid-cols-2 gap-x-4 gap-y-2 md:flex md:justify-between print:flex print:justify-between">
        {facts.map(([name, value, note]) => (
          <div key={name} className="min-w-0 normal-nums wrap-anywhere md:flex-auto">
            <dt className="text-soft text-xs">{name}</dt>
            <dd className="font-semibold text-lg leading-tight tracking-tight print:text-sm">
              {name === "Broker" ? value : <Figure>{value}</Figure>}
            </dd>
            {note && <dd className="text-soft text-xs">{name === "Broker" ? note : <Figure>{note}</Figure>}</dd>}
          </div>
        ))}
      </dl>
      {parts.length > 0 && (
        <ul aria-label="Legs" className="flex flex-wrap gap-1.5 text-[13px] normal-nums">
          {parts.map((part) => (
            <li key={part} className="rounded-md bg-raised px-2 py-1 print:border print:py-0">
              <Figure>{part}</Figure>
            </li>
          ))}
        </ul>
      )}
      {feed.map(
        ([when, quotes]) =>
          !!quotes?.length && (
            <p key={when} className="text-[13px]">
              <span className="text-soft">The feed at the {when}:</span>{" "}
              <Figure>{fedQuotesInWords(quotes, style)}</Figure>
            </p>
          ),
      )}
      {warningsSeen(record, trade).map((warning) => (
        <Notice key={warning} tone="warn" className="print:p-0">
          <strong>The broker was warned.</strong> <Figure>{warning}</Figure>
        </Notice>
      ))}
    </section>
  );
}

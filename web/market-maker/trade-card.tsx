import { type ReactElement, useState } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import { stockIn } from "../../shared/cross/record/trade-lines.ts";
import type { CrowdTrade } from "../../shared/floor/crowd-trade.ts";
import type { CrowdRequest } from "../../shared/floor/request.ts";
import { formatDay } from "../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../shared/market/exchange-time.ts";
import { styleOf } from "../../shared/market/increments.ts";
import { formatDollars, formatPrice, premium } from "../../shared/market/price.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { DisputeDialog, DisputeNotices } from "./disputes.tsx";

type Props = { request: CrowdRequest; trade: CrowdTrade };

export function TradeCard({ request, trade }: Props): ReactElement {
  const [shown, setShown] = useState<"steps" | "dispute">();
  const show = (price: string): string => formatPrice(price, styleOf(request.increments));
  const lines = (fills: CrowdTrade["fills"], look: string): ReactElement => (
    <ul className={look}>
      {fills.length === 0 && <li className="font-semibold text-lg">Nothing for you</li>}
      {fills.map(({ side, quantity, price, why }) => (
        <li key={`${side} ${quantity} ${price} ${why}`}>
          <span className="font-semibold text-lg">
            <Figure>{`${side === "buy" ? "Bought" : "Sold"} ${formatQuantity(quantity)} at ${show(price)}`}</Figure>
          </span>{" "}
          <span className="block text-[13px] text-soft">
            {[formatDollars(premium(quantity, price, trade.multiplier)), why].filter(Boolean).join(" · ")}
          </span>
        </li>
      ))}
      {[...groupBy(fills, ({ stock }) => stock?.side).values()].map(stockIn).map(
        (stock) =>
          stock &&
          trade.stockPrice && (
            <li key={stock.side} className="mt-1 font-semibold text-lg">
              {stock.side === "buy" ? "Bought" : "Sold"} {formatQuantity(stock.shares)} share
              {stock.shares === 1 ? "" : "s"} at {formatPrice(trade.stockPrice)}
            </li>
          ),
      )}
    </ul>
  );
  return (
    <article aria-label={`Ticket ${request.number}`} className="panel flex flex-col gap-2 p-3">
      <h3 className="font-medium leading-tight">
        {request.series}{" "}
        <span className="block font-normal text-soft text-xs">
          Ticket {request.number} · {formatDay(exchangeDay(trade.at))} {formatTime(trade.at)}
          {!trade.isAsDue && !trade.voided && " · as reported by the broker"}
        </span>
      </h3>
      {lines(trade.voided ?? trade.fills, trade.adjusted || trade.voided ? "text-soft line-through" : "")}
      {trade.voided && <Notice tone="warn">The broker says that this did not trade. Dispute it if it did.</Notice>}
      {trade.offFloor && (
        <Notice tone={trade.offFloor.isInReview ? "warn" : "info"}>
          The broker entered this off the floor{trade.offFloor.isUnquoted && ", with no quote from you"}.{" "}
          {trade.offFloor.isInReview && "It was sent to an official. "}Dispute it if it is not what you traded.
        </Notice>
      )}
      {trade.adjusted && (
        <div>
          <p className="caption">After an official's ruling</p>
          {lines(trade.adjusted, "")}
        </div>
      )}
      <DisputeNotices request={request} trade={trade} />
      {shown === "steps" && (
        <ol aria-label="Steps" className="flex flex-col gap-1.5 border-t pt-2 text-[13px]">
          {trade.steps.map(({ sentence, rules }) => (
            <li key={sentence}>
              <Figure>{sentence}</Figure> <span className="block text-[11px] text-soft">{rules}</span>
            </li>
          ))}
        </ol>
      )}
      <div className="flex gap-1.5">
        {trade.steps.length > 0 && (
          <button
            type="button"
            className="button flex-1"
            aria-expanded={shown === "steps"}
            onClick={() => setShown(shown ? undefined : "steps")}
          >
            {trade.isAsDue ? "How it was split" : "What was due"}
          </button>
        )}
        <button type="button" className="button flex-1" onClick={() => setShown("dispute")}>
          {trade.disputes.length > 0 ? "Dispute again" : "Dispute"}
        </button>
      </div>
      {shown === "dispute" && <DisputeDialog request={request} trade={trade} onClose={() => setShown(undefined)} />}
    </article>
  );
}

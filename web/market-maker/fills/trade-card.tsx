import { memo, type ReactElement, useState } from "react";
import { dayOfTrade, type OwnTrade, tradeKey } from "../../../shared/floor/fills/day.ts";
import { dealInWords, isAdjusted, MARK_NAMES, type Mark, marksOf } from "../../../shared/floor/fills/marks.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useSpotlight } from "../spotlight.ts";
import { DisputeDialog, DisputeNotices } from "./disputes.tsx";
import { FillLines } from "./fill-lines.tsx";

const MARK_COLOURS: Record<Mark, string> = {
  void: "text-bad",
  nullified: "text-bad",
  adjusted: "text-warn",
  corrected: "text-warn",
  doubled: "text-bad",
  disputed: "text-warn",
  unpriced: "text-soft",
  "off-floor": "text-soft",
};

export const TradeCard = memo(function TradeCard({ request, trade }: OwnTrade): ReactElement {
  const [shown, setShown] = useState<"steps" | "dispute">();
  const card = useSpotlight(tradeKey({ request, trade }));
  const struck = [trade.replaced, trade.voided, isAdjusted(trade) ? trade.fills : undefined]
    .map((fills = []) => dealInWords(fills, request))
    .filter(Boolean);
  const { broker, firm, giveUp } = trade.counterparty ?? {};
  const parties = [broker && `Broker ${broker}`, firm && `Firm ${firm}`, giveUp && `Give-up ${giveUp}`];
  const marks = marksOf(trade);
  return (
    <article
      ref={card}
      tabIndex={-1}
      aria-label={`Ticket ${request.number}`}
      className="panel flex scroll-m-2 flex-col gap-2 p-3"
    >
      <h3 className="font-medium leading-tight">
        {request.series}{" "}
        <span className="block font-normal text-soft text-xs">
          Ticket {request.number} · {formatDay(dayOfTrade(trade))} {formatTime(trade.at)}
          {!trade.isAsDue && !trade.voided && " · as reported by the broker"}
        </span>
      </h3>
      {marks.length > 0 && (
        <ul aria-label="Marks" className="flex flex-wrap gap-1">
          {marks.map((mark) => (
            <li key={mark} className={`tag ${MARK_COLOURS[mark]}`}>
              {MARK_NAMES[mark]}{" "}
            </li>
          ))}
        </ul>
      )}
      <FillLines request={request} trade={trade} />
      {struck.length > 0 && (
        <p className="text-[13px] text-soft">
          Was:{" "}
          <s>
            <Figure>{struck.join("; ")}</Figure>
          </s>
        </p>
      )}
      {trade.counterparty && <p className="wrap-anywhere text-[13px]">{parties.filter(Boolean).join(" · ")}</p>}
      {trade.brokersReason && <p className="wrap-anywhere text-[13px]">The broker's reason: “{trade.brokersReason}”</p>}
      {marks.includes("void") && (
        <Notice tone="warn">The broker says that this did not trade. Dispute it if it did.</Notice>
      )}
      {trade.isDouble && (
        <Notice tone="warn">
          This order was recorded as traded under two tickets, and went to an official. Each counts in your position
          unless it is nullified.
        </Notice>
      )}
      {trade.offFloor && (
        <Notice tone={trade.offFloor.isInReview ? "warn" : "info"}>
          The broker entered this off the floor{trade.offFloor.isUnquoted && ", with no quote from you"}.{" "}
          {trade.offFloor.isInReview && "It was sent to an official. "}Dispute it if it is not what you traded.
        </Notice>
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
});

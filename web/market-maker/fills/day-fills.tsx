import { ChevronLeft, ChevronRight, Download } from "lucide-react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { type OwnTrade, tradeKey } from "../../../shared/floor/fills/day.ts";
import { fillsCsv } from "../../../shared/floor/fills/fills-csv.ts";
import { addDays, type Day, formatDay, isDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { isUp } from "../../data/connection-state.ts";
import { describeFailure } from "../../data/failure.ts";
import { useConnection, useFloorStatus } from "../../data/joined/hooks.ts";
import { useClock } from "../../data/queries.ts";
import { Notice } from "../../ui/notice.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { MissedTrades } from "./missed-trades.tsx";
import { PositionPanel } from "./position-panel.tsx";
import { TradeCard } from "./trade-card.tsx";
import { useDay } from "./use-day.ts";

function cards(trades: OwnTrade[]): ReactElement[] {
  return trades.map((own) => <TradeCard key={tradeKey(own)} {...own} />);
}

/** A member's fills on one day, with what they add up to. */
export function DayFills({ badge, chosenDay }: { badge: string; chosenDay?: string }): ReactElement {
  const [, navigate] = useLocation();
  const today = useClock(exchangeDay);
  const day = isDay(chosenDay) ? chosenDay : today;
  const requests = useFloorStatus((status) => status.requests);
  const isConnected = useConnection(isUp);
  const { traded, changed, position, isRead, isCurrent, unreadable, failure } = useDay(day, today);
  const turnTo = (to: Day): void => navigate(to === today ? "/" : `/blotter/${to}`);
  const dayButton = (label: string, days: number, icon: ReactElement): ReactElement => (
    <button
      type="button"
      className="button button-quiet px-0"
      aria-label={label}
      disabled={days > 0 && day >= today}
      onClick={() => turnTo(addDays(day, days))}
    >
      {icon}
    </button>
  );
  return (
    <section aria-labelledby="fills" className="flex min-w-0 flex-col gap-2">
      <h2 id="fills" className="caption px-1 pt-1">
        Your fills
      </h2>
      <div className="panel flex items-center p-1">
        {dayButton("Earlier day", -1, <ChevronLeft size={18} />)}
        <p className="w-36 whitespace-nowrap text-center font-medium">
          {day === today && "Today, "}
          {formatDay(day)}
        </p>
        {dayButton("Later day", 1, <ChevronRight size={18} />)}
        <button
          type="button"
          className="button ml-auto"
          aria-label="Save as CSV"
          disabled={!isCurrent || !traded.some(({ trade }) => trade.counterparty)}
          onClick={() => saveFile(`fills-${badge}-${day}.csv`, [fillsCsv(traded)], "text/csv")}
        >
          <Download size={16} /> CSV
        </button>
      </div>
      {failure && isConnected && (
        <Notice tone="bad">This may not be the whole day. {describeFailure(failure, "read")}</Notice>
      )}
      {unreadable > 0 && (
        <Notice tone="bad">
          The floor cannot read {unreadable === 1 ? "a ticket that names" : `${unreadable} tickets that name`} you, so a
          fill may be missing here. Tell an official.
        </Notice>
      )}
      {isRead && position.trades > 0 && <PositionPanel key={day} {...position} />}
      {day === today && <MissedTrades requests={requests ?? []} />}
      {cards(traded)}
      {isRead && traded.length === 0 && (
        <p className="panel p-4 text-soft">{day === today ? "None yet today." : "None on this day."}</p>
      )}
      {!isRead && !isConnected && <p className="panel p-4 text-soft">They show here while this device is connected.</p>}
      {changed.length > 0 && <h2 className="caption px-1 pt-2">From other days, and not in these totals</h2>}
      {cards(changed)}
    </section>
  );
}

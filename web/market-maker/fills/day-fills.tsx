import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { type OwnTrade, tradeKey } from "../../../shared/floor/fills/day.ts";
import { fillsCsv } from "../../../shared/floor/fills/fills-csv.ts";
import { addDays, isDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { isUp } from "../../data/connection-state.ts";
import { describeFailure } from "../../data/failure.ts";
import { useConnection, useFloorStatus } from "../../data/joined/hooks.ts";
import { useClock } from "../../data/queries.ts";
import { Notice } from "../../ui/notice.tsx";
import { DayStepper } from "../../ui/page/day-stepper.tsx";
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
  const today = useClock(exchangeDay);
  const day = isDay(chosenDay) ? chosenDay : today;
  const requests = useFloorStatus((status) => status.requests);
  const isConnected = useConnection(isUp);
  const { traded, changed, position, isRead, isCurrent, unreadable, failure } = useDay(day, today);
  return (
    <section aria-labelledby="fills" className="flex min-w-0 flex-col gap-2">
      <h2 id="fills" className="caption px-1 pt-1">
        Your fills
      </h2>
      <div className="panel flex items-center p-1">
        <DayStepper
          day={day}
          today={today}
          earlier={addDays(day, -1)}
          later={day < today ? addDays(day, 1) : undefined}
          dayClassName="font-medium"
        />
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

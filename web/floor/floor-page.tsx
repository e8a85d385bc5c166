import type { ReactElement } from "react";
import { isDay } from "../../shared/market/calendar.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { useClock } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { Blotter } from "./blotter.tsx";
import { NewTicket } from "./new-ticket.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";

export function FloorPage({ day }: { day?: string }): ReactElement {
  const today = useClock(exchangeDay);
  useTitle("Floor");
  return (
    <>
      <TicketTabs />
      <div className="page grid flex-none items-start gap-2 lg:grid-cols-2">
        <NewTicket today={today} />
        <Blotter day={isDay(day) ? day : today} today={today} />
      </div>
    </>
  );
}

import { ArrowDown } from "lucide-react";
import { type ReactElement, use } from "react";
import { isDay } from "../../shared/market/calendar.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { useNeighbourDays } from "../data/device/device.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClock } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { BadgeQuestion } from "./badge-question.tsx";
import { Blotter } from "./blotter.tsx";
import { NewTicket } from "./new-ticket.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";
import { TAGLINE, Welcome } from "./welcome.tsx";

/** In one column the welcome is below the form, since putting it first would move the form as it loads. */
const JUMP_TO_WELCOME = (
  <button
    type="button"
    className="flex min-w-0 items-center gap-1.5 text-left text-xs leading-tight md:text-[13px] wide:hidden"
    onClick={() => document.getElementById("welcome")?.scrollIntoView()}
  >
    <span>
      {TAGLINE} <span className="font-semibold text-focus">Start here</span>
    </span>
    <ArrowDown size={16} className="shrink-0 text-focus" />
  </button>
);

export function TicketsPage({ day }: { day?: string }): ReactElement {
  const today = useClock(exchangeDay);
  // The blotter stays hidden until it is known whether the welcome goes above it.
  const { data: days, isPending } = useNeighbourDays(today);
  const isLone = !use(FloorSessionContext);
  const isNew = isLone && days?.isEmpty;
  useTitle("Floor");
  return (
    <>
      <TicketTabs>{isNew && JUMP_TO_WELCOME}</TicketTabs>
      <div className="page grid flex-none items-start gap-2 wide:grid-cols-[minmax(35.875rem,1fr)_minmax(0,1fr)]">
        <div className="relative flex min-w-0 flex-col gap-2">
          <NewTicket today={today} />
          <BadgeQuestion />
        </div>
        <div
          className={`flex min-w-0 flex-col gap-2 wide:h-[calc(100dvh-7.5rem)] wide:min-h-[32rem] ${isLone && isPending ? "invisible" : ""}`}
        >
          {isNew && <Welcome />}
          <Blotter day={isDay(day) ? day : today} today={today} />
        </div>
      </div>
    </>
  );
}

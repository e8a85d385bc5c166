import { ArrowDown } from "lucide-react";
import { type ReactElement, use } from "react";
import { type Day, isDay } from "../../shared/market/calendar.ts";
import { exchangeDay } from "../../shared/market/exchange-time.ts";
import { useNeighbourDays } from "../data/device/device.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClock } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { BadgeQuestion } from "./badge-question.tsx";
import { Blotter } from "./blotter.tsx";
import { NewTicket } from "./new-ticket.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";

/** On a phone's first visit the blotter's example is below the fold. Putting it first would move the form as it loads. */
function ExamplePointer({ today }: { today: Day }): ReactElement | null {
  const isEmpty = useNeighbourDays(today).data?.isEmpty;
  if (use(FloorSessionContext) || !isEmpty) return null;
  return (
    <button
      type="button"
      className="button button-quiet -mr-2 px-2 text-focus md:hidden"
      onClick={() => document.getElementById("blotter")?.scrollIntoView()}
    >
      New here? See an example <ArrowDown size={15} />
    </button>
  );
}

export function TicketsPage({ day }: { day?: string }): ReactElement {
  const today = useClock(exchangeDay);
  useTitle("Floor");
  return (
    <>
      <TicketTabs />
      <div className="page grid flex-none items-start gap-2 lg:grid-cols-2">
        <div className="relative flex min-w-0 flex-col gap-2">
          <NewTicket today={today} aside={<ExamplePointer today={today} />} />
          <BadgeQuestion />
        </div>
        <Blotter day={isDay(day) ? day : today} today={today} />
      </div>
    </>
  );
}

import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { type Day, formatDay } from "../../../shared/market/calendar.ts";

type Props = { day: Day; today: Day; earlier: Day | undefined; later: Day | undefined; dayClassName: string };

/** The day that the Floor tab shows, between buttons that open the `earlier` and `later` days, where there are any. */
export function DayStepper({ day, today, earlier, later, dayClassName }: Props): ReactElement {
  const [, navigate] = useLocation();
  const button = (label: string, to: Day | undefined, icon: ReactElement): ReactElement => (
    <button
      type="button"
      className="button button-quiet px-0"
      aria-label={label}
      disabled={!to}
      onClick={() => navigate(to === today ? "/" : `/blotter/${to}`)}
    >
      {icon}
    </button>
  );
  return (
    <>
      {button("Earlier day", earlier, <ChevronLeft size={18} />)}
      <p className={`w-36 whitespace-nowrap text-center ${dayClassName}`}>
        {day === today && "Today, "}
        {formatDay(day)}
      </p>
      {button("Later day", later, <ChevronRight size={18} />)}
    </>
  );
}

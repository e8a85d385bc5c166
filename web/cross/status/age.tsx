import type { ReactElement } from "react";
import { formatAge } from "../../../shared/market/exchange-time.ts";
import { useClock } from "../../data/queries.ts";

/** How long ago a price was noted, or a dispute opened. It follows the clock itself, so that a tick renders nothing else. */
export function Age({ at, isBrief }: { at: number; isBrief?: boolean }): ReactElement {
  const age = useClock((now) => formatAge(now - at));
  return (
    <span className="whitespace-nowrap font-normal normal-case tracking-normal">
      {" "}
      · {age}
      {!isBrief && " old"}
    </span>
  );
}

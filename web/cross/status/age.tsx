import type { ReactElement } from "react";
import { useClock } from "../../data/queries.ts";

function ageInWords(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  if (seconds < 100) return `${seconds} s`;
  if (seconds < 6000) return `${Math.round(seconds / 60)} min`;
  const hours = Math.round(seconds / 3600);
  return hours < 48 ? `${hours} h` : `${Math.floor(hours / 24)} days`;
}

/** How long ago a price was noted, or a dispute opened. It subscribes to the clock itself, so that a tick renders nothing else. */
export function Age({ at, isBrief }: { at: number; isBrief?: boolean }): ReactElement {
  const age = useClock((now) => ageInWords(now - at));
  return (
    <span className="whitespace-nowrap font-normal normal-case tracking-normal">
      {" "}
      · {age}
      {!isBrief && " old"}
    </span>
  );
}

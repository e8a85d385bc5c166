import type { ReactElement } from "react";
import { useClock } from "../../data/queries.ts";

function ageInWords(milliseconds: number): string {
  const seconds = Math.max(0, Math.floor(milliseconds / 1000));
  if (seconds < 100) return `${seconds} s`;
  return seconds < 6000 ? `${Math.round(seconds / 60)} min` : `${Math.round(seconds / 3600)} h`;
}

/** How long ago a price was noted. It subscribes to the clock itself, so that a tick renders nothing else. */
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

import type { ReactElement } from "react";
import { formatDuration } from "../../../shared/market/exchange-time.ts";
import { useClock } from "../../data/queries.ts";

type Props = { deadline: number; className?: string };

function useSecondsLeft(deadline: number): number {
  return useClock((now) => Math.max(0, Math.ceil((deadline - now) / 1000)));
}

function urgency(seconds: number): string {
  return seconds <= 10 ? "text-bad" : seconds <= 20 ? "text-warn" : "";
}

/** The time left until a deadline. It subscribes to the clock itself, so that a tick renders nothing else. */
export function Countdown({ deadline, className = "" }: Props): ReactElement {
  const seconds = useSecondsLeft(deadline);
  return (
    <span role="timer" className={`${urgency(seconds)} ${className}`}>
      {formatDuration(seconds * 1000)}
    </span>
  );
}

export function LifeBar({ deadline, lifeSeconds }: { deadline: number; lifeSeconds: number }): ReactElement {
  const seconds = useSecondsLeft(deadline);
  return (
    <div
      className={`absolute inset-x-0 bottom-0 h-1 origin-left bg-current ${urgency(seconds)}`}
      style={{ transform: `scaleX(${Math.min(1, seconds / lifeSeconds)})` }}
    />
  );
}

import type { ReactElement } from "react";

/** While `total` is zero it is not known yet, and the bar only pulses. */
export function ProgressBar({ label, done, total }: { label: string; done: number; total: number }): ReactElement {
  return (
    <div
      role="progressbar"
      aria-label={label}
      aria-valuemax={total || undefined}
      aria-valuenow={total ? done : undefined}
      className="h-2 overflow-hidden rounded-full bg-pressed"
    >
      <div
        className={`h-full rounded-full ${total ? "bg-focus" : "bg-focus/30 motion-safe:animate-pulse"}`}
        style={{ width: `${total ? (100 * done) / total : 100}%` }}
      />
    </div>
  );
}

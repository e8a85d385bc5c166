import type { ReactElement, ReactNode } from "react";

type Props = {
  error?: string;
  hint?: string;
  /** The classes that set the height kept for the message. */
  room?: string;
  className?: string;
  children: ReactNode;
};

/**
 * Reserves room under some fields for one message, so that showing it moves no control. A longer message overlaps what
 * follows. It is hidden from screen readers, which get each field's own message.
 */
export function WithMessage({ error, hint, room = "h-9 md:h-5", className = "", children }: Props): ReactElement {
  return (
    <div className="min-w-0">
      <div className={`[&_p]:sr-only ${className}`}>{children}</div>
      <div aria-hidden className={`pointer-events-none relative pt-1 ${room}`}>
        <p className={`bg-panel text-xs wrap-anywhere ${error ? "font-medium text-bad" : "text-soft"}`}>
          {error ?? hint}
        </p>
      </div>
    </div>
  );
}

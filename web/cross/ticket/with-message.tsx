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
 * Fields with room kept under them for one message, so that none moves a control. A message too long for its room
 * lies over what follows. Each field keeps its own message for screen readers, which is why this one is hidden from them.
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

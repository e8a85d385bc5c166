import { createContext, type ReactElement, type ReactNode, use } from "react";
import { Link } from "wouter";
import type { Selection } from "../../../shared/review/patterns/selection.ts";
import { formatView, parseView, type View } from "../../../shared/review/patterns/view.ts";

export const ViewContext = createContext<View>(parseView(""));

export function addressOf(view: View): string {
  return `/review/patterns/${formatView(view)}`.replace(/\/$/, "");
}

/** Marks an entry in the browser's history that a figure opened, so that closing its list can be a step back. */
export const OPENED = "opened from a figure";

type Props = { selection: Selection; className?: string; children: ReactNode };

/** A figure that opens the crosses behind it. */
export function CrossesLink({ selection, className = "", children }: Props): ReactElement {
  return (
    <Link
      href={addressOf({ ...use(ViewContext), open: selection })}
      state={OPENED}
      className={`min-h-11 min-w-11 rounded-lg hover:bg-raised active:bg-pressed ${className}`}
    >
      {children}
    </Link>
  );
}

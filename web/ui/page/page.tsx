import type { ReactElement, ReactNode } from "react";
import { useTitle } from "../use-title.ts";

export type PageProps = {
  /** The section's row of tabs. */
  tabs?: ReactNode;
  title: string;
  /** What the heading shows, if that is not the browser tab's `title`. */
  heading?: ReactNode;
  lead?: ReactNode;
  actions?: ReactNode;
  /** For a page that prints a document with a heading of its own. */
  isDocument?: boolean;
  children: ReactNode;
};

/** The frame of every screen but the broker's own: tabs, a heading with its buttons, and the content under them. */
export function Page({ tabs, title, heading, lead, actions, isDocument, children }: PageProps): ReactElement {
  useTitle(title);
  return (
    <div className={`page flex flex-none flex-col gap-2 print:block print:p-0 ${tabs ? "pt-1!" : ""}`}>
      {tabs}
      <div className={`page-head ${isDocument ? "print:hidden" : "print:mb-2"}`}>
        <div className="min-w-0 flex-1 basis-44 px-1 pt-2.5 md:basis-52">
          <h1 className="page-title">{heading ?? title}</h1>
          {lead && <p className="mt-1 mb-1 max-w-4xl text-soft">{lead}</p>}
        </div>
        <div className="flex max-w-full flex-wrap items-center gap-1.5 empty:hidden print:hidden">{actions}</div>
      </div>
      {children}
    </div>
  );
}

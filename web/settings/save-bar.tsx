import type { ReactElement, ReactNode } from "react";
import { Notice } from "../ui/notice.tsx";

/** A form's title and buttons, which stay in view as it scrolls, over any reason that it was not saved. */
export function SaveBar({ error, children }: { error: string | undefined; children: ReactNode }): ReactElement {
  return (
    <div className="sticky top-0 z-10 flex flex-wrap items-center gap-2 rounded-t-xl border-b bg-panel px-4 py-2">
      {children}
      {error && (
        <Notice tone="bad" className="w-full">
          {error}
        </Notice>
      )}
    </div>
  );
}

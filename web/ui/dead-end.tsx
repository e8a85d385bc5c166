import type { ReactElement, ReactNode } from "react";

type Props = { title: string; children: ReactNode; action?: ReactNode };

/** A screen that cannot be shown says why, and where to go instead. */
export function DeadEnd({ title, children, action }: Props): ReactElement {
  return (
    <div className="panel mx-auto mt-16 flex w-[calc(100%-1rem)] max-w-md flex-col gap-3 p-6">
      <h1 className="page-title">{title}</h1>
      <p role="alert" className="text-soft wrap-anywhere">
        {children}
      </p>
      <div className="flex flex-wrap gap-2">
        {action}
        <a href="#/" className="button">
          Go to the floor
        </a>
      </div>
    </div>
  );
}

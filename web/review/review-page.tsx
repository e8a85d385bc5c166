import type { ReactElement, ReactNode } from "react";
import { Link } from "wouter";
import { useTitle } from "../ui/use-title.ts";

type Props = {
  title: string;
  tabs: [path: string, name: string][];
  current: number;
  actions?: ReactNode;
  children: ReactNode;
};

export const DESK_TABS: Props["tabs"] = [
  ["/review", "Find a cross"],
  ["/review/audit", "Audit a file"],
];

export function ReviewPage({ title, tabs, current, actions, children }: Props): ReactElement {
  useTitle(title);
  return (
    <div className="page flex flex-none flex-col gap-2 print:block print:p-0">
      <div className="flex flex-wrap items-center gap-1.5 print:hidden">
        <nav aria-label="Review" className="flex flex-auto flex-wrap gap-1.5">
          {tabs.map(([path, name], index) => (
            <Link
              key={path}
              href={path}
              aria-current={index === current ? "page" : undefined}
              className="button bg-panel px-4 aria-[current]:border-ink aria-[current]:font-semibold"
            >
              {name}
            </Link>
          ))}
        </nav>
        {actions}
      </div>
      <h1 className="px-1 py-1 font-semibold text-xl tracking-tight wrap-anywhere">{title}</h1>
      {children}
    </div>
  );
}

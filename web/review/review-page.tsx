import { type ReactElement, type ReactNode, use } from "react";
import { Link } from "wouter";
import { useTitle } from "../ui/use-title.ts";
import { SampleContext } from "./sample/sample-context.ts";

type Props = {
  title: string;
  tabs: [path: string, name: string][];
  current: number;
  actions?: ReactNode;
  children: ReactNode;
};

/** A file is the user's own, so the sample day has no tab for auditing one. */
const AUDIT_PATH = "/review/audit";

export const DESK_TABS: Props["tabs"] = [
  ["/review", "Find a cross"],
  ["/review/patterns", "Patterns"],
  [AUDIT_PATH, "Audit a file"],
];

export function ReviewPage({ title, tabs, current, actions, children }: Props): ReactElement {
  const isSample = use(SampleContext) !== undefined;
  useTitle(isSample ? `Sample day: ${title}` : title);
  return (
    <div className="page flex flex-none flex-col gap-2 print:block print:p-0">
      <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-1.5 gap-y-2">
        <nav aria-label="Review" className="flex gap-1 max-md:col-span-full md:gap-1.5 print:hidden">
          {tabs.map(
            ([path, name], index) =>
              !(isSample && path === AUDIT_PATH) && (
                <Link
                  key={path}
                  href={path}
                  aria-current={index === current ? "page" : undefined}
                  className="button whitespace-nowrap bg-panel aria-[current]:border-ink aria-[current]:font-semibold max-md:flex-auto max-md:px-1.5 max-md:text-[13px] md:px-4"
                >
                  {name}
                </Link>
              ),
          )}
        </nav>
        <h1 className="p-1 font-semibold text-lg leading-tight tracking-tight wrap-anywhere md:order-last md:col-span-full md:text-xl">
          {title}
        </h1>
        <div className="flex gap-1.5 print:hidden">{actions}</div>
      </div>
      {children}
    </div>
  );
}

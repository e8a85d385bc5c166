import type { ReactElement, ReactNode } from "react";
import { Link, useLocation } from "wouter";
import { useTitle } from "../ui/use-title.ts";

const TABS: [path: string, name: string][] = [
  ["", "Course"],
  ["/today", "Today"],
  ["/drill", "Drills"],
  ["/pit", "Live pit"],
  ["/test", "Test"],
  ["/progress", "Progress"],
  ["/glossary", "Glossary"],
];

type Props = { title: string; lead?: string; action?: ReactNode; children: ReactNode };

export function TrainingPage({ title, lead, action, children }: Props): ReactElement {
  const [location] = useLocation();
  const current = TABS.findLast(([path]) => location.replace("/case", "/drill").startsWith(`/training${path}`));
  useTitle(title);
  return (
    <div className="page flex max-w-6xl flex-none flex-col gap-2 print:p-0">
      <nav aria-label="Training" className="flex flex-wrap gap-1.5 print:hidden">
        {TABS.map((tab) => (
          <Link
            key={tab[0]}
            href={`/training${tab[0]}`}
            aria-current={tab === current ? "page" : undefined}
            className="button bg-panel px-1 max-md:grow max-md:basis-1/5 md:px-4 aria-[current]:border-ink aria-[current]:font-semibold"
          >
            {tab[1]}
          </Link>
        ))}
      </nav>
      <div className="flex flex-wrap items-center justify-between gap-2 px-1 py-1.5">
        <div className="min-w-0 flex-1 basis-64">
          <h1 className="font-semibold text-xl tracking-tight">{title}</h1>
          {lead && <p className="text-soft">{lead}</p>}
        </div>
        {action}
      </div>
      {children}
    </div>
  );
}

export const LEVEL_OPTIONS = [
  ["easy", "Easy"],
  ["medium", "Medium"],
  ["hard", "Hard"],
] as const;

import { ChevronRight } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { formatDay } from "../../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../../shared/market/exchange-time.ts";
import type { ClassTest } from "../../../../shared/training/exam/class-tests.ts";
import { titleOf } from "../../../../shared/training/exam/paper.ts";
import { classPath } from "../links.ts";

export function countOfResults(count: number): string {
  return `${count || "No"} result${count === 1 ? "" : "s"}`;
}

export function TestList({ tests }: { tests: ClassTest[] }): ReactElement[] {
  return tests.map(({ id, paper, key, at, received }) => (
    <Link key={id} href={classPath(id)} className="flex items-center gap-3 border-t px-4 py-2 hover:bg-raised">
      <p className="min-w-0 flex-1 wrap-anywhere">
        <span className="block font-medium">{titleOf(paper)}</span>{" "}
        <span className="text-soft text-xs">
          {countOfResults(received.length)} · {key ? `Set ${formatDay(exchangeDay(at))}` : "Not set on this device"}
        </span>
      </p>
      <ChevronRight size={16} className="shrink-0 text-soft" />
    </Link>
  ));
}

import { type ReactElement, useEffect } from "react";
import { Link, useLocation } from "wouter";
import { groupBy } from "../../../../shared/base/lists.ts";
import { quoted } from "../../../../shared/base/text.ts";
import type { ClassTest } from "../../../../shared/training/exam/class-tests.ts";
import { titleOf } from "../../../../shared/training/exam/paper.ts";
import type { Reception } from "../../../../shared/training/exam/receive.ts";
import { Notice, type Tone } from "../../../ui/notice.tsx";
import { saveProgress } from "../../progress/progress-store.ts";
import { classPath } from "../links.ts";
import { countOfResults } from "./test-list.tsx";
import { useReceipt } from "./use-receive.ts";

const REMARKS: [Reception["kind"], Tone, title?: string][] = [
  ["refused", "bad", "Not opened"],
  ["added", "warn", "One name, more than one result"],
  ["duplicate", "info", "Not added twice"],
  ["key", "good"],
];

const clear = (): void => useReceipt.setState({}, true);

function clearIfLeft(): void {
  if (window.location.hash !== `#${useReceipt.getState().path}`) clear();
}

/** What became of each file or link that was just opened, or the way back from a removal. */
export function Receipt({ tests, here }: { tests: ClassTest[]; here?: string }): ReactElement | null {
  const [location] = useLocation();
  const { path, outcomes = [], removed } = useReceipt();
  useEffect(() => clearIfLeft, []);
  if (path !== location) return null;
  const added = groupBy(
    outcomes.filter(({ kind }) => kind === "added"),
    ({ testId }) => tests.find(({ id }) => id === testId),
  );
  return (
    <section aria-label="What was done" className="flex flex-col gap-1.5 print:hidden">
      {[...added].map(
        ([test, { length }]) =>
          test && (
            <Notice key={test.id} tone={here && test.id !== here ? "warn" : "good"}>
              <p>
                {countOfResults(length)} added
                {test.id !== here && (
                  <>
                    {here ? " to a different test, " : " to "}
                    <Link href={classPath(test.id)} className="underline">
                      {quoted(titleOf(test.paper))}
                    </Link>
                  </>
                )}
                .
              </p>
            </Notice>
          ),
      )}
      {REMARKS.map(([kind, tone, title]) => {
        const lines = outcomes.flatMap((each) =>
          each.kind === kind && each.remark ? `${each.source}: ${each.remark}` : [],
        );
        return (
          lines.length > 0 && (
            <Notice key={kind} tone={tone}>
              {title && <strong>{title}</strong>}
              {[...new Set(lines)].map((line) => (
                <p key={line}>{line}</p>
              ))}
            </Notice>
          )
        );
      })}
      {removed && (
        <Notice
          tone="info"
          action={
            <button
              type="button"
              className="button bg-panel"
              onClick={() => saveProgress(...removed.rows).then(({ ok }) => ok && clear())}
            >
              Undo
            </button>
          }
        >
          Removed {removed.name}.
        </Notice>
      )}
    </section>
  );
}

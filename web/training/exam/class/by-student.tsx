import type { ReactElement } from "react";
import { Link } from "wouter";
import { formatDuration } from "../../../../shared/market/exchange-time.ts";
import { type ClassReport, nameOf, type Student } from "../../../../shared/training/exam/class-report.ts";
import { percentOf } from "../../../../shared/training/exam/marking.ts";
import { TOPICS } from "../../../../shared/training/topics.ts";
import { classPath } from "../links.ts";
import { PassTag } from "../result-sheet.tsx";

type Props = { testId: string; report: ClassReport; showsAnswers: boolean };

const WIDE = "max-md:hidden print:table-cell";
const RULES_SHOWN = 3;

function weakestRules({ byRule }: Student): string {
  const missed = [...byRule]
    .filter(([, { right, of }]) => right < of)
    .sort(([, a], [, b]) => percentOf(a) - percentOf(b) || b.of - a.of)
    .map(([topic, { right, of }]) => `${TOPICS[topic]} (${right} of ${of})`);
  const more = missed.length > RULES_SHOWN ? [`${missed.length - RULES_SHOWN} more`] : [];
  return [...missed.slice(0, RULES_SHOWN), ...more].join(" · ") || "None missed";
}

export function ByStudent({ testId, report, showsAnswers }: Props): ReactElement {
  return (
    <section aria-labelledby="by-student" className="panel p-4 pb-2">
      <h2 id="by-student" className="font-semibold text-base">
        By student
      </h2>
      <table className="data-table">
        <thead>
          <tr>
            <th>Student</th>
            <th className="text-right">Score</th>
            <th className="text-right">Result</th>
            <th className={`${WIDE} text-right`}>Time</th>
            {showsAnswers && <th className={`${WIDE} w-2/5 pl-6`}>Weakest rules</th>}
          </tr>
        </thead>
        <tbody>
          {report.students.map((student) => (
            <tr key={student.row.id} className="break-inside-avoid">
              <th scope="row" className="py-0">
                <Link
                  href={classPath(testId, student.row.id)}
                  className="flex min-h-11 flex-col justify-center py-1 normal-nums wrap-anywhere print:min-h-0"
                >
                  <span className="underline decoration-edge underline-offset-4 print:no-underline">
                    {nameOf(student)}
                  </span>{" "}
                  <span className="font-normal text-warn text-xs">{student.notes.join(" · ")}</span>
                </Link>
              </th>
              <td className="whitespace-nowrap text-right">
                {student.right} of {student.of}
              </td>
              <td className="text-right">
                <span className="whitespace-nowrap font-semibold">
                  {percentOf(student)}% <PassTag isPass={student.isPass} className="ml-1 w-11 justify-center" />
                </span>{" "}
                {!student.isCounted && <span className="block text-soft text-xs">Not counted</span>}
              </td>
              <td className={`${WIDE} text-right text-soft`}>{formatDuration(student.milliseconds)}</td>
              {showsAnswers && (
                <td className={`${WIDE} pl-6 text-soft text-xs normal-nums`}>{weakestRules(student)}</td>
              )}
            </tr>
          ))}
        </tbody>
      </table>
    </section>
  );
}

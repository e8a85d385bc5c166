import { Download, KeyRound } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import type { ClassReport } from "../../../../shared/training/exam/class-report.ts";
import type { ClassTest } from "../../../../shared/training/exam/class-tests.ts";
import { instructorsCopy } from "../../../../shared/training/exam/files.ts";
import { percentOf } from "../../../../shared/training/exam/marking.ts";
import { describePaper, rightToPass, titleOf } from "../../../../shared/training/exam/paper.ts";
import { Notice } from "../../../ui/notice.tsx";
import { saveFile } from "../../../ui/save-file.ts";
import { TrainingPage } from "../../training-page.tsx";
import { fileName } from "../file-name.ts";
import { PrintButton } from "../result-sheet.tsx";
import { ByQuestion, ByRule, CommonMistakes } from "./by-rule.tsx";
import { ByStudent } from "./by-student.tsx";
import { classCsv } from "./class-csv.ts";
import { HandOut } from "./hand-out.tsx";
import { ResultDrop } from "./result-drop.tsx";

type Props = { test: ClassTest; report: ClassReport; showsAnswers: boolean; receipt: ReactNode; onRemove(): void };

function Summary({ test, report, showsAnswers }: Pick<Props, "test" | "report" | "showsAnswers">): ReactElement {
  const { counted, passed, total } = report;
  const figures = [
    ["Students", String(counted.length)],
    ...(rightToPass(test.paper) ? [["Passed", `${passed} of ${counted.length}`]] : []),
    ["Average", counted.length > 0 ? `${percentOf(total)}%` : "–"],
  ];
  const save = (): void =>
    saveFile(fileName(["class", titleOf(test.paper)], "csv"), [classCsv(report, showsAnswers)], "text/csv");
  return (
    <section aria-label="The class" className="panel flex flex-wrap items-center gap-2 p-4">
      <dl className="flex flex-1 basis-72 gap-10">
        {figures.map(([name, value]) => (
          <div key={name}>
            <dt className="text-soft text-xs">{name}</dt>
            <dd className="whitespace-nowrap font-semibold text-2xl tracking-tight">{value}</dd>
          </div>
        ))}
      </dl>
      <button type="button" className="button button-strong print:hidden" onClick={save}>
        <Download size={16} /> Save as CSV
      </button>
      <PrintButton />
    </section>
  );
}

export function ClassPage({ test, report, showsAnswers, receipt, onRemove }: Props): ReactElement {
  const { id, paper, key } = test;
  const hasResults = report.students.length > 0;
  function saveCopy(ownKey: string): void {
    saveFile(fileName(["instructor only", titleOf(paper)], "json"), [
      JSON.stringify(instructorsCopy(paper, ownKey), null, 2),
    ]);
  }
  return (
    <TrainingPage title={titleOf(paper)} lead={describePaper(paper)}>
      <div className="grid gap-2 md:grid-cols-2 print:hidden">
        <HandOut paper={paper} />
        <ResultDrop here={id} />
      </div>
      {receipt}
      {!key && paper.version > 1 && (
        <Notice tone="warn">
          This test was not set on this device, so check that it is the one that was handed out.
          {!showsAnswers &&
            " Only its scores show here. To see the answers, rules and mistakes, open the instructor's copy, which is saved from the device that set it."}
        </Notice>
      )}
      {hasResults && <Summary test={test} report={report} showsAnswers={showsAnswers} />}
      {hasResults && <ByStudent testId={id} report={report} showsAnswers={showsAnswers} />}
      {showsAnswers && report.counted.length > 0 && (
        <div className="grid items-start gap-2 break-inside-avoid md:grid-cols-2 print:grid-cols-2">
          <ByRule report={report} />
          <div className="grid gap-2">
            <CommonMistakes report={report} />
            <ByQuestion report={report} />
          </div>
        </div>
      )}
      {key && report.counted.length === 0 && <ByQuestion report={report} />}
      <p className="max-w-3xl px-1 text-soft text-xs">
        Scores are worked out here, from the answers. Outcry cannot know who typed a name or what help they had, and
        someone with a programmer's tools can forge a result. Watch any test that matters.
      </p>
      <div className="flex flex-wrap gap-2 print:hidden">
        {key && (
          <button type="button" className="button bg-panel" onClick={() => saveCopy(key)}>
            <KeyRound size={16} /> Save the instructor's copy
          </button>
        )}
        <button type="button" className="button bg-panel" onClick={onRemove}>
          Remove this test{hasResults && " and its results"}
        </button>
      </div>
      {key && (
        <p className="px-1 text-soft text-xs print:hidden">
          The instructor's copy shows the answers on any device that opens it. Keep it from students.
        </p>
      )}
    </TrainingPage>
  );
}

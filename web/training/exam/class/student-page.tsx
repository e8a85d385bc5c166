import { ArrowLeft } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { nameOf, type Student } from "../../../../shared/training/exam/class-report.ts";
import { Toggle } from "../../../ui/form/field.tsx";
import { Notice } from "../../../ui/notice.tsx";
import { saveProgress } from "../../progress/progress-store.ts";
import { TrainingPage } from "../../training-page.tsx";
import { classPath } from "../links.ts";
import { PrintButton, ResultSheet } from "../result-sheet.tsx";

type Props = { testId: string; student: Student; isHidden: boolean; showsAnswers: boolean; onRemove(): void };

export function StudentPage({ testId, student, isHidden, showsAnswers, onRemove }: Props): ReactElement {
  const actions = (
    <div className="flex gap-2 print:hidden [&>*]:bg-panel">
      <Link href={classPath(testId)} className="button">
        <ArrowLeft size={16} /> The class
      </Link>
      <PrintButton />
    </div>
  );
  return (
    <TrainingPage title={`Test result: ${nameOf(student)}`} action={actions}>
      {isHidden ? (
        <Notice tone="info">
          This student sat the test on this device and handed it over, so their answers are hidden here. They show on
          any other device, or once the instructor's copy of the test is opened on this one.
        </Notice>
      ) : (
        <ResultSheet handIn={student} marked={student} notes={student.notes} showsAnswers={showsAnswers} />
      )}
      <div className="flex flex-wrap items-center justify-between gap-2 pl-1 print:hidden">
        <Toggle
          label="Count it in the class's figures"
          isOn={student.isCounted}
          onChange={(isCounted) => void saveProgress({ ...student.row, isCounted })}
        />
        <button type="button" className="button bg-panel" onClick={onRemove}>
          Remove this result
        </button>
      </div>
    </TrainingPage>
  );
}

import { useIsFetching } from "@tanstack/react-query";
import { type ReactElement, useMemo } from "react";
import { useLocation } from "wouter";
import { quoted } from "../../../../shared/base/text.ts";
import { classReport, nameOf } from "../../../../shared/training/exam/class-report.ts";
import { classTests, isHiddenHere, mayShowAnswers, setTestRow } from "../../../../shared/training/exam/class-tests.ts";
import { titleOf } from "../../../../shared/training/exam/paper.ts";
import type { Progress } from "../../../../shared/training/progress.ts";
import { Notice } from "../../../ui/notice.tsx";
import { removeProgress, useProgress } from "../../progress/progress-store.ts";
import { TrainingPage } from "../../training-page.tsx";
import { classPath } from "../links.ts";
import { ClassPage } from "./class-page.tsx";
import { Receipt } from "./receipt.tsx";
import { ResultDrop } from "./result-drop.tsx";
import { StudentPage } from "./student-page.tsx";
import { TestList } from "./test-list.tsx";
import { useReceipt } from "./use-receive.ts";

/** The instructor's pages: every test on this device, one test's class, or one student's result. */
export function ClassPages({ id, result }: { id?: string; result?: string }): ReactElement | undefined {
  const [, navigate] = useLocation();
  const progress = useProgress();
  const tests = useMemo(() => classTests(progress ?? []), [progress]);
  const test = tests.find((each) => each.id === id);
  const report = useMemo(() => test && classReport(test), [test]);
  // A test that has just been stored is not missing.
  const isReading = useIsFetching({ queryKey: ["progress"] }) > 0;
  if (!progress || (id && !test && isReading)) return undefined;

  async function remove(name: string, rows: Progress[], path: string): Promise<void> {
    if (!(await removeProgress(...rows)).ok) return;
    useReceipt.setState({ path, removed: { name, rows } }, true);
    navigate(path, { replace: true });
  }

  if (!test || !report)
    return (
      <TrainingPage title="Results" lead="Each result goes to the test that it belongs to.">
        {id && <Notice tone="warn">That test is not on this device. Open its results, and it will be.</Notice>}
        <ResultDrop />
        <Receipt tests={tests} />
        {tests.length > 0 && (
          <section aria-label="Tests" className="panel overflow-hidden">
            <h2 className="caption p-4 pb-2">Tests on this device</h2>
            <TestList tests={tests} />
          </section>
        )}
      </TrainingPage>
    );

  const { paper, key, at, received } = test;
  const showsAnswers = mayShowAnswers(progress, paper);
  const student = report.students.find(({ row }) => row.id === result);
  if (student) {
    const path = key || received.length > 1 ? classPath(test.id) : "/training/tests";
    const onRemove = (): Promise<void> => remove(`the result of ${quoted(nameOf(student))}`, [student.row], path);
    return (
      <StudentPage
        testId={test.id}
        student={student}
        isHidden={isHiddenHere(progress, student)}
        showsAnswers={showsAnswers}
        onRemove={onRemove}
      />
    );
  }
  const rows = [...(key ? [setTestRow(paper, key, at)] : []), ...received];
  return (
    <ClassPage
      test={test}
      report={report}
      showsAnswers={showsAnswers}
      receipt={<Receipt tests={tests} here={test.id} />}
      onRemove={() => remove(quoted(titleOf(paper)), rows, "/training/tests")}
    />
  );
}

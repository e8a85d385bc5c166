import { ChevronRight, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link, useLocation } from "wouter";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { classTests } from "../../../shared/training/exam/class-tests.ts";
import { canAsk, titleOf } from "../../../shared/training/exam/paper.ts";
import { sittingOf, unansweredIn } from "../../../shared/training/exam/sitting.ts";
import { ofKind } from "../../../shared/training/progress.ts";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { TrainingPage } from "../training-page.tsx";
import { TestList } from "./class/test-list.tsx";
import { useReceive } from "./class/use-receive.ts";
import { testPath } from "./links.ts";
import { openFile } from "./read-files.ts";
import { SetupForm } from "./setup-form.tsx";

export function ExamSetup(): ReactElement {
  const [, navigate] = useLocation();
  const progress = useProgress() ?? [];
  const receive = useReceive();
  const sittings = ofKind(progress, "sitting")
    .filter(({ exam }) => canAsk(exam))
    .map(sittingOf)
    .map((sitting) => ({ ...sitting, answered: sitting.answers.length - unansweredIn(sitting).length }))
    .reverse();
  const [failure, setFailure] = useState<string>();

  /** A result or an instructor's copy goes where it belongs, though it was opened here. */
  async function open(file: File): Promise<void> {
    const opened = await openFile(file);
    const read = opened.length === 1 ? opened[0]?.read : undefined;
    if (read?.ok === false) setFailure(`${file.name}: ${read.refusal.message}`);
    else if (read && "paper" in read.value && !read.value.key) navigate(testPath(read.value.paper));
    else await receive(opened);
  }

  return (
    <TrainingPage title="Tests" lead="Set a timed test for a class or for yourself. Everyone gets the same questions.">
      <div className="grid items-start gap-2 lg:grid-cols-[minmax(0,1fr)_24rem]">
        <SetupForm />
        <div className="flex min-w-0 flex-col gap-2">
          <section aria-labelledby="taken" className="panel overflow-hidden">
            <div className="flex flex-col gap-3 p-4">
              <h2 id="taken" className="caption">
                For students
              </h2>
              <p className="text-soft">Follow your instructor's link, or open their file.</p>
              <FileButton onPick={open}>
                <Upload size={16} /> Open a test file
              </FileButton>
              {failure && <Notice tone="bad">{failure}</Notice>}
            </div>
            {sittings.map(({ id, at, exam, name, answered, isDone }) => (
              <Link
                key={id}
                href={testPath(exam)}
                className="flex items-center gap-3 border-t px-4 py-2 hover:bg-raised"
              >
                <p className="min-w-0 flex-1 wrap-anywhere">
                  <span className="block font-medium">{titleOf(exam)}</span>{" "}
                  <span className="text-soft text-xs">
                    {[name, formatDay(exchangeDay(at)), isDone ? "Finished" : `${answered} answered`]
                      .filter(Boolean)
                      .join(" · ")}
                  </span>
                </p>
                <ChevronRight size={16} className="shrink-0 text-soft" />
              </Link>
            ))}
          </section>
          <section aria-labelledby="classes" className="panel overflow-hidden">
            <div className="flex flex-col gap-3 p-4">
              <h2 id="classes" className="caption">
                For instructors
              </h2>
              <p className="text-soft">Open what your students hand in, and see the class by student and by rule.</p>
              <Link href="/training/tests" className="button">
                Open results
              </Link>
            </div>
            <TestList tests={classTests(progress)} />
          </section>
        </div>
      </div>
    </TrainingPage>
  );
}

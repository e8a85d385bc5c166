import { Download } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect } from "react";
import { conductNotes, nameOf } from "../../../shared/training/exam/class-report.ts";
import { resultFile } from "../../../shared/training/exam/files.ts";
import { markAnswers } from "../../../shared/training/exam/marking.ts";
import { titleOf } from "../../../shared/training/exam/paper.ts";
import { handInOf, type Sitting } from "../../../shared/training/exam/sitting.ts";
import type { Question } from "../../../shared/training/question.ts";
import { saveFile } from "../../ui/save-file.ts";
import { ShareLink } from "../../ui/share-link.tsx";
import { TrainingPage } from "../training-page.tsx";
import { fileName } from "./file-name.ts";
import { resultPath } from "./links.ts";
import { PrintButton, ResultSheet } from "./result-sheet.tsx";

type Props = { sitting: Sitting; questions: Question[]; showsAnswers: boolean; children: ReactNode };

export function ExamResult({ sitting, questions, showsAnswers, children }: Props): ReactElement {
  const handIn = handInOf(sitting);
  const { exam, name, answers } = handIn;
  useEffect(() => {
    document.querySelector("main")?.scrollTo(0, 0);
  }, []);
  function save(): void {
    saveFile(fileName(["result", titleOf(exam), name], "json"), [JSON.stringify(resultFile(handIn), null, 2)]);
  }
  return (
    <TrainingPage title={`Test result: ${nameOf(handIn)}`}>
      <section aria-label="Hand in" className="panel flex flex-wrap items-center gap-2 p-4 print:hidden">
        <p className="flex-1 basis-72">
          <strong className="block text-base">Hand in your result</strong>{" "}
          <span className="text-soft">Nothing is sent by itself. Give your instructor the file or the link.</span>
        </p>
        <button type="button" className="button button-strong" onClick={save}>
          <Download size={16} /> Save my result
        </button>
        <ShareLink
          label="Link to my result"
          hint="Send all of it to your instructor. It holds your name and your answers."
          path={resultPath(handIn)}
        />
        <PrintButton />
      </section>
      <ResultSheet
        handIn={handIn}
        marked={markAnswers(exam, questions, answers)}
        notes={conductNotes(handIn)}
        showsAnswers={showsAnswers}
      />
      {children}
    </TrainingPage>
  );
}

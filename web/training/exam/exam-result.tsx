import { type ReactElement, useEffect, useState } from "react";
import { conductNotes, nameOf } from "../../../shared/training/exam/class-report.ts";
import { markAnswers } from "../../../shared/training/exam/marking.ts";
import { handInOf, type Sitting } from "../../../shared/training/exam/sitting.ts";
import type { Question } from "../../../shared/training/question.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { scrollToTop } from "../../ui/page/scroll-to-top.ts";
import { TrainingPage } from "../training-page.tsx";
import { HandInButtons } from "./hand-in-buttons.tsx";
import { PrintButton, ResultSheet } from "./result-sheet.tsx";

type Props = { sitting: Sitting; questions: Question[]; showsAnswers: boolean; onHandOver(): void };

export function ExamResult({ sitting, questions, showsAnswers, onHandOver }: Props): ReactElement {
  const [isHandingOver, setHandingOver] = useState(false);
  const handIn = handInOf(sitting);
  useEffect(scrollToTop, []);
  return (
    <TrainingPage title={`Test result: ${nameOf(handIn)}`}>
      <section aria-label="Hand in" className="panel flex flex-wrap items-center gap-2 p-4 print:hidden">
        <p className="flex-1 basis-72">
          <strong className="block text-base">Hand in your result</strong>{" "}
          <span className="text-soft">Nothing is sent by itself. Give your instructor the file or the link.</span>
        </p>
        <HandInButtons handIn={handIn} isPrimary />
        <PrintButton />
      </section>
      <section aria-label="Hand over" className="panel flex flex-wrap items-center gap-2 px-4 py-2 print:hidden">
        <p className="flex-1 basis-72 text-soft">Is another student next on this device? Hide your answers first.</p>
        <button type="button" className="button" onClick={() => setHandingOver(true)}>
          Hand over this device
        </button>
      </section>
      <ResultSheet
        handIn={handIn}
        marked={markAnswers(handIn.exam, questions, handIn.answers)}
        notes={conductNotes(handIn)}
        showsAnswers={showsAnswers}
      />
      {isHandingOver && (
        <Dialog title="Hand over this device?" onClose={() => setHandingOver(false)}>
          <p className="mb-4 text-base">
            Your result will not be shown here again. You can still save its file or copy its link, to hand it in.
          </p>
          <div className="grid grid-cols-2 gap-2">
            <button type="button" className="button h-12" onClick={() => setHandingOver(false)}>
              Not yet
            </button>
            <button type="button" className="button button-strong h-12" onClick={onHandOver}>
              Hide my result
            </button>
          </div>
        </Dialog>
      )}
    </TrainingPage>
  );
}

import { type ReactElement, useState } from "react";
import { describePaper, type Paper, titleOf, topicsOf } from "../../../shared/training/exam/paper.ts";
import { MAX_STUDENT_LENGTH } from "../../../shared/training/exam/rows.ts";
import { begin, type Sitting } from "../../../shared/training/exam/sitting.ts";
import type { Question } from "../../../shared/training/question.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { TrainingPage } from "../training-page.tsx";

type Props = {
  paper: Paper;
  questions: Question[];
  earlier: Sitting[];
  onStart(sitting: Sitting): void;
  onCancel?(): void;
};

export function ExamStart({ paper, questions, earlier, onStart, onCancel }: Props): ReactElement {
  const store = useCrossStore();
  const [name, setName] = useState("");
  const { errors, submit } = useForm({
    read: (reader) => reader.take("name", begin(paper, name, earlier, store.now())),
    onSuccess: onStart,
  });
  return (
    <TrainingPage title={titleOf(paper)} lead={describePaper(paper)}>
      <div className="grid items-start gap-2 md:grid-cols-2">
        <section aria-label="Before you start" className="panel flex flex-col gap-3 p-4">
          <h2 className="caption">Before you start</h2>
          <ul className="flex list-disc flex-col gap-1 pl-5 text-base normal-nums">
            <li>You can skip a question, go back, and change any answer until you finish.</li>
            <li>The clock does not stop. When time runs out, your answers stand as they are.</li>
            <li>Stay on this screen. Your result says how often you left it.</li>
            <li>At the end you get a file or a link to hand in.</li>
          </ul>
          <ul aria-label="Rules in this test" className="flex flex-wrap gap-1.5">
            {topicsOf(questions).map((topic) => (
              <li key={topic} className="tag text-soft normal-nums">
                {TOPICS[topic]}
              </li>
            ))}
          </ul>
        </section>
        <form className="panel flex flex-col gap-3 p-4" onSubmit={submit}>
          <TextField
            label="Your name or badge, for the result"
            maxLength={MAX_STUDENT_LENGTH}
            hint={
              earlier.length > 0 ? `It will say that this is sitting ${earlier.length + 1} on this device.` : undefined
            }
            value={name}
            error={errors.name}
            onChange={setName}
          />
          <button type="submit" className="button button-strong h-12 text-base">
            Start the clock
          </button>
          {onCancel && (
            <button type="button" className="button" onClick={onCancel}>
              Back to the result
            </button>
          )}
        </form>
      </div>
    </TrainingPage>
  );
}

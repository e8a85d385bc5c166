import { type ReactElement, useState } from "react";
import { nameOf } from "../../../shared/training/exam/class-report.ts";
import { describePaper, type Paper, titleOf, topicsOf } from "../../../shared/training/exam/paper.ts";
import { MAX_STUDENT_LENGTH } from "../../../shared/training/exam/rows.ts";
import { begin, handInOf, type Sitting, showableOf } from "../../../shared/training/exam/sitting.ts";
import type { Question } from "../../../shared/training/question.ts";
import { TOPICS } from "../../../shared/training/topics.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { TrainingPage } from "../training-page.tsx";
import { HandInButtons } from "./hand-in-buttons.tsx";

/** Earlier students can still hand in. Neither their scores nor their answers are shown. */
function Finished({ sittings, onShow }: { sittings: Sitting[]; onShow(sitting: Sitting): void }): ReactElement {
  const showable = showableOf(sittings);
  return (
    <section aria-labelledby="finished" className="panel p-4 pb-2">
      <h2 id="finished" className="caption">
        Finished on this device
      </h2>
      <p className="mt-1 mb-2 text-soft">
        A result is hidden once the device is handed over or another student starts. It can still be handed in.
      </p>
      <ul>
        {sittings.toReversed().map((sitting) => (
          <li key={sitting.id} className="flex flex-wrap items-center gap-2 border-t py-2">
            <strong className="flex-1 basis-64 text-base wrap-anywhere">{nameOf(sitting)}</strong>
            {sitting === showable && (
              <button type="button" className="button" onClick={() => onShow(sitting)}>
                Show my result
              </button>
            )}
            <HandInButtons handIn={handInOf(sitting)} />
          </li>
        ))}
      </ul>
    </section>
  );
}

type Props = {
  paper: Paper;
  questions: Question[];
  earlier: Sitting[];
  onStart(sitting: Sitting): void;
  onShow(sitting: Sitting): void;
};

export function ExamStart({ paper, questions, earlier, onStart, onShow }: Props): ReactElement {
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
        </form>
      </div>
      {earlier.length > 0 && <Finished sittings={earlier} onShow={onShow} />}
    </TrainingPage>
  );
}

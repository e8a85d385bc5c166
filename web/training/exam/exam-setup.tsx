import { Download, Upload } from "lucide-react";
import { type ReactElement, useState } from "react";
import { Link, useLocation } from "wouter";
import { parseCases } from "../../../shared/allocation/parse-cases.ts";
import { decodeText } from "../../../shared/base/decode.ts";
import { MAX_SEED } from "../../../shared/base/random.ts";
import { type Result, refuse } from "../../../shared/base/result.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { type Exam, newExam, readExam } from "../../../shared/training/exam.ts";
import { ofKind } from "../../../shared/training/progress.ts";
import type { Level } from "../../../shared/training/topics.ts";
import { encodeLink } from "../../data/local/link.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { ShareLink } from "../../ui/share-link.tsx";
import { freshSeed, useProgress } from "../progress/progress-store.ts";
import { LEVEL_OPTIONS, TrainingPage } from "../training-page.tsx";

const MAX_FILE_BYTES = 10_000;

const pathOf = (exam: Exam): string => `/training/test/${encodeLink(exam)}`;

async function readFile(file: File): Promise<Result<Exam>> {
  if (file.size > MAX_FILE_BYTES) return refuse("not-a-test", "This is far too large to be an Outcry test.");
  const json = parseCases(decodeText(new Uint8Array(await file.arrayBuffer())));
  return json.ok
    ? readExam(json.value[0])
    : refuse("not-a-test", `This is not an Outcry test: ${json.refusal.message}.`);
}

export function ExamSetup(): ReactElement {
  const [, navigate] = useLocation();
  const sittings = ofKind(useProgress() ?? [], "sitting").reverse();
  const [draft, setDraft] = useState(() => ({
    level: "easy" as Level,
    minutes: "20",
    seed: String(freshSeed() % 100_000),
  }));
  const [failure, setFailure] = useState<string>();
  const [minutes, seed] = [parseQuantity(draft.minutes, 1, 180), parseQuantity(draft.seed, 0, MAX_SEED)];
  const exam = minutes.ok && seed.ok ? newExam(seed.value, draft.level, minutes.value) : undefined;
  const open = (file: File): Promise<void> =>
    readFile(file).then((read) =>
      read.ok ? navigate(pathOf(read.value)) : setFailure(`${file.name}: ${read.refusal.message}`),
    );
  return (
    <TrainingPage
      title="A timed test"
      lead="Twenty questions of all four kinds, with no hints, and a result that you can print."
    >
      <div className="grid items-start gap-2 lg:grid-cols-2">
        <section aria-label="New test" className="panel grid grid-cols-2 gap-3 p-4">
          <Segmented
            label="Level"
            className="col-span-2"
            value={draft.level}
            options={LEVEL_OPTIONS}
            onChange={(level) => setDraft({ ...draft, level })}
          />
          <TextField
            label="Minutes"
            inputMode="numeric"
            value={draft.minutes}
            error={minutes.ok ? undefined : minutes.refusal.message}
            onChange={(text) => setDraft({ ...draft, minutes: text })}
          />
          <TextField
            label="Seed"
            hint="One seed, one set of questions."
            inputMode="numeric"
            value={draft.seed}
            error={seed.ok ? undefined : seed.refusal.message}
            onChange={(text) => setDraft({ ...draft, seed: text })}
          />
          <button
            type="button"
            className="button button-strong col-span-2 h-12 text-base"
            disabled={!exam}
            onClick={() => exam && navigate(pathOf(exam))}
          >
            Take this test
          </button>
        </section>
        <section aria-labelledby="class" className="panel flex flex-col gap-3 p-4">
          <h2 id="class" className="caption">
            For a class
          </h2>
          <p className="text-soft">
            Everyone who opens this test's link or file gets the same questions, in later releases too. To set one case
            of your own, build it in the calculator and tap Make it a drill.
          </p>
          <div className="flex flex-wrap gap-2">
            <ShareLink
              label="Link to this test"
              hint="Each trainee's result stays on their own device."
              path={exam && pathOf(exam)}
            />
            <button
              type="button"
              className="button"
              disabled={!exam}
              onClick={() => saveFile(`outcry-test-${exam?.seed}.json`, [JSON.stringify(exam, null, 2)])}
            >
              <Download size={16} /> Save as a file
            </button>
            <FileButton onPick={open}>
              <Upload size={16} /> Open a test file
            </FileButton>
          </div>
          {failure && <Notice tone="bad">{failure}</Notice>}
        </section>
      </div>
      {sittings.length > 0 && (
        <section aria-labelledby="taken" className="panel pb-2">
          <h2 id="taken" className="caption p-4 pb-2">
            Your tests
          </h2>
          {sittings.map(({ id, at, exam, answers }) => (
            <Link
              key={id}
              href={pathOf(exam)}
              className="flex min-h-11 items-center justify-between gap-3 border-t px-4 hover:bg-raised"
            >
              <span>
                {formatDay(exchangeDay(at))} · {exam.level} · seed {exam.seed}
              </span>{" "}
              <span className="text-soft">{answers.length} answered</span>
            </Link>
          ))}
        </section>
      )}
    </TrainingPage>
  );
}

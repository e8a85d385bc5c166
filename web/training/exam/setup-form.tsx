import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { setTestRow } from "../../../shared/training/exam/class-tests.ts";
import {
  MAX_MINUTES,
  MAX_QUESTIONS,
  MAX_TITLE_LENGTH,
  type PaperV2,
  paperId,
} from "../../../shared/training/exam/paper.ts";
import { setPaper, topicsAt } from "../../../shared/training/exam/set-paper.ts";
import { type Level, TOPICS, type Topic } from "../../../shared/training/topics.ts";
import { newId } from "../../data/ids.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import type { FormReader } from "../../ui/form/form-reader.ts";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { saveProgress } from "../progress/progress-store.ts";
import { LEVEL_OPTIONS } from "../training-page.tsx";
import { classPath } from "./links.ts";

type Texts = Record<"title" | "count" | "minutes" | "passPercent", string>;
type Draft = Texts & { level: Level; shows: PaperV2["shows"]; leftOut: Topic[] };

const useDraft = persistedStore<Draft>("test-setup", "tab", {
  title: "",
  count: "20",
  minutes: "20",
  passPercent: "70",
  level: "easy",
  shows: "score",
  leftOut: [],
});

function readDraft(draft: Draft, reader: FormReader): { paper: PaperV2; key: string } | undefined {
  const count = reader.take("count", parseQuantity(draft.count, 1, MAX_QUESTIONS));
  const minutes = reader.take("minutes", parseQuantity(draft.minutes, 1, MAX_MINUTES));
  const passPercent = reader.take("passPercent", parseQuantity(draft.passPercent.replace(/%\s*$/, ""), 1, 100));
  if (!count || !minutes || !passPercent) return undefined;
  const { level, shows, leftOut } = draft;
  const topics = topicsAt(level).filter((topic) => !leftOut.includes(topic));
  const title = draft.title.trim() || "Crossing test";
  const key = newId();
  const paper = setPaper({ title, level, minutes, passPercent, shows, topics, count }, key);
  if (paper.ok) return { paper: paper.value, key };
  reader.reject(paper.refusal.field ?? "form", paper.refusal.message);
  return undefined;
}

export function SetupForm(): ReactElement {
  const [, navigate] = useLocation();
  const draft = useDraft();
  const { level, shows, leftOut } = draft;
  const { errors, setErrors, submit } = useForm({
    read: (reader) => readDraft(draft, reader),
    send: ({ paper, key }) => saveProgress(setTestRow(paper, key, Date.now())),
    onSuccess: ({ paper }) => navigate(classPath(paperId(paper))),
  });
  function change(changes: Partial<Draft>): void {
    useDraft.setState(changes);
    setErrors({});
  }
  const field = (name: keyof Texts): { value: string; error?: string; onChange(text: string): void } => ({
    value: draft[name],
    error: errors[name],
    onChange: (text) => change({ [name]: text }),
  });
  const topics = topicsAt(level);
  const hasAll = topics.every((topic) => !leftOut.includes(topic));
  return (
    <form aria-label="New test" className="panel flex flex-col gap-3 p-4" onSubmit={submit}>
      <h2 className="caption">New test</h2>
      <div className="grid gap-3 md:grid-cols-2">
        <TextField label="Title" placeholder="Crossing test" maxLength={MAX_TITLE_LENGTH} {...field("title")} />
        <Segmented label="Level" value={level} options={LEVEL_OPTIONS} onChange={(next) => change({ level: next })} />
      </div>
      <fieldset className="min-w-0">
        <legend className="mb-1 font-medium text-soft text-xs">Rules to test</legend>
        <div className="grid grid-cols-2 gap-1.5 md:grid-cols-3">
          {topics.map((topic) => (
            <label
              key={topic}
              className="button relative justify-start px-2.5 py-1 text-soft outline-focus has-checked:border-edge has-checked:text-ink has-focus-visible:outline-2"
            >
              <input
                type="checkbox"
                className="peer absolute -inset-px size-[calc(100%+2px)] cursor-pointer opacity-0"
                checked={!leftOut.includes(topic)}
                onChange={({ target }) =>
                  change({ leftOut: target.checked ? leftOut.filter((each) => each !== topic) : [...leftOut, topic] })
                }
              />
              <Check
                size={18}
                className="shrink-0 rounded border border-edge p-px text-transparent peer-checked:border-ink peer-checked:bg-ink peer-checked:text-panel"
              />
              {TOPICS[topic]}
            </label>
          ))}
          <button
            type="button"
            className="button button-quiet text-focus"
            onClick={() => change({ leftOut: hasAll ? topics : [] })}
          >
            {hasAll ? "Clear all" : "Choose all"}
          </button>
        </div>
      </fieldset>
      <div className="grid grid-cols-3 gap-3">
        <TextField label="Questions" inputMode="numeric" {...field("count")} />
        <TextField label="Minutes" inputMode="numeric" {...field("minutes")} />
        <TextField label="Pass mark, %" inputMode="numeric" {...field("passPercent")} />
      </div>
      <Segmented
        label="When students finish, they see"
        hint={
          shows === "score"
            ? "Finishing early does not show which answers were right. This device always shows them."
            : "Good for practice. Anyone can finish once to read the answers."
        }
        value={shows}
        options={[
          ["score", "Only their score"],
          ["answers", "The worked answers"],
        ]}
        onChange={(next) => change({ shows: next })}
      />
      {(errors.topics ?? errors.form) && <Notice tone="bad">{errors.topics ?? errors.form}</Notice>}
      <button type="submit" className="button button-strong h-12 text-base">
        Set the test
      </button>
    </form>
  );
}

import { type KeyboardEvent, type ReactElement, useState } from "react";
import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";
import { priceOf } from "../../../shared/market/decimal.ts";
import { parsePrice } from "../../../shared/notation/parse-price.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import type { Answer, Blank, Question } from "../../../shared/training/question.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { FormReader } from "../../ui/form/form-reader.ts";
import { useForm } from "../../ui/form/use-form.ts";
import "./answer-form.css";

function readBlank({ kind }: Blank, text: string): Result<string> {
  if (kind === "choice") return text ? accept(text) : refuse("invalid", "Choose one.");
  return kind === "price"
    ? mapResult(parsePrice(text), priceOf)
    : mapResult(parseQuantity(text.trim() || "0", 0), String);
}

function layoutOf(options: [value: string, label: string][]): string {
  if (options.some(([, label]) => label.length > 18)) return "stacked-choices listed-choices";
  return options.length > 4 ? "stacked-choices" : "[&_label]:min-h-13";
}

/** Only a first answer scores, so Enter gives the answer only from the last blank that is still to fill. */
function toNextEmptyBlank(event: KeyboardEvent<HTMLInputElement>): void {
  const { key, currentTarget: blank } = event;
  const blanks = [...(blank.form?.querySelectorAll<HTMLInputElement>("input:not([type=radio])") ?? [])];
  const next = key === "Enter" && blanks.slice(blanks.indexOf(blank) + 1).find(({ value }) => value === "");
  if (!next) return;
  event.preventDefault();
  next.focus();
}

type Props = {
  question: Question;
  submitLabel: string;
  isClosed?: boolean;
  /** An earlier answer, as text, to start from. */
  given?: Answer;
  /** Hears each change. The answer is empty while the fields do not make one. */
  onEdit?: (answer: Answer, typed: Answer) => void;
  onAnswer: (answer: Answer) => void;
};

/** Text that does not parse gets an error message, and does not count as an attempt. */
export function AnswerForm({
  question: { prompt, blanks, bars },
  submitLabel,
  isClosed,
  given = {},
  onEdit,
  onAnswer,
}: Props): ReactElement {
  const [texts, setTexts] = useState<Answer>(given);
  const isFigures = blanks.length >= 4 && blanks.every(({ kind }) => kind === "count");

  function read(reader: FormReader, typed: Answer = texts): Answer {
    const answer = Object.fromEntries(
      blanks.map((blank) => [blank.key, reader.take(blank.key, readBlank(blank, typed[blank.key] ?? ""))]),
    );
    const counts = blanks.filter(({ kind }) => kind === "count");
    if (counts[0] && counts.every(({ key }) => !typed[key]?.trim())) reader.reject(counts[0].key, "Type a number.");
    return answer;
  }

  function edit(typed: Answer): void {
    setTexts(typed);
    const reader = new FormReader();
    const answer = read(reader, typed);
    onEdit?.(reader.isClean ? answer : {}, typed);
  }

  const { errors, submit } = useForm({ read, onSuccess: onAnswer });

  return (
    <form aria-label="Your answer" onSubmit={submit}>
      <fieldset disabled={isClosed} className="flex min-w-0 flex-col gap-3">
        <legend className="mb-3 font-semibold text-lg leading-snug">{prompt}</legend>
        <div
          className={`grid gap-2 ${isFigures ? "grid-cols-2 md:grid-cols-4" : blanks.length >= 4 ? "grid-cols-2" : ""}`}
        >
          {blanks.map((blank, index) => {
            const field = {
              label: blank.label,
              value: texts[blank.key] ?? "",
              error: errors[blank.key],
              onChange: (text: string): void => edit({ ...texts, barred: undefined, [blank.key]: text }),
            };
            return blank.kind === "choice" ? (
              <Segmented key={blank.key} {...field} options={blank.options} className={layoutOf(blank.options)} />
            ) : (
              <TextField
                key={blank.key}
                {...field}
                onKeyDown={toNextEmptyBlank}
                className={index >= 4 ? "col-span-full" : ""}
                autoFocus={index === 0 && matchMedia("(pointer: fine) and (min-width: 45rem)").matches}
                inputMode={blank.kind === "count" ? "numeric" : undefined}
                placeholder={
                  blank.kind === "price" && blanks.length === 1 ? "Like 5 1/4 or 5.25" : isFigures ? "0" : undefined
                }
                inputClassName="h-13 px-2 text-xl font-semibold disabled:opacity-100"
              />
            );
          })}
        </div>
        {!isClosed && (
          <button type="submit" className="button button-strong h-12 text-base">
            {submitLabel}
          </button>
        )}
        {!isClosed && bars && (
          <Disclosure title="It cannot cross, because…" isOpenAtFirst={given.barred !== undefined}>
            <div className="grid gap-1.5 md:grid-cols-2">
              {bars.map(([barred, label]) => (
                <button
                  key={barred}
                  type="button"
                  className="button"
                  aria-pressed={barred === texts.barred || undefined}
                  onClick={() => onAnswer({ barred })}
                >
                  {label}
                </button>
              ))}
            </div>
          </Disclosure>
        )}
      </fieldset>
    </form>
  );
}

import { type ReactElement, useMemo } from "react";
import { allocate, type Case } from "../../shared/allocation/allocate.ts";
import { isSame } from "../../shared/cross/canonical.ts";
import { SplitBar } from "../cross/split/split-bar.tsx";
import { encodeLink } from "../data/link.ts";
import { Figure } from "../ui/figure.tsx";
import { besideField } from "../ui/form-errors.ts";
import { Notice } from "../ui/notice.tsx";
import { ShareLink } from "../ui/share-link.tsx";
import { useTitle } from "../ui/use-title.ts";
import { AllocationAnswer } from "./allocation-answer.tsx";
import { CaseForm } from "./case-form.tsx";
import { type Draft, draftOf, formOf, readDraft } from "./draft.ts";
import { useCalculator, useLink } from "./use-linked-draft.ts";

const setDraft = (draft: Draft): void => useCalculator.setState({ draft });

export function CalculatorPage({ link }: { link?: string }): ReactElement {
  const draft = useCalculator((state) => state.draft);
  const form = formOf(draft);
  const { situation, errors } = useMemo(() => readDraft(draft), [draft]);
  const answer = useMemo(() => situation && allocate(situation), [situation]);
  const refusal = answer?.ok === false ? answer.refusal : undefined;
  const isInvalid = !situation || refusal?.code === "invalid";
  const current = isInvalid ? undefined : encodeLink(situation);
  const badLink = useLink(link, current);
  const shown = form.examples.find((example) =>
    isSame(readDraft(draftOf(form, example.situation)).situation, situation),
  );
  useTitle("Calculator");

  return (
    <div className="page flex flex-none flex-col gap-2">
      <h1 className="sr-only">Calculator</h1>
      {badLink && <Notice tone="bad">{badLink} Your last case is shown instead.</Notice>}
      <div className="flex items-center gap-1.5 overflow-x-auto *:shrink-0">
        <span className="caption px-1">Published examples</span>
        {form.examples.map((example) => (
          <button
            key={example.name}
            type="button"
            className="button bg-panel aria-pressed:border-ink aria-pressed:text-ink"
            aria-pressed={example === shown}
            onClick={() => setDraft(draftOf(form, example.situation))}
          >
            {example.name}
          </button>
        ))}
      </div>
      {answer?.ok && (
        <div className="panel sticky top-0 z-10 px-4 py-2 lg:hidden">
          <SplitBar totals={answer.totals} isSmall />
        </div>
      )}
      <div className="grid items-start gap-2 lg:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
        <CaseForm
          draft={draft}
          errors={refusal?.code === "invalid" ? besideField(refusal) : errors}
          onChange={setDraft}
        />
        <section aria-label="Split" className="panel flex flex-col gap-3 p-4 pt-2 lg:sticky lg:top-2">
          <div className="flex items-center justify-between">
            <h2 className="caption">Split</h2>
            <ShareLink
              label="Share"
              hint="The link holds the whole case. Nothing is stored anywhere."
              path={current && `/calculator/${current}`}
            />
          </div>
          {answer?.ok ? (
            <AllocationAnswer
              situation={situation as Case}
              outcome={answer}
              onSet={(path, text) => setDraft({ ...draft, texts: { ...draft.texts, [path]: text } })}
            />
          ) : (
            <Notice tone={isInvalid ? "info" : "bad"}>
              <Figure>
                {refusal && (!isInvalid || !refusal.field)
                  ? refusal.message
                  : "Correct the marked field to see the split."}
              </Figure>
            </Notice>
          )}
          {shown && <p className="border-t pt-3 text-soft text-xs">Source: {shown.source}.</p>}
        </section>
      </div>
    </div>
  );
}

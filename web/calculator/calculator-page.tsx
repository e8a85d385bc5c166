import { Columns2 } from "lucide-react";
import { type ReactElement, useMemo } from "react";
import { Link } from "wouter";
import type { Case } from "../../shared/allocation/allocate.ts";
import { onCboe } from "../../shared/allocation/compare.ts";
import type { ComplexCase } from "../../shared/allocation/complex/case.ts";
import { isSame } from "../../shared/base/canonical.ts";
import { SplitBar } from "../cross/split/split-bar.tsx";
import { encodeLink } from "../data/local/link.ts";
import { Figure } from "../ui/figure.tsx";
import { besideField } from "../ui/form/form-reader.ts";
import { Notice } from "../ui/notice.tsx";
import { Page } from "../ui/page/page.tsx";
import { ChoiceTabs } from "../ui/page/tabs.tsx";
import { ShareLink } from "../ui/share-link.tsx";
import { AllocationAnswer, namesIn } from "./allocation-answer.tsx";
import { CaseForm } from "./case-form.tsx";
import { ComplexResult } from "./complex-answer.tsx";
import { answerTo, type Draft, draftOf, formOf, readDraft } from "./draft.ts";
import { FORMS } from "./forms/forms.ts";
import { SmallOrderCheck } from "./small-order-check.tsx";
import { switchForm, useCalculator, useLinkedDraft } from "./use-linked-draft.ts";

const setDraft = (draft: Draft): void => useCalculator.setState({ draft });

export function CalculatorPage({ link }: { link?: string }): ReactElement {
  const draft = useCalculator((state) => state.draft);
  const form = formOf(draft);
  const { situation, errors } = useMemo(() => readDraft(draft), [draft]);
  const answer = useMemo(() => situation && answerTo(situation), [situation]);
  const refusal = answer?.ok === false ? answer.refusal : undefined;
  const isInvalid = !situation || refusal?.code === "invalid";
  const current = isInvalid ? undefined : encodeLink(situation);
  const badLink = useLinkedDraft(link, current);
  const shown = form.examples.find((example) =>
    isSame(readDraft(draftOf(form, example.situation)).situation, situation),
  );
  const isComplex = form.id === "complex";
  // `asCase` is used only after the rulebook has validated the input, which makes the cast safe.
  const asCase = situation as Case;
  const onSet = (path: string, text: string): void => setDraft({ ...draft, texts: { ...draft.texts, [path]: text } });
  const rulebooks = FORMS.map(({ id, name }) => [id, name] as const);
  const noAnswer =
    refusal && (!isInvalid || !refusal.field?.includes("."))
      ? refusal.message
      : "Correct the marked field to see the answer.";
  const examples = (
    <div className="flex min-w-0 items-center gap-1.5 overflow-x-auto *:shrink-0">
      <span className="caption px-1">Examples</span>
      {form.examples.map((example) => (
        <button
          key={example.name}
          type="button"
          className="button normal-nums aria-pressed:border-edge aria-pressed:bg-pressed aria-pressed:text-ink focus-visible:-outline-offset-2"
          aria-pressed={example === shown}
          onClick={() => setDraft(draftOf(form, example.situation))}
        >
          {example.name}
        </button>
      ))}
    </div>
  );

  return (
    <Page
      tabs={<ChoiceTabs label="Rulebook" options={rulebooks} value={form.id} onChange={switchForm} />}
      title="Calculator"
      actions={examples}
    >
      {badLink && <Notice tone="bad">{badLink} Your last case is shown instead.</Notice>}
      {!isComplex && (
        <div className="panel sticky top-0 z-10 flex min-h-18 flex-col justify-center px-4 py-2 xl:hidden">
          {answer?.ok && "totals" in answer ? (
            <SplitBar totals={answer.totals} names={namesIn(asCase)} isSmall />
          ) : (
            <p className={isInvalid ? "text-soft" : "text-bad"}>
              <Figure>{noAnswer}</Figure>
            </p>
          )}
        </div>
      )}
      <div className="grid items-start gap-2 xl:grid-cols-[minmax(0,7fr)_minmax(0,5fr)]">
        <div className="flex min-w-0 flex-col gap-2 max-xl:contents">
          <CaseForm draft={draft} errors={refusal?.field ? besideField(refusal) : errors} onChange={setDraft} />
          {form.id === "ise-book-2000" && <SmallOrderCheck />}
        </div>
        <section
          aria-label={isComplex ? "Leg prices and priority" : "Split"}
          className={`panel flex flex-col gap-3 p-4 pt-2 xl:sticky xl:top-2 ${isComplex ? "max-xl:-order-1" : ""}`}
        >
          <div className="flex items-center gap-1.5">
            <h2 className="caption flex-1">{isComplex ? "Leg prices" : "Split"}</h2>
            {current && !isComplex && onCboe(asCase) && (
              <Link href={`/calculator/${current}/compare`} className="button">
                <Columns2 size={16} /> Compare venues
              </Link>
            )}
            <ShareLink
              label="Share"
              hint="The link holds the whole case. Nothing is stored anywhere."
              path={current && `/calculator/${current}`}
            />
          </div>
          {answer?.ok &&
            ("totals" in answer ? (
              <AllocationAnswer situation={asCase} outcome={answer} onSet={onSet} />
            ) : (
              <ComplexResult situation={situation as ComplexCase} answer={answer} onSet={onSet} />
            ))}
          {!answer?.ok && (
            <Notice tone={isInvalid ? "info" : "bad"}>
              <Figure>{noAnswer}</Figure>
            </Notice>
          )}
          <div className="flex items-center gap-3 border-t pt-3">
            <p className="flex-1 text-soft text-xs">{shown && `Source: ${shown.source}.`}</p>
            <ShareLink
              label="Make it a drill"
              hint="Whoever opens this link is asked for the answer, and then shown the steps."
              path={current && `/training/case/${current}`}
            />
          </div>
        </section>
      </div>
    </Page>
  );
}

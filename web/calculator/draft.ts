import { type Allocation, allocate } from "../../shared/allocation/allocate.ts";
import type { CboeSettings } from "../../shared/allocation/cboe/case.ts";
import { type ComplexAnswer, judgeComplex } from "../../shared/allocation/complex/judge.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import { type FiguresDraft, labelOf, ruleSetIn } from "../cross/rule-set-field.tsx";
import { decodeLink } from "../data/local/link.ts";
import { type Errors, FormReader } from "../ui/form/form-reader.ts";
import { type RowTexts, readRows, readSpecs, rowsOf, type Spec, textsOf, valueAt } from "../ui/form/spec.ts";
import { CBOE_FORM } from "./forms/cboe.ts";
import { COMPLEX_FORM } from "./forms/complex.ts";
import type { Form } from "./forms/form.ts";
import { FORMS } from "./forms/forms.ts";

export type Draft = FiguresDraft & { form: string; rows: RowTexts[] };

export function formOf(draft: Pick<Draft, "form">): Form {
  return FORMS.find(({ id }) => id === draft.form) ?? CBOE_FORM;
}

function specsOf({ main, more }: Form): Spec[] {
  return [...main, ...more.flatMap(({ specs }) => specs)];
}

/** Fractions, for a class that trades in them or for prices finer than cents. */
function styleFor(situation: unknown): "fraction" | "decimal" {
  const increments = valueAt(situation, "settings.increments") ?? valueAt(situation, "increments");
  return increments === "fractions" || /"-?\d+\.\d{3,}"/.test(JSON.stringify(situation)) ? "fraction" : "decimal";
}

export function draftOf(form: Form, situation: unknown): Draft {
  const style = styleFor(situation);
  const layout = form.rows?.layout;
  return {
    form: form.id,
    texts: textsOf(specsOf(form), situation, style),
    ruleSet: ruleSetIn(valueAt(situation, "settings") as Partial<CboeSettings> | undefined),
    rows: layout ? rowsOf(layout.specs, valueAt(situation, layout.path), style) : [],
  };
}

export const FIRST_DRAFT: Draft = draftOf(CBOE_FORM, CBOE_FORM.examples[0]?.situation);

/** The case that a draft describes, unless some field cannot be read. */
export function readDraft(draft: Draft): { situation?: object; errors: Errors } {
  const form = formOf(draft);
  const reader = new FormReader();
  const layout = form.rows?.layout;
  const rows = layout ? { [layout.path]: readRows(layout.specs, draft.rows, reader, layout.path) } : {};
  const fields = readSpecs(specsOf(form), draft.texts, reader);
  const ruleSet = form === CBOE_FORM ? labelOf(draft) : undefined;
  const situation = {
    ...(form.id === COMPLEX_FORM.id ? {} : { rulebook: form.id }),
    ...fields,
    ...(ruleSet && { settings: Object.assign({}, fields.settings, { ruleSet }) }),
    ...rows,
  };
  return { situation: reader.isClean ? situation : undefined, errors: reader.errors };
}

/** A multi-leg order has legs and a venue, and no rulebook. */
function formIdOf(situation: unknown): unknown {
  return valueAt(situation, "legs") ? COMPLEX_FORM.id : valueAt(situation, "rulebook");
}

export function answerTo(situation: unknown): Allocation | ComplexAnswer {
  return formIdOf(situation) === COMPLEX_FORM.id ? judgeComplex(situation) : allocate(situation);
}

export function draftFromLink(link: string): Result<Draft> {
  const situation = decodeLink(link);
  if (!situation.ok) return situation;
  const form = FORMS.find(({ id }) => id === formIdOf(situation.value));
  const answer = answerTo(situation.value);
  const fault = !answer.ok && answer.refusal.code === "invalid" ? answer.refusal.message : undefined;
  return form && !fault
    ? accept(draftOf(form, situation.value))
    : refuse("bad-link", `This link does not hold a case. ${fault ?? ""}`);
}

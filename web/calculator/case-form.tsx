import type { ReactElement } from "react";
import { RuleSetField } from "../cross/rule-set-field.tsx";
import { Disclosure } from "../ui/disclosure.tsx";
import type { Errors } from "../ui/form/form-reader.ts";
import { RowTable } from "../ui/form/row-table.tsx";
import type { Texts } from "../ui/form/spec.ts";
import { SpecFields } from "../ui/form/spec-fields.tsx";
import { type Draft, formOf } from "./draft.ts";
import { CBOE_FORM } from "./forms/cboe.ts";

type Props = { draft: Draft; errors: Errors; onChange: (draft: Draft) => void };

export function CaseForm({ draft, errors, onChange }: Props): ReactElement {
  const { main, rows, more, about } = formOf(draft);
  const fields = { texts: draft.texts, errors, onChange: (texts: Texts): void => onChange({ ...draft, texts }) };
  return (
    <section aria-label="Case" className="panel p-4 pb-3">
      <SpecFields specs={main} {...fields} />
      {draft.form === CBOE_FORM.id && <RuleSetField draft={draft} className="mt-3" onChange={onChange} />}
      {rows && (
        <>
          <h2 className="caption mt-4 mb-2">{rows.title}</h2>
          <RowTable
            layout={rows.layout}
            rows={draft.rows}
            errors={errors}
            onChange={(rows) => onChange({ ...draft, rows })}
          />
          {rows.layout.specs.some(({ path }) => path === "sequence") && (
            <p className="mt-2 text-soft text-xs">
              The list is in time order. Give the same Turn to parties who came together.
            </p>
          )}
        </>
      )}
      <div className="mt-3">
        {more.map(({ title, specs }) => (
          <Disclosure key={title} title={title} mustShow={specs.some(({ path }) => errors[path])}>
            <SpecFields specs={specs} {...fields} />
          </Disclosure>
        ))}
      </div>
      <p className="border-t pt-3 text-soft text-xs">{about}</p>
    </section>
  );
}

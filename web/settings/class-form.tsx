import { type ReactElement, useState } from "react";
import { type Refused, refuse } from "../../shared/base/result.ts";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import { CopyCrowd } from "../cross/crowd/copy-crowd.tsx";
import { RuleSetField } from "../cross/rule-set-field.tsx";
import { FIGURE_SPECS } from "../cross/rule-specs.ts";
import { persistedStore } from "../data/local/persisted-store.ts";
import { NOT_SAVED, notSaved } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import type { Errors } from "../ui/form/form-reader.ts";
import { RowTable } from "../ui/form/row-table.tsx";
import type { Texts } from "../ui/form/spec.ts";
import { SpecFields } from "../ui/form/spec-fields.tsx";
import { useForm } from "../ui/form/use-form.ts";
import {
  type ClassDraft,
  classDraftOf,
  errorsInDraft,
  MARKET_SPECS,
  productSpecs,
  ROSTER,
  readClassDraft,
} from "./class-draft.ts";
import { SaveBar } from "./save-bar.tsx";
import { saveClassDraft, type Unsaved } from "./save-draft.ts";

const useDrafts = persistedStore<Partial<Record<string, ClassDraft>>>("class-drafts", "tab", {});

export function ClassForm({ optionClass, onRemove }: { optionClass: OptionClass; onRemove: () => void }): ReactElement {
  const store = useCrossStore();
  const { root } = optionClass;
  const unsaved = useDrafts((drafts) => drafts[root]);
  const draft = { base: optionClass, ...(unsaved ?? classDraftOf(optionClass)) };
  const [isSaved, setSaved] = useState(false);
  const { errors, setErrors, submit } = useForm({
    read: (reader) => readClassDraft(root, draft, reader),
    send: save,
    // A save that clashed has merged the other person's changes into the draft, which may have made it invalid.
    errorsFor: ({ message }): Errors => ({ ...errorsInDraft(root, useDrafts.getState()[root]), form: message }),
  });

  function change(next: ClassDraft | undefined): void {
    useDrafts.setState({ [root]: next });
    setSaved(false);
    // Messages stay while their fields are still wrong.
    setErrors(Object.keys(errors).length > 0 ? errorsInDraft(root, next) : {});
  }

  async function save(typed: OptionClass): Promise<Refused | undefined> {
    const failed = await saveClassDraft(store, draft.base, typed).catch((error): Unsaved => notSaved(error).refusal);
    const latest = useDrafts.getState()[root];
    // Typing that went on during the save is kept.
    const isUnchanged = latest === unsaved;
    if (failed) {
      if (isUnchanged && failed.draft) change(failed.draft);
      return refuse(NOT_SAVED, failed.message);
    }
    change(isUnchanged ? undefined : latest && { ...latest, base: typed });
    setSaved(true);
    return undefined;
  }

  const fields = { texts: draft.texts, errors, onChange: (texts: Texts): void => change({ ...draft, texts }) };
  return (
    <form aria-label={`Class ${root}`} className="panel" onSubmit={submit}>
      <SaveBar error={errors.form}>
        <h2 className="font-semibold text-lg">{root}</h2>
        <p role="status" className={`min-w-0 flex-1 px-1 leading-tight ${isSaved ? "text-good" : "text-soft"}`}>
          {unsaved ? "Unsaved changes" : isSaved ? "Saved" : ""}
        </p>
        <button type="button" className="button" disabled={!unsaved} onClick={() => change(undefined)}>
          Discard
        </button>
        <button type="submit" className="button button-strong shrink-0">
          Save {root}
        </button>
      </SaveBar>
      <div className="flex flex-col gap-3 p-4 **:scroll-my-24">
        <p className="text-soft">
          A change applies from the next request for a market. Typing over a figure takes {root} off its rule set.
          “House” marks a choice that the rules leave open.
        </p>
        <h3 className="caption mt-2">Crossing rule: CBOE Rules 6.74 and 8.80</h3>
        <RuleSetField<ClassDraft> draft={draft} onChange={change} />
        <SpecFields specs={FIGURE_SPECS} {...fields} />
        <h3 className="caption mt-2">What it trades</h3>
        <SpecFields specs={productSpecs(root)} {...fields} />
        <h3 className="caption mt-2">The market (house rules) and the contract</h3>
        <SpecFields specs={MARKET_SPECS} {...fields} />
        <h3 className="caption mt-2">Crowd roster</h3>
        {draft.rows.length === 0 && (
          <div className="flex flex-wrap items-center justify-between gap-2 rounded-lg border border-dashed p-3">
            <p className="text-soft">Nobody is in {root}'s crowd yet.</p>
            <CopyCrowd
              root={root}
              onCopy={(roster) => change({ ...draft, rows: classDraftOf({ ...optionClass, roster }).rows })}
            />
          </div>
        )}
        <RowTable layout={ROSTER} rows={draft.rows} errors={errors} onChange={(rows) => change({ ...draft, rows })} />
        <button
          type="button"
          className="button self-end text-bad"
          onClick={() => {
            change(undefined);
            onRemove();
          }}
        >
          Remove {root}
        </button>
      </div>
    </form>
  );
}

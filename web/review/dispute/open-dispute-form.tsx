import { type ReactElement, use } from "react";
import type { Dispute } from "../../../shared/cross/model/dispute.ts";
import { partiesTo } from "../../../shared/cross/model/parties.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { optionsOf, QUESTION_NAMES } from "../../cross/labels.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Segmented, SelectField } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useFiling } from "./use-filing.ts";

type Draft = { name: string; question: Dispute["question"]; claim: string };

const BLANK: Draft = { name: "", question: "allocation", claim: "" };
const useDrafts = persistedStore<Partial<Record<string, Draft>>>("disputes", "tab", {});

export function OpenDisputeForm({
  record,
  trade,
  onFiled,
}: {
  record: CrossRecord;
  trade: Trade;
  onFiled: () => void;
}): ReactElement {
  const person = use(FloorSessionContext)?.person;
  const draft = useDrafts((drafts) => drafts[record.id]) ?? BLANK;
  const change = (changes: Partial<Draft>): void => useDrafts.setState({ [record.id]: { ...draft, ...changes } });
  const [errors, file] = useFiling(
    record.id,
    (reader) => {
      if (draft.name === "") reader.errors.name = "Choose whose claim it is.";
      return {
        actor: { role: "party", name: draft.name },
        command: {
          type: "openDispute",
          round: trade.round.number,
          question: draft.question,
          claim: draft.claim.trim(),
          party: person && person.badge !== draft.name ? draft.name : undefined,
        },
      };
    },
    () => {
      change(BLANK);
      onFiled();
    },
  );
  return (
    <form aria-label="New dispute" className="flex flex-col gap-3" onSubmit={file}>
      <SelectField
        label="Who is disputing"
        value={draft.name}
        error={errors.name}
        options={[["", "Choose…"], ...partiesTo(record.cross, trade).map((name) => [name, name] as const)]}
        onChange={(name) => change({ name })}
      />
      <Segmented
        label="It is about"
        value={draft.question}
        options={optionsOf(QUESTION_NAMES)}
        onChange={(question) => change({ question })}
      />
      <ProseField
        label="The claim"
        placeholder="Like: I was owed 180 and got 160"
        value={draft.claim}
        error={errors.claim}
        onChange={(claim) => change({ claim })}
      />
      {errors.form && <Notice tone="bad">{errors.form}</Notice>}
      <button type="submit" className="button button-strong">
        Open the dispute
      </button>
    </form>
  );
}

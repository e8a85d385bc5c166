import { type ReactElement, use } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Dispute } from "../../../shared/cross/model/dispute.ts";
import { partiesTo } from "../../../shared/cross/model/parties.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { optionsOf, QUESTION_NAMES } from "../../cross/labels.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Segmented, SelectField } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { deskDraft } from "../desk-draft.ts";

type Draft = { name: string; question: Dispute["question"]; claim: string };

const BLANK: Draft = { name: "", question: "allocation", claim: "" };
const useDrafts = deskDraft<Partial<Record<string, Draft>>>("disputes", {});

type Props = { record: CrossRecord; trade: Trade; onFiled: () => void };

export function OpenDisputeForm({ record, trade, onFiled }: Props): ReactElement {
  const person = use(FloorSessionContext)?.person;
  const draft = useDrafts((drafts) => drafts[record.id]) ?? BLANK;
  const change = (changes: Partial<Draft>): void => useDrafts.setState({ [record.id]: { ...draft, ...changes } });
  const send = useFormSender();
  const { errors, submit } = useForm({
    read(reader): Command | undefined {
      const { name, question, claim } = draft;
      if (name === "") return reader.reject("name", "Choose whose claim it is.");
      const party = person && person.badge !== name ? name : undefined;
      return { type: "openDispute", round: trade.round.number, question, claim: claim.trim(), party };
    },
    send: (command) => send(record.id, command, { role: "party", name: draft.name }),
    onSuccess() {
      change(BLANK);
      onFiled();
    },
  });
  return (
    <form aria-label="New dispute" className="flex flex-col gap-3" onSubmit={submit}>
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

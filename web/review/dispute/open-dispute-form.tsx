import type { ReactElement } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { optionsOf, QUESTION_NAMES } from "../../cross/labels.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { Segmented } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import {
  BLANK_DISPUTE,
  BLANK_RULING,
  type DisputeDraft,
  rulingKey,
  useDisputeDrafts,
  useRulingDrafts,
} from "./drafts.ts";
import { OfficialField, PartyField } from "./name-fields.tsx";
import { useMayRule, useSpokenFor } from "./user.ts";

type Props = { record: CrossRecord; trade: Trade; onFiled: () => void };

export function OpenDisputeForm({ record, trade, onFiled }: Props): ReactElement {
  const { id, cross } = record;
  const mayRule = useMayRule();
  const draft = useDisputeDrafts((drafts) => drafts[id]) ?? BLANK_DISPUTE;
  const change = (changes: Partial<DisputeDraft>): void =>
    useDisputeDrafts.setState({ [id]: { ...draft, ...changes } });
  const isOwnMotion = mayRule && draft.isOwnMotion;
  const key = rulingKey(record, trade, cross.disputes.length + 1);
  const ruling = useRulingDrafts((drafts) => drafts[key]) ?? BLANK_RULING;
  const name = draft.name.trim();
  const party = useSpokenFor(name);
  const send = useFormSender();
  const { errors, setErrors, submit } = useForm({
    read(reader): Command | undefined {
      const about = { round: trade.round.number, question: draft.question, claim: draft.claim.trim() };
      if (isOwnMotion) return { type: "openReview", ...about };
      return name ? { type: "openDispute", ...about, party } : reader.reject("name", "Say whose claim it is.");
    },
    send: (command) => send(id, command, { role: isOwnMotion ? "official" : "party", name }),
    onSuccess() {
      if (isOwnMotion) useRulingDrafts.setState({ [key]: { ...ruling, name } });
      useDisputeDrafts.setState({ [id]: undefined });
      onFiled();
    },
  });
  const nameProps = { value: draft.name, error: errors.name, onChange: (name: string) => change({ name }) };
  return (
    <form aria-label="New dispute" className="flex flex-col gap-3" onSubmit={submit}>
      {ruling.isFromWhatIf && (
        <Notice tone="hint">The split from What if will be in the ruling, once this is open.</Notice>
      )}
      {mayRule && (
        <Segmented
          label="Who raises it"
          isLabelHidden
          value={isOwnMotion ? "official" : "party"}
          options={[
            ["party", "A member disputes"],
            ["official", "An official's own review"],
          ]}
          onChange={(who) => {
            change({ isOwnMotion: who === "official", name: "" });
            setErrors({});
          }}
        />
      )}
      {isOwnMotion ? (
        <OfficialField {...nameProps} />
      ) : (
        <PartyField label="Who is disputing" cross={cross} trade={trade} {...nameProps} />
      )}
      <Segmented
        label="It is about"
        value={draft.question}
        options={optionsOf(QUESTION_NAMES)}
        onChange={(question) => change({ question })}
      />
      <ProseField
        label={isOwnMotion ? "What is to be reviewed" : "The claim"}
        placeholder={isOwnMotion ? "Like: the crowd had no time to answer" : "Like: I was owed 180 and got 160"}
        value={draft.claim}
        error={errors.claim}
        onChange={(claim) => change({ claim })}
      />
      {errors.form && <Notice tone="bad">{errors.form}</Notice>}
      <button type="submit" className="button button-strong">
        {isOwnMotion ? "Open the review" : "Open the dispute"}
      </button>
    </form>
  );
}

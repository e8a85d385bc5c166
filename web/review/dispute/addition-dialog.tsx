import type { ReactElement } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Dispute } from "../../../shared/cross/model/dispute.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { deskDraft } from "../desk-draft.ts";
import { OfficialField, PartyField } from "./name-fields.tsx";
import { useSpokenFor } from "./user.ts";

type Draft = { name: string; text: string };
const BLANK: Draft = { name: "", text: "" };
const useDrafts = deskDraft<Partial<Record<string, Draft>>>("additions", {});

export type Addition = "statement" | "reversal";
type Props = { kind: Addition; record: CrossRecord; trade: Trade; dispute: Dispute; onClose: () => void };

/** Adds a party's statement to an open dispute, or an official's reversal to one that is ruled on. */
export function AdditionDialog({ kind, record, trade, dispute: { number }, onClose }: Props): ReactElement {
  const isReversal = kind === "reversal";
  const key = `${record.id} ${number} ${kind}`;
  const draft = useDrafts((drafts) => drafts[key]) ?? BLANK;
  const change = (changes: Partial<Draft>): void => useDrafts.setState({ [key]: { ...draft, ...changes } });
  const [name, text] = [draft.name.trim(), draft.text.trim()];
  const party = useSpokenFor(name);
  const send = useFormSender();
  const { errors, submit } = useForm({
    read(reader): Command | undefined {
      if (isReversal) return { type: "reverseRuling", dispute: number, reasons: text };
      return name
        ? { type: "addStatement", dispute: number, text, party }
        : reader.reject("name", "Say who says this.");
    },
    send: (command) => send(record.id, command, { role: isReversal ? "official" : "party", name }),
    onSuccess() {
      useDrafts.setState({ [key]: undefined });
      onClose();
    },
  });
  const nameProps = { value: draft.name, error: errors.name, onChange: (name: string) => change({ name }) };
  const failure = errors.fills ?? errors.form;
  return (
    <Dialog title={isReversal ? "Reverse the ruling" : "Add a statement"} onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        {isReversal ? (
          <>
            <p className="text-soft">
              The trade goes back to how it stood before this ruling, and the dispute is open again. The ruling stays on
              the record.
            </p>
            <OfficialField {...nameProps} />
          </>
        ) : (
          <PartyField label="Who says this" cross={record.cross} trade={trade} {...nameProps} />
        )}
        <ProseField
          label={isReversal ? "Reasons" : "What happened"}
          value={draft.text}
          error={errors.reasons ?? errors.text}
          onChange={(text) => change({ text })}
        />
        {failure && <Notice tone="bad">{failure}</Notice>}
        <button type="submit" className="button button-strong h-12">
          {isReversal ? "Record the reversal" : "Record the statement"}
        </button>
      </form>
    </Dialog>
  );
}

import { type ReactElement, type ReactNode, useState } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Dispute } from "../../../shared/cross/model/dispute.ts";
import { allDisputes, type CrowdTrade } from "../../../shared/floor/crowd-trade.ts";
import { decisionInWords } from "../../../shared/floor/fills/marks.ts";
import type { CrowdRequest } from "../../../shared/floor/request.ts";
import { optionsOf, QUESTION_NAMES } from "../../cross/labels.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Segmented } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { useAnswer } from "../use-answer.ts";

type Props = { request: CrowdRequest; trade: CrowdTrade };
type WordsProps = {
  cross: string;
  title: string;
  label: string;
  placeholder?: string;
  commandFor(text: string): Command;
  onClose(): void;
  children?: ReactNode;
};

/** Sends a member's own words to the officials. */
function WordsDialog({ cross, title, label, placeholder, commandFor, onClose, children }: WordsProps): ReactElement {
  const { answer, dismiss, refusal } = useAnswer(cross);
  const [text, setText] = useState("");
  const { isPending, submit } = useForm({
    read: (): Command => commandFor(text.trim()),
    // `useAnswer` holds the refusal, since an unknown outcome may be settled after the submit has ended.
    async send(command): Promise<undefined> {
      if (await answer(command)) onClose();
    },
  });
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        {children}
        <ProseField
          label={label}
          placeholder={placeholder}
          value={text}
          error={refusal}
          onChange={(next) => {
            dismiss();
            setText(next);
          }}
        />
        <button type="submit" className="button button-strong h-12" disabled={isPending}>
          Send it to the officials
        </button>
      </form>
    </Dialog>
  );
}

export function DisputeDialog({ request, trade, onClose }: Props & { onClose(): void }): ReactElement {
  const [question, setQuestion] = useState<Dispute["question"]>("allocation");
  return (
    <WordsDialog
      cross={request.id}
      title={`Dispute ticket ${request.number}`}
      label="The claim"
      placeholder={trade.fills.length > 0 ? "Like: I was owed 180 and got 160" : "Like: I spoke and was not tapped"}
      commandFor={(claim) => ({ type: "openDispute", round: trade.round, question, claim })}
      onClose={onClose}
    >
      <Segmented label="It is about" value={question} options={optionsOf(QUESTION_NAMES)} onChange={setQuestion} />
    </WordsDialog>
  );
}

/** A trade's disputes, the member's own first. They can add their side to any that is open. */
export function DisputeNotices({ request, trade }: Props): ReactElement {
  const [answered, setAnswered] = useState<number>();
  return (
    <>
      {allDisputes(trade).map((dispute) => (
        <Notice key={dispute.number} tone={dispute.ruling ? "info" : "warn"}>
          <span className="block">
            {trade.disputes.includes(dispute) ? "You" : (dispute.by ?? "Another party")}{" "}
            {dispute.isOwnMotion ? "opened a review" : "claimed"}: “{dispute.claim}”
          </span>{" "}
          {dispute.statements?.map(({ by = "Another party", text }) => (
            <span key={`${by} ${text}`} className="block">
              {by} said: “{text}”{" "}
            </span>
          ))}
          {decisionInWords(dispute)} {!dispute.ruling && "An official will rule on it."}
          {!dispute.ruling && (
            <button type="button" className="button mt-2 flex bg-panel" onClick={() => setAnswered(dispute.number)}>
              Add a statement
            </button>
          )}
        </Notice>
      ))}
      {answered && (
        <WordsDialog
          cross={request.id}
          title={`Your statement on ticket ${request.number}`}
          label="What happened"
          commandFor={(text) => ({ type: "addStatement", dispute: answered, text })}
          onClose={() => setAnswered(undefined)}
        />
      )}
    </>
  );
}

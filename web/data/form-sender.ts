import { useState } from "react";
import { isSame } from "../../shared/base/canonical.ts";
import type { Command } from "../../shared/cross/model/commands.ts";
import type { Actor } from "../../shared/cross/model/events.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import type { Submission } from "../../shared/cross/store/submit.ts";
import { NOT_SAVED, send, submissionOf } from "./send.ts";
import { useCrossStore } from "./store-provider.tsx";

/** Call it with a submission that has new ids, each time that the form is submitted. It never rejects. */
export type FormSender = (store: CrossStore, submission: Submission) => Promise<LoadResult>;

/** What makes two submissions the same. A new ticket's cross id is left out, since it is generated for each attempt. */
function contentOf({ cross, actor, command }: Submission): unknown {
  return [command.type === "stageTicket" ? undefined : cross, actor, command];
}

/**
 * Sends one form's commands. A retry of the same content reuses the first id, so that it takes effect only once. A
 * refused id is not reused, since the store would repeat the refusal.
 */
export function formSender(): FormSender {
  let last: Submission | undefined;
  return async function sendForm(store, fresh): Promise<LoadResult> {
    const submission = last && isSame(contentOf(last), contentOf(fresh)) ? last : fresh;
    last = submission;
    const answer = await send(store, submission);
    if (answer.ok || answer.refusal.code === NOT_SAVED) return answer;
    if (last === submission) last = undefined;
    // The earlier id was withdrawn during an outage, so this attempt is sent again under its own id.
    return answer.refusal.code === "withdrawn" && submission !== fresh ? sendForm(store, fresh) : answer;
  };
}

/** One form's `formSender`, on the current store. The actor is this device's broker unless another is given. */
export function useFormSender(): (cross: string, command: Command, actor?: Actor) => Promise<LoadResult> {
  const store = useCrossStore();
  const [sendForm] = useState(formSender);
  return (cross, command, actor) => sendForm(store, submissionOf(cross, command, actor));
}

import { useState } from "react";
import { isSame } from "../../shared/base/canonical.ts";
import type { Command } from "../../shared/cross/model/commands.ts";
import type { Actor } from "../../shared/cross/model/events.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import type { Submission } from "../../shared/cross/store/submit.ts";
import { NOT_SAVED, send, submissionOf } from "./send.ts";
import { useCrossStore } from "./store-provider.tsx";

/** Takes a submission with fresh ids each time that the form is sent. It never rejects. */
export type FormSender = (store: CrossStore, submission: Submission) => Promise<LoadResult>;

/** A new ticket's cross is one of its fresh ids. */
function contentOf({ cross, actor, command }: Submission): unknown {
  return [command.type === "stageTicket" ? undefined : cross, actor, command];
}

/**
 * Sends one form's commands. The same content goes again under its first id, so that it lands once. An id that was
 * refused is dropped, since it would get that refusal for ever.
 */
export function formSender(): FormSender {
  let last: Submission | undefined;
  return async function sendForm(store, fresh): Promise<LoadResult> {
    const submission = last && isSame(contentOf(last), contentOf(fresh)) ? last : fresh;
    last = submission;
    const answer = await send(store, submission);
    if (answer.ok || answer.refusal.code === NOT_SAVED) return answer;
    if (last === submission) last = undefined;
    // The floor barred the earlier try in an outage. This tap is a new request, and has yet to be made.
    return answer.refusal.code === "withdrawn" && submission !== fresh ? sendForm(store, fresh) : answer;
  };
}

/** One form's `formSender`, on the current store. The actor is this device's broker unless another is given. */
export function useFormSender(): (cross: string, command: Command, actor?: Actor) => Promise<LoadResult> {
  const store = useCrossStore();
  const [sendForm] = useState(formSender);
  return (cross, command, actor) => sendForm(store, submissionOf(cross, command, actor));
}

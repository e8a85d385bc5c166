import { isSame } from "../../shared/base/canonical.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import type { Submission } from "../../shared/cross/store/submit.ts";
import { NOT_SAVED, send } from "./send.ts";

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

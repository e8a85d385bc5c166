import type { CrossStore, LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { carryingOn } from "../../../shared/floor/carry-on.ts";
import type { ScreenHandle } from "../../cross/screen-context.ts";
import { newId } from "../../data/ids.ts";
import { saveDraft } from "../../data/local/drafts.ts";
import type { Queues } from "../../data/queues.ts";
import { send, submissionOf } from "../../data/send.ts";

/**
 * Continues a floor ticket on this device. It copies the cross as shown, including taps that never reached the server.
 * The commands after the staging go through the new ticket's queue, so that any refusal is shown as usual.
 */
export async function carryOn(
  store: CrossStore,
  queues: Queues,
  { queue: from, takeDraft, tap }: ScreenHandle,
): Promise<LoadResult> {
  tap({ place: "away" });
  const [stage, ...rest] = carryingOn({ id: from.record.id, cross: from.cross });
  const staged = await send(store, submissionOf(newId(), stage));
  if (!staged.ok) return staged;
  const queue = queues.queueFor(staged.value);
  for (const command of rest) queue.push(command);
  saveDraft(staged.value.id, takeDraft());
  from.clear();
  return staged;
}

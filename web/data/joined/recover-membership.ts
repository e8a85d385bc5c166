import * as z from "zod/mini";
import { refuse } from "../../../shared/base/result.ts";
import { type CrossStore, Unreachable } from "../../../shared/cross/store/cross-store.ts";
import { type Person, personSchema } from "../../../shared/floor/roles.ts";
import { type Api, isTemporaryFailure } from "./api.ts";

const ASK_AGAIN_MILLISECONDS = 15_000;
/** A lone tablet must go on working on a network that swallows requests. */
const MAX_WAIT_MILLISECONDS = 3000;

type Identity = Person | "nobody" | "no-answer";

/** Asks the host whose cookie this device has. A static host's 404 or HTML page counts as "nobody". */
async function whoIsThis(api: Api): Promise<Identity> {
  try {
    const { status, json } = await api.request("GET", "me");
    return isTemporaryFailure(status) ? "no-answer" : (z.safeParse(personSchema, json).data ?? "nobody");
  } catch (error) {
    if (error instanceof Unreachable) return "no-answer";
    throw error;
  }
}

/**
 * The store for a device with no saved membership. Safari clears an idle site's storage but keeps its cookie, which
 * scripts cannot read, so the host is asked who this device is. Screens open meanwhile, but staging a ticket waits for
 * the first answer. If a later retry finds a floor, a broker who has begun to work alone stays alone.
 */
export function recoverMembership(
  device: CrossStore,
  api: Api,
  onFound: (membership: { person: Person; isAlone: boolean }) => void,
): CrossStore {
  let hasWorked = false;
  let hasLeft = false;

  async function ask(): Promise<void> {
    const identity = await whoIsThis(api);
    if (identity === "no-answer") setTimeout(ask, ASK_AGAIN_MILLISECONDS);
    if (typeof identity === "string") return;
    hasLeft = !hasWorked;
    onFound({ person: identity, isAlone: hasWorked });
  }
  const firstAttempt = ask();

  return {
    ...device,
    async submit(submission) {
      if (submission.command.type === "stageTicket") {
        await Promise.race([firstAttempt, new Promise((resolve) => setTimeout(resolve, MAX_WAIT_MILLISECONDS))]);
        if (hasLeft) return refuse("on-floor", "This device is back on its floor. Stage the ticket again.");
      }
      hasWorked ||= submission.actor.role === "broker";
      return device.submit(submission);
    },
  };
}

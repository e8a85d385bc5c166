import { create } from "zustand";
import { type Refused, type Result, refuse } from "../../shared/base/result.ts";
import type { Command } from "../../shared/cross/model/commands.ts";
import type { Actor } from "../../shared/cross/model/events.ts";
import type { CrossStore, LoadResult } from "../../shared/cross/store/cross-store.ts";
import type { Submission } from "../../shared/cross/store/submit.ts";
import { describeFailure, logFailure } from "./failure.ts";
import { newId } from "./ids.ts";
import { usePreferences } from "./local/preferences.ts";

export const NOT_SAVED = "not-saved";

/** Whether the last write from a form failed. The header says so until one succeeds. */
export const useSaving = create<{ hasFailed: boolean }>(() => ({ hasFailed: false }));

export function notSaved(error: unknown): Refused {
  logFailure(error);
  return refuse(NOT_SAVED, describeFailure(error, "saved"));
}

export function thisBroker(): Actor {
  return { role: "broker", name: usePreferences.getState().broker.trim() };
}

export function submissionOf(cross: string, command: Command, actor: Actor = thisBroker()): Submission {
  return { id: newId(), cross, actor, command };
}

/** Runs a write, and tells the header whether it failed. It never rejects: a failure becomes a `not-saved` refusal. */
export async function trackWrite<Value>(write: () => Promise<Result<Value>>): Promise<Result<Value>> {
  try {
    const answer = await write();
    useSaving.setState({ hasFailed: false });
    return answer;
  } catch (error) {
    useSaving.setState({ hasFailed: true });
    return notSaved(error);
  }
}

/** Never rejects. After a `not-saved` refusal, send the same submission again: it takes effect at most once. */
export function send(store: CrossStore, submission: Submission): Promise<LoadResult> {
  return trackWrite(() => store.submit(submission));
}

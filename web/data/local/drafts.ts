import { isSame } from "../../../shared/base/canonical.ts";
import { type EntryState, unsavedDraft } from "../../../shared/cross/entry/entry-state.ts";
import { persistedStore } from "./persisted-store.ts";

/** Unfinished keypad entries, by cross id. They survive a switch to another ticket, and a reload. */
const useDrafts = persistedStore<Partial<Record<string, EntryState>>>("entries", "tab", {});

export function findDraft(cross: string): EntryState | undefined {
  return useDrafts.getState()[cross];
}

export function saveDraft(cross: string, state: EntryState | undefined): void {
  const { [cross]: was, ...others } = useDrafts.getState();
  const draft = state && unsavedDraft(state);
  if (!isSame(was, draft)) useDrafts.setState(draft ? { ...others, [cross]: draft } : others, true);
}

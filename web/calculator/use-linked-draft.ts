import { useEffect, useLayoutEffect, useState } from "react";
import { useLocation } from "wouter";
import { persistedStore } from "../data/local/persisted-store.ts";
import { type Draft, draftFromLink, draftOf, FIRST_DRAFT, formOf } from "./draft.ts";

/** Safari limits how often the address may change, so it is updated only after a pause in the typing. */
const PAUSE_MILLISECONDS = 300;

/**
 * `link` is the address last written for this draft. A different address was opened by the user, and replaces the
 * draft.
 */
export const useCalculator = persistedStore<{ draft: Draft; link?: string; others?: Partial<Record<string, Draft>> }>(
  "calculator",
  "tab",
  { draft: FIRST_DRAFT },
);

/** Each rulebook keeps its own draft, and starts on its first example. */
export function switchForm(id: string): void {
  const { draft, others } = useCalculator.getState();
  const form = formOf({ form: id });
  useCalculator.setState({
    draft: others?.[id] ?? draftOf(form, form.examples[0]?.situation),
    others: { ...others, [draft.form]: draft },
  });
}

/** Keeps the address and the draft in sync. Returns an error message if the address holds no case. */
export function useLinkedDraft(given: string | undefined, current: string | undefined): string | undefined {
  const [, navigate] = useLocation();
  const [bad, setBad] = useState<{ link: string; message: string }>();

  useLayoutEffect(() => {
    if (given === undefined || given === useCalculator.getState().link) return;
    const draft = draftFromLink(given);
    if (draft.ok) useCalculator.setState({ draft: draft.value, link: given });
    setBad(draft.ok ? undefined : { link: given, message: draft.refusal.message });
  }, [given]);

  useEffect(() => {
    if (current === undefined || current === given) return;
    const timeout = setTimeout(() => {
      if (!/^#\/calculator(\/[^/]*)?$/.test(location.hash)) return;
      useCalculator.setState({ link: current });
      navigate(`/calculator/${current}`, { replace: true });
    }, PAUSE_MILLISECONDS);
    return () => clearTimeout(timeout);
  }, [current, given, navigate]);

  // The message stays until the case is changed.
  useEffect(() => useCalculator.subscribe((now, before) => now.draft !== before.draft && setBad(undefined)), []);
  return bad?.message;
}

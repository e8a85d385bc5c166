import { ruleSetName } from "../../shared/allocation/cboe/rule-set.ts";
import { listed } from "../../shared/base/text.ts";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import { CLASS_CHANGED, type Conflicts, mergeClass } from "../../shared/cross/store/class-merge.ts";
import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { shownText } from "../ui/form/spec.ts";
import { type ClassDraft, classDraftOf, classSpecs } from "./class-draft.ts";

/** Why nothing was saved. After a clash, `draft` holds both sides' changes, with the user's on top. */
export type Unsaved = { message: string; draft?: ClassDraft };

function clashesIn({ fields, badges }: Conflicts, stored: OptionClass): string[] {
  const settings = classSpecs(stored.root)
    .filter(({ path }) => fields.includes(path))
    .map((spec) => `set “${spec.label}” to ${shownText(spec, stored)}`);
  if (fields.includes("settings.ruleSet")) settings.unshift(`set “Rule set” to ${ruleSetName(stored.settings)}`);
  const members = badges.map(
    (badge) => `${stored.roster.some((each) => each.badge === badge) ? "changed" : "removed"} ${badge}`,
  );
  return [...settings, ...members];
}

/** Saves what the user has changed since `base`. It rejects if the store does. */
export async function saveClassDraft(
  store: CrossStore,
  base: OptionClass,
  typed: OptionClass,
): Promise<Unsaved | undefined> {
  const saved = await store.saveClass(typed, base);
  if (saved.ok) return undefined;
  const { code, message } = saved.refusal;
  const stored = code === CLASS_CHANGED && (await store.listClasses()).find(({ root }) => root === typed.root);
  if (!stored) return { message };
  const { merged, conflicts } = mergeClass(base, typed, stored);
  const clashes = clashesIn(conflicts, stored);
  return {
    draft: { ...classDraftOf(merged), base: stored },
    message:
      clashes.length > 0
        ? `Not saved: someone else has just ${listed(clashes)}. Your changes are still here. Save again to use them instead.`
        : "Not saved: someone else's changes do not fit with yours. Both are shown here. Correct what is marked, and save again.",
  };
}

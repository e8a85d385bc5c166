import { accept, type Result } from "../../base/result.ts";
import type { Increments } from "../../market/increments.ts";
import { defaultClass, type OptionClass } from "../model/option-class.ts";
import type { CrossStore } from "./cross-store.ts";

/**
 * Creates a symbol's class before its first ticket is staged. An existing class is returned unchanged, so its
 * increments may differ from those asked for. Rejects if the store is unreachable.
 */
export async function ensureClass(
  store: CrossStore,
  root: string,
  increments: Increments,
): Promise<Result<OptionClass>> {
  const stored = (await store.listClasses()).find((each) => each.root === root);
  if (stored) return accept(stored);
  const standard = defaultClass(root, await store.readRuleSets());
  // Staging makes the default class itself, even on a device whose floor is out of reach.
  if (increments === standard.settings.increments) return accept(standard);
  return store.saveClass({ ...standard, settings: { ...standard.settings, increments } }, "new");
}

import { type Refused, refuse } from "../../shared/base/result.ts";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import { type CrossStore, Unreachable } from "../../shared/cross/store/cross-store.ts";
import { ensureClass } from "../../shared/cross/store/new-class.ts";
import type { Increments } from "../../shared/market/increments.ts";
import { isKnownRoot } from "../../shared/market/products.ts";
import { INCREMENT_NAMES } from "../cross/labels.ts";
import { notSaved } from "../data/send.ts";

/** The class and increments shown on the ticket form. `classes` is undefined while the classes are loading. */
export type ClassChoice = { root: string; increments: Increments; classes?: OptionClass[] };

/** Saves the choice for a new class. A refusal says why the ticket would not be worked in the increments shown. */
export async function saveClassChoice(store: CrossStore, choice: ClassChoice): Promise<Refused | undefined> {
  const { root, increments, classes } = choice;
  if (isKnownRoot(root) || classes?.some((each) => each.root === root)) return undefined;
  const notSet = ({ refusal }: Refused): Refused =>
    refuse(refusal.code, `${root} is not set to ${increments}, so nothing is staged. ${refusal.message}`);
  try {
    const answer = await ensureClass(store, root, increments);
    if (!answer.ok) return notSet(answer);
    const applies = answer.value.settings.increments;
    // Until the classes are read, the form offers the choice only in case the class is new.
    if (!classes || applies === increments) return undefined;
    return refuse("class-exists", `${root} has just been set up in ${applies}. Stage again to work it in ${applies}.`);
  } catch (error) {
    if (!(error instanceof Unreachable)) return notSet(notSaved(error));
    const standard = defaultClass(root).settings.increments;
    if (increments === standard) return undefined;
    const advice = `Choose ${INCREMENT_NAMES[standard]} to stage it now.`;
    return refuse("off-floor", `The floor is out of reach, so ${root} can trade only in ${standard}. ${advice}`);
  }
}

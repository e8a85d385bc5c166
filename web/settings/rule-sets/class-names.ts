import { listed } from "../../../shared/base/text.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";

const MAX_NAMED = 8;

/** "QRS and XYZ", or the first few of many. */
export function namesOf(classes: readonly OptionClass[]): string {
  const roots = classes.map(({ root }) => root);
  const others = roots.length - (MAX_NAMED - 1);
  return listed(roots.length > MAX_NAMED ? [...roots.slice(0, MAX_NAMED - 1), `${others} other classes`] : roots);
}

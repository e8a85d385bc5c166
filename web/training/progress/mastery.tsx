import type { ReactElement } from "react";
import { keysOf } from "../../../shared/base/lists.ts";
import { MASTERY, type Mastery } from "../../../shared/training/today/schedule.ts";

const STEPS = keysOf(MASTERY).slice(1);
const COLOURS: Record<Mastery, string> = {
  new: "text-soft",
  weak: "text-warn",
  learning: "text-focus",
  solid: "text-good",
  mastered: "text-good",
};

/** Four steps, filled as far as the rule is known, beside the step's name. */
export function MasteryMeter({ mastery }: { mastery: Mastery }): ReactElement {
  return (
    <span className={`inline-flex items-center gap-2 whitespace-nowrap font-semibold text-xs ${COLOURS[mastery]}`}>
      <span aria-hidden className="flex gap-0.5">
        {STEPS.map((step, index) => (
          <span
            key={step}
            className={`h-2 w-3 rounded-xs ${index <= STEPS.indexOf(mastery) ? "bg-current" : "bg-pressed"}`}
          />
        ))}
      </span>
      {MASTERY[mastery]}
    </span>
  );
}

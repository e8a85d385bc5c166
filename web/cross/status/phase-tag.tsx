import type { ReactElement } from "react";
import type { Phase } from "../../../shared/cross/model/state.ts";
import { PHASE_NAMES, VOID_NAME } from "../labels.ts";

/** The colour of each phase that ends a market. */
export const ENDING_COLOURS: Partial<Record<Phase, string>> = {
  executed: "text-good",
  lapsed: "text-bad",
  "traded-otherwise": "text-warn",
  cancelled: "text-soft",
};
const COLOURS: Partial<Record<Phase, string>> = { ...ENDING_COLOURS, staged: "text-soft" };

type Props = { phase: Phase; isPartial?: boolean; isVoid?: boolean };

export function PhaseTag({ phase, isPartial, isVoid }: Props): ReactElement {
  const isUnfinished = isPartial && phase === "executed";
  return (
    <span className={`tag ${isUnfinished ? "text-warn" : (COLOURS[phase] ?? "")}`}>
      {isUnfinished ? "Part filled" : isVoid ? VOID_NAME : PHASE_NAMES[phase]}
    </span>
  );
}

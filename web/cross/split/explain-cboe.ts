import type { Step } from "../../../shared/allocation/allocate.ts";
import { CBOE_WORDS } from "../../../shared/allocation/cboe/cboe-wording.ts";
import type { CboeReason } from "../../../shared/allocation/cboe/steps.ts";
import type { StepOf } from "../../../shared/allocation/outcome.ts";
import { type Wording, wordsFor } from "../../../shared/allocation/wording.ts";
import { invariant } from "../../../shared/base/result.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";

export type Explain = (step: Step, style: PriceStyle) => Wording;

function isCboes(step: Step): step is StepOf<CboeReason> {
  return step.kind in CBOE_WORDS;
}

/** The first screen carries only CBOE's words, so a screen that shows other venues passes its own `explain`. */
export function explainCboe(step: Step, style: PriceStyle): Wording {
  invariant(isCboes(step), "another venue's steps come with their words");
  return wordsFor<CboeReason>(CBOE_WORDS, step, style);
}

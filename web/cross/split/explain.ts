import type { Step } from "../../../shared/allocation/allocate.ts";
import type { CboeReason } from "../../../shared/allocation/cboe/steps.ts";
import { CBOE_WORDS } from "../../../shared/allocation/cboe/words.ts";
import type { StepOf } from "../../../shared/allocation/outcome.ts";
import { type Wording, wordsFor } from "../../../shared/allocation/wording.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";

export type Explain = (step: Step, style: PriceStyle) => Wording;

/** The floor's words. A screen that shows other venues passes `explain`, which keeps theirs out of the first screen's script. */
export const explainCboe: Explain = (step, style) => wordsFor(CBOE_WORDS, step as StepOf<CboeReason>, style);

import type { PriceStyle } from "../market/price.ts";
import { formatQuantity } from "../market/quantity.ts";
import type { Case } from "./allocate.ts";
import type { Counted, StepOf } from "./outcome.ts";

/** A step in a trader's words: a few to stand beside a fill, and a sentence with the arithmetic. */
export type Wording = { reason: string; sentence: string };

/** The words for each kind of step in a rulebook. */
export type Wordings<Reason extends { kind: string }> = {
  [Kind in Reason["kind"]]: (step: StepOf<Extract<Reason, { kind: Kind }>>, style: PriceStyle) => Wording;
};

export function wordsFor<Reason extends { kind: string }>(
  wordings: Wordings<Reason>,
  step: StepOf<Reason>,
  style: PriceStyle,
): Wording {
  // The table is keyed by kind, so the entry found takes this very kind of step.
  const words = wordings[step.kind as Reason["kind"]] as (step: StepOf<Reason>, style: PriceStyle) => Wording;
  return words(step, style);
}

export function ofWhatIsLeft({ quantity, base }: Counted): string {
  return `${quantity === base ? "" : `${formatQuantity(quantity)} of `}the ${formatQuantity(base)} left`;
}

/** Only a facilitation is the firm's own order, so in any other cross a step speaks of the contra order. */
export function sentenceIn(situation: Case | undefined, { sentence }: Wording): string {
  const isFirms = situation?.rulebook !== "cboe-2000" || situation.contra.kind === "facilitation";
  return isFirms ? sentence : sentence.replace(/^Firm\b/, "Contra");
}

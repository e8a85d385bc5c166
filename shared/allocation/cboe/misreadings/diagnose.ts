import { PARTIES, type PartyTotals, Tally, type Totals } from "../../outcome.ts";
import { type CboeCase, type CheckedCase, checkCboeCase, ineligibility, prepareCase } from "../case.ts";
import { runStages, STAGES } from "../rulebook.ts";
import type { Misreading } from "./misreading.ts";
import { MISREADINGS } from "./misreadings.ts";
import { suspectsFor } from "./suspects.ts";
import type { Method } from "./wrong-ways.ts";

/** `isExact` is false when a misreading explains the first wrong figure, but not the others. */
export type Diagnosis = { misreadings: Misreading[]; isExact: boolean };

/** A case worked under one misreading. `checked` is the method's case before its override. */
type Trial = { misreading: Misreading; method: Method; checked: CheckedCase; totals: Totals };

export function areSameTotals(one: PartyTotals, other: PartyTotals): boolean {
  return (
    one.customer === other.customer && one.firm === other.firm && one.dpm === other.dpm && one.crowd === other.crowd
  );
}

const NO_OVERRIDE = {};
const CORRECT_STAGES = Object.values(STAGES);

function correctMethod(situation: CboeCase, { settings }: CheckedCase): Method {
  return { situation, settings, override: NO_OVERRIDE, stages: CORRECT_STAGES };
}

/** The case is checked again only as far as the method has changed it. Undefined if it no longer holds together. */
function checkedFor({ situation, settings }: Method, base: Method, checked: CheckedCase): CheckedCase | undefined {
  if (situation !== base.situation) {
    const prepared = prepareCase(situation, settings);
    return prepared.ok ? prepared.value : undefined;
  }
  if (settings === base.settings) return checked;
  return { ...checked, settings, ineligible: ineligibility(checked.largestLeg, checked.contra.kind, settings) };
}

/** Applies each misreading to `base` in turn, the commonest first. It is lazy, so that a search can stop early. */
function* trialsFrom(base: Method, baseChecked: CheckedCase, misreadings = MISREADINGS): Generator<Trial> {
  for (const misreading of misreadings) {
    for (const way of misreading.ways) {
      const method = way(base);
      const checked = checkedFor(method, base, baseChecked);
      if (!checked) continue;
      const worked = method.override === NO_OVERRIDE ? checked : { ...checked, ...method.override };
      const { totals } = runStages(worked, method.stages, new Tally(checked.order.quantity, false));
      yield { misreading, method, checked, totals };
    }
  }
}

/** Each misreading that changes this case's split, with the split that it gives. */
export function wrongSplits(situation: CboeCase, due: PartyTotals): Trial[] {
  const checked = checkCboeCase(situation);
  if (!checked.ok) return [];
  const trials = [...trialsFrom(correctMethod(situation, checked.value), checked.value)];
  return trials.filter(({ totals }) => !areSameTotals(totals, due));
}

/** Someone who gets one figure wrong often takes the difference from the crowd, and reworks nothing else. */
function takenFromCrowd(due: PartyTotals, { misreading: { party }, totals }: Trial): PartyTotals {
  return { ...due, crowd: due.crowd + due[party] - totals[party], [party]: totals[party] };
}

/** The commonest misreading that by itself turns the split that was due into a different one, `given`. */
export function singleMisreading(
  situation: CboeCase,
  checked: CheckedCase,
  due: PartyTotals,
  given: PartyTotals,
): Misreading | undefined {
  let fallback: Misreading | undefined;
  for (const trial of trialsFrom(correctMethod(situation, checked), checked, suspectsFor(checked, due, given))) {
    if (areSameTotals(trial.totals, given)) return trial.misreading;
    const { party } = trial.misreading;
    if (fallback || trial.totals[party] !== given[party]) continue;
    if (areSameTotals(takenFromCrowd(due, trial), given)) fallback = trial.misreading;
  }
  return fallback;
}

/** The misreading, or the two together, that turn the split that was due into the one given. */
export function diagnose(situation: CboeCase, due: PartyTotals, given: PartyTotals): Diagnosis | undefined {
  const checked = checkCboeCase(situation);
  if (!checked.ok || areSameTotals(due, given)) return undefined;
  const single = singleMisreading(situation, checked.value, due, given);
  if (single) return { misreadings: [single], isExact: true };

  const trials = wrongSplits(situation, due);
  for (const first of trials) {
    for (const { misreading, totals } of trialsFrom(first.method, first.checked)) {
      if (misreading !== first.misreading && areSameTotals(totals, given))
        return { misreadings: [first.misreading, misreading], isExact: true };
    }
  }

  const firstWrong = PARTIES.find((party) => given[party] !== due[party]);
  const likely = trials.find(
    ({ misreading: { party }, totals }) => party === firstWrong && totals[party] === given[party],
  );
  return likely && { misreadings: [likely.misreading], isExact: false };
}

import { PARTIES, type Party, type Totals } from "../../outcome.ts";
import { type CboeCase, checkCboeCase } from "../case.ts";
import { runStages, STAGES } from "../rulebook.ts";
import { type Method, MISREADINGS, type Misreading } from "./misreadings.ts";

export type Figures = Record<Party, number>;

/** `isExact` is false when a misreading explains the first wrong figure, but not the others. */
export type Diagnosis = { misreadings: Misreading[]; isExact: boolean };

export function areSameTotals(one: Figures, other: Figures): boolean {
  return PARTIES.every((party) => one[party] === other[party]);
}

function totalsBy({ situation, settings, override, stages }: Method): Totals | undefined {
  const read = checkCboeCase({ ...situation, settings });
  return read.ok ? runStages({ ...read.value, ...override }, stages).totals : undefined;
}

export type Trial = { misreading: Misreading; method: Method; totals: Totals };

function trialsFrom(method: Method): Trial[] {
  return MISREADINGS.flatMap((misreading) =>
    misreading.ways.flatMap((way) => {
      const changed = way(method);
      const totals = totalsBy(changed);
      return totals ? [{ misreading, method: changed, totals }] : [];
    }),
  );
}

/** Each misreading that changes this case's split, with the split that it gives. */
export function wrongSplits(situation: CboeCase, due: Figures): Trial[] {
  const read = checkCboeCase(situation);
  if (!read.ok) return [];
  return trialsFrom({ situation, settings: read.value.settings, override: {}, stages: Object.values(STAGES) }).filter(
    ({ totals }) => !areSameTotals(totals, due),
  );
}

/** The misreading, or the two together, that turn the split that was due into the one given. */
export function diagnose(situation: CboeCase, due: Figures, given: Figures): Diagnosis | undefined {
  if (areSameTotals(due, given)) return undefined;
  const trials = wrongSplits(situation, due);
  // Someone who gets one figure wrong often takes the difference from the crowd, and reworks nothing else.
  const patched = ({ misreading: { party }, totals }: Trial): Figures => ({
    ...due,
    crowd: due.crowd + due[party] - totals[party],
    [party]: totals[party],
  });
  const single =
    trials.find(({ totals }) => areSameTotals(totals, given)) ??
    trials.find((trial) => areSameTotals(patched(trial), given));
  if (single) return { misreadings: [single.misreading], isExact: true };

  for (const { misreading, method } of trials) {
    const second = trialsFrom(method).find(
      (trial) => trial.misreading !== misreading && areSameTotals(trial.totals, given),
    );
    if (second) return { misreadings: [misreading, second.misreading], isExact: true };
  }
  const first = PARTIES.find((party) => given[party] !== due[party]);
  const likely = trials.find(
    ({ misreading, totals }) => first && misreading.party === first && totals[first] === given[first],
  );
  return likely && { misreadings: [likely.misreading], isExact: false };
}

import { areEqual } from "../../../market/decimal.ts";
import { CONTRA } from "../../outcome.ts";
import { portion } from "../../sharing.ts";
import { type CboeCase, type CboeSettings, type CheckedCase, dpmLimitOf, firmPercentOf } from "../case.ts";
import { dpmRateOf, STAGES, type Stage, type Working } from "../rulebook.ts";

/** A way to work a case: the real rulebook's stages, until a misreading changes the facts or swaps a stage. */
export type Method = { situation: CboeCase; settings: CboeSettings; override: Partial<CheckedCase>; stages: Stage[] };

// A wrong way is run for its figures alone, and its steps are thrown away. So the reasons that it gives are placeholders.

export type MethodChange = (method: Method) => Method;

export const swap =
  (stage: Stage, wrong: Stage | undefined): MethodChange =>
  (method) => ({
    ...method,
    stages: method.stages.map((each) => (each === stage ? wrong : each)).filter((each) => each !== undefined),
  });
export const moveAfter =
  (stage: Stage, anchor: Stage): MethodChange =>
  (method) => {
    const others = method.stages.filter((each) => each !== stage);
    const place = others.indexOf(anchor);
    return { ...method, stages: place < 0 ? others : others.toSpliced(place + 1, 0, stage) };
  };
export const withSettings =
  (change: (settings: CboeSettings) => Partial<CboeSettings>): MethodChange =>
  (method) => ({ ...method, settings: { ...method.settings, ...change(method.settings) } });
export const withCase =
  (change: (situation: CboeCase) => Partial<CboeCase>): MethodChange =>
  (method) => ({ ...method, situation: { ...method.situation, ...change(method.situation) } });
export const withOverride =
  (change: (method: Method) => Partial<CheckedCase>): MethodChange =>
  (method) => ({ ...method, override: { ...method.override, ...change(method) } });

/** A DPM stage that guarantees `amount` whenever `applies`, and follows the rule otherwise. */
export function dpmGets(applies: (working: Working) => boolean, amount: (working: Working) => number): MethodChange {
  return swap(STAGES.dpmGuarantee, (working) => {
    const { dpm, tally, price, base } = working;
    if (!dpm || !applies(working)) return STAGES.dpmGuarantee(working);
    const quantity = Math.min(dpm.size, tally.left, amount(working));
    working.dpmTook = tally.give(
      { kind: "dpm-guarantee", percent: 0, bound: "rate", afterCustomers: base },
      [],
      price,
      [{ who: dpm, quantity }],
    );
  });
}

export const isAtItsQuote = ({ value, dpmQuote, contra, firmTook }: Working): boolean =>
  areEqual(value, dpmQuote) && !(contra.firmIsDpm && firmTook > 0);
export const itsLimit = ({ tally, settings }: Working): number =>
  portion(tally.left, dpmLimitOf(settings), 100, "down");
export const itsRate = (working: Working): number => portion(working.tally.left, dpmRateOf(working), 100, "down");

export const roundingUp: MethodChange = (method) => {
  const firmUp = swap(STAGES.firmGuarantee, (working) => {
    STAGES.firmGuarantee(working);
    const percent = firmPercentOf(working);
    const odd = working.firmTookAll ? portion(working.base, percent, 100, "up") - working.firmTook : 0;
    working.firmTook += working.tally.giveIfAny({ kind: "late" }, [], working.price, [{ who: CONTRA, quantity: odd }]);
    working.contraLeft -= odd;
  });
  return dpmGets(
    (working) => isAtItsQuote(working) && working.firmTookAll,
    ({ tally, settings }) => portion(tally.left, dpmLimitOf(settings), 100, "up"),
  )(firmUp(method));
};

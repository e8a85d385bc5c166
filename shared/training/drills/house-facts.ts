import { allocate, type Case, type Step } from "../../allocation/allocate.ts";
import { otherReading } from "../../allocation/cboe/readings.ts";
import { RULES } from "../../allocation/cboe/steps.ts";

const READINGS = {
  first: "In this class, booked orders at the bid or the offer fill first, even in a cross between the two.",
  untouched:
    "In this class, a cross between the bid and the offer does not fill booked orders at the bid or the offer.",
};

const cites = ({ rules }: Step, words: string): boolean => rules.some(({ rule }) => rule.startsWith(words));

/** The house rules that can change a party's total, each with how to tell that a step used it. */
const HOUSE_RULES: [words: string, isUsedBy: (step: Step) => boolean][] = [
  ["a guarantee rounds down to whole contracts", (step) => cites(step, RULES.roundDown.rule)],
  ["shares round up to whole contracts", (step) => cites(step, "rounded up")],
  ["a DPM that quoted worse sits out while the crowd fills", (step) => cites(step, RULES.quotedWorse.rule)],
  [
    "the contra order and the DPM split the balance evenly, any odd contract to the contra order",
    (step) => cites(step, RULES.evenBalance.rule),
  ],
];

/** What the answer rests on that no exchange's text says, so that a trainee is never marked on a guess. */
export function houseFacts(situation: Case): string[] {
  const outcome = allocate(situation);
  if (!outcome.ok) return [];
  const reading =
    situation.rulebook === "cboe-2000" && otherReading(situation)
      ? [READINGS[situation.settings?.bookAtMarket ?? "untouched"]]
      : [];
  const used = HOUSE_RULES.filter(([, isUsedBy]) => outcome.steps.some(isUsedBy));
  return [...reading, ...used.map(([words]) => `House rule: ${words}.`)];
}

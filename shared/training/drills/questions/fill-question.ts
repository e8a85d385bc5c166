import { allocate } from "../../../allocation/allocate.ts";
import { CBOE_DEFAULTS, withDefaults } from "../../../allocation/cboe/case.ts";
import { wrongSplits } from "../../../allocation/cboe/misreadings/diagnose.ts";
import { PARTIES } from "../../../allocation/outcome.ts";
import { invariant } from "../../../base/result.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { isEmpty, mistakeOf, NO_ANSWER } from "../../mistakes.ts";
import type { Question } from "../../question.ts";
import type { Level } from "../../topics.ts";
import { type DrillBuilder, drillBuilder } from "../drill-builder.ts";
import { factsOf } from "../facts.ts";
import type { Recipe } from "../recipes.ts";
import { figuresInWords, partyLabels, splitQuestion } from "./split-question.ts";

const MAX_DRAWS = 8;

/** A report made under one misreading. The trainee finds a party that got too many, and what it was due. */
export function fillQuestion(recipe: Recipe, builder: DrillBuilder, level: Level, draws = 1): Question {
  const { random, ruleSet } = builder;
  const { topic } = recipe;
  const situation = recipe.make(builder);
  const due = allocate(situation);
  invariant(due.ok, "a bad fill is of a cross that is allowed");
  const believable = wrongSplits(situation, due.totals).filter(
    ({ totals }) =>
      totals.unfilled <= due.totals.unfilled && PARTIES.some((party) => totals[party] > due.totals[party]),
  );
  // With some sizes every misreading comes out right. Those are drawn again. Under some rule sets that is so at any size.
  if (believable.length === 0)
    return ruleSet && draws === MAX_DRAWS
      ? splitQuestion(situation, topic)
      : fillQuestion(recipe, drillBuilder(random, level, ruleSet), level, draws + 1);
  const { misreading, totals: reported } = random.pick(believable);
  const fault = mistakeOf(misreading, withDefaults(CBOE_DEFAULTS, situation.settings));
  const scope = due.contraFills.length > 0 ? " Count only what trades with the first order." : "";
  const labels = partyLabels(situation);
  return {
    topic,
    prompt: `This fill is wrong. Who got too many, and how many were they due? If more than one did, name any of them.${scope}`,
    facts: factsOf(situation),
    situation,
    reported,
    blanks: [
      { key: "party", label: "Got too many", kind: "choice", options: PARTIES.map((party) => [party, labels[party]]) },
      { key: "due", label: "Was due", kind: "count" },
    ],
    grade(answer) {
      const party = PARTIES.find((each) => each === answer.party) ?? "crowd";
      const isOver = party === answer.party && reported[party] > due.totals[party];
      const isRight = isOver && Number(answer.due) === due.totals[party];
      const slip = `${labels[party]} was due ${count(due.totals[party])}${isOver ? "" : `, and got ${count(reported[party])}`}.`;
      // A figure shows the report's misreading only if the misreading gives it and the rule does not.
      const isMisread =
        party === answer.party && Number(answer.due) === reported[party] && reported[party] !== due.totals[party];
      const name = isOver ? "The right party, but another figure" : "Not a party that got too many";
      const missed = isMisread
        ? { ...fault, name: `Missed in the report: ${fault.name}`, correction: `${fault.correction} ${slip}` }
        : { name, correction: slip, isSlip: true };
      return {
        isRight,
        mistakes: isRight ? [] : [isEmpty(answer) ? NO_ANSWER : missed],
        solution: `${isMisread || party !== answer.party ? "" : `The report's fault: ${fault.name}. `}Due: ${figuresInWords(situation, due.totals)}`,
        worked: situation,
      };
    },
  };
}

import { allocate, type Case, type Outcome } from "../../../allocation/allocate.ts";
import { areSameTotals, diagnose, type Figures } from "../../../allocation/cboe/misreadings/diagnose.ts";
import { partyNamesOf, styleOfCase } from "../../../allocation/explain.ts";
import { PARTIES, type Party } from "../../../allocation/outcome.ts";
import { sum } from "../../../base/lists.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import type { Answer, Blank, Grade, Mistake, Question } from "../../question.ts";
import type { Topic } from "../../topics.ts";
import { factsOf } from "../facts.ts";

const CBOE_BARS: [string, string][] = [
  ["must-improve", "It has no guarantee, and must improve"],
  ["through-limit", "It is through a limit"],
  ["outside-market", "It is outside the market"],
  ["customer-ahead", "A customer is ahead at that price"],
  ["off-increment", "It is off the increment"],
  ["facilitation-needs-customer", "Only a customer can be facilitated"],
];
const OTHER_BARS: [string, string][] = [
  ["not-eligible", "The order is not eligible"],
  ...CBOE_BARS.filter(([code]) => code === "through-limit" || code === "facilitation-needs-customer"),
];

export function partyLabels(situation: Case): Record<Party, string> {
  const firm = (situation.contra?.kind ?? "facilitation") === "facilitation" ? "Firm" : "Contra";
  return { customer: "Customer", firm, dpm: "DPM", crowd: "Crowd", ...partyNamesOf(situation) };
}

export function figuresInWords(situation: Case, figures: Figures & { unfilled?: number }): string {
  const parts = PARTIES.map((party) => `${partyLabels(situation)[party]} ${count(figures[party])}`);
  return `${parts.join(", ")}${figures.unfilled ? `, and ${count(figures.unfilled)} unfilled` : ""}.`;
}

/** The misreading that gives these figures or, failing that, where they first go wrong. */
function mistakesIn(situation: Case, { totals }: Outcome, given: Figures): Mistake[] {
  const found = situation.rulebook === "cboe-2000" ? diagnose(situation, totals, given) : undefined;
  if (found)
    return found.misreadings.map(({ name, correction }) => ({
      name: found.isExact ? name : `Likely: ${name}`,
      correction,
    }));
  const [total, traded] = [sum(PARTIES, (party) => given[party]), situation.order.quantity - totals.unfilled];
  const first = PARTIES.find((party) => given[party] !== totals[party]) ?? "crowd";
  const correction = `The first figure that differs is ${partyLabels(situation)[first]}: ${count(totals[first])}, not ${count(given[first])}. Follow the steps from there.`;
  return [
    {
      name:
        total === traded
          ? "No usual misreading gives this split"
          : `These add up to ${count(total)}, and ${count(traded)} trade`,
      correction,
      isSlip: true,
    },
  ];
}

function grade(situation: Case, answer: Answer): Grade {
  const outcome = allocate(situation);
  if (!outcome.ok) {
    const isRight = answer.barred === outcome.refusal.code;
    const mistake = {
      name: answer.barred ? "Barred, but for another reason" : "A cross that the rule bars",
      correction: "Check that the cross is allowed before you split it.",
      isSlip: answer.barred !== undefined,
    };
    return { isRight, mistakes: isRight ? [] : [mistake], solution: `It cannot cross. ${outcome.refusal.message}` };
  }
  const isStock = situation.rulebook === "chx-supermax-2000";
  const price = outcome.fills[0]?.price ?? "0";
  const solution = isStock
    ? `It fills at ${formatPrice(price, styleOfCase(situation))}.`
    : figuresInWords(situation, outcome.totals);
  const graded = (mistakes: Mistake[]): Grade => ({
    isRight: mistakes.length === 0,
    mistakes,
    solution,
    worked: situation,
  });
  if (answer.barred)
    return graded([
      { name: "A fair cross refused", correction: "Nothing bars this one: the price is allowed for this order." },
    ]);
  if (isStock)
    return graded(
      answer.price === price
        ? []
        : [
            {
              name: "Another price",
              correction: "Start from the quote, then see whether the spread earns the 1/64.",
              isSlip: true,
            },
          ],
    );
  const given = {
    customer: Number(answer.customer),
    firm: Number(answer.firm),
    dpm: Number(answer.dpm),
    crowd: Number(answer.crowd),
  };
  return graded(areSameTotals(given, outcome.totals) ? [] : mistakesIn(situation, outcome, given));
}

export function splitQuestion(situation: Case, topic: Topic): Question {
  const isStock = situation.rulebook === "chx-supermax-2000";
  const blanks: Blank[] = isStock
    ? [{ key: "price", label: "Price", kind: "price" }]
    : PARTIES.map((key) => ({ key, label: partyLabels(situation)[key], kind: "count" }));
  return {
    topic,
    prompt: isStock ? "At what price does it fill?" : "Who gets how many?",
    facts: factsOf(situation),
    situation,
    blanks,
    bars:
      situation.rulebook === "cboe-2000" ? CBOE_BARS : situation.rulebook === "ise-book-2000" ? undefined : OTHER_BARS,
    grade: (answer) => grade(situation, answer),
  };
}

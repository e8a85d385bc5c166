import { allocate, type Case, type Outcome } from "../../../allocation/allocate.ts";
import { partyNamesOf, styleOfCase } from "../../../allocation/explain.ts";
import { PARTIES, type Party, type PartyTotals } from "../../../allocation/outcome.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { opposite } from "../../../market/side.ts";
import { isEmpty, NO_ANSWER, topicOfRefusal } from "../../mistakes.ts";
import type { Answer, Blank, Grade, Mistake, Question } from "../../question.ts";
import type { Topic } from "../../topics.ts";
import { factsOf } from "../facts.ts";
import { mistakesIn, takenFromContra } from "./split-mistakes.ts";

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
  return { customer: "Other customers", firm, dpm: "DPM", crowd: "Crowd", ...partyNamesOf(situation) };
}

export function figuresInWords(situation: Case, figures: PartyTotals & { unfilled?: number }): string {
  const parts = PARTIES.map((party) => `${partyLabels(situation)[party]} ${count(figures[party])}`);
  return `${parts.join(", ")}${figures.unfilled ? `, and ${count(figures.unfilled)} unfilled` : ""}.`;
}

/** Whether some of the crowd are on the order's own side, and so could trade with a second customer's order. */
function mayTakeFromContra({ rulebook, order, contra, interest = [] }: Case): boolean {
  const isAlongside = interest.some(({ side, role }) => side === order.side && role !== "customer");
  return rulebook === "cboe-2000" && contra.kind === "customer" && isAlongside;
}

const TRADES_WITH = { buy: "buys from", sell: "sells to" };

function fromContraInWords({ order }: Case, outcome: Outcome): string {
  const taken = takenFromContra(outcome);
  return taken > 0 ? ` The crowd also trades with the contra order: it ${order.side}s ${count(taken)}.` : "";
}

function grade(situation: Case, answer: Answer): Grade {
  const outcome = allocate(situation);
  const ruleOf = (code: string): Topic => (situation.rulebook === "cboe-2000" ? topicOfRefusal(code) : "venues");
  if (!outcome.ok) {
    const isRight = answer.barred === outcome.refusal.code;
    const mistake = {
      name: answer.barred ? "Barred, but for another reason" : "A cross that the rule bars",
      correction: "Check that the cross is allowed before you split it.",
      isSlip: answer.barred !== undefined,
      topic: ruleOf(outcome.refusal.code),
    };
    const isBlank = Object.values(answer).every((text) => !text || text === "0");
    return {
      isRight,
      mistakes: isRight ? [] : [isBlank ? NO_ANSWER : mistake],
      solution: `It cannot cross. ${outcome.refusal.message}`,
    };
  }
  const isStock = situation.rulebook === "chx-supermax-2000";
  const price = outcome.fills[0]?.price ?? "0";
  const solution = isStock
    ? `It fills at ${formatPrice(price, styleOfCase(situation))}.`
    : figuresInWords(situation, outcome.totals) + fromContraInWords(situation, outcome);
  const graded = (mistakes: Mistake[]): Grade => ({
    isRight: mistakes.length === 0,
    mistakes,
    solution,
    worked: situation,
  });
  if (answer.barred)
    return graded([
      {
        name: "A fair cross refused",
        correction: "Nothing bars this one: the price is allowed for this order.",
        topic: answer.barred === "must-improve" && situation.order.legRatios ? "spreads" : ruleOf(answer.barred),
      },
    ]);
  if (isEmpty(answer)) return graded([NO_ANSWER]);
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
  const figure = (key: string): number => Number(answer[key] ?? 0);
  const given = {
    customer: figure("customer"),
    firm: figure("firm"),
    dpm: figure("dpm"),
    crowd: figure("crowd"),
    // Tests sat under the first release were not asked for this figure, and keep their marks.
    fromContra: answer.fromContra === undefined ? undefined : figure("fromContra"),
  };
  return graded(mistakesIn(situation, outcome, given, partyLabels(situation)));
}

export function splitQuestion(situation: Case, topic: Topic): Question {
  const isStock = situation.rulebook === "chx-supermax-2000";
  const { side } = situation.order;
  const blanks: Blank[] = isStock
    ? [{ key: "price", label: "Price", kind: "price" }]
    : PARTIES.map((key) => ({ key, label: partyLabels(situation)[key], kind: "count" }));
  if (mayTakeFromContra(situation))
    blanks.push({
      key: "fromContra",
      label: `Apart from those, the crowd ${TRADES_WITH[side]} the contra order`,
      kind: "count",
    });
  return {
    topic,
    prompt: isStock ? "At what price does it fill?" : `Who ${TRADES_WITH[opposite(side)]} the order, and how many?`,
    facts: factsOf(situation),
    situation,
    blanks,
    bars:
      situation.rulebook === "cboe-2000" ? CBOE_BARS : situation.rulebook === "ise-book-2000" ? undefined : OTHER_BARS,
    grade: (answer) => grade(situation, answer),
  };
}

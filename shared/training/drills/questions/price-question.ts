import { allocate, type Outcome } from "../../../allocation/allocate.ts";
import { CBOE_DEFAULTS, type CboeCase, withDefaults } from "../../../allocation/cboe/case.ts";
import { styleOfCase } from "../../../allocation/explain.ts";
import { invariant } from "../../../base/result.ts";
import type { Price } from "../../../market/decimal.ts";
import { formatPrice } from "../../../market/price.ts";
import { NO_ANSWER, topicOfRefusal } from "../../mistakes.ts";
import type { Mistake, Question } from "../../question.ts";
import type { Level, Topic } from "../../topics.ts";
import type { DrillBuilder } from "../drill-builder.ts";
import { factsOf } from "../facts.ts";

export type PriceRecipe = {
  topic: Topic;
  from: Level;
  aim: "customer" | "firm-improved" | "firm";
  make(builder: DrillBuilder): CboeCase;
};

export const PRICE_RECIPES = {
  "earn-forty": { topic: "firm", from: "easy", aim: "firm-improved", make: (b) => b.cross(b.at(0), []) },
  "best-with-guarantee": {
    topic: "prices",
    from: "easy",
    aim: "customer",
    make: (b) => b.cross(b.at(0), [], b.random.oneIn(2) ? { contra: { limit: b.between } } : {}),
  },
  "best-when-small": {
    topic: "no-guarantee",
    from: "easy",
    aim: "customer",
    make: (b) => b.cross(b.at(0), [], { order: { quantity: b.scaled(50 * b.random.between(1, 9)) } }),
  },
  "solicited-price": {
    topic: "no-guarantee",
    from: "medium",
    aim: "firm",
    make: (b) => b.cross(b.at(0), [], { contra: { kind: "solicited" } }),
  },
  "customer-in-the-way": {
    topic: "prices",
    from: "medium",
    aim: "customer",
    make: (b) => b.cross(b.at(0), [b.row("BOOK", b.at(b.random.between(2, b.width)), b.part(5, 20), { side: b.side })]),
  },
  "forty-within-limit": {
    topic: "firm",
    from: "hard",
    aim: "firm-improved",
    make: (b) => b.cross(b.at(0), [], { order: { limit: b.between } }),
  },
  "spread-price": {
    topic: "spreads",
    from: "hard",
    aim: "customer",
    make: (b) => b.cross(b.at(0), [], { order: { quantity: b.scaled(b.random.between(200, 300)), legRatios: [1, 2] } }),
  },
} satisfies Record<string, PriceRecipe>;

const PROMPTS = {
  customer: "On the class's increments, what is the best price for the customer that the rule allows?",
  firm: "On the class's increments, what is the best price for the contra order that the rule allows?",
};

/** The answer is found by trying every price in the market on the real rulebook. */
export function priceQuestion({ topic, aim, make }: PriceRecipe, builder: DrillBuilder): Question {
  const situation = make(builder);
  const show = (price: Price): string => formatPrice(price, styleOfCase(situation));
  const { firmAtMarket, firmImproved } = withDefaults(CBOE_DEFAULTS, situation.settings);
  const most = Math.max(firmAtMarket, firmImproved);
  const earnsMost = ({ steps }: Outcome): boolean =>
    steps.some((step) => step.kind === "firm-guarantee" && step.percent === most);
  const fitting = Array.from({ length: builder.width + 1 }, (_, ticks) => builder.at(ticks)).filter((price) => {
    const outcome = allocate({ ...situation, price });
    return outcome.ok && (aim !== "firm-improved" || earnsMost(outcome));
  });
  const best = aim === "customer" ? fitting.at(-1) : fitting[0];
  invariant(best, "a price drill has an answer");

  function mistakeAt(price: Price): Mistake {
    const outcome = allocate({ ...situation, price });
    if (!outcome.ok)
      return {
        name: "A price that the rule bars",
        correction: outcome.refusal.message,
        topic: topicOfRefusal(outcome.refusal.code),
      };
    if (aim === "firm-improved" && !earnsMost(outcome))
      return most === firmImproved
        ? {
            name: `${most}% at the market`,
            correction: `${show(price)} is one of the crowd's quotes, where the firm gets ${firmAtMarket}%.`,
          }
        : {
            name: `${most}% between the quotes`,
            correction: `${show(price)} is between the crowd's quotes, where the firm gets ${firmImproved}%.`,
          };
    const loser = aim === "customer" ? "customer" : "contra order";
    return {
      name: "Allowed, but not the best",
      correction: `${show(price)} can cross, but ${show(best ?? price)} can too, and is better for the ${loser}.`,
      isSlip: true,
    };
  }

  return {
    topic,
    prompt:
      aim === "firm-improved"
        ? `The firm wants its ${most}%, and to give up as little as it can. What price do you propose?`
        : PROMPTS[aim],
    facts: factsOf(situation, "asked"),
    situation,
    blanks: [{ key: "price", label: "Price", kind: "price" }],
    grade: ({ price }) => ({
      isRight: price === best,
      mistakes: price === best ? [] : [price ? mistakeAt(price) : NO_ANSWER],
      solution: `Propose ${show(best)}.`,
      worked: { ...situation, price: best },
    }),
  };
}

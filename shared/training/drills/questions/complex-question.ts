import { formatCitation } from "../../../allocation/citation.ts";
import type { ComplexCase } from "../../../allocation/complex/case.ts";
import { judgeComplex } from "../../../allocation/complex/judge.ts";
import { groundInWords } from "../../../allocation/complex/priority.ts";
import { capitalized, listed } from "../../../base/text.ts";
import { formatSymbol } from "../../../market/legs.ts";
import { formatMarket } from "../../../market/market.ts";
import { formatPrice, payOrReceive } from "../../../market/price.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { NO_ANSWER } from "../../mistakes.ts";
import type { Question } from "../../question.ts";

export function complexQuestion(order: ComplexCase): Question {
  const verdict = judgeComplex(order);
  const right = verdict.ok ? String(verdict.priority) : "barred";
  const solution = verdict.ok
    ? `At ${listed(verdict.legPrices.map((price) => formatPrice(price)))} it ${verdict.priority ? "has" : "lacks"} priority. ${groundInWords(verdict.ground)} (${formatCitation(verdict.ground.rule)})`
    : verdict.refusal.message;
  const correction =
    "Price each leg inside its market. Then ask, for each party, whether every option leg only joins its quote, and who is in that quote.";
  return {
    topic: "spreads",
    prompt: `Does this order have priority on ${order.venue.toUpperCase()}?`,
    facts: [
      ...order.legs.map((leg) => {
        const notes = [
          leg.customerBid && "a customer bids",
          leg.customerOffer && "a customer offers",
          leg.delta && `its delta is ${leg.delta}`,
          leg.price && `it trades at ${formatPrice(leg.price)}`,
        ];
        const terms = `${capitalized(leg.side)} ${formatQuantity(leg.quantity)} ${formatSymbol(leg)}`;
        return `${[`${terms}, quoted ${formatMarket(leg)}`, ...notes].filter(Boolean).join("; ")}.`;
      }),
      ...(order.netPrice === undefined
        ? []
        : [`The net price: ${payOrReceive("buy", order.netPrice)}. Increments: ${order.increments ?? "any"}.`]),
    ],
    blanks: [
      {
        key: "priority",
        label: "The order",
        kind: "choice",
        options: [
          ["true", "Has priority"],
          ["false", "Lacks it"],
          ["barred", "Cannot be priced"],
        ],
      },
    ],
    grade: ({ priority }) => ({
      isRight: priority === right,
      mistakes: priority === right ? [] : [priority ? { name: "Priority misjudged", correction } : NO_ANSWER],
      solution,
    }),
  };
}

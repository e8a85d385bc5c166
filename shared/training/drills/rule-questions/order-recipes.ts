import type { Random } from "../../../base/random.ts";
import { invariant } from "../../../base/result.ts";
import { capitalized } from "../../../base/text.ts";
import type { Ticket } from "../../../cross/model/ticket.ts";
import { hedgeOf, sharesFor, stockSideOf } from "../../../cross/model/tie.ts";
import { decimal, type Price, priceOf } from "../../../market/decimal.ts";
import { legsFor, optionsIn } from "../../../market/legs.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { opposite, type Side } from "../../../market/side.ts";
import { practiceTicket } from "../../play.ts";
import { choicePart, countPart, hundreds, type Part, type RuleRecipe } from "./rule-question.ts";

const MULTIPLIER = 100;
const SIDES: [Side, string][] = [
  ["buy", "Buys"],
  ["sell", "Sells"],
];

/** Each answer comes from the reader that the ticket uses. */
const read = (line: string): Ticket => practiceTicket(line, "2000-06-23");

const strikeOf = (random: Random): number => 5 * random.between(8, 24);
const monthOf = (random: Random): string => random.pick(["Jul", "Sep", "Oct", "Dec"]);

/** `other` is the line's other price, with which this one may be mixed up. */
function pricePart(label: string, right: Price, other: Price): Part {
  const correction = "The strike stands next to the call or put. The limit is the option's price, and comes last.";
  return {
    blank: { key: label.toLowerCase(), label, kind: "price" },
    right,
    mistakeIn: (given) =>
      given === other
        ? { name: "The strike and the limit mixed up", correction }
        : { name: `${label}: ${right}, not ${given}`, correction, isSlip: true },
  };
}

export const ORDER_RECIPES = {
  shorthand: {
    topic: "orders",
    from: "easy",
    ask({ random, side }) {
      const [size, strike, month] = [hundreds(random, 3, 25), strikeOf(random), monthOf(random)];
      const right = random.pick(["call", "put"] as const);
      const limit = formatPrice(decimal("0.05").times(random.between(21, 59)));
      const [letter, isBuy] = [right.charAt(0), side === "buy"];
      const line = random.pick([
        `${isBuy ? "B" : "S"} ${size} XYZ ${month.toUpperCase()} ${strike} ${letter.toUpperCase()} @ ${limit}`,
        `XYZ ${month} ${strike}${letter} ${size}x ${limit} ${isBuy ? "bid" : "offer"}`,
        `${isBuy ? "BTO" : "STC"} ${decimal(size).div(1000)}k XYZ ${month} ${strike} ${right}s ${limit}`,
        `${isBuy ? "+" : "-"}${size} XYZ ${month} ${letter.toUpperCase()}${strike} @${limit}`,
      ]);
      const ticket = read(line);
      const [option] = optionsIn(ticket.legs);
      invariant(option && ticket.limit, "the line has a series and a limit");
      const rights: [string, string][] = [
        ["call", "Calls"],
        ["put", "Puts"],
      ];
      return {
        prompt: "What does the customer want?",
        facts: [line, "This order has just come to you."],
        parts: [
          choicePart("side", "Side", SIDES, ticket.side, {
            name: "The side misread",
            correction: "B, BTO, + and a bid all buy. S, STC, − and an offer all sell.",
          }),
          countPart(
            "size",
            "Contracts",
            ticket.quantity,
            [],
            "The size follows the side, or ends in x. A k is a thousand.",
          ),
          choicePart("right", "Options", rights, option.right, {
            name: "Calls and puts mixed up",
            correction: "A C is a call, and a P is a put.",
          }),
          pricePart("Strike", priceOf(option.strike), ticket.limit),
          pricePart("Limit", ticket.limit, priceOf(option.strike)),
        ],
        solution: `${capitalized(ticket.side)} ${count(ticket.quantity)} of the ${strike} ${right}s, at ${limit} or better.`,
      };
    },
  },
  "spread-shorthand": {
    topic: "spreads",
    from: "easy",
    ask({ random, side }) {
      const [size, low] = [hundreds(random, 2, 9), strikeOf(random)];
      const [code, ratio] = random.pick([["CS", ""] as const, ["PS", ""] as const, ["CS", " 1x2"] as const]);
      const line = `${side === "buy" ? "B" : "S"} ${size} XYZ ${monthOf(random).toUpperCase()} ${low}/${low + 5}${ratio} ${code}`;
      const ticket = read(line);
      const high = optionsIn(legsFor(ticket.side, ticket.legs)).find(({ strike }) => strike.gt(low));
      invariant(high, "a spread has a higher strike");
      const [name, contracts] = [`${low + 5} ${high.right}s`, high.ratio * ticket.quantity];
      const perLeg = {
        name: "Packages taken for contracts",
        correction: "A 1x2 has two of its second leg in each package.",
      };
      return {
        prompt: `What does the customer do in the ${name}?`,
        facts: [line, "This order has just come to you."],
        parts: [
          choicePart("side", "Side", SIDES, high.side, {
            name: "A spread read the wrong way round",
            correction:
              "A spread's buyer buys the dearer option: the lower call, or the higher put. Its seller does the reverse.",
          }),
          countPart("size", "Contracts", contracts, [[size, perLeg]], "Multiply the packages by that leg's ratio."),
        ],
        solution: `The customer ${high.side}s ${count(contracts)} of the ${name}.`,
      };
    },
  },
  tied: {
    topic: "tied",
    from: "easy",
    ask({ random, side }) {
      const [size, strike, delta] = [hundreds(random, 5, 20), strikeOf(random), 5 * random.between(3, 13)];
      const right = random.pick(["calls", "puts"]);
      const order = `${side === "buy" ? "B" : "S"} ${size} XYZ ${monthOf(random).toUpperCase()} ${strike} ${right}`;
      const filled = hundreds(random, 1, 4);
      const buyerStock = hedgeOf(read(order).legs);
      invariant(buyerStock, "one option has a hedge");
      const tie = { price: String(strike + random.between(1, 3)), delta: priceOf(decimal(delta).div(100)), buyerStock };
      const [stockSide, shares] = [stockSideOf(tie, opposite(side)), sharesFor(tie, MULTIPLIER, filled)];
      const how = "Each contract brings its delta in shares: 40 shares at 40 delta.";
      return {
        prompt: "What does ABC do in the stock?",
        facts: [
          `${order} vs ${formatPrice(tie.price)} ${delta}d`,
          `This tied order is crossed, and ABC ${opposite(side)}s ${count(filled)} of the ${right}.`,
        ],
        parts: [
          choicePart("side", "Side", SIDES, stockSide, {
            name: "The stock on the wrong side",
            correction:
              "The stock hedges the options. Whoever buys calls sells stock, and whoever buys puts buys stock.",
          }),
          countPart(
            "shares",
            "Shares",
            shares,
            [
              [filled * MULTIPLIER, { name: "The delta left out", correction: how }],
              [
                sharesFor(tie, MULTIPLIER, size),
                { name: "The whole order's stock", correction: "Each party trades stock for its own contracts only." },
              ],
            ],
            how,
          ),
        ],
        solution: `ABC ${stockSide}s ${count(shares)} shares at ${formatPrice(tie.price)}: ${delta} for each of its ${count(filled)} contracts.`,
      };
    },
  },
} satisfies Record<string, RuleRecipe>;

import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES, SHARING_RULES } from "../../../allocation/cboe/steps.ts";
import { type Citation, formatCitation, houseRule } from "../../../allocation/citation.ts";
import { type SharingMethod, share } from "../../../allocation/sharing.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import type { DrillBuilder } from "../drill-builder.ts";
import { choicePart, countPart, hundreds, type RuleRecipe } from "./rule-question.ts";

type Statement = [words: string, rule: Citation];

const SHARING_WORDS: Record<SharingMethod, string> = {
  sequence: "Members fill in the order that they spoke, and those who spoke together share equally.",
  equal: "Members share equally, each up to their size.",
  "pro-rata": "Members share in proportion to their sizes, the largest first, rounded up.",
};

const OMISSIONS = {
  none: ["Nothing", "The ticket has every term, and the crowd heard every component before it quoted."],
  contingency: [
    "A contingency is not on the ticket",
    "The ticket must show all of the order's terms, with any contingency.",
  ],
  related: [
    "A related trade is not on the ticket",
    "The ticket must show every related trade, in options or in stock.",
  ],
  component: [
    "The crowd quoted before it knew every component",
    "Every security in the order must be disclosed before the broker asks for a market.",
  ],
  official: [
    "Someone did not hear the request",
    "Everyone in the crowd must hear it, and the Order Book Official too.",
  ],
} as const;
type Omission = keyof typeof OMISSIONS;

function sharingUnder(method: SharingMethod = "sequence"): Statement {
  return [SHARING_WORDS[method], SHARING_RULES[method]];
}

/** Three statements, each to be put down to the exchange or to Outcry. The answers are the citations' own kinds. */
function whoseRule(topic: RuleRecipe["topic"], statementsFor: (builder: DrillBuilder) => Statement[]): RuleRecipe {
  return {
    topic,
    from: "easy",
    ask(builder) {
      const statements = builder.random.shuffled(statementsFor(builder)).slice(0, 3);
      const options: [string, string][] = [
        ["exchange", "CBOE's rule"],
        ["house", "A house rule"],
      ];
      return {
        prompt: "Whose rule is each?",
        facts: statements.map(([words], index) => `${index + 1}. ${words}`),
        parts: statements.map(([words, rule], index) =>
          choicePart(`whose${index + 1}`, `Statement ${index + 1}`, options, rule.kind, {
            name: rule.kind === "house" ? "A house rule taken for CBOE's" : "CBOE's rule taken for a house rule",
            correction: `“${words}” ${formatCitation(rule)}.`,
          }),
        ),
        solution: statements.map(([, rule], index) => `${index + 1}: ${formatCitation(rule)}.`).join(" "),
      };
    },
  };
}

export const PROCEDURE_RECIPES = {
  "time-order": {
    topic: "asking",
    from: "easy",
    ask({ random, ruleSet }) {
      const method = ruleSet?.settings.crowdSharing ?? "sequence";
      const [first = "", second = "", third = ""] = random.shuffled(["ABC", "JKL", "MNO"]);
      const [ahead, behind] = [hundreds(random, 2, 5), hundreds(random, 3, 6)];
      const left = ahead + 50 * random.between(2, 5);
      const isTogether = random.oneIn(2);
      const claimants = [first, second, third].map((id, index) => ({
        id,
        size: index === 0 ? ahead : behind,
        sequence: isTogether ? Math.min(index, 1) : index,
      }));
      const asked = random.pick([second, third]);
      const due = (by: SharingMethod): number =>
        share(by, left, claimants).find(({ who }) => who.id === asked)?.quantity ?? 0;
      const how = SHARING_WORDS[method];
      const [other, name] =
        method === "sequence"
          ? (["equal", "Time order ignored"] as const)
          : (["sequence", "Time order used where the class shares"] as const);
      return {
        prompt: `How many does ${asked} get?`,
        facts: [
          `${count(left)} contracts are left for the crowd, and all three members are at the price.`,
          `${first} spoke first, for ${count(ahead)}.`,
          isTogether
            ? `Then ${second} and ${third} spoke together, for ${count(behind)} each.`
            : `Then came ${second}, and then ${third}, for ${count(behind)} each.`,
          `${formatCitation(SHARING_RULES[method])}.`,
        ],
        parts: [countPart("due", asked, due(method), [[due(other), { name, correction: how }]], how)],
        solution: `${asked} gets ${count(due(method))}. ${how}`,
      };
    },
  },
  disclosure: {
    topic: "asking",
    from: "easy",
    ask({ random, side }) {
      const omission = random.pick(Object.keys(OMISSIONS) as Omission[]);
      const [size, strike, shares] = [hundreds(random, 5, 20), 5 * random.between(8, 24), 1000 * random.between(5, 40)];
      const unless = (missing: Omission, words: string): string => (omission === missing ? "" : words);
      const spread = `${strike}/${strike + 5} call spread`;
      return {
        prompt: "What did the broker leave out?",
        facts: [
          `A customer ${side}s ${count(size)} of the ${spread}, all or none, and the firm facilitates. The firm has traded ${count(shares)} shares for the customer as part of the same deal.`,
          `The ticket says: ${side} ${count(size)} ${spread}${unless("contingency", ", all or none")}${unless("related", `, related: ${count(shares)} shares`)}.`,
          omission === "component"
            ? `The broker asks for a market in the ${strike} calls, and then mentions the ${strike + 5} calls.`
            : `The broker names the ${strike} and the ${strike + 5} calls, and then asks for a market.`,
          omission === "official"
            ? "The market makers hear it. The Order Book Official has stepped away."
            : "The market makers hear it, and so does the Order Book Official.",
        ],
        parts: [
          choicePart(
            "omission",
            "Left out",
            Object.entries(OMISSIONS).map(([key, [label]]) => [key, label]),
            omission,
            {
              name: omission === "none" ? "A fault seen in a proper request" : "A gap in the disclosure overlooked",
              correction: OMISSIONS[omission][1],
            },
          ),
        ],
        solution: `${OMISSIONS[omission][0]}.`,
      };
    },
  },
  "whose-lapse": whoseRule("lapses", ({ random }) => [
    ["A market stays in effect for a reasonable amount of time.", PROCEDURE_RULES.marketInEffect],
    ["A significant change in the underlying's price ends a market.", PROCEDURE_RULES.marketInEffect],
    ["A market ends when it is improved.", PROCEDURE_RULES.marketInEffect],
    ["Two Floor Officials decide whether a disputed move was significant.", PROCEDURE_RULES.marketInEffect],
    [`A market lasts ${random.pick([30, 45, 60, 90])} seconds.`, PROCEDURE_RULES.marketLife],
    [`A move of ${random.pick(["0.25", "0.5", "1"])}% is significant.`, PROCEDURE_RULES.moveThreshold],
    ["Going back on an answered price ends the market.", PROCEDURE_RULES.retreat],
  ]),
  "whose-guarantee": whoseRule("no-guarantee", ({ random, ruleSet }) => [
    ["Public customers at the price trade before the firm.", RULES.customers],
    ["The eligible size may not be under 50 contracts.", RULES.crossing],
    ["An order with no guarantee must improve the market.", RULES.noGuarantee],
    ["A firm may facilitate only a public customer.", PROCEDURE_RULES.publicCustomer],
    ruleSet?.settings.solicitedGuarantee
      ? ["A solicited order has the guarantee.", houseRule("this rule set extends it")]
      : ["A solicited order has no guarantee.", RULES.solicited],
    [`A guarantee of ${random.between(101, 299)}.6 contracts rounds down.`, RULES.roundDown],
    sharingUnder(ruleSet?.settings.crowdSharing),
    ["A request does not say whether the broker buys or sells.", PROCEDURE_RULES.sideUntold],
  ]),
  "significant-move": {
    topic: "lapses",
    from: "easy",
    ask({ random }) {
      const [from, cents] = [20 * random.between(2, 8), random.between(11, 95)];
      const views = random.pick([[], [true], [false], [true, true], [false, false], [true, false]]);
      const said = views.map(
        (view, index) =>
          `${index === 0 ? "One" : "A second"} Floor Official finds the move ${view ? "significant" : "not significant"}.`,
      );
      const isAgreed = views.length === 2 && views[0] === views[1];
      const right = isAgreed ? (views[0] ? "ended" : "stood") : "open";
      const options: [string, string][] = [
        ["ended", "The market had ended"],
        ["stood", "The market stood"],
        ["open", "It is not decided yet"],
      ];
      const correction =
        "In a dispute, two Floor Officials decide it together, from recent trading in the option and the underlying. A class's percentage is only a house rule.";
      return {
        prompt: "Under CBOE's rule, where does the dispute stand?",
        facts: [
          `XYZ went from ${from} to ${from}.${cents} before a cross traded. ABC says that its quote was gone, and the broker says that it stood.`,
          "Outcry's setting for this class calls a move of 0.5% significant.",
          ...(said.length > 0 ? said : ["No Floor Official has spoken."]),
        ],
        parts: [
          choicePart("verdict", "The dispute", options, right, {
            name: isAgreed ? "The officials' decision set aside" : "A move decided without two officials",
            correction,
          }),
        ],
        solution: isAgreed
          ? `The market ${views[0] ? "had ended" : "stood"}: two officials agree.`
          : "It is open until two officials agree.",
      };
    },
  },
} satisfies Record<string, RuleRecipe>;

import { allocate } from "../../../allocation/allocate.ts";
import { CBOE_DEFAULTS, type CboeCase } from "../../../allocation/cboe/case.ts";
import { styleOfCase } from "../../../allocation/explain.ts";
import { portion } from "../../../allocation/sharing.ts";
import { invariant } from "../../../base/result.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { opposite } from "../../../market/side.ts";
import { choicePart, countPart, hundreds, type RuleRecipe } from "./rule-question.ts";

const OWN_CUSTOMER = {
  name: "The split's customers taken for your own",
  correction:
    "The split shows who trades with your order. Its customers are other people's, on the opposite side. Your own customer gets all four figures together.",
};

const SENDERS = [
  ["customer", "a pension fund"],
  ["customer", "a private investor"],
  ["broker-dealer", "a market maker on another exchange"],
  ["broker-dealer", "another broker-dealer, for its own account"],
] as const;

function hasGuarantee(situation: CboeCase): boolean | undefined {
  const outcome = allocate(situation);
  return outcome.ok ? outcome.steps.some(({ kind }) => kind === "firm-guarantee") : undefined;
}

export const SHARE_RECIPES = {
  "whose-figures": {
    topic: "customers",
    from: "easy",
    ask(b) {
      const book = b.random.pick([0, hundreds(b.random, 1, 3)]);
      const outcome = allocate(b.cross(b.at(0), [b.row("BOOK", b.at(0), book), ...b.crowd(b.at(0))]));
      invariant(outcome.ok, "a cross at the market is allowed");
      const { customer, firm, dpm, crowd } = outcome.totals;
      const all = customer + firm + dpm + crowd;
      return {
        prompt: `How many contracts did your customer ${b.side}?`,
        facts: [
          `You have crossed your customer's order to ${b.side}.`,
          `The split shows: other customers ${count(customer)}, firm ${count(firm)}, DPM ${count(dpm)}, crowd ${count(crowd)}.`,
        ],
        parts: [countPart("own", "Your customer", all, [[customer, OWN_CUSTOMER]], "Add up all four figures.")],
        solution: `${count(all)}. All four ${opposite(b.side)} what your customer ${b.side}s.`,
      };
    },
  },
  "customers-first": {
    topic: "customers",
    from: "easy",
    ask(b) {
      const [book, standing, away] = [b.part(15, 30), b.part(5, 10), b.part(35, 50)];
      const situation = b.cross(b.at(0), [
        b.row("ABC", b.at(0), b.base),
        b.row("CUST", b.at(0), standing, { standing: "crowd" }),
        b.row("BOOK", b.at(0), book),
        b.row("BOOK2", b.at(-1), away, { role: "customer" }),
      ]);
      const outcome = allocate(situation);
      invariant(outcome.ok, "a cross at the market is allowed");
      const [{ quantity }, { customer, firm }] = [situation.order, outcome.totals];
      const how = "Every public customer at the price goes first, in the book and in the crowd.";
      const percent = situation.settings?.firmAtMarket ?? CBOE_DEFAULTS.firmAtMarket;
      const improved = situation.settings?.firmImproved ?? CBOE_DEFAULTS.firmImproved;
      return {
        prompt: "How many go to other customers, and how many to the firm?",
        facts: [
          `Your customer ${b.side}s ${count(quantity)} contracts, and the firm facilitates.`,
          `The cross is at ${formatPrice(b.at(0), styleOfCase(situation))}, which is the crowd's ${b.side === "buy" ? "offer" : "bid"}.`,
          ...(b.ruleSet ? [`Under the rule set “${b.ruleSet.name}”, the firm's guarantee there is ${percent}%.`] : []),
        ],
        situation,
        parts: [
          countPart(
            "others",
            "Other customers",
            customer,
            [
              [quantity, OWN_CUSTOMER],
              [book, { name: "The customer in the crowd left out", correction: how }],
              [
                customer + away,
                {
                  name: "A customer at a worse price filled",
                  correction: "Only orders at the cross's price, or better, can trade.",
                },
              ],
            ],
            how,
          ),
          countPart(
            "guarantee",
            "Firm",
            firm,
            [
              [
                portion(quantity, percent, 100, "down"),
                {
                  name: "The firm's share taken before the customers",
                  correction: "The firm's share is of what customers leave.",
                },
              ],
              [
                portion(quantity - customer, improved, 100, "down"),
                {
                  name: `${improved}% at the market`,
                  correction: `At the crowd's own quote the firm gets ${percent}%.`,
                  topic: "firm",
                },
              ],
            ],
            `Take the customers off the order. The firm gets ${percent}% of what is left.`,
          ),
        ],
        solution: `Other customers take ${count(customer)}. The firm gets ${percent}% of the ${count(quantity - customer)} left, which is ${count(firm)}.`,
      };
    },
  },
  "eligible-size": {
    topic: "no-guarantee",
    from: "easy",
    ask(b) {
      const eligibleSize = b.random.pick([20, 25, 40, 50, 50, 100, 200, 500]);
      const quantity = eligibleSize + b.random.pick([-10, -1, 0, 5, 30]);
      const has = hasGuarantee(b.cross(b.between, [], { order: { quantity }, settings: { eligibleSize } }));
      const right = has === undefined ? "barred" : has ? "yes" : "no";
      const solutions = {
        yes: `It has the guarantee: ${count(quantity)} reaches ${count(eligibleSize)}.`,
        no: `It has none: ${count(quantity)} is under ${count(eligibleSize)}.`,
        barred: "The committee may not set that size.",
      };
      const options: [string, string][] = [
        ["yes", "It has the guarantee"],
        ["no", "It has no guarantee"],
        ["barred", "That eligible size is not allowed"],
      ];
      return {
        prompt: "Does the firm have a guarantee?",
        facts: [
          `CBOE's committee sets the eligible size at ${count(eligibleSize)} contracts.`,
          `A public customer then ${b.side}s ${count(quantity)} equity options, and the firm facilitates.`,
        ],
        parts: [
          choicePart("guarantee", "The order", options, right, (given) =>
            [given, right].includes("barred")
              ? {
                  name: "The floor of 50 misplaced",
                  correction: "The eligible size may be 50 contracts or more, and never less.",
                }
              : {
                  name: "The eligible size misread",
                  correction: "An order qualifies once it equals the eligible size.",
                },
          ),
        ],
        solution: solutions[right],
      };
    },
  },
  "may-facilitate": {
    topic: "prices",
    from: "easy",
    ask(b) {
      const [capacity, sender] = b.random.pick(SENDERS);
      const kind = b.random.pick(["facilitation", "facilitation", "customer"] as const);
      const situation = b.cross(b.between, [], { order: { capacity }, contra: { kind } });
      const isAllowed = hasGuarantee(situation) !== undefined;
      const options: [string, string][] = [
        ["yes", "Yes"],
        ["no", "No"],
      ];
      return {
        prompt: "May you cross these two orders?",
        facts: [
          `The order to ${b.side} ${count(situation.order.quantity)} comes from ${sender}.`,
          kind === "facilitation"
            ? "The firm will take the other side for its own account."
            : "One of the firm's public customers will take the other side.",
        ],
        parts: [
          choicePart("allowed", "The cross", options, isAllowed ? "yes" : "no", {
            name: isAllowed ? "A fair cross refused" : "A broker-dealer facilitated",
            correction: "A firm may facilitate only a public customer. Any order may be crossed with a customer's.",
          }),
        ],
        solution: isAllowed ? "Yes." : "No. Only a public customer's order can be facilitated.",
      };
    },
  },
} satisfies Record<string, RuleRecipe>;

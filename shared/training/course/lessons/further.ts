import { RULES } from "../../../allocation/cboe/steps.ts";
import { PRIORITY_RULES } from "../../../allocation/complex/priority.ts";
import { ISE_BOOK_RULES } from "../../../allocation/ise-book/rulebook.ts";
import { FACILITATION_RULES } from "../../../allocation/ise-facilitation/rulebook.ts";
import { answering, MARKET_IN, proposing, quoting } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { ASKED, BOOKED, BUY_1000, EXECUTE, look, point, QUOTED, quiz, task } from "./steps.ts";

export const TWO_CUSTOMERS_LESSON: Lesson = {
  id: "two-customers",
  title: "Two customers",
  goal: "Let the crowd trade with either order.",
  topic: "two-customers",
  ticket: BUY_1000,
  contra: { kind: "customer" },
  scene: [...QUOTED, MARKET_IN, proposing("5.125")],
  steps: [
    task({
      say: "The contra order is now from another customer of the same firm, and it has the firm's guarantee. JKL shouts “I'll buy 300 at 5 1/8!” Put JKL in as a buyer.",
      rules: [RULES.eitherOrder],
      hints: ["Tap JKL, which puts them in as a seller.", "Then tap Side, above the keypad."],
      solution: [answering("JKL", "buy", 300, "5.125")],
      watch: ["split"],
      explanation: "The guarantee crosses first, then JKL buys from the second customer. Your buyer is left 300 short.",
    }),
    task({
      say: "The DPM and ABC both pass, so everyone has answered. Execute what can trade.",
      rules: [RULES.eitherOrder],
      opening: [answering("DPM", "sell", 0, "5.125"), answering("ABC", "sell", 0, "5.125")],
      hints: ["The large button executes 700."],
      solution: [EXECUTE],
      watch: ["split"],
      explanation:
        "The other 300 would be worked again with a new market. In a facilitation, the crowd can take only from the customer.",
    }),
    quiz(
      "split.two-customers",
      "Work one out.",
      "After the guarantee, JKL uses up part of the contra order.",
      "Part of the first order is left unfilled.",
    ),
  ],
  summary: [
    point("When both orders are customers', the crowd may trade with either, after the guarantee.", RULES.eitherOrder),
    point("What that leaves unfilled is worked again with a new market."),
  ],
};

export const SPREADS_LESSON: Lesson = {
  id: "spreads",
  title: "Spreads",
  goal: "Cross a ratio spread at a net price, and price its legs.",
  topic: "spreads",
  ticket: "B 250 XYZ SEP 80/85 1x2 CS",
  scene: [
    ...ASKED,
    quoting("ABC", 300, "0.5", "1"),
    { type: "noteLegMarket", leg: 0, market: { bid: "5", offer: "5.25" } },
  ],
  steps: [
    look(
      ["ticket"],
      "This was typed as “B 250 XYZ SEP 80/85 1x2 CS”. CS is a call spread and PS a put spread. The buyer buys the dearer option, which is the lower call or the higher put, and sells the other. A 1x2 has two of its second leg in each package.",
    ),
    task({
      say: "Each leg needs a price inside its own market. Leg 2, the 85 call, is 2 to 2 1/4: enter that.",
      rules: [PRIORITY_RULES.cboe],
      hints: ["Tap Leg 2, under the split.", "Key 2, Next, 1/4, Set."],
      solution: [{ type: "noteLegMarket", leg: 1, market: { bid: "2", offer: "2.25" } }],
      watch: ["split"],
      explanation:
        "The leg prices add up exactly to the net price. A spread may go ahead of orders at its legs' quotes, but only against one member, and a note warns when the split has more.",
    }),
    task({
      say: "Say that the market is in, and propose a net price of 7/8.",
      hints: ["The market is in; then tap 7/8 on the ladder, and Propose."],
      solution: [MARKET_IN, proposing("0.875")],
      watch: ["split"],
      explanation: "Nobody quoted 7/8, so for now the firm has it all. Do not execute: the crowd has yet to answer.",
    }),
    task({
      say: "ABC answers “Sold, 300!” Each leg is inside its own quotes, so no booked order is passed over. Execute.",
      rules: [RULES.crossing],
      hints: ["The large button executes 250."],
      opening: [answering("ABC", "sell", 300, "0.875")],
      solution: [EXECUTE],
      watch: ["split"],
      explanation: "Only 250 packages, yet the firm kept its 40%: one leg is 500 contracts, and one leg is enough.",
    }),
    quiz("rule.spread-shorthand", "Read a spread.", "First find what its buyer does. A seller does the reverse."),
    quiz(
      "split.ratio",
      "Split the packages.",
      "Multiply the order by its largest ratio, to see whether it has the guarantee.",
    ),
  ],
  summary: [
    point("A spread crosses at a net price, with each leg inside its own market.", PRIORITY_RULES.cboe),
    point("It earns the guarantee if any one leg reaches the eligible size.", RULES.crossing),
    point("Its priority over orders at the legs' quotes holds only against one member.", PRIORITY_RULES.cboe),
  ],
};

export const ISE_LESSON: Lesson = {
  id: "ise",
  title: "The same order on ISE",
  goal: "Compare the pit with an electronic exchange.",
  topic: "venues",
  ticket: BUY_1000,
  scene: [...QUOTED, BOOKED],
  steps: [
    task({
      say: "First cross CBOE's own example here at 5 1/4, and note the firm's share.",
      rules: [RULES.crossing],
      hints: ["The market is in, then Propose, then Execute."],
      solution: [MARKET_IN, proposing("5.25"), EXECUTE],
      watch: ["split"],
      explanation: "The firm got 160: 20% of what the book left. ISE counts differently.",
    }),
    quiz(
      "split.ise-facilitation",
      point(
        "On ISE customers still go first. But the firm gets 40% of the original order, with no need to improve, and then any balance. The PMM has no special right in a facilitation.",
        FACILITATION_RULES.mechanism,
        FACILITATION_RULES.orderOfSteps,
      ),
      "The firm's 40% is of the whole order, and not of what customers leave.",
    ),
    quiz(
      "split.ise-book",
      point(
        "In ISE's book there is no firm. The PMM gets 60% against one other, 40% against two and 30% against more, or its share of the size if that is greater.",
        ISE_BOOK_RULES.allocation,
        ISE_BOOK_RULES.roundUp,
      ),
      "Count the others at the price.",
    ),
  ],
  summary: [
    point(
      "In an ISE facilitation customers go first, and the firm gets 40% of the original order.",
      FACILITATION_RULES.mechanism,
      FACILITATION_RULES.orderOfSteps,
    ),
    point("In ISE's book the PMM gets 60%, 40% or 30%, against one, two or more others.", ISE_BOOK_RULES.allocation),
  ],
};

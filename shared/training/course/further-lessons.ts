import { CIRCULAR_EXAMPLE } from "../../allocation/cboe/examples.ts";
import { onIse } from "../../allocation/compare.ts";
import { ISE_BOOK_EXAMPLES } from "../../allocation/ise-book/examples.ts";
import { splitQuestion } from "../drills/questions/split-question.ts";
import { answering, MARKET_IN, proposing, quoting } from "../play.ts";
import {
  ASKED,
  BOOKED,
  BUY_1000,
  crossAt,
  drillQuiz,
  EXECUTE,
  isAnsweredBy,
  isExecuted,
  isProposedAt,
  type Lesson,
  passing,
  QUOTED,
} from "./lesson.ts";

export const FURTHER_LESSONS: Lesson[] = [
  {
    id: "two-customers",
    title: "Two customers",
    goal: "Let the crowd trade with either order.",
    rule: "SEC Release 34-42835, note 7",
    topic: "two-customers",
    ticket: BUY_1000,
    contra: { kind: "customer" },
    scene: [...QUOTED, MARKET_IN, proposing("5.125")],
    tasks: [
      {
        say: "The contra order is now another customer's. JKL shouts “I'll buy 300 at 5 1/8!” Put JKL in as a buyer.",
        hints: ["Tap JKL, which puts them in as a seller.", "Then tap Side, above the keypad."],
        solution: [answering("JKL", "buy", 300, "5.125")],
        isDone: isAnsweredBy("JKL", "buy"),
        lesson: "The guarantee crosses first, then JKL buys from the second customer. Your buyer is left 300 short.",
      },
      {
        say: "The DPM and ABC both pass, so everyone has answered. Execute what can trade.",
        opening: [passing("DPM", "5.125"), passing("ABC", "5.125")],
        hints: ["The large button executes 700."],
        solution: [EXECUTE],
        isDone: isExecuted,
        lesson:
          "The other 300 would be worked again with a new market. In a facilitation, the crowd can take only from the customer.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.two-customers",
        1,
        "Count only what trades with the first order.",
        "JKL uses up part of the contra order.",
        "The figures will add up to less than the order.",
      ),
    ],
    summary: [
      "When both orders are customers', the crowd may trade with either, after the guarantee.",
      "What that leaves unfilled is worked again with a new market.",
    ],
  },
  {
    id: "spreads",
    title: "Spreads",
    goal: "Cross a ratio spread at a net price, and price its legs.",
    rule: "CBOE Rules 6.74(d) and 6.45",
    topic: "spreads",
    ticket: "B 250 XYZ SEP 80/85 1x2 CS",
    scene: [
      ...ASKED,
      quoting("ABC", 300, "0.5", "1"),
      { type: "noteLegMarket", leg: 0, market: { bid: "5", offer: "5.25" } },
    ],
    tasks: [
      {
        say: "This spread buys one 80 call and sells two 85 calls, 250 times. Each leg needs a price inside its own market. Leg 2 is 2 to 2 1/4: enter that.",
        hints: ["Tap Leg 2, under the split.", "Key 2, Next, 1/4, Set."],
        solution: [{ type: "noteLegMarket", leg: 1, market: { bid: "2", offer: "2.25" } }],
        isDone: ({ legMarkets }) => legMarkets[1]?.bid === "2" && legMarkets[1].offer === "2.25",
        lesson:
          "The leg prices add up exactly to the net price. A spread may go ahead of orders at its legs' quotes, but only against one member: the amber note warns that this split has two.",
      },
      {
        say: "Say that the market is in, and propose a net price of 7/8.",
        hints: ["The market is in; then tap 7/8 on the ladder, and Propose."],
        solution: [MARKET_IN, proposing("0.875")],
        isDone: isProposedAt("0.875"),
        lesson: "Nobody quoted 7/8, so for now the firm has it all. Do not execute: the crowd has yet to answer.",
      },
      {
        say: "ABC answers “Sold, 300!” and the amber note is back, as two members now sell. Here each leg is inside its own quotes, so no booked order is passed over. Execute.",
        hints: ["The large button executes 250."],
        opening: [answering("ABC", "sell", 300, "0.875")],
        solution: [EXECUTE],
        isDone: isExecuted,
        lesson: "Only 250 packages, yet the firm kept its 40%: one leg is 500 contracts, and one leg is enough.",
      },
    ],
    quizzes: [drillQuiz("split.ratio", 1, "Split the packages.", "Multiply the order by its largest ratio.")],
    summary: [
      "A spread crosses at a net price, with each leg inside its own market.",
      "It earns the guarantee if any one leg reaches the eligible size.",
      "Its priority over orders at the legs' quotes holds only against one member. An amber note warns when a split has more.",
    ],
  },
  {
    id: "ise",
    title: "The same order on ISE",
    goal: "Compare the pit with an electronic exchange.",
    rule: "ISE Rules 713 and 716(d)",
    topic: "venues",
    ticket: BUY_1000,
    scene: [...QUOTED, BOOKED],
    tasks: [
      crossAt(
        "5.25",
        "First cross the circular's order here at 5 1/4, and note the firm's share.",
        ["The market is in, then Propose, then Execute."],
        "The firm got 160: 20% of what the book left. ISE counts differently.",
        160,
      ),
    ],
    quizzes: [
      {
        say: "On ISE customers still go first. But the firm gets 40% of the original order, with no need to improve, and the PMM has no special right in a facilitation.",
        hints: ["The firm's 40% is of all 1,000.", "ABC is the only other, and takes the rest."],
        question: () =>
          splitQuestion(
            onIse({
              ...CIRCULAR_EXAMPLE,
              interest: CIRCULAR_EXAMPLE.interest
                ?.filter(({ role }) => role === "customer")
                .concat({ id: "ABC", role: "market-maker", price: "5.25", size: 600 }),
            }),
            "venues",
          ),
      },
      {
        say: "In ISE's book there is no firm. The PMM gets 60% against one other, 40% against two and 30% against more, or its share of the size if that is greater.",
        hints: ["There are two others at the price."],
        question: () => splitQuestion(ISE_BOOK_EXAMPLES[2]?.situation ?? CIRCULAR_EXAMPLE, "venues"),
      },
    ],
    summary: [
      "In an ISE facilitation customers go first, and the firm gets 40% of the original order.",
      "In ISE's book the PMM gets 60%, 40% or 30%, against one, two or more others.",
    ],
  },
];

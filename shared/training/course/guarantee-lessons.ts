import { answering, MARKET_IN, proposing } from "../play.ts";
import {
  ASKED,
  BUTTON,
  BUY_1000,
  drillQuiz,
  EXECUTE,
  isAnsweredBy,
  isExecuted,
  isProposedAt,
  type Lesson,
  QUOTED,
  quote,
} from "./lesson.ts";

export const GUARANTEE_LESSONS: Lesson[] = [
  {
    id: "percentages",
    title: "20% and 40%",
    goal: "Double the firm's guarantee by improving the price.",
    rule: "CBOE Rule 6.74(d)",
    topic: "firm",
    ticket: BUY_1000,
    scene: [...ASKED, quote("ABC", 600), quote("JKL", 600), MARKET_IN],
    tasks: [
      {
        say: "At the crowd's offer the firm is guaranteed 20%. Find the price on the ladder that gives it 40%, and propose it.",
        hints: ["It is strictly between the bid and the offer.", "Tap 5 1/8 on the ladder, then Propose."],
        solution: [proposing("5.125")],
        isDone: isProposedAt("5.125"),
        lesson:
          "Your customer saves $12,500, and the firm earns 40%. For now it has everything, as nobody has answered. Never execute until they have.",
      },
      {
        say: "ABC and JKL each shout “I'll sell 600 there!” They want more than is left. Execute.",
        hints: [BUTTON],
        opening: [answering("ABC", "sell", 600, "5.125"), answering("JKL", "sell", 600, "5.125")],
        solution: [EXECUTE],
        isDone: isExecuted,
        lesson: "However much the crowd wants, the firm keeps its 400.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.improved",
        1,
        "Work out the split.",
        "Customers at the price still go first.",
        "The price is between the quotes.",
      ),
      drillQuiz(
        "split.book-not-reached",
        1,
        "A booked order at the quote cannot trade at a better price, so a cross between the quotes leaves it alone. A class may choose to fill it first, as the circular's second example does. The situation says which.",
        "The book is not at the cross price, so customers get 0.",
        "The firm's 40% is of the whole order.",
      ),
      {
        say: "Contracts come whole, so a guarantee rounds down (house rule): 20% of 999 is 199. Try one with odd sizes.",
        hints: ["Take 20% of the order, and drop the fraction.", "The crowd has all the rest."],
        drill: { template: "split.at-market", level: "hard", seed: 1 },
      },
      drillQuiz("price.earn-forty", 1, "Now pick a price.", "One tick inside the crowd's quote is enough."),
    ],
    summary: [
      "The firm is guaranteed 20% at the crowd's bid or offer, and 40% between them, rounded down.",
      "After you propose, let the crowd answer before you execute.",
      "A cross between the quotes does not reach the book at the quote, unless the class fills it first.",
    ],
  },
  {
    id: "dpm",
    title: "The DPM and the cap",
    goal: "See why the DPM gets 25%, and when it gets its 30%.",
    rule: "CBOE Rules 6.74(d)(v) and 8.80",
    topic: "dpm",
    ticket: BUY_1000,
    scene: [...ASKED, quote("DPM", 500), quote("ABC", 900), MARKET_IN, proposing("5.25")],
    tasks: [
      {
        say: "The DPM's own rate is 30%, but a cap holds it and the firm to 40% together, so here it gets 25% of 800. Have the firm claim only 100, and watch the DPM.",
        hints: ["Tap Claim less, under the ladder.", "Then tap the 100 key."],
        solution: [{ type: "setClaim", claim: 100 }],
        isDone: ({ round }) => round?.claim === 100,
        lesson: "With room under the cap, the DPM gets its full 30% of the 900 left: 270.",
      },
      {
        say: "The firm is back to its full claim, and the DPM to 200. Now move the cross to 5 1/8, between the quotes.",
        opening: [{ type: "setClaim" }],
        hints: ["Tap 5 1/8 on the ladder."],
        solution: [proposing("5.125")],
        isDone: isProposedAt("5.125"),
        lesson:
          "The DPM's guarantee is gone. It has one only at its own quote. Between the quotes it may answer as one of the crowd.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.dpm-quarter",
        2,
        "At the DPM's quote.",
        "The firm takes its full 20%, so the DPM is held to 25% of the rest.",
      ),
      drillQuiz(
        "split.dpm-between",
        2,
        "And between the quotes.",
        "After the firm, the crowd fills in the order shown. The DPM waits its turn.",
      ),
      drillQuiz(
        "split.dpm-worse",
        1,
        "This DPM quoted worse than the crowd, and now wants in at the crowd's price. It has no guarantee, and sits out while the crowd fills (house rule).",
        "The firm gets its 20%.",
        "The DPM shares only a balance, and here the crowd leaves none.",
      ),
    ],
    summary: [
      "At its own quote the DPM is guaranteed 30% of what the firm leaves, or 25% if the firm took its full share.",
      "The two guarantees together never pass 40%.",
      "Between the quotes the DPM is one of the crowd. If it quoted worse than the crowd, it waits behind them.",
    ],
  },
  {
    id: "firm-is-dpm",
    title: "A firm that is the DPM",
    goal: "Choose between two guarantees, as it cannot have both.",
    rule: "CBOE circular of June 23, 2000, note 2",
    topic: "firm-is-dpm",
    ticket: BUY_1000,
    contra: { firmIsDpm: true },
    scene: [...ASKED, quote("DPM", 500), quote("ABC", 900), MARKET_IN, proposing("5.25")],
    tasks: [
      {
        say: "This firm is also the DPM. It takes its 20% for crossing, so it gets nothing as DPM. Waive the crossing right, by claiming 0.",
        hints: ["Tap Claim less.", "Key 0, then Set."],
        solution: [{ type: "setClaim", claim: 0 }],
        isDone: ({ round }) => round?.claim === 0,
        lesson: "Now it takes 30% as the DPM: 300 rather than 200. It gets one guarantee or the other.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.firm-is-dpm",
        1,
        "Here it uses its crossing right.",
        "The DPM sits out, and the crowd has the rest.",
      ),
    ],
    summary: [
      "A firm that is also the DPM gets one guarantee, never both.",
      "By claiming 0 it gives up its crossing right, and keeps the DPM's 30%.",
    ],
  },
  {
    id: "no-guarantee",
    title: "Orders with no guarantee",
    goal: "Cross an order that is too small for a guarantee.",
    rule: "CBOE Rule 6.74(a) and (b)",
    topic: "no-guarantee",
    ticket: "B 300 XYZ SEP 80 C",
    scene: [...QUOTED, MARKET_IN],
    tasks: [
      {
        say: "300 is under the eligible size of 500. Try 5 1/4 on the ladder to see why it is barred, then propose the only price that is allowed.",
        hints: ["With no guarantee, the cross must improve the market.", "Propose 5 1/8."],
        solution: [proposing("5.125")],
        isDone: isProposedAt("5.125"),
        lesson: "The same goes for a solicited contra order, and for broad-based index options, at any size.",
      },
      {
        say: "ABC shouts “Sold, all 300!” Tap ABC to put them in.",
        hints: ["A tap puts a member in for their usual size."],
        solution: [answering("ABC", "sell", 300, "5.125")],
        isDone: isAnsweredBy("ABC", "sell"),
        lesson: "The crowd goes first, and the firm gets only what it leaves: here, nothing.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.solicited",
        1,
        "This one is large, but look at its contra order.",
        "A solicited order has no guarantee.",
      ),
    ],
    summary: [
      "Orders under the eligible size, solicited orders and broad-based index options have no guarantee.",
      "They must cross between the quotes, and the crowd goes first.",
    ],
  },
];

import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES } from "../../../allocation/cboe/steps.ts";
import { answering, MARKET_IN, noting, proposing, quoting, REQUEST } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { ASKED, BOOKED, BUY_1000, look, point, QUOTED, quiz, quote, task } from "./steps.ts";

export const LAPSES_LESSON: Lesson = {
  id: "lapses",
  title: "The three lapses",
  goal: "End a market by time, by a move and by an improvement.",
  topic: "lapses",
  ticket: BUY_1000,
  scene: [...QUOTED, MARKET_IN],
  steps: [
    task({
      say: "A market stands for “a reasonable amount of time”, and CBOE gives no figure. This class calls it 60 seconds, and you were away longer. Ask again, and confirm the quotes.",
      rules: [PROCEDURE_RULES.marketInEffect, PROCEDURE_RULES.marketLife],
      hints: ["Tap Ask again, then The market is in."],
      opening: [{ type: "wait", seconds: 60 }, { type: "checkClock" }],
      solution: [REQUEST, MARKET_IN],
      watch: ["market"],
      explanation: "The first lapse is time. Two taps bring back the last quotes, with priority afresh.",
    }),
    task({
      say: "A market also ends on “a significant change” in the underlying. This class calls that 0.5%. XYZ is climbing: step it up until the market ends.",
      rules: [PROCEDURE_RULES.marketInEffect, PROCEDURE_RULES.moveThreshold],
      hints: ["Tap the + beside XYZ's price, or tap the price and key 80.40."],
      solution: [noting("80.4")],
      explanation:
        "The 0.5% is only this house's guide. If a move is disputed, two Floor Officials decide it, case by case, from recent trading in the option and the stock, and anything else that bears on it.",
    }),
    task({
      say: "You have asked again. Now ABC shouts “At 5 1/8!” Enter that offer.",
      rules: [PROCEDURE_RULES.marketInEffect, PROCEDURE_RULES.ownProposal],
      hints: ["Tap ABC, then the Offer cell.", "Tap 1/8, then Set."],
      opening: [REQUEST, MARKET_IN],
      solution: [quoting("ABC", 300, "5", "5.125")],
      explanation:
        "The third lapse is an improvement. By a house rule your own proposal is never one, and nor is an answer that matches it.",
    }),
    task({
      say: "In a new market you proposed 5 1/8, and JKL answered. Try to take it back: move the cross to 5 1/4.",
      rules: [PROCEDURE_RULES.retreat],
      hints: ["Tap 5 1/4 on the ladder."],
      opening: [REQUEST, quote("ABC", 300), MARKET_IN, proposing("5.125"), answering("JKL", "sell", 300, "5.125")],
      solution: [proposing("5.25")],
      explanation:
        "That is a retreat. JKL's 5 1/8 now betters your price, so it ends the market as an improvement would.",
    }),
    quiz(
      { templates: ["stands.own-proposal", "stands.better-quote", "stands.time-out", "stands.retreat"] },
      "You be the judge.",
      "Look at the time first. Then see whether anyone bettered the price that you now propose.",
    ),
    quiz(
      { templates: ["stands.big-move", "stands.small-move"] },
      "And this one.",
      "Work out 0.5% of XYZ's first price.",
    ),
    quiz("rule.significant-move", "Now the move is disputed.", "Count the officials, and see whether they agree."),
    quiz(
      "rule.whose-lapse",
      "Tell CBOE's words from this house's figures.",
      "CBOE's rule on lapses has no number in it, but for the two officials.",
    ),
  ],
  summary: [
    point(
      "A market ends after a reasonable time, on a significant move in the underlying, or when someone improves it.",
      PROCEDURE_RULES.marketInEffect,
    ),
    point("In a dispute, two Floor Officials decide whether a move was significant.", PROCEDURE_RULES.marketInEffect),
    point(
      "The 60 seconds and the 0.5% are a class's own figures.",
      PROCEDURE_RULES.marketLife,
      PROCEDURE_RULES.moveThreshold,
    ),
    point(
      "Your own proposal is no improvement, but going back on one that was answered ends the market.",
      PROCEDURE_RULES.ownProposal,
      PROCEDURE_RULES.retreat,
    ),
  ],
};

export const LATE_LESSON: Lesson = {
  id: "late",
  title: "Late arrivals",
  goal: "See who waits, and who takes the balance.",
  topic: "late",
  ticket: BUY_1000,
  scene: [...ASKED, quote("ABC", 300), MARKET_IN, proposing("5.25")],
  steps: [
    look(
      ["split"],
      "Only ABC made this market, for 300. What the crowd leaves is the balance, and the firm may take it on top of its guarantee. So may a DPM, and the two then split it evenly.",
      RULES.balance,
      RULES.evenBalance,
    ),
    task({
      say: "Now MNO strolls up and wants in. Tap MNO, and watch the split.",
      rules: [RULES.crowd],
      hints: ["MNO's badge is in the crowd."],
      solution: [answering("MNO", "sell", 200, "5.25")],
      watch: ["split"],
      explanation: "Nothing moves. MNO is late, and the contra order was there first, so it keeps the whole balance.",
    }),
    task({
      say: "A customer's offer of 200 at 5 1/4 reaches the book, later still. Note it.",
      rules: [RULES.customers],
      hints: ["Tap In the book, then 200."],
      solution: [BOOKED],
      watch: ["split"],
      explanation: "The book is never late. A customer who walks into the crowd late would wait like MNO.",
    }),
    quiz(
      "split.late-member",
      "Work out the split.",
      "After the crowd, the contra order takes the balance before anyone late.",
    ),
  ],
  summary: [
    point("The contra order and the DPM take the balance before anyone who came late.", RULES.crowd, RULES.balance),
    point("A customer in the book is never late. One who walks into the crowd can be.", RULES.customers),
  ],
};

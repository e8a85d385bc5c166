import type { Cross } from "../../cross/model/state.ts";
import { answering, MARKET_IN, noting, proposing, quoting, REQUEST } from "../play.ts";
import { ASKED, BOOKED, BUY_1000, drillQuiz, isAnsweredBy, type Lesson, QUOTED, quote } from "./lesson.ts";

const lapsedBy =
  (cause: string) =>
  ({ phase, round }: Cross): boolean =>
    phase === "lapsed" && round?.lapse?.cause === cause;

export const TIMING_LESSONS: Lesson[] = [
  {
    id: "lapses",
    title: "The three lapses",
    goal: "End a market by time, by a move and by an improvement.",
    rule: "CBOE Rule 6.74(d)(i); the figures are house rules",
    topic: "lapses",
    ticket: BUY_1000,
    scene: [...QUOTED, MARKET_IN],
    tasks: [
      {
        say: "You were called away, and the market's 60 seconds ran out. Ask again, and confirm the quotes.",
        hints: ["Tap Ask again, then The market is in."],
        opening: [{ type: "wait", seconds: 60 }, { type: "checkClock" }],
        solution: [REQUEST, MARKET_IN],
        isDone: ({ phase, roundsAsked }) => phase === "in-effect" && roundsAsked > 1,
        lesson: "The first lapse is time. Two taps bring back the last quotes, with priority afresh.",
      },
      {
        say: "XYZ is climbing. Step the underlying up until the market ends.",
        hints: ["Tap the + beside XYZ's price, or tap the price and key 80.40."],
        solution: [noting("80.4")],
        isDone: lapsedBy("underlying"),
        lesson: "The second is a significant move: here 0.5%, up or down, from the price when the market came in.",
      },
      {
        say: "You have asked again. Now ABC shouts “At 5 1/8!” Enter that offer.",
        hints: ["Tap ABC, then the Offer cell.", "Tap 1/8, then Set."],
        opening: [REQUEST, MARKET_IN],
        solution: [quoting("ABC", 300, "5", "5.125")],
        isDone: lapsedBy("improved"),
        lesson: "The third is an improvement. Your own proposal is never one, and nor is an answer that matches it.",
      },
      {
        say: "In a new market you proposed 5 1/8, and JKL answered. Try to take it back: move the cross to 5 1/4.",
        hints: ["Tap 5 1/4 on the ladder."],
        opening: [REQUEST, quote("ABC", 300), MARKET_IN, proposing("5.125"), answering("JKL", "sell", 300, "5.125")],
        solution: [proposing("5.25")],
        isDone: lapsedBy("retreat"),
        lesson:
          "That is a retreat. JKL's 5 1/8 now betters your price, so it ends the market as an improvement would (house rule).",
      },
    ],
    quizzes: [
      drillQuiz("stands.own-proposal", 1, "You be the judge.", "Did anyone better your price?"),
      drillQuiz("stands.big-move", 1, "And this one.", "Work out 0.5% of XYZ's first price."),
    ],
    summary: [
      "A market ends when its time runs out, the underlying moves enough, or someone improves it.",
      "Your own proposal is no improvement, but retreating from one that was answered ends the market.",
      "After a lapse you ask again, and priority starts afresh.",
    ],
  },
  {
    id: "late",
    title: "Late arrivals",
    goal: "See who waits, and who takes the balance.",
    rule: "CBOE Rule 6.74(d)(vi) and (vii)",
    topic: "late",
    ticket: BUY_1000,
    scene: [...ASKED, quote("ABC", 300), MARKET_IN, proposing("5.25")],
    tasks: [
      {
        say: "Only ABC made this market. Now MNO strolls up and wants in. Tap MNO, and watch the split.",
        hints: ["MNO's badge is in the crowd."],
        solution: [answering("MNO", "sell", 200, "5.25")],
        isDone: isAnsweredBy("MNO", "sell"),
        lesson: "Nothing moves. MNO is late, and the contra order was there first, so it takes the whole balance.",
      },
      {
        say: "A customer's offer of 200 at 5 1/4 reaches the book, later still. Note it.",
        hints: ["Tap In the book, then 200."],
        solution: [BOOKED],
        isDone: ({ round }) => round?.customers.some(({ standing }) => standing === "book") ?? false,
        lesson: "The book is never late. A customer who walks into the crowd late would wait like MNO.",
      },
    ],
    quizzes: [
      drillQuiz(
        "split.late-member",
        1,
        "Work out the split.",
        "After the crowd, the contra order takes the balance before anyone late.",
      ),
    ],
    summary: [
      "The contra order and the DPM take the balance before anyone who came late.",
      "A customer in the book is never late. One who walks into the crowd can be.",
    ],
  },
];

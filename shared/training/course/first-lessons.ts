import { MARKET_IN, proposing, REQUEST } from "../play.ts";
import {
  ASKED,
  BOOKED,
  BUTTON,
  BUY_1000,
  crossAt,
  drillQuiz,
  EXECUTE,
  isExecuted,
  isProposedAt,
  type Lesson,
  QUOTED,
  quote,
} from "./lesson.ts";

export const FIRST_LESSONS: Lesson[] = [
  {
    id: "pit",
    title: "The pit and its words",
    goal: "Make your first cross, and learn who is who.",
    rule: "CBOE Rule 6.74",
    ticket: BUY_1000,
    scene: [...QUOTED, MARKET_IN],
    tasks: [
      {
        say: "You are a floor broker in the pit. Your customer wants 1,000 calls, and their firm will sell them: that pair is a cross. The crowd bids 5 and offers 5 1/4. Propose the cross at the offer.",
        hints: ["Tap any underlined word for its meaning.", BUTTON],
        solution: [proposing("5.25")],
        isDone: isProposedAt("5.25"),
        lesson:
          "The firm cannot keep it all. The market makers in the crowd, and the DPM who leads them, have a right to most of it.",
      },
      {
        say: "Everyone here offered at 5 1/4, so they have all had their say. The split shows who will sell to your customer, and why. Execute it.",
        hints: [BUTTON],
        solution: [EXECUTE],
        isDone: isExecuted,
        lesson: "That is a cross. The rest of the course is about how those four figures come about.",
      },
    ],
    quizzes: [],
    summary: [
      "A cross trades two orders that one broker holds.",
      "The crowd and its DPM have a right to part of every cross, and the split shows who gets what.",
    ],
  },
  {
    id: "asking",
    title: "Asking for a market",
    goal: "Request a market, and enter the crowd's quotes.",
    rule: "CBOE Rule 6.74(a), (b) and (d)(i)",
    ticket: BUY_1000,
    scene: ASKED.slice(0, 1),
    tasks: [
      {
        say: "Every cross starts with a request that the crowd and the Order Book Official can hear. Give the series and size, and never your side. Request a market.",
        hints: [BUTTON],
        solution: [REQUEST],
        isDone: ({ phase }) => phase === "requested",
        lesson: "Not knowing your side, the crowd has to give an honest bid and an honest offer.",
      },
      {
        say: "The DPM calls “5 bid, at 5 1/4”, and then ABC joins. Key that market, and tap them in that order.",
        hints: ["On the keypad: 5, Next, 1/4.", "Then tap the DPM badge, then ABC."],
        solution: [quote("DPM", 500), quote("ABC", 300)],
        isDone: ({ round }) =>
          ["DPM", "ABC"].every((badge) =>
            round?.quotes.some(
              (each) => each.badge === badge && each.bid?.price === "5" && each.offer?.price === "5.25",
            ),
          ),
        lesson: "The order of your taps is their time priority.",
      },
      {
        say: "Nobody else speaks. Say that the market is in.",
        hints: [BUTTON],
        solution: [MARKET_IN],
        isDone: ({ phase }) => phase === "in-effect",
        lesson:
          "They must now honour those quotes until the market lapses. On the floor the clock would be running; in lessons it waits for you.",
      },
    ],
    quizzes: [],
    summary: [
      "Ask with the series and size, and never your side.",
      "Members have priority in the order that they quoted.",
      "Once the market is in, its quotes hold until it lapses.",
    ],
  },
  {
    id: "customers",
    title: "Customers first",
    goal: "See public customers go ahead of every guarantee.",
    rule: "CBOE Rule 6.74(d)(ii)",
    topic: "customers",
    ticket: BUY_1000,
    scene: QUOTED,
    tasks: [
      {
        say: "The firm stands to get 200. But a public customer offers 200 in the book at 5 1/4. Note that order, and watch the firm's figure.",
        hints: ["Tap In the book, under the crowd.", "Then tap the 200 key."],
        solution: [BOOKED],
        isDone: ({ round }) =>
          round?.customers.some(({ size, price, side }) => size === 200 && price === "5.25" && side === "sell") ??
          false,
        lesson: "The book takes its 200 first. The firm's 20% is now of the 800 left, which is 160.",
      },
      crossAt(
        "5.25",
        "Finish the cross at 5 1/4.",
        ["The market is in, then Propose, then Execute."],
        "Customers 200, firm 160, DPM 160, crowd 480. This is the circular's own example.",
      ),
    ],
    quizzes: [
      drillQuiz(
        "split.book",
        3,
        "Now work one out.",
        "Take the book off first.",
        "The firm gets 20% of what is left, and the DPM 25% of what the firm leaves.",
      ),
    ],
    summary: [
      "Public customers at the price trade before anyone else.",
      "Every guarantee is a percentage of what customers leave.",
    ],
  },
];

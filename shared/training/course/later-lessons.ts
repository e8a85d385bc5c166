import { CIRCULAR_EXAMPLE } from "../../allocation/cboe/examples.ts";
import { onIse } from "../../allocation/compare.ts";
import { ISE_BOOK_EXAMPLES } from "../../allocation/ise-book/examples.ts";
import type { Cross } from "../../cross/state.ts";
import { splitQuestion } from "../drills/split-question.ts";
import { answering, MARKET_IN, noting, proposing, quoting, REQUEST } from "../play.ts";
import {
  ASKED,
  BOOKED,
  BUY_1000,
  crossAt,
  drillQuiz,
  EXECUTE,
  isProposedAt,
  type Lesson,
  QUOTED,
  quote,
} from "./lesson.ts";

const lapsedBy =
  (cause: string) =>
  ({ phase, round }: Cross): boolean =>
    phase === "lapsed" && round?.lapse?.cause === cause;
const answered =
  (badge: string, side: string) =>
  ({ round }: Cross): boolean =>
    round?.responses.some((each) => each.badge === badge && each.side === side && each.size > 0) ?? false;

export const LATER_LESSONS: Lesson[] = [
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
        isDone: answered("ABC", "sell"),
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
  },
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
    ],
    quizzes: [
      drillQuiz("stands.own-proposal", 1, "You be the judge.", "Did anyone better your price?"),
      drillQuiz("stands.big-move", 1, "And this one.", "Work out 0.5% of XYZ's first price."),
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
        isDone: answered("MNO", "sell"),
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
  },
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
        isDone: answered("JKL", "buy"),
        lesson: "The guarantee crosses first, then JKL buys from the second customer. Your buyer is left 300 short.",
      },
      {
        say: "Execute what can trade.",
        hints: ["The large button executes 700."],
        solution: [EXECUTE],
        isDone: ({ trades }) => trades.length > 0,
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
        lesson: "Outcry has found leg prices that add up exactly to the net price.",
      },
      crossAt(
        "0.875",
        "Cross it at a net price of 7/8.",
        ["The market is in; then tap 7/8 on the ladder, Propose and Execute."],
        "Only 250 packages, yet the firm had a guarantee: one leg is 500 contracts, and one leg is enough.",
      ),
    ],
    quizzes: [drillQuiz("split.ratio", 1, "Split the packages.", "Multiply the order by its largest ratio.")],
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
  },
];

import { answering, MARKET_IN, proposing, REQUEST } from "../play.ts";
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

const BUTTON = "The large button always names the next step.";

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
        say: "The split shows who will sell to your customer, and why. Execute it.",
        hints: [BUTTON],
        solution: [EXECUTE],
        isDone: ({ trades }) => trades.length > 0,
        lesson: "That is a cross. The rest of the course is about how those four figures come about.",
      },
    ],
    quizzes: [],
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
  },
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
          "Your customer saves $12,500, and the firm earns 40%. For now it has everything, as nobody has answered.",
      },
      {
        say: "ABC and JKL each shout “I'll sell 600 there!” They want more than is left. Execute.",
        hints: [BUTTON],
        opening: [answering("ABC", "sell", 600, "5.125"), answering("JKL", "sell", 600, "5.125")],
        solution: [EXECUTE],
        isDone: ({ trades }) => trades.length > 0,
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
      drillQuiz("price.earn-forty", 1, "Now pick a price.", "One tick inside the crowd's quote is enough."),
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
        say: "Now move the cross to 5 1/8, between the quotes.",
        hints: ["Tap 5 1/8 on the ladder."],
        solution: [proposing("5.125")],
        isDone: isProposedAt("5.125"),
        lesson: "The DPM's guarantee is gone. It has one only at its own quote; anywhere else it is one of the crowd.",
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
  },
];

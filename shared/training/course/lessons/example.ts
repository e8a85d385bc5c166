import { RULES } from "../../../allocation/cboe/steps.ts";
import { MARKET_IN, noting, proposing, REQUEST } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { BOOKED, BUY_1000, EXECUTE, point, quote, task } from "./steps.ts";

const CUES = [
  "You are the floor broker. Your customer wants to buy 1,000 calls, and their firm will sell them. First ask the crowd for a market, with the large button.",
  "The DPM calls “5 bid, at 5 1/4”. On the keypad tap 5, Next and 1/4. Then tap the badge marked DPM, at the top of the crowd.",
  "There is a split already. Now ABC, a market maker, joins at the same prices. Tap ABC.",
  "JKL joins too. Tap JKL.",
  "Another public customer has an order in the book, to sell 200 at 5 1/4. Tap In the book, and then 200.",
  "That customer goes first. Nobody else speaks, so tap The market is in.",
  "On the floor a clock would now be running. You could pick any price from the bid to the offer. This firm is content with the crowd's offer, so propose at 5 1/4.",
  "Everyone who offered at 5 1/4 is in. Execute.",
];

/** The first example in CBOE's circular, as one guided cross. It is no part of the course. */
export const EXAMPLE: Lesson = {
  id: "example",
  title: "Your first cross",
  goal: "Cross CBOE's own example, from the request to the execution.",
  ticket: BUY_1000,
  scene: [noting("80")],
  steps: [
    task({
      say: "Cross 1,000 at 5 1/4, with the DPM, ABC and JKL quoting 5 to 5 1/4, and 200 offered in the book.",
      cues: CUES,
      hints: [],
      solution: [
        REQUEST,
        quote("DPM", 500),
        quote("ABC", 300),
        quote("JKL", 300),
        BOOKED,
        MARKET_IN,
        proposing("5.25"),
        EXECUTE,
      ],
      watch: ["split"],
      explanation: "That is a whole cross. The split gives the reason for every contract, and the rule behind it.",
    }),
  ],
  summary: [
    point("The customer in the book sold 200, ahead of everyone.", RULES.customers),
    point("The firm sold 20% of the 800 left, which is 160.", RULES.crossing),
    point("The DPM sold 25% of the 640 left, which is 160.", RULES.dpm),
    point("The crowd sold the other 480. These are the figures in CBOE's circular of June 23, 2000.", RULES.crowd),
  ],
};

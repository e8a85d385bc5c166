import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES, SHARING_RULES } from "../../../allocation/cboe/steps.ts";
import { MARKET_IN, noting, proposing, quoting, REQUEST } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { ASKED, BOOKED, BUTTON, BUY_1000, EXECUTE, look, point, QUOTED, quiz, quote, task } from "./steps.ts";

export const PIT_LESSON: Lesson = {
  id: "pit",
  title: "The pit and its words",
  goal: "Make your first cross, and learn who is who.",
  ticket: BUY_1000,
  scene: [...QUOTED, MARKET_IN],
  steps: [
    look(
      ["ticket"],
      "You are a floor broker, and this is your ticket. Your customer wants to buy 1,000 calls, and their firm will sell them. Trading the two together is a cross. Tap any underlined word for its meaning.",
    ),
    look(
      ["crowd"],
      "A cross must first be offered to the crowd in the pit. Three of them have quoted: they bid 5 and offer 5 1/4. Two are market makers, and the third is the DPM, who leads the market in this class.",
      PROCEDURE_RULES.request,
    ),
    task({
      say: "Propose the cross at the crowd's offer of 5 1/4, with the large button.",
      hints: [BUTTON],
      solution: [proposing("5.25")],
      explanation: "You have announced it. Everyone who offered at 5 1/4 is in, so the firm cannot keep it all.",
    }),
    look(
      ["totals"],
      "The split shows who sells to your customer, and the four figures add up to the 1,000. Its customers are other people who happen to be selling at this price, and today there are none. Your own customer is never among the four.",
      RULES.crossing,
    ),
    task({
      say: "Everyone has had their say. Execute the cross.",
      hints: [BUTTON],
      solution: [EXECUTE],
      watch: ["split"],
      explanation: "That is a cross. The rest of the course is about how those four figures come about.",
    }),
    quiz("rule.whose-figures", "Check that you can read a split.", "All four parties trade with your customer."),
  ],
  summary: [
    point(
      "A cross trades two orders that one broker holds, after the crowd has had its chance.",
      PROCEDURE_RULES.request,
    ),
    point("The split shows who trades with your order. The customers in it are other people's."),
  ],
};

export const ASKING_LESSON: Lesson = {
  id: "asking",
  title: "Asking for a market",
  goal: "Request a market, and enter the crowd's quotes in order.",
  topic: "asking",
  ticket: BUY_1000,
  scene: [noting("80")],
  steps: [
    task({
      say: "Every cross starts with a request that the whole crowd can hear, and the Order Book Official too. Request a market.",
      rules: [PROCEDURE_RULES.request, PROCEDURE_RULES.sideUntold],
      hints: [BUTTON],
      solution: [REQUEST],
      explanation:
        "The rule says that everyone must hear. By a house rule you give the series and size but not your side, so that the crowd quotes both a bid and an offer in earnest.",
    }),
    task({
      say: "The DPM calls “5 bid, at 5 1/4”, and then ABC joins. Key that market, and tap them in that order.",
      rules: [RULES.crowd, SHARING_RULES.sequence],
      hints: ["On the keypad: 5, Next, 1/4.", "Then tap the DPM badge, then ABC."],
      solution: [quote("DPM", 500), quote("ABC", 300)],
      explanation:
        "Those who make the market go ahead of anyone who comes later, unless the newcomer betters their price. Among themselves they fill in the order of your taps, which is a house rule: CBOE says only that normal priority applies.",
    }),
    task({
      say: "Now JKL and MNO join in the same breath. Switch on Spoke together, and tap them both.",
      rules: [SHARING_RULES.sequence],
      hints: ["The switch is above the badges. It goes on before the first of the two."],
      solution: [quote("JKL", 300), { ...quoting("MNO", 200, "5", "5.25"), togetherWith: "JKL" }],
      explanation: "Both are third, and they share equally whatever reaches them.",
    }),
    task({
      say: "Nobody else speaks. Say that the market is in.",
      rules: [PROCEDURE_RULES.marketInEffect],
      hints: [BUTTON],
      solution: [MARKET_IN],
      watch: ["market"],
      explanation:
        "They must now honour those quotes until the market lapses. On the floor the clock would be running; in lessons it waits for you.",
    }),
    quiz(
      "rule.time-order",
      "See what the order of your taps is worth.",
      "The first to speak is filled in full before the next gets any.",
    ),
  ],
  summary: [
    point("The whole crowd and the Order Book Official must hear your request.", PROCEDURE_RULES.request),
    point("Give the series and size, and not your side.", PROCEDURE_RULES.sideUntold),
    point("Members fill in the order that they quoted, and those who spoke together share.", SHARING_RULES.sequence),
    point("Once the market is in, its quotes hold until it lapses.", PROCEDURE_RULES.marketInEffect),
  ],
};

export const CUSTOMERS_LESSON: Lesson = {
  id: "customers",
  title: "Customers first",
  goal: "See public customers go ahead of the firm.",
  topic: "customers",
  ticket: BUY_1000,
  scene: [...ASKED, quote("ABC", 600), quote("JKL", 600)],
  steps: [
    look(
      ["split"],
      "For bringing the order, the firm has a guarantee: at the crowd's price it gets 20%, ahead of the crowd. That is 200 of these 1,000.",
      RULES.crossing,
    ),
    task({
      say: "But another public customer has an order in the book, to sell 200 at 5 1/4. Note that order, and watch the firm's figure.",
      rules: [RULES.customers],
      hints: ["Tap In the book, under the crowd.", "Then tap the 200 key."],
      solution: [BOOKED],
      watch: ["split"],
      explanation: "The book takes its 200 first. The firm's 20% is now of the 800 left, which is 160.",
    }),
    task({
      say: "A broker standing in the crowd holds a third customer's order, to sell 100 at 5 1/4. Note that one too.",
      rules: [RULES.customers],
      hints: ["Tap In the crowd, then the 100 key."],
      solution: [{ type: "noteCustomerOrder", standing: "crowd", side: "sell", size: 100, price: "5.25" }],
      watch: ["split"],
      explanation:
        "A customer in the crowd goes first too, after the book, as long as they are there before the market is in.",
    }),
    task({
      say: "Finish the cross at 5 1/4.",
      hints: ["The market is in, then Propose, then Execute."],
      solution: [MARKET_IN, proposing("5.25"), EXECUTE],
      watch: ["split"],
      explanation:
        "Other customers sold 300. The firm sold 20% of the 700 left, which is 140, and the crowd sold the rest.",
    }),
    quiz(
      "rule.customers-first",
      "Now work one out.",
      "Count the customers who are at the cross's price.",
      "The firm gets 20% of what they leave.",
    ),
  ],
  summary: [
    point("Public customers at the price, in the book or the crowd, trade before anyone else.", RULES.customers),
    point("The firm's guarantee is a percentage of what they leave.", RULES.crossing),
  ],
};

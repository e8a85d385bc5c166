import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES } from "../../../allocation/cboe/steps.ts";
import { answering, booking, MARKET_IN, proposing, quoting } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { ASKED, look, point, QUOTED, quiz, task } from "./steps.ts";

export const PRICES_LESSON: Lesson = {
  id: "prices",
  title: "Which prices are allowed",
  goal: "Find the best price that nothing bars.",
  topic: "prices",
  ticket: "B 1000 XYZ SEP 80 C 5 3/8",
  scene: [...ASKED, quoting("ABC", 600, "5", "5.5"), booking("buy", 50, "5"), MARKET_IN],
  steps: [
    look(
      ["ladder"],
      "The ladder has every price from the crowd's bid to its offer, in the class's steps. A cross may never be outside them. Here 5 1/2 is barred too, as it is over your customer's limit of 5 3/8.",
      RULES.crossing,
      PROCEDURE_RULES.increments,
    ),
    task({
      say: "Another customer is in the book to buy at 5, and your buyer may not go ahead of them. Propose the best price for your customer that is allowed.",
      rules: [PROCEDURE_RULES.customerAhead],
      hints: ["A buyer wants the lowest price.", "Tap 5 1/8 on the ladder, then Propose."],
      solution: [proposing("5.125")],
      explanation:
        "A price must be inside the market, within both orders' limits, on the class's steps, and not ahead of a customer who wants the same as yours.",
    }),
    quiz(
      "price.best-with-guarantee",
      "Find the best price.",
      "Start from the far side of the market, and see whether the contra order's limit allows it.",
    ),
    quiz(
      { templates: ["price.customer-in-the-way"], level: "medium" },
      "And with a customer in the way.",
      "Your price must be one step better, for the other side, than the booked customer's.",
    ),
    quiz(
      { templates: ["split.through-limit", "split.outside", "split.customer-ahead", "split.off-increment"] },
      "Check a cross before you split it. If it is barred, say why.",
      "Compare the price with the market, the limit, the class's steps and any customer on the order's side.",
    ),
    quiz(
      "rule.may-facilitate",
      point(
        "One more bar has nothing to do with price. A firm may facilitate only a public customer, and never a broker-dealer.",
        PROCEDURE_RULES.publicCustomer,
      ),
      "See who sent the order, and then who takes the other side.",
    ),
  ],
  summary: [
    point("A cross must be at or between the crowd's bid and offer, and within both orders' limits.", RULES.crossing),
    point("It must be on the class's increments.", PROCEDURE_RULES.increments),
    point("It may not go ahead of a public customer on its own side at that price.", PROCEDURE_RULES.customerAhead),
    point("Only a public customer can be facilitated.", PROCEDURE_RULES.publicCustomer),
  ],
};

export const NO_GUARANTEE_LESSON: Lesson = {
  id: "no-guarantee",
  title: "Orders with no guarantee",
  goal: "Cross an order that is too small for a guarantee.",
  topic: "no-guarantee",
  ticket: "B 300 XYZ SEP 80 C",
  scene: [...QUOTED, MARKET_IN],
  steps: [
    task({
      say: "The guarantee is for large orders, and 300 is under the eligible size of 500. See on the ladder what that bars, and propose the only price that is allowed.",
      rules: [RULES.noGuarantee],
      hints: ["With no guarantee, the cross must improve the market.", "Propose 5 1/8."],
      solution: [proposing("5.125")],
      explanation:
        "With no guarantee, a cross must be strictly between the quotes. The guarantee is for options on a stock or a narrow-based index, so broad-based index options have none at any size.",
    }),
    task({
      say: "ABC shouts “Sold, all 300!” Tap ABC to put them in.",
      rules: [RULES.noGuarantee],
      hints: ["A tap puts a member in for their usual size."],
      solution: [answering("ABC", "sell", 300, "5.125")],
      watch: ["split"],
      explanation: "The crowd goes first, and the firm gets only what it leaves: here, nothing.",
    }),
    quiz(
      "rule.eligible-size",
      point(
        "A committee of the exchange sets the eligible size. It began at 500, and may never be under 50.",
        RULES.crossing,
      ),
      "First see whether the committee may set that size. An order that equals it qualifies.",
    ),
    quiz(
      "split.solicited",
      point(
        "CBOE gives the guarantee to a facilitation and to two customers, and is silent on a solicited order. Outcry gives that none, unless the class says otherwise.",
        RULES.solicited,
      ),
      "The crowd goes first, and the contra order has what is left.",
    ),
    quiz(
      "rule.whose-guarantee",
      "Some of what you have learned is CBOE's, and some is this house's. Tell them apart.",
      "A house rule fills a gap that the exchange's text leaves.",
    ),
  ],
  summary: [
    point(
      "Orders under the eligible size, which is never below 50, and broad-based index options have no guarantee.",
      RULES.crossing,
    ),
    point("Nor has a solicited contra order.", RULES.solicited),
    point("They must cross between the quotes, and the crowd goes first.", RULES.noGuarantee),
  ],
};

import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { RULES } from "../../../allocation/cboe/steps.ts";
import { answering, MARKET_IN, proposing } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { ASKED, BUTTON, BUY_1000, EXECUTE, look, point, quiz, quote, task } from "./steps.ts";

export const PERCENTAGES_LESSON: Lesson = {
  id: "percentages",
  title: "20% and 40%",
  goal: "Double the firm's guarantee by improving the price.",
  topic: "firm",
  ticket: BUY_1000,
  scene: [...ASKED, quote("ABC", 600), quote("JKL", 600), MARKET_IN],
  steps: [
    task({
      say: "At the crowd's offer the firm is guaranteed 20%. Find the price on the ladder that gives it 40%, and propose it.",
      rules: [RULES.crossing],
      hints: ["It is strictly between the bid and the offer.", "Tap 5 1/8 on the ladder, then Propose."],
      solution: [proposing("5.125")],
      watch: ["split"],
      explanation:
        "Your customer saves $12,500, and the firm earns 40%. For now it has everything, as nobody has answered. The crowd must have its chance before you execute.",
    }),
    task({
      say: "ABC and JKL each shout “I'll sell 600 there!” They want more than is left. Execute.",
      rules: [RULES.crossing],
      hints: [BUTTON],
      opening: [answering("ABC", "sell", 600, "5.125"), answering("JKL", "sell", 600, "5.125")],
      solution: [EXECUTE],
      watch: ["split"],
      explanation: "However much the crowd wants, the firm keeps its 400.",
    }),
    quiz(
      "split.improved",
      "Work out the split. There is no DPM here.",
      "Customers at the price still go first.",
      "The price is between the quotes.",
    ),
    quiz(
      "split.book-not-reached",
      point(
        "A booked order at the quote cannot trade at a better price, so a cross between the quotes leaves it alone. A class may choose to fill it first, as CBOE's own second example does. The situation says which.",
        RULES.bookNotReached,
        RULES.bookAtMarket,
      ),
      "The book is not at the cross price, so other customers get 0.",
      "The firm's 40% is of the whole order.",
    ),
    quiz(
      { templates: ["split.at-market"], level: "hard" },
      point(
        "Contracts come whole, so a guarantee rounds down: 20% of 999 is 199. Try one with odd sizes.",
        RULES.roundDown,
      ),
      "Take 20% of the order, and drop the fraction.",
      "The crowd has all the rest.",
    ),
    quiz(
      "price.earn-forty",
      point("Now pick a price. Prices move in steps, which the situation gives.", PROCEDURE_RULES.increments),
      "One step inside the crowd's quote is enough.",
    ),
  ],
  summary: [
    point("The firm is guaranteed 20% at the crowd's bid or offer, and 40% between them.", RULES.crossing),
    point("A guarantee rounds down to whole contracts.", RULES.roundDown),
    point("After you propose, let the crowd answer before you execute.", PROCEDURE_RULES.request),
    point(
      "A cross between the quotes does not reach the book at the quote, unless the class fills it first.",
      RULES.bookNotReached,
    ),
  ],
};

export const DPM_LESSON: Lesson = {
  id: "dpm",
  title: "The DPM and the cap",
  goal: "See why the DPM gets 25%, and when it gets its 30%.",
  topic: "dpm",
  ticket: BUY_1000,
  scene: [...ASKED, quote("DPM", 500), quote("ABC", 900), MARKET_IN, proposing("5.25")],
  steps: [
    look(
      ["split"],
      "The DPM has a guarantee too, after the firm's. Its own rate is 30%, but a cap holds the two to 40% together. So when the firm takes its full 20%, the DPM gets 25% of the 800 left.",
      RULES.dpm,
    ),
    task({
      say: "Have the firm claim only 100, and watch the DPM.",
      rules: [RULES.dpm],
      hints: ["Tap Claim less, under the ladder.", "Then tap the 100 key."],
      solution: [{ type: "setClaim", claim: 100 }],
      watch: ["split"],
      explanation: "With room under the cap, the DPM gets its full 30% of the 900 left: 270.",
    }),
    task({
      say: "The firm is back to its full claim, and the DPM to 200. Now move the cross to 5 1/8, between the quotes.",
      rules: [RULES.dpm],
      opening: [{ type: "setClaim" }],
      hints: ["Tap 5 1/8 on the ladder."],
      solution: [proposing("5.125")],
      watch: ["split"],
      explanation:
        "The DPM's guarantee is gone. It has one only at its own quote. Between the quotes it may answer as one of the crowd.",
    }),
    quiz(
      "split.book",
      "Put it all together, as CBOE's own first example does.",
      "The book first, then the firm's 20%, then the DPM's 25% of what the firm leaves.",
    ),
    quiz(
      "split.dpm-between",
      "And between the quotes.",
      "After the firm, the crowd fills in the order shown. The DPM waits its turn.",
    ),
    quiz(
      "split.dpm-worse",
      point(
        "This DPM quoted worse than the crowd, and now wants in at the crowd's price. It has no guarantee, and sits out while the crowd fills.",
        RULES.quotedWorse,
      ),
      "The firm gets its 20%.",
      "The crowd wants all the rest.",
    ),
  ],
  summary: [
    point(
      "At its own quote the DPM is guaranteed 30% of what the firm leaves, or 25% if the firm took its full share.",
      RULES.dpm,
    ),
    point("The two guarantees together never pass 40%, and between the quotes the DPM has none.", RULES.dpm),
    point("A DPM that quoted worse than the crowd waits behind them.", RULES.quotedWorse),
  ],
};

export const FIRM_IS_DPM_LESSON: Lesson = {
  id: "firm-is-dpm",
  title: "A firm that is the DPM",
  goal: "Choose between two guarantees, as it cannot have both.",
  topic: "firm-is-dpm",
  ticket: BUY_1000,
  contra: { firmIsDpm: true },
  scene: [...ASKED, quote("DPM", 500), quote("ABC", 900), MARKET_IN, proposing("5.25")],
  steps: [
    task({
      say: "This firm is also the DPM. It takes its 20% for crossing, so it gets nothing as DPM. Waive the crossing right, by claiming 0.",
      rules: [PROCEDURE_RULES.firmIsDpm],
      hints: ["Tap Claim less.", "Key 0, then Set."],
      solution: [{ type: "setClaim", claim: 0 }],
      watch: ["split"],
      explanation: "Now it takes 30% as the DPM: 300 rather than 200. It gets one guarantee or the other.",
    }),
    quiz("split.firm-is-dpm", "Here it uses its crossing right.", "The DPM sits out, and the crowd has the rest."),
  ],
  summary: [
    point("A firm that is also the DPM gets one guarantee, never both.", PROCEDURE_RULES.firmIsDpm),
    point("By claiming 0 it gives up its crossing right, and keeps the DPM's 30%.", RULES.dpm),
  ],
};

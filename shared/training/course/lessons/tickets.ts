import { PROCEDURE_RULES } from "../../../allocation/cboe/procedure.ts";
import { MARKET_IN, noting, proposing, REQUEST } from "../../play.ts";
import type { Lesson } from "../lesson.ts";
import { BUTTON, BUY_1000, EXECUTE, look, point, quiz, quote, task } from "./steps.ts";

export const SHORTHAND_LESSON: Lesson = {
  id: "shorthand",
  title: "Reading an order",
  goal: "Read the shorthand that orders arrive in.",
  topic: "orders",
  ticket: "B 800 XYZ SEP 75 P",
  scene: [],
  steps: [
    look(
      ["ticket"],
      "Orders come in shorthand. This ticket was typed as “B 800 XYZ SEP 75 P”: buy, the size, the symbol, the month, the strike, and P for puts or C for calls. A price after that is the limit.",
    ),
    task({
      say: "The customer's message really read “XYZ Sep 75p 1.5k 2.25 offer”. An offer sells and a bid buys, and k is a thousand. Correct the ticket's side, size and limit.",
      hints: ["Tap Change ticket.", "It is an order to sell 1,500, with a limit of 2.25."],
      solution: [{ type: "changeTicket", changes: { side: "sell", quantity: 1500, limit: "2.25" } }],
      watch: ["ticket"],
      explanation:
        "On a new ticket you can paste such a line whole, and Outcry reads it back. You must still be able to check the reading.",
    }),
    quiz(
      "rule.shorthand",
      "Other ways to buy are BTO (buy to open) and +. Other ways to sell are STC (sell to close) and −. An x after a number marks the size. Read this one.",
      "The strike stands next to the C or the P. The limit is the small number.",
    ),
  ],
  summary: [
    point("An order gives a side, a size, a symbol, a month, a strike, calls or puts, and perhaps a limit."),
    point("B, BTO, + and a bid buy. S, STC, − and an offer sell."),
  ],
};

export const TIED_LESSON: Lesson = {
  id: "tied",
  title: "Tied orders",
  goal: "Cross options that come with stock.",
  topic: "tied",
  ticket: BUY_1000,
  scene: [noting("80")],
  steps: [
    task({
      say: "This order reads “B 1000 XYZ SEP 80 C vs 80.00 40d”. It is tied: 40 shares change hands at 80 with each contract. The ticket lacks the tie, so add it.",
      rules: [PROCEDURE_RULES.disclosure],
      hints: ["Tap Change ticket, and look under Accounts and terms.", "Tied to stock at 80, and Delta 40."],
      solution: [{ type: "changeTicket", changes: { tie: { price: "80", delta: "0.4", buyerStock: "sell" } } }],
      watch: ["ticket"],
      explanation:
        "The stock is a component of the order, so the crowd must hear of it before it quotes. The quote is still the option's price alone.",
    }),
    task({
      say: "You have asked, and the market is in. Cross at 5 1/4, and look for the shares in the split.",
      rules: [PROCEDURE_RULES.tiedStock],
      opening: [REQUEST, quote("ABC", 600), quote("JKL", 600), MARKET_IN],
      hints: ["Propose, then Execute."],
      solution: [proposing("5.25"), EXECUTE],
      watch: ["split"],
      explanation:
        "The options split as ever, and the stock follows as a hedge. Whoever buys calls sells stock, and whoever buys puts buys stock. ABC sold 600 calls, so it bought 24,000 shares.",
    }),
    quiz(
      "rule.tied",
      "Work out a member's stock.",
      "The member is on the other side from the order.",
      "Multiply its contracts by the delta.",
    ),
  ],
  summary: [
    point("A tie gives a stock price and a delta, which is the shares that go with each contract."),
    point("The stock must be disclosed before you ask for a market.", PROCEDURE_RULES.disclosure),
    point("Each party trades stock for its own contracts, on the side that hedges them.", PROCEDURE_RULES.tiedStock),
  ],
};

export const DISCLOSURE_LESSON: Lesson = {
  id: "disclosure",
  title: "Disclosing every term",
  goal: "Put everything on the ticket, and tell the crowd every component.",
  topic: "asking",
  ticket: "B 500 XYZ SEP 80/85 CS",
  scene: [noting("80")],
  steps: [
    task({
      say: "A facilitated ticket must show all of the order's terms, with any contingency and every related trade. This order is all or none, and the firm has sold 20,000 shares for the customer as part of the deal. Switch on the first, and write the second on the ticket.",
      rules: [PROCEDURE_RULES.disclosure],
      hints: [
        "Tap Change ticket, and look under Accounts and terms.",
        "Switch on All or none, and type “sold 20,000 shares” under Related transactions.",
      ],
      solution: [{ type: "changeTicket", changes: { allOrNone: true, related: "sold 20,000 shares" } }],
      watch: ["ticket"],
      explanation: "The ticket now has the whole deal, and an official can see it.",
    }),
    task({
      say: "The crowd must hear every security in the order before you ask: here, both the 80 and the 85 calls. The large button's small print is your word that it did. Request a market.",
      rules: [PROCEDURE_RULES.disclosure, PROCEDURE_RULES.request],
      hints: [BUTTON],
      solution: [REQUEST],
      explanation: "The record keeps that word, with its time.",
    }),
    quiz(
      "rule.disclosure",
      "Check another broker's work.",
      "Compare the ticket with the order. Then see what the crowd heard, when, and who heard it.",
    ),
  ],
  summary: [
    point(
      "A facilitated ticket shows all terms, every contingency and every related transaction.",
      PROCEDURE_RULES.disclosure,
    ),
    point("Every security in the order is disclosed before the request.", PROCEDURE_RULES.disclosure),
  ],
};

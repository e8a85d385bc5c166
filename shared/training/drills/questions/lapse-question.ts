import { lapseInWords } from "../../../cross/model/lapse.ts";
import { SAMPLE_CLASS } from "../../../cross/model/option-class.ts";
import { decimal, type Price } from "../../../market/decimal.ts";
import { styleOf } from "../../../market/increments.ts";
import { formatMarket } from "../../../market/market.ts";
import { formatPrice } from "../../../market/price.ts";
import { opposite } from "../../../market/side.ts";
import { NO_ANSWER } from "../../mistakes.ts";
import {
  answering,
  booking,
  MARKET_IN,
  type Move,
  noting,
  play,
  practiceTicket,
  proposing,
  quoting,
  REQUEST,
} from "../../play.ts";
import type { Mistake, Question } from "../../question.ts";
import type { Level } from "../../topics.ts";
import type { DrillBuilder } from "../drill-builder.ts";

/** Something that happens while the market is in effect. */
type Happening = { text: string; move: Move };
type Scene = DrillBuilder & { show(price: Price): string; rests: string; stock(share: number): Happening };

export type LapseRecipe = {
  topic: "lapses";
  from: Level;
  isTimedOut?: boolean;
  trap: Mistake;
  happenings(scene: Scene): Happening[];
};

const propose = ({ show }: Scene, price: Price): Happening => ({
  text: `you propose ${show(price)}`,
  move: proposing(price),
});
const answer = ({ show, rests, side }: Scene, price: Price): Happening => ({
  text: `JKL ${rests} ${show(price)}`,
  move: answering("JKL", opposite(side), 100, price),
});
const book = ({ show, rests, side }: Scene, price: Price): Happening => ({
  text: `a new order in the book ${rests} ${show(price)}`,
  move: booking(opposite(side), 50, price),
});
const recipe = (from: Level, name: string, correction: string, happenings: LapseRecipe["happenings"]): LapseRecipe => ({
  topic: "lapses",
  from,
  trap: { name, correction },
  happenings,
});

export const LAPSE_RECIPES = {
  "time-out": {
    ...recipe("easy", "The clock overlooked", "A market ends at its deadline, even with a cross proposed.", (s) => [
      propose(s, s.at(0)),
    ]),
    isTimedOut: true,
  },
  "small-move": recipe(
    "easy",
    "Any move taken as significant",
    "A move ends the market only once it reaches the class's threshold.",
    (s) => [s.stock(s.random.between(2, 8))],
  ),
  "big-move": recipe(
    "easy",
    "A significant move overlooked",
    "A move of the threshold or more ends the market, up or down.",
    (s) => [s.stock(s.random.between(10, 16))],
  ),
  "better-quote": recipe(
    "easy",
    "An improvement overlooked",
    "Anyone who betters the market ends it, and so does an answer that betters your proposal.",
    (s) => [propose(s, s.at(0)), answer(s, s.at(1))],
  ),
  "own-proposal": recipe(
    "easy",
    "Your own proposal taken as an improvement",
    "The broker's proposal does not end the market, and nor does an answer that matches it.",
    (s) => [propose(s, s.between), answer(s, s.between)],
  ),
  "book-inside": recipe(
    "medium",
    "The book left out",
    "A new booked order inside the quotes improves the market.",
    (s) => [s.stock(3), book(s, s.between)],
  ),
  "book-at-quote": recipe(
    "medium",
    "More size taken as an improvement",
    "An order at the quote adds size. Only a better price ends the market.",
    (s) => [book(s, s.at(0)), s.stock(4)],
  ),
  creep: recipe(
    "hard",
    "The move measured from the last price",
    "The move is measured from the price noted when the market came in.",
    (s) => [s.stock(4), s.stock(7), s.stock(10)],
  ),
  "came-back": recipe(
    "hard",
    "A market thought to come back",
    "A market that has lapsed stays lapsed, even if the underlying returns.",
    (s) => [s.stock(12), s.stock(1)],
  ),
  retreat: recipe(
    "hard",
    "A retreat thought to be free",
    "Once someone answers an improved proposal, going back to a worse price ends the market.",
    (s) => [propose(s, s.between), answer(s, s.between), propose(s, s.at(0))],
  ),
} satisfies Record<string, LapseRecipe>;

/** The answer is found by playing the story through the real workflow. */
export function lapseQuestion(
  { topic, trap, isTimedOut, happenings }: LapseRecipe,
  builder: DrillBuilder,
  level: Level,
): Question {
  const { random, side } = builder;
  const { market, settings } = builder.cross(builder.at(0), []);
  const increments = settings?.increments ?? "any";
  const life = level === "easy" ? 60 : random.pick([30, 45, 60, 90]);
  const threshold = level === "hard" ? random.pick(["0.25", "0.5", "1"]) : "0.5";
  const reference = decimal(level === "easy" ? random.pick([40, 60, 80, 100, 200]) : 40 * random.between(1, 5));
  const direction = random.pick([1, -1]);
  const stock = (tenths: number): Happening => {
    const price = reference
      .times(threshold)
      .div(1000)
      .times(tenths * direction)
      .plus(reference)
      .toFixed();
    return { text: `XYZ trades at ${formatPrice(price)}`, move: noting(price) };
  };
  const story = happenings({
    ...builder,
    stock,
    rests: side === "buy" ? "offers" : "bids",
    show: (price) => formatPrice(price, styleOf(increments)),
  });
  const gap = random.between(3, Math.floor((life - 5) / story.length));
  const now = isTimedOut ? life + random.between(0, 15) : random.between(gap * story.length + 1, life - 1);

  const optionClass = {
    ...SAMPLE_CLASS,
    settings: { ...SAMPLE_CLASS.settings, increments },
    marketLifeSeconds: life,
    moveThresholdPercent: threshold,
  };
  const { round } = play(practiceTicket(`${side} 1000 XYZ SEP 80 C`, "2000-06-23"), optionClass, [
    ...[noting(reference.toFixed()), REQUEST, quoting("ABC", 500, market.bid, market.offer), MARKET_IN],
    ...story.flatMap(({ move }): Move[] => [{ type: "wait", seconds: gap }, move]),
    { type: "wait", seconds: now - gap * story.length },
  ]);
  const right = round?.lapse?.cause ?? "stands";
  const mistakeIn = (given: string): Mistake =>
    right === "stands" || given === "stands"
      ? trap
      : { name: "Lapsed, but for another reason", correction: trap.correction, isSlip: true };
  return {
    topic,
    prompt: `It is now ${now} seconds since the market came in. Does it still stand?`,
    facts: [
      `Your customer ${side}s 1,000. The market comes in at ${formatMarket(market, styleOf(increments))}, with XYZ at ${formatPrice(reference)}.`,
      `In this class a market lasts ${life} seconds, or until XYZ moves ${threshold}%.`,
      ...story.map(({ text }, index) => `After ${gap * (index + 1)} seconds, ${text}.`),
    ],
    blanks: [
      {
        key: "cause",
        label: "The market",
        kind: "choice",
        options: [
          ["stands", "Stands"],
          ["timer", "Ran out of time"],
          ["underlying", "Ended on a move"],
          ["improved", "Was improved"],
          ["retreat", "Ended on a retreat"],
        ],
      },
    ],
    grade: ({ cause: given }) => ({
      isRight: given === right,
      mistakes: given === right ? [] : [given ? mistakeIn(given) : NO_ANSWER],
      solution: round?.lapse ? `It has lapsed. ${lapseInWords(round.lapse, round)}` : "It stands.",
    }),
  };
}

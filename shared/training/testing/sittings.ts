import { questionsIn } from "../exam/paper.ts";
import { setPaper } from "../exam/set-paper.ts";
import { act, begin, handInOf } from "../exam/sitting.ts";
import { candidates } from "./candidates.ts";

export const KEY = "0123456789abcdef01234567";
export const START = Date.UTC(2026, 0, 5, 15);
export const CHOICES = {
  title: "Week 1",
  level: "easy",
  minutes: 20,
  passPercent: 70,
  shows: "score",
  topics: ["customers", "dpm"],
  count: 4,
};

/** Four splits at the market. Those with a book are `customers` questions, and the others `dpm` questions. */
export const PAPER = {
  ...setPaper(CHOICES, KEY).value,
  templates: ["split.book", "split.book", "split.dpm-quarter", "split.dpm-quarter"],
};

export const asTexts = (figures) => Object.fromEntries(Object.entries(figures).map(([key, each]) => [key, `${each}`]));
export const RIGHT = questionsIn(PAPER).map((question) => asTexts(candidates(question)[0]));

export function handIn(name, answers, { paper = PAPER, at = START } = {}) {
  const actions = [...answers.map((answer, index) => ({ type: "answer", index, answer })), { type: "finish" }];
  return handInOf(actions.reduce((sitting, each) => act(sitting, each, at + 90_000), begin(paper, name, [], at).value));
}

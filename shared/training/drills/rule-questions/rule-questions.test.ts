import { expect, test } from "vitest";
import { JUNE_2000 } from "../../../allocation/cboe/rule-set.ts";
import { questionOf } from "../drill.ts";

const asked = (name) =>
  Array.from({ length: 60 }, (_, seed) => questionOf({ template: `rule.${name}`, level: "easy", seed }));
const numbersIn = (text) =>
  text
    .replaceAll(",", "")
    .match(/\d+(\.\d+)?/g)
    .map(Number);
const namesFor = (question, answer) =>
  question
    .grade(Object.fromEntries(Object.entries(answer).map(([key, value]) => [key, String(value)])))
    .mistakes.map(({ name }) => name);

test("a tied order's stock hedges each party's own contracts", () => {
  for (const question of asked("tied")) {
    const [delta, filled] = [numbersIn(question.facts[0]).at(-1), numbersIn(question.facts[1])[0]];
    const side = /buys \S+ of the puts|sells \S+ of the calls/.test(question.facts[1]) ? "buy" : "sell";
    expect(namesFor(question, { side, shares: filled * delta })).toEqual([]);
    expect(namesFor(question, { side, shares: filled * 100 })).toEqual(["The delta left out"]);
  }
});

test("the buyer of a spread sells the higher call, or buys the higher put", () => {
  for (const question of asked("spread-shorthand")) {
    const [line] = question.facts;
    const side = line.startsWith("B") === line.endsWith("PS") ? "buy" : "sell";
    expect(namesFor(question, { side, size: numbersIn(line)[0] * (line.includes("1x2") ? 2 : 1) })).toEqual([]);
  }
});

test("the split's customers are not the broker's own, and that mistake has a name", () => {
  for (const question of asked("whose-figures")) {
    const figures = numbersIn(question.facts[1]);
    expect(namesFor(question, { own: figures.reduce((a, b) => a + b) })).toEqual([]);
    expect(namesFor(question, { own: figures[0] })).toEqual(["The split's customers taken for your own"]);
  }
});

test("no eligible size is under 50, and an order qualifies at it", () => {
  const answers = asked("eligible-size").map((question) => {
    const [size, order] = numbersIn(question.facts.join(" "));
    const guarantee = size < 50 ? "barred" : order >= size ? "yes" : "no";
    expect(namesFor(question, { guarantee })).toEqual([]);
    return guarantee;
  });
  expect(new Set(answers).size).toBe(3);
});

test("only two officials who agree decide a move", () => {
  for (const question of asked("significant-move")) {
    const views = question.facts
      .filter((fact) => fact.includes("finds"))
      .map((fact) => fact.includes("not significant"));
    const verdict = views.length === 2 && views[0] === views[1] ? (views[0] ? "stood" : "ended") : "open";
    expect(namesFor(question, { verdict })).toEqual([]);
  }
});

test("a firm facilitates only a public customer", () => {
  for (const question of asked("may-facilitate")) {
    const isBarred = /market maker|broker-dealer/.test(question.facts[0]) && question.facts[1].includes("own account");
    expect(namesFor(question, { allowed: isBarred ? "no" : "yes" })).toEqual([]);
  }
});

test("solicited orders, the side and time order are put down to the house", () => {
  for (const question of asked("whose-guarantee")) {
    const whose = question.facts.map((fact) =>
      /solicited|rounds down|spoke|buys or sells/.test(fact) ? "house" : "exchange",
    );
    expect(namesFor(question, { whose1: whose[0], whose2: whose[1], whose3: whose[2] })).toEqual([]);
  }
});

test("a typing slip is not given a misreading's name", () => {
  const shorthand = questionOf({ template: "rule.shorthand", level: "easy", seed: 1 });
  const read = { side: "sell", size: 2400, right: "put", strike: 115 };
  expect(namesFor(shorthand, { ...read, limit: 1.56 })).toEqual(["Limit: 1.65, not 1.56"]);
  expect(namesFor(shorthand, { ...read, strike: 1.65, limit: 115 })).toEqual(["The strike and the limit mixed up"]);
  const fill = questionOf({ template: "fill.book", level: "easy", seed: 1 });
  expect(namesFor(fill, { party: "dpm", due: 206 })).toEqual(["The right party, but another figure"]);
});

test("the crowd shares as the rule set says", () => {
  const ruleSet = { ...JUNE_2000, name: "Own", settings: { ...JUNE_2000.settings, crowdSharing: "equal" } };
  const { facts, grade } = questionOf({ template: "rule.time-order", level: "easy", seed: 1, ruleSet });
  expect([facts.at(-1), grade({}).solution]).toEqual([
    "House rule: equal shares.",
    expect.stringContaining("share equally, each"),
  ]);
});

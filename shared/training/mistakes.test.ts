import { expect, test } from "vitest";
import { allocate } from "../allocation/allocate.ts";
import { CBOE_DEFAULTS, checkCboeCase } from "../allocation/cboe/case.ts";
import { CIRCULAR_EXAMPLE } from "../allocation/cboe/examples.ts";
import { wrongSplits } from "../allocation/cboe/misreadings/diagnose.ts";
import { MISREADINGS } from "../allocation/cboe/misreadings/misreadings.ts";
import { RULES } from "../allocation/cboe/steps.ts";
import { formatCitation } from "../allocation/citation.ts";
import { allocationDrill, questionOf, templatesFor } from "./drills/drill.ts";
import { splitQuestion } from "./drills/questions/split-question.ts";
import { mistakeOf, rulesCounted } from "./mistakes.ts";

const split = (...figures) =>
  Object.fromEntries(
    figures.map((figure, at) => [["customer", "firm", "dpm", "crowd", "fromContra"][at], `${figure}`]),
  );
const namesIn = (question, answer) => question.grade(answer).mistakes.map(({ name }) => name);
const circular = splitQuestion(CIRCULAR_EXAMPLE, "late");

test.each([
  [split(200, 160, 160, 480), ["late"], []],
  [split(200, 160, 192, 448), [], ["dpm"]],
  [split(200, 320, 160, 320), [], ["firm"]],
  [split(200, 200, 180, 420), [], ["customers", "dpm"]],
  [split(200, 163, 160, 477), [], ["late"]],
  [{ barred: "must-improve" }, [], ["no-guarantee"]],
  [{ barred: "through-limit" }, [], ["prices"]],
  [undefined, [], ["late"]],
])("%j counts for %j and against %j", (answer, right, against) =>
  expect(rulesCounted(circular, answer && circular.grade(answer))).toEqual({ for: right, against }),
);

test("every misreading belongs to a rule", () =>
  expect(MISREADINGS.filter((misreading) => !mistakeOf(misreading, CBOE_DEFAULTS).topic)).toEqual([]));

test("a misreading that breaks a house rule says so, in the words that the steps cite", () => {
  const cited = Object.values(RULES).map((rule) => `${formatCitation(rule)}.`);
  const marked = new Set();
  for (let index = 0; index < 90; index++) {
    const drill = allocationDrill(3, index);
    const checked = checkCboeCase(drill).value;
    for (const { misreading } of drill.expect.totals ? wrongSplits(drill, drill.expect.totals) : []) {
      const [mark] = /House rule.*/i.exec(mistakeOf(misreading, checked.settings).correction) ?? [];
      if (mark || misreading.houseRule?.(checked)) expect(cited, misreading.id).toContain(mark);
      if (mark) marked.add(misreading.id);
    }
  }
  expect([...marked].sort().join(" ")).toBe(
    "balance-to-firm better-price-skipped dpm-off-its-quote guarantee-not-earned other-reading rounded-up",
  );
});

test("an empty answer is wrong, and is given no cause", () => {
  for (const template of templatesFor({ level: "hard" })) {
    const question = questionOf({ template, level: "hard", seed: 1 });
    for (const answer of template.startsWith("split") ? [{}, split(0, 0, 0, 0)] : [{}])
      expect(question.grade(answer), template).toMatchObject({ isRight: false, mistakes: [{ name: "No answer" }] });
  }
  expect(namesIn(circular, split(0, 160, 0, 0))).toEqual(["These add up to 160, and 1,000 trade"]);
});

test("the order's own size under the customers is named", () => {
  expect([circular.prompt, circular.blanks[0].label]).toEqual([
    "Who sells to the order, and how many?",
    "Other customers",
  ]);
  for (const answer of [split(1000, 0, 0, 0), split(1000, 160, 160, 480), split(1200, 160, 160, 480)])
    expect(namesIn(circular, answer)).toEqual(["Your own customer counted in the split"]);
});

test("between two customers, each of the crowd's trades has its own blank", () => {
  const question = splitQuestion(
    {
      ...CIRCULAR_EXAMPLE,
      order: { side: "buy", quantity: 500 },
      contra: { kind: "customer" },
      price: "5.125",
      interest: [
        { id: "ABC", role: "market-maker", price: "5.125", size: 80 },
        { id: "JKL", role: "market-maker", price: "5.125", size: 250, side: "buy" },
      ],
    },
    "two-customers",
  );
  expect(question.blanks[4].label).toBe("Apart from those, the crowd buys from the contra order");
  expect(question.grade({}).solution).toMatch(/Contra 250, DPM 0, Crowd 80, and 170 unfilled.*it buys 250/);
  const answers = [
    [split(0, 250, 0, 80, 250), []],
    [split(0, 250, 0, 80), []],
    [split(0, 250, 0, 330, 0), ["The crowd's two trades added together"]],
    [split(0, 250, 0, 80, 0), ["The crowd's trade with the contra order misjudged"]],
    [split(250, 0, 0, 80, 250), ["The contra order counted among other customers"]],
  ];
  for (const [answer, names] of answers) expect(namesIn(question, answer)).toEqual(names);
});

test("CBOE's habits are named on ISE", () => {
  for (let seed = 0; seed < 10; seed++) {
    const question = questionOf({ template: "split.ise-facilitation", level: "easy", seed });
    const { customer } = allocate(question.situation).totals;
    const left = question.situation.order.quantity - customer;
    const named = (fifths) => namesIn(question, split(customer, (left * fifths) / 5, 0, (left * (5 - fifths)) / 5));
    expect([named(2), named(1)]).toEqual([["40% of what customers leave"], ["CBOE's 20% used on ISE"]]);
  }
});

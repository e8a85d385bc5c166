import { describe, expect, test } from "vitest";
import { allocate } from "../allocation/allocate.ts";
import { CBOE_WORDS } from "../allocation/cboe/cboe-wording.ts";
import { CBOE_EXAMPLES, CIRCULAR_EXAMPLE } from "../allocation/cboe/examples.ts";
import { diagnose, wrongSplits } from "../allocation/cboe/misreadings/diagnose.ts";
import { MISREADINGS } from "../allocation/cboe/misreadings/misreadings.ts";
import { explain } from "../allocation/explain.ts";
import { sentenceIn } from "../allocation/wording.ts";
import { keysOf } from "../base/lists.ts";
import { seededRandom } from "../base/random.ts";
import { withFloorWords } from "../glossary.ts";
import { allocationDrill, drawDrill, kindsFor, questionOf, templatesFor } from "./drills/drill.ts";
import { progressByTopic } from "./scores.ts";
import { candidates } from "./testing/candidates.ts";
import { LEVELS, TOPICS } from "./topics.ts";

const drills = (seed, count, level) => Array.from({ length: count }, (_, index) => allocationDrill(seed, index, level));

describe("allocation drills", () => {
  test.each([0, 1, 42])("from seed %i nearly all differ, and the first 30 reach every step and refusal", (seed) => {
    expect(new Set(drills(seed, 500).map(({ name, ...rest }) => JSON.stringify(rest))).size).toBeGreaterThanOrEqual(
      480,
    );
    const reached = new Set(
      drills(seed, 30)
        .map(allocate)
        .flatMap((answer) => answer.steps?.map(({ kind }) => kind) ?? answer.refusal.code),
    );
    const refusals = [
      "facilitation-needs-customer",
      "off-increment",
      "through-limit",
      "outside-market",
      "must-improve",
      "customer-ahead",
    ];
    expect([...reached].sort()).toEqual([...Object.keys(CBOE_WORDS), ...refusals].sort());
  });

  test("easy ones can be worked in the head: every figure is in tens", () => {
    const figures = drills(7, 300, "easy").flatMap((drill) => Object.values(drill.expect.totals ?? {}));
    expect(figures.filter((figure) => figure % 10 !== 0)).toEqual([]);
  });
});

test.each(LEVELS)("every %s drill can be answered rightly, and a wrong answer is explained", (level) => {
  for (const template of templatesFor({ level })) {
    for (let seed = 0; seed < 12; seed++) {
      const question = questionOf({ template, level, seed });
      const grades = candidates(question).map((answer) => question.grade(answer));
      const right = grades.filter(({ isRight }) => isRight).length;
      expect(template.startsWith("fill") ? Math.min(right, 1) : right, `${template} ${seed}`).toBe(1);
      expect(grades.every(({ isRight, mistakes }) => isRight === (mistakes.length === 0))).toBe(true);
      expect(JSON.stringify([question.facts, grades.map(({ solution }) => solution)])).not.toMatch(/undefined|NaN/);
    }
  }
  for (const topic of keysOf(TOPICS)) expect(templatesFor({ level, topic }).length, topic).toBeGreaterThan(0);
});

test.each([
  ["time-out", "timer"],
  ["small-move", "stands"],
  ["big-move", "underlying"],
  ["better-quote", "improved"],
  ["own-proposal", "stands"],
  ["book-inside", "improved"],
  ["book-at-quote", "stands"],
  ["creep", "underlying"],
  ["came-back", "underlying"],
  ["retreat", "retreat"],
])("the story %s ends as %s", (name, cause) => {
  for (let seed = 0; seed < 20; seed++)
    expect(questionOf({ template: `stands.${name}`, level: "hard", seed }).grade({ cause }).isRight).toBe(true);
});

test.each([
  ["split.book-not-reached", "easy", "does not fill booked orders"],
  ["fill.book-not-reached", "easy", "does not fill booked orders"],
  ["split.book-first", "hard", "at the bid or the offer fill first"],
  ["split.dpm-worse", "medium", "quoted worse sits out"],
  ["split.balance", "medium", "split the balance evenly"],
  ["split.at-market", "hard", "rounds down"],
])("%s states the house rule that it rests on", (template, level, words) => {
  expect(questionOf({ template, level, seed: 1 }).facts.join(" ")).toContain(words);
});

test("a drawn drill is of the kind and rule asked for, and a rule offers only the kinds that it has", () => {
  expect(kindsFor({ level: "easy", topic: "customers" })).toEqual(["split", "fill", "rule"]);
  expect(templatesFor({ level: "easy", topic: "customers", kind: "stands" })).toEqual([]);
  for (const topic of keysOf(TOPICS))
    for (const kind of [undefined, ...kindsFor({ level: "easy", topic })]) {
      const drill = drawDrill(seededRandom(topic), { level: "easy", topic, kind });
      expect([drill.template.split(".")[0], questionOf(drill).topic]).toEqual([kind ?? expect.any(String), topic]);
    }
});

test("the working calls a second customer's order what its column does", () => {
  const { situation, blanks } = questionOf({ template: "split.two-customers", level: "easy", seed: 1 });
  expect([blanks[1].label, sentenceIn(situation, explain(allocate(situation).steps[0], "decimal"))]).toEqual([
    "Contra",
    expect.stringMatching(/^Contra: 40%/),
  ]);
});

describe("naming the mistake", () => {
  const between = {
    ...CBOE_EXAMPLES[1].situation,
    settings: {},
    interest: [
      { id: "ABC", role: "market-maker", price: "5.125", size: 600 },
      { id: "DPM", role: "dpm", price: "5.125", size: 500 },
    ],
  };
  test.each([
    [CIRCULAR_EXAMPLE, [200, 200, 150, 450], ["firm-before-book"]],
    [CIRCULAR_EXAMPLE, [200, 200, 160, 440], ["firm-before-book"]],
    [CIRCULAR_EXAMPLE, [200, 320, 160, 320], ["improved-rate-at-market"]],
    [CIRCULAR_EXAMPLE, [200, 160, 192, 448], ["dpm-past-cap"]],
    [CIRCULAR_EXAMPLE, [200, 160, 200, 440], ["dpm-before-firm"]],
    [CIRCULAR_EXAMPLE, [0, 200, 200, 600], ["customers-skipped"]],
    [CIRCULAR_EXAMPLE, [200, 200, 180, 420], ["firm-before-book", "dpm-past-cap"]],
    [between, [0, 400, 150, 450], ["dpm-between"]],
    [between, [0, 200, 200, 600], ["market-rate-between"]],
  ])("%# is traced", (situation, [customer, firm, dpm, crowd], ids) => {
    const found = diagnose(situation, allocate(situation).totals, { customer, firm, dpm, crowd });
    expect([found.misreadings.map(({ id }) => id), found.isExact]).toEqual([ids, true]);
  });

  test("a slip that no misreading gives is not blamed on one", () => {
    expect(
      diagnose(CIRCULAR_EXAMPLE, allocate(CIRCULAR_EXAMPLE).totals, { customer: 200, firm: 163, dpm: 160, crowd: 477 }),
    ).toBeUndefined();
  });

  test("a misreading that shorts the DPM is never named when it got too many", () => {
    const surplus = drills(3, 150).flatMap((drill) => {
      const due = drill.expect.totals;
      return (due ? wrongSplits(drill, due) : [])
        .filter(({ totals }) => totals.dpm > due.dpm)
        .map(({ misreading }) => misreading.id);
    });
    expect(surplus).toContain("dpm-in-crowd");
    expect(surplus).not.toContain("dpm-forgotten");
    expect(surplus).not.toContain("dpm-held-to-quarter");
  });

  test("every misreading is the one named for some drill", () => {
    const named = drills(3, 90).flatMap((drill) => {
      const due = drill.expect.totals;
      return due ? wrongSplits(drill, due).map(({ totals }) => diagnose(drill, due, totals).misreadings[0].id) : [];
    });
    expect([...new Set(named)].sort()).toEqual(MISREADINGS.map(({ id }) => id).sort());
  });
});

test("floor words are marked once each, and the text is whole", () => {
  const text = "A market maker makes a market; the market lapses.";
  const pieces = withFloorWords(text);
  expect([
    pieces.map(({ text, tail = "" }) => text + tail).join(""),
    pieces.flatMap(({ entry }) => entry?.term ?? []),
  ]).toEqual([text, ["Market maker", "Market", "Lapse"]]);
});

test("a rule is weak after three attempts", () => {
  const attempts = [false, false, true].map((isRight) => ({ isRight, topic: "dpm", milliseconds: 4000 }));
  const weak = (attempts) => progressByTopic(attempts).flatMap(({ isWeak, topic }) => (isWeak ? topic : []));
  expect([weak(attempts.slice(0, 2)), weak(attempts)]).toEqual([[], ["dpm"]]);
});

test("call and put are floor words as options, and not as verbs", () => {
  const marked = (text) => withFloorWords(text).flatMap(({ entry }) => entry?.term ?? []);
  expect([marked("ABC calls, which puts them in"), marked("200 calls and 80 puts of a series")]).toEqual([
    [],
    ["Call", "Put", "Series"],
  ]);
});

import { expect, test } from "vitest";
import { SHIPPED_RULE_SETS } from "../../allocation/cboe/rule-set.ts";
import { keysOf } from "../../base/lists.ts";
import { seededRandom } from "../../base/random.ts";
import { daysFrom } from "../../market/calendar.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { templatesFor } from "../drills/drill.ts";
import { drillId, progressSchema, toStored } from "../progress.ts";
import { TOPICS } from "../topics.ts";
import { answersTo, daysInARow, planSet } from "./daily-set.ts";
import { dueInWords, standings } from "./schedule.ts";
import { templatesTaught } from "./taught.ts";

const noon = (day) => Date.parse("2026-03-02T18:00Z") + day * 86_400_000;
const attempt = (day, topic, isRight, more) => ({ id: "", at: noon(day), topic, isRight, milliseconds: 1, ...more });
const standing = (attempts, topic) => standings(attempts).find((rule) => rule.topic === topic);
const answer = (day, { drill, topic }, isRight) => attempt(day, topic, isRight, { id: drillId(drill), drill });

/** A trainee who does the set on each of `days`, and answers each rule rightly as often as `percentRight` says. */
function simulate(seed, days, percentRight) {
  const random = seededRandom(seed);
  const attempts = [];
  const waits = {};
  for (const day of days) {
    const { questions } = planSet(attempts, noon(day), random);
    expect(questions).toHaveLength(10);
    for (const question of questions)
      attempts.push(answer(day, question, random.between(1, 100) <= percentRight(question.topic, day)));
  }
  for (const { topic, attempts: theirs } of standings(attempts)) {
    const asked = [...new Set(theirs.map(({ at }) => exchangeDay(at)))];
    waits[topic] = daysFrom(asked[0], asked.at(-1)) / (asked.length - 1);
  }
  return { attempts, waits };
}
const daily = (count) => Array.from({ length: count }, (_, day) => day);

test.each([
  [1, "dpm"],
  [2, "venues"],
  [3, "customers"],
])("over 30 days from seed %i, the weak rule %s comes back sooner and more often than any strong one", (seed, weak) => {
  const { attempts, waits } = simulate(seed, daily(30), (topic) => (topic === weak ? 40 : 100));
  const { attempts: asked, due } = standing(attempts, weak);
  for (const strong of standings(attempts).filter(({ topic }) => topic !== weak)) {
    expect(waits[weak], strong.topic).toBeLessThan(waits[strong.topic]);
    expect(asked.length, strong.topic).toBeGreaterThan(strong.attempts.length);
    expect([strong.mastery, due < strong.due], strong.topic).toEqual([expect.stringMatching(/solid|mastered/), true]);
  }
});

test("a weak rule that is then learned is mastered like the others", () => {
  const everyOtherDay = daily(30).map((day) => 2 * day);
  const { attempts } = simulate(4, everyOtherDay, (topic, day) => (topic === "dpm" && day < 10 ? 0 : 100));
  expect(new Set(standings(attempts).map(({ mastery }) => mastery))).toEqual(new Set(["mastered"]));
});

test("a rule's wait grows with each day that it is right, a miss ends it, and cramming earns nothing", () => {
  const said = (attempts) => {
    const rule = standing(attempts, "dpm");
    return `${rule.mastery}, ${dueInWords(rule, exchangeDay(attempts.at(-1).at))}`;
  };
  const right = (...days) => days.map((day) => attempt(day, "dpm", true));
  expect([
    said(right(0)),
    said(right(...Array(50).fill(0))),
    said(right(0, 2)),
    said(right(0, 2, 13)),
    said(right(0, 0, 2, 2, 13)),
    said([...right(0, 0, 2, 2, 13), attempt(40, "dpm", false)]),
  ]).toEqual([
    "learning, Due in 2 days",
    "learning, Due in 2 days",
    "solid, Due in 11 days",
    "solid, Due in 45 days",
    "mastered, Due in 45 days",
    "weak, Due tomorrow",
  ]);
});

test.each([
  ["as it is stored now", { against: ["dpm"] }],
  ["as the first release stored it", { mistake: "30% to the DPM despite the cap" }],
  ["in a bad fill of the first release", { mistake: "Missed in the report: The DPM's guarantee left out" }],
])("a miss weakens the rule that was misread, %s", (_, more) => {
  const attempts = [attempt(0, "customers", false, { drill: { template: "split.book", level: "easy" }, ...more })];
  expect([standing(attempts, "dpm").mastery, standing(attempts, "customers").mastery]).toEqual(["weak", "new"]);
  const back = planSet(attempts, noon(1), seededRandom(1)).questions.filter(({ reason }) => reason === "missed");
  expect(back).toHaveLength(3);
  for (const { drill } of back) expect(templatesFor({ level: "easy", topic: "dpm" })).toContain(drill.template);
});

test("a missed drill comes back once with new numbers, under the rule set now chosen, in a row that can be stored", () => {
  const drill = { template: "split.dpm-cap", level: "hard", seed: 1 };
  const set = planSet([attempt(0, "dpm", false, { drill })], noon(1), seededRandom(1), SHIPPED_RULE_SETS[1]);
  const back = set.questions.filter((question) => question.drill.template === drill.template);
  expect(back).toMatchObject([{ drill: { level: "hard", ruleSet: { name: "December 2004" } }, reason: "missed" }]);
  expect(back[0].drill.seed).not.toBe(1);
  expect(progressSchema.parse(toStored(set))).toEqual({ ...set, format: 2 });
});

test("a set has ten questions whatever has been tried, and after a long absence each is on another due rule", () => {
  const topics = keysOf(TOPICS);
  for (let count = 0; count <= topics.length; count++) {
    const attempts = topics.slice(0, count).map((topic) => attempt(0, topic, true));
    for (const day of [-5, 0, 200]) expect(planSet(attempts, noon(day), seededRandom(day)).questions).toHaveLength(10);
  }
  const attempts = topics.map((topic) => attempt(0, topic, true));
  expect(new Set(planSet(attempts, noon(200), seededRandom(1)).questions.map(({ topic }) => topic)).size).toBe(10);
});

test("a run of days counts finished sets, and lasts until a day is missed", () => {
  const sets = [0, 2, 3, 4].map((day) => planSet([], noon(day), seededRandom(day)));
  const attempts = sets.flatMap(({ questions }) => questions.map((question) => answer(0, question, false)));
  const run = (attempts, day) => daysInARow(sets, attempts, exchangeDay(noon(day)));
  expect([run(attempts, 4), run(attempts.slice(0, -1), 4), run(attempts, 5), run(attempts, 6)]).toEqual([3, 2, 3, 0]);
  expect(answersTo(sets[3], attempts.slice(0, -1)).indexOf(undefined)).toBe(9);
});

test("a trainee on the course is asked only what it has taught them", () => {
  const asked = (...lessons) => {
    const rows = lessons.map((lesson) => ({ kind: "lesson", id: lesson, at: 0, lesson, step: 9, isDone: true }));
    return planSet([], noon(0), seededRandom(1), undefined, templatesTaught(rows)).questions;
  };
  expect(asked("pit").map(({ drill }) => drill.template)).toEqual(Array(10).fill("rule.whose-figures"));
  expect(new Set(asked("customers", "percentages", "dpm").map(({ topic }) => topic))).toEqual(
    new Set(["customers", "firm", "dpm"]),
  );
  expect(new Set(asked().map(({ topic }) => topic)).size).toBeGreaterThan(5);
});

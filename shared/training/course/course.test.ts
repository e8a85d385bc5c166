import { describe, expect, test } from "vitest";
import { allocate } from "../../allocation/allocate.ts";
import { PROCEDURE_RULES } from "../../allocation/cboe/procedure.ts";
import { RULES, SHARING_RULES } from "../../allocation/cboe/steps.ts";
import { isSame } from "../../base/canonical.ts";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { interestAt } from "../../cross/pricing/split.ts";
import { applyOptimistically } from "../../cross/queue/optimistic.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { BROKER } from "../../cross/testing/pit.ts";
import { GLOSSARY } from "../../glossary.ts";
import { opposite } from "../../market/side.ts";
import { playSampleDay, sampleClose } from "../../review/sample/sample-day.ts";
import { questionOf } from "../drills/drill.ts";
import {
  answering,
  booking,
  commandFor,
  MARKET_IN,
  noting,
  play,
  practiceTicket,
  proposing,
  quoting,
  REQUEST,
} from "../play.ts";
import { drillId } from "../progress.ts";
import { candidates } from "../testing/candidates.ts";
import { COURSE } from "./course.ts";
import { judgeOf } from "./judge-task.ts";
import { movesBefore } from "./lesson.ts";
import { EXAMPLE } from "./lessons/example.ts";
import { EXECUTE, quote } from "./lessons/steps.ts";
import { advance, drillFor, resumeAt, triesIn } from "./quizzes.ts";

const TODAY = "2026-12-21";
const ticketOf = ({ ticket, contra }) => practiceTicket(ticket, TODAY, contra);
const lessonNamed = (id) => COURSE.find((lesson) => lesson.id === id);
const TASKS = [...COURSE, EXAMPLE].flatMap((lesson) =>
  lesson.steps.flatMap((task, step) => (task.solution?.length ? { id: lesson.id, lesson, step, task } : [])),
);

/** Gives the verdict after the trainee makes some moves in a step, or undefined if one is refused or changes nothing. */
function stepOf(lesson, step) {
  const start = play(ticketOf(lesson), SAMPLE_CLASS, movesBefore(lesson, step));
  const judge = judgeOf(lesson, step, lesson.steps[step], TODAY);
  const sender = { actor: BROKER, identity: "self-declared", optionClass: SAMPLE_CLASS };
  return (moves) => {
    let cross = start;
    for (const move of moves) {
      const next = applyOptimistically(cross, commandFor(move, cross), sender, start.last.at).value;
      if (!next || isSame({ ...next, undo: 0, last: 0 }, { ...cross, undo: 0, last: 0 })) return undefined;
      cross = next;
    }
    return judge(cross);
  };
}
const verdictAfter = (lesson, step, moves) => stepOf(lesson, step)(moves);

const nudged = (price) => [0.125, -0.125].map((by) => String(Number(price) + by));

/** What a trainee might do in place of one move. */
function slipsOf(move) {
  const others = (badge) =>
    ["ABC", "JKL", "MNO", "PQR"].filter((other) => other !== badge && other !== move.togetherWith);
  const changes = {
    enterQuote: () => [
      ...others(move.badge).map((badge) => ({ badge, role: "market-maker" })),
      { offer: { ...move.offer, price: "5.5" } },
      { bid: { ...move.bid, price: "4.875" } },
      { offer: { ...move.offer, size: 50 } },
      ...(move.togetherWith ? [{ togetherWith: undefined }] : []),
    ],
    enterResponse: () => [
      ...others(move.badge).map((badge) => ({ badge })),
      { side: opposite(move.side) },
      { size: 50 },
    ],
    noteCustomerOrder: () => [
      { standing: move.standing === "book" ? "crowd" : "book" },
      { side: opposite(move.side), price: "5" },
      { size: 50 },
      ...nudged(move.price).map((price) => ({ price })),
    ],
    proposeCross: () => nudged(move.price).map((price) => ({ price })),
    setClaim: () => [{ claim: move.claim + 50 }],
    noteUnderlying: () => [{ price: "79" }],
    noteLegMarket: () => [{ leg: 0 }, { market: { ...move.market, offer: "2.5" } }],
    changeTicket: () => [
      ...Object.keys(move.changes).flatMap((key, _, { length }) => {
        const { [key]: left, ...changes } = move.changes;
        return length > 1 ? [{ changes }] : [];
      }),
      { changes: { ...move.changes, quantity: 600 } },
      ...(move.changes.related ? ["x", "bought 20,000 shares", "sold 20,000 puts"] : []).map((related) => ({
        changes: { ...move.changes, related },
      })),
      ...(move.changes.tie ? [{ changes: { tie: { ...move.changes.tie, delta: "0.04" } } }] : []),
    ],
  };
  return (changes[move.type]?.() ?? []).map((change) => ({ ...move, ...change }));
}

const STRAYS = [
  quote("PQR", 100),
  booking("sell", 50, "5.25"),
  { type: "setClaim", claim: 10 },
  { type: "cancelTicket" },
];

describe.each(TASKS)("$id, step $step", ({ lesson, step, task: { solution } }) => {
  test("points to a control at each move of its solution, and is done only after the last", () => {
    for (let made = 0; made <= solution.length; made++) {
      const { isDone, fault, use } = verdictAfter(lesson, step, solution.slice(0, made));
      expect([isDone, fault, use.length > 0]).toEqual([made === solution.length, undefined, made < solution.length]);
    }
  });

  test("passes no plausible wrong move, and says what was wrong", () => {
    const attempts = [
      ...solution.flatMap((move, index) => slipsOf(move).map((slip) => solution.with(index, slip))),
      ...(solution.every(({ type }) => type === "enterQuote") && solution.length > 1 ? [solution.toReversed()] : []),
      ...STRAYS.filter(({ type }) => type !== "setClaim" || solution[0].type !== type).map((stray) => [
        stray,
        ...solution,
      ]),
      [{ type: "cancelTicket" }],
    ];
    const verdicts = attempts.map(stepOf(lesson, step));
    const passed = attempts.filter((_, index) => verdicts[index] && (verdicts[index].isDone || !verdicts[index].fault));
    expect(passed).toEqual([]);
    expect(verdicts.filter(Boolean).length).toBeGreaterThan(0);
    expect(JSON.stringify(verdicts.map((verdict) => verdict?.fault))).not.toMatch(/undefined|NaN/);
  });
});

test.each([
  ["pit", 2, [proposing("5.125")], "You proposed 5 1/8"],
  ["pit", 2, [noting("90")], "That ended the market"],
  [
    "asking",
    1,
    [quote("ABC", 300), quote("DPM", 500)],
    "They spoke in this order, which is their priority: DPM, then ABC",
  ],
  ["asking", 1, [quoting("DPM", 500, "5", "5.5")], "It should be at 5 – 5 1/4 for 500"],
  ["asking", 2, [quote("JKL", 300), quote("MNO", 200)], "then JKL and MNO together"],
  [
    "customers",
    1,
    [{ ...booking("sell", 200, "5.25"), standing: "crowd" }],
    "There is a customer in the book who sells 200",
  ],
  ["customers", 3, [MARKET_IN, proposing("5.125"), EXECUTE], "You proposed 5 1/8"],
  ["dpm", 1, [{ type: "setClaim", claim: 50 }], "exactly 100"],
  ["dpm", 1, [EXECUTE], "You executed"],
  [
    "no-guarantee",
    1,
    [answering("JKL", "sell", 300, "5.125"), answering("ABC", "sell", 300, "5.125")],
    "JKL did not speak",
  ],
  ["lapses", 0, [REQUEST, { type: "cancelTicket" }], "You cancelled"],
])("a wrong move in %s, step %i, gets its own word (%#)", (id, step, moves, words) => {
  expect(verdictAfter(lessonNamed(id), step, moves).fault).toContain(words);
});

test("a wrong move that is undone is forgotten, and so is one that is on the way", () => {
  expect(verdictAfter(lessonNamed("pit"), 2, [proposing("5.125"), { type: "undo" }]).fault).toBeUndefined();
  expect(verdictAfter(lessonNamed("lapses"), 1, [noting("80.1")]).fault).toBeUndefined();
  expect(verdictAfter(lessonNamed("lapses"), 1, [noting("81")]).isDone).toBe(true);
  expect(verdictAfter(lessonNamed("pit"), 2, [noting("80.1")]).fault).toContain("has not moved");
});

test("a leg's market passes as the keypad sends it", () => {
  const market = { bid: "2", offer: "2.25", customerBid: false, customerOffer: false };
  const verdict = (changes) =>
    verdictAfter(lessonNamed("spreads"), 1, [{ type: "noteLegMarket", leg: 1, market: { ...market, ...changes } }]);
  expect([verdict({}).isDone, verdict({ customerBid: true }).isDone]).toEqual([true, false]);
});

test("a skipped move is named, and not one that is yet to come", () => {
  const [{ solution }] = EXAMPLE.steps;
  expect(verdictAfter(EXAMPLE, 0, [...solution.slice(0, 4), MARKET_IN]).fault).toContain(
    "customer in the book who sells 200",
  );
});

test("the guided example has a cue for each move, and ends in the circular's figures", () => {
  const [{ solution, cues }] = EXAMPLE.steps;
  const { trades } = play(ticketOf(EXAMPLE), SAMPLE_CLASS, movesBefore(EXAMPLE, 1));
  expect(solution.map((_, made) => verdictAfter(EXAMPLE, 0, solution.slice(0, made)).cue)).toEqual(cues);
  expect(trades[0].due.outcome.totals).toEqual({ customer: 200, firm: 160, dpm: 160, crowd: 480, unfilled: 0 });
});

test("no lesson executes before everyone who quoted has had a say at the price", () => {
  const trades = COURSE.flatMap(
    (lesson) => play(ticketOf(lesson), SAMPLE_CLASS, movesBefore(lesson, lesson.steps.length)).trades,
  );
  const badges = (members) => members.map(({ badge }) => badge).sort();
  expect(trades.length).toBeGreaterThan(4);
  for (const { ticket, round } of trades)
    expect(badges(interestAt(round, ticket.side, round.proposal))).toEqual(badges(round.quotes));
});

test("no question needs a rule that has not been taught, whatever its numbers", () => {
  const taught = new Set();
  const untaught = new Set();
  for (const step of COURSE.flatMap(({ steps }) => steps)) {
    for (const { rule } of step.rules) taught.add(rule);
    if (step.kind !== "quiz") continue;
    for (let seed = 0; seed < 30; seed++) {
      const template = step.templates[seed % step.templates.length];
      const worked = /^(split|fill)/.test(template) && questionOf({ ...step.drill, template, seed }).situation;
      const used = ((worked && allocate(worked).steps) || []).filter(({ quantity }) => quantity > 0);
      for (const { rule } of used.flatMap(({ rules }) => rules))
        if (!taught.has(rule)) untaught.add(`${step.drill.template}: ${rule}`);
    }
  }
  expect([...untaught]).toEqual([]);
});

test.each([
  [/solicited/, RULES.solicited],
  [/not (your|the) side/, PROCEDURE_RULES.sideUntold],
  [/order (that they|of your taps)/, SHARING_RULES.sequence],
  [/60 seconds/, PROCEDURE_RULES.marketLife],
  [/0\.5%/, PROCEDURE_RULES.moveThreshold],
])("whatever speaks of %s cites the house rule", (words, rule) => {
  const said = [
    ...COURSE.flatMap(({ steps, summary }) => [...steps, ...summary]).filter(
      ({ drill }) => drill?.template !== "rule.time-order",
    ),
    ...GLOSSARY.filter(({ term }) => term !== "Contra order").map(({ term, meaning, rules }) => ({
      say: `${term.toLowerCase()} ${meaning}`,
      rules,
    })),
  ].filter(({ say, explanation }) => words.test(`${say} ${explanation}`));
  expect([rule.kind, said.length > 1, said.filter(({ rules }) => !rules.includes(rule))]).toEqual(["house", true, []]);
});

describe("a missed question", () => {
  const lesson = lessonNamed("lapses");
  const quizzes = lesson.steps.flatMap(({ kind }, step) => (kind === "quiz" ? step : []));

  /** The quiz steps asked, in order, as a trainee gives these answers. */
  function sit(lessonSat, answers) {
    const asked = [];
    let place = resumeAt(lessonSat, undefined, {});
    while (place.step !== undefined && asked.length < answers.length) {
      const isQuiz = lessonSat.steps[place.step].kind === "quiz";
      place = advance(lessonSat, place, isQuiz ? answers[asked.push(place.step) - 1] : undefined);
    }
    return { asked, isOver: place.step === undefined };
  }

  test.each(COURSE)("keeps $id from ending", (each) => {
    expect(sit(each, Array(40).fill(false)).isOver).toBe(false);
    expect(sit(each, Array(40).fill(true)).isOver).toBe(true);
  });

  test("that could be guessed must then be right twice running", () => {
    const [first] = quizzes;
    const answers = [false, true, true, true, true, false, true, true, true];
    expect(sit(lesson, answers)).toEqual({ asked: [...quizzes, first, first, first, first], isOver: true });
  });

  test("comes back with new numbers", () => {
    for (const step of COURSE.flatMap(({ steps }) => steps).filter(({ kind }) => kind === "quiz")) {
      const [one, two, three] = [0, 1, 2].map((tried) => JSON.stringify(questionOf(drillFor(step, tried))));
      expect([one === two, two === three]).toEqual([false, false]);
    }
  });

  test("does not always have the same answer", () => {
    for (const step of COURSE.flatMap(({ steps }) => steps).filter(({ kind }) => kind === "quiz")) {
      const tries = Array.from({ length: 8 }, (_, tried) => questionOf(drillFor(step, tried)));
      const answers = tries.map((question) =>
        JSON.stringify(candidates(question).find((answer) => question.grade(answer).isRight)),
      );
      expect(new Set(answers).size, step.drill.template).toBeGreaterThan(1);
    }
  });

  test("is still owed after a reload", () => {
    const attempts = quizzes.map((step) => ({ id: drillId(lesson.steps[step].drill), isRight: step !== quizzes[1] }));
    const place = resumeAt(lesson, { step: lesson.steps.length, isDone: false }, triesIn(lesson, attempts));
    expect([place.step, place.tries[quizzes[1]]]).toEqual([quizzes[1], [false]]);
  });
});

test("the officials' steps pass only the ruling that was due, and two officials who agree", async () => {
  const store = memoryStore(() => sampleClose(TODAY), []);
  await playSampleDay(store.transact, TODAY);
  const [adjusting, judging] = lessonNamed("officials").steps;
  let id = 0;
  async function verdict({ sample, judge }, name, command) {
    const actor = { role: "official", name };
    const answer = await store.submit({
      id: `o${id++}`,
      cross: `sample-${sample}`,
      actor,
      command: { dispute: 1, reasons: "Because", ...command },
    });
    const { isDone, fault } = judge(answer.value.cross);
    return isDone || fault;
  }
  const { due } = (await store.load("sample-dispute")).value.cross.trades[0];
  const fills = due.outcome.fills.map(({ id, party, quantity, price }) => ({ id, party, quantity, price }));
  const swapped = fills.map((fill) => ({ ...fill, id: { ABC: "JKL", JKL: "ABC" }[fill.id] ?? fill.id }));
  for (const [ruling, words] of [
    [{ decision: "uphold" }, "short"],
    [{ decision: "nullify" }, "good trade"],
    [{ decision: "adjust", fills: swapped }, "not the fills"],
  ]) {
    expect(await verdict(adjusting, "OFC", { type: "ruleOnDispute", ...ruling })).toContain(words);
    expect(await verdict(adjusting, "OFC", { type: "reverseRuling" })).toBeUndefined();
  }
  expect(await verdict(adjusting, "OFC", { type: "ruleOnDispute", decision: "adjust", fills })).toBe(true);
  expect(await verdict(judging, "OFB", { type: "judgeMove", isSignificant: false })).toContain("differ");
  expect(await verdict(judging, "OFC", { type: "judgeMove", isSignificant: false })).toBe(true);
});

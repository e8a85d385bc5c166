import { expect, test } from "vitest";
import { SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { interestAt } from "../../cross/pricing/split.ts";
import { memoryStore } from "../../cross/store/memory-store.ts";
import { BROKER, OPENING } from "../../cross/testing/pit.ts";
import {
  answering,
  booking,
  executionOf,
  MARKET_IN,
  noting,
  PRACTICE_CROWD,
  play,
  practiceTicket,
  proposing,
  quoting,
  REQUEST,
} from "../play.ts";
import { candidates } from "../testing/candidates.ts";
import { COURSE, questionIn } from "./course.ts";
import { EXECUTE, movesBefore } from "./lesson.ts";
import { wrongMove } from "./wrong-move.ts";

const ticketOf = ({ ticket, contra }) => practiceTicket(ticket, "2026-12-21", contra);
const lessonNamed = (id) => COURSE.find((lesson) => lesson.id === id);

test.each(COURSE)("the lesson $id can be finished, and no task is done before it starts", (lesson) => {
  const after = (moves) => play(ticketOf(lesson), SAMPLE_CLASS, moves);
  for (const [step, task] of lesson.tasks.entries()) {
    const before = movesBefore(lesson, step);
    expect([task.isDone(after(before)), task.isDone(after([...before, ...task.solution]))], task.say).toEqual([
      false,
      true,
    ]);
  }
  for (const question of lesson.quizzes.map(questionIn))
    expect(candidates(question).some((answer) => question.grade(answer).isRight)).toBe(true);
});

test("no lesson executes before everyone who quoted has had a say at the price", () => {
  const trades = COURSE.flatMap(
    (lesson) => play(ticketOf(lesson), SAMPLE_CLASS, movesBefore(lesson, lesson.tasks.length)).trades,
  );
  const badges = (members) => members.map(({ badge }) => badge).sort();
  expect(trades.length).toBeGreaterThan(4);
  for (const { ticket, round } of trades)
    expect(badges(interestAt(round, ticket.side, round.proposal))).toEqual(badges(round.quotes));
});

test("the DPM lesson's smaller claim ends with its own step", () => {
  const lesson = lessonNamed("dpm");
  expect(play(ticketOf(lesson), SAMPLE_CLASS, movesBefore(lesson, 1)).round.claim).toBeUndefined();
});

/** What the coach says after the trainee makes these moves in a step. */
async function coachAfter(lesson, step, moves) {
  let now = OPENING;
  let record = null;
  let id = 0;
  const store = memoryStore(() => now, [SAMPLE_CLASS]);
  async function send(actor, move) {
    if (move.type === "wait") now += move.seconds * 1000;
    else {
      const command = move === EXECUTE ? executionOf(record.cross) : move;
      record = (await store.submit({ id: `c${id++}`, cross: "x", actor, command })).value ?? record;
    }
  }
  for (const move of [{ type: "stageTicket", ticket: ticketOf(lesson) }, ...movesBefore(lesson, step)])
    await send(PRACTICE_CROWD, move);
  for (const move of moves) await send(BROKER, move);
  return wrongMove(lesson.tasks[step], record);
}

test.each(COURSE)("the coach finds no fault on the way through $id", async (lesson) => {
  for (const [step, { solution }] of lesson.tasks.entries())
    for (let made = 0; made < solution.length; made++)
      expect(await coachAfter(lesson, step, solution.slice(0, made))).toBeUndefined();
});

test.each([
  ["pit", 0, [proposing("5.125")], "You proposed 5 1/8"],
  ["pit", 0, [noting("90")], "That ended the market"],
  ["asking", 1, [quoting("JKL", 300, "5", "5.25")], "about DPM and ABC"],
  ["asking", 1, [quoting("DPM", 500, "5", "5.5")], "DPM's market should be"],
  ["customers", 0, [booking("sell", 100, "5.25")], "you noted one who sells 100"],
  ["customers", 1, [MARKET_IN, proposing("5.125"), EXECUTE], "not the trade"],
  ["dpm", 0, [{ type: "setClaim", claim: 50 }], "exactly 100"],
  ["dpm", 0, [EXECUTE], "You executed"],
  ["late", 0, [answering("PQR", "sell", 100, "5.25")], "it was MNO who spoke"],
  ["lapses", 0, [REQUEST, { type: "cancelTicket" }], "You cancelled"],
])("a wrong move in %s, step %i, gets its own word (%#)", async (id, step, moves, words) => {
  expect(await coachAfter(lessonNamed(id), step, moves)).toContain(words);
});

test("a wrong move that is undone is forgotten", async () => {
  expect(await coachAfter(lessonNamed("pit"), 0, [proposing("5.125"), { type: "undo" }])).toBeUndefined();
});

import { expect, test } from "vitest";
import { isFurther } from "../../cross/record/formats/stored-progress.ts";
import { newExam } from "../exam.ts";
import { progressSchema, toStored } from "../progress.ts";
import { PAPER, RIGHT, START } from "../testing/sittings.ts";
import { incompleteAnswer } from "./incomplete.ts";
import {
  act,
  begin,
  deadlineOf,
  furthest,
  handInOf,
  isTickDue,
  showableOf,
  sittingOf,
  sittingsOf,
  unansweredIn,
} from "./sitting.ts";

const MINUTE = 60_000;
const begun = begin(PAPER, " ABC ", [], START).value;
const answering = (index, answer) => ({ type: "answer", index, answer });

test("answers are given in any order, changed and taken back", () => {
  const actions = [answering(2, RIGHT[0]), answering(0, RIGHT[0]), answering(2, RIGHT[2]), answering(0, {})];
  expect(actions.reduce((sitting, each) => act(sitting, each, START), begun).answers).toEqual([{}, {}, RIGHT[2], {}]);
});

test("an answer at the deadline is too late, and setting the clock back does not reopen the test", () => {
  expect(act(begun, answering(0, RIGHT[0]), START + 20 * MINUTE - 1).answers[0]).toEqual(RIGHT[0]);
  const late = act(begun, answering(0, RIGHT[0]), START + 20 * MINUTE);
  expect([late.isDone, late.answers[0]]).toEqual([true, {}]);
  expect(act(late, answering(0, RIGHT[0]), START)).toBe(late);
});

test("a clock that is set back gains no time, and is noted", () => {
  const used = act(begun, { type: "tick" }, START + 15 * MINUTE);
  expect([isTickDue(used, used.lastAt + 1000), isTickDue(used, START)]).toEqual([false, true]);
  const setBack = act(used, { type: "tick" }, START);
  expect([deadlineOf(setBack), setBack.conduct.isClockSetBack]).toEqual([START + 5 * MINUTE, true]);
  expect(act(used, { type: "tick" }, used.lastAt - 900).conduct.isClockSetBack).toBe(false);
});

test("neither a second tab nor a backup reopens a finished sitting", () => {
  const done = act(begun, { type: "finish" }, START);
  const busy = [1, 2, 3].reduce((sitting, index) => act(sitting, answering(index, RIGHT[index]), START + index), begun);
  expect(furthest(done, busy)).toBe(done);
  expect(furthest(begun, busy)).toBe(busy);
  expect([isFurther(toStored(busy), toStored(done)), isFurther(toStored(done), toStored(busy))]).toEqual([false, true]);
});

test("a device takes another student, who is marked as such, but not the same one again", () => {
  expect(begin(PAPER, "abc", [begun], START).refusal.message).toContain("already sat");
  expect(begin(PAPER, " \u200b", [], START).refusal.message).toBe("Type your name or badge.");
  const second = begin(PAPER, "JKL", [begun], START - MINUTE).value;
  const stored = [second, begun].map((row) => progressSchema.parse(toStored(row)));
  expect(sittingsOf(stored, PAPER).map(({ name, conduct }) => [name, conduct.earlierSittings])).toEqual([
    ["ABC", 0],
    ["JKL", 1],
  ]);
});

test("a sitting of the first release goes on with its answers and its deadline", () => {
  const row = { kind: "sitting", at: START, lastAt: START + MINUTE, exam: newExam(7, "easy", 20), name: "" };
  const sitting = sittingOf({ ...row, answers: [{ cause: "retreat" }] });
  expect([sitting.answers.length, sitting.answers[0], sitting.isDone]).toEqual([20, { cause: "retreat" }, false]);
  expect(deadlineOf(sitting)).toBe(START + 20 * MINUTE);
  expect(sittingOf({ ...row, answers: Array(20).fill({ cause: "timer" }) }).isDone).toBe(true);
});

test("a result is shown until the device is handed over or another student begins, and can always be handed in", () => {
  const done = act(act(begun, answering(0, RIGHT[0]), START), { type: "finish" }, START);
  const handed = sittingsOf([progressSchema.parse(toStored(act(done, { type: "hand-over" }, START + MINUTE)))], PAPER);
  const next = begin(PAPER, "JKL", [done], START).value;
  const nextDone = act(next, { type: "finish" }, START);
  const shown = [[done], handed, [done, next], [done, nextDone]].map((sittings) => showableOf(sittings)?.name);
  expect(shown).toEqual(["ABC", undefined, undefined, "JKL"]);
  expect(handInOf(handed[0])).toEqual(handInOf(done));
  expect([furthest(done, handed[0]).isHandedOver, furthest(handed[0], done).isHandedOver]).toEqual([true, true]);
});

test("a question that was only begun is not counted as answered", () => {
  const first = act(begun, answering(0, RIGHT[0]), START);
  const sitting = act(first, answering(1, incompleteAnswer({ firm: "2x" })), START);
  expect(unansweredIn(sitting)).toEqual(unansweredIn(begun).slice(1));
  expect(unansweredIn(sitting)[0]).toBe(2);
});

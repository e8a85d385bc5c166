import { MAX_SEED } from "../../base/random.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { quoted, tidy } from "../../base/text.ts";
import { isEmpty } from "../mistakes.ts";
import { type Attempt, attemptOf, drillId, ofKind, type Progress, type ProgressOf } from "../progress.ts";
import type { Answer } from "../question.ts";
import { typedIn } from "./incomplete.ts";
import { markAnswers } from "./marking.ts";
import { drillsIn, type Paper, paperId, questionsIn } from "./paper.ts";
import type { Conduct, HandIn } from "./rows.ts";

/** A device's clock may be corrected by this much without remark. */
const CLOCK_TOLERANCE_MILLISECONDS = 5000;
/** The time used is noted this often, which is the most that a clock set back can hide. */
const TICK_MILLISECONDS = 10_000;
const NOTHING_NOTICED: Conduct = { leaves: 0, isClockSetBack: false, earlierSittings: 0 };

/** `milliseconds` is the time used up to `lastAt`. `revision` counts the changes, as the clock cannot order them. */
export type Sitting = ProgressOf<"sitting"> & Required<Omit<ProgressOf<"sitting">, "format">>;

/** A stored sitting of any release. */
export function sittingOf(row: ProgressOf<"sitting">): Sitting {
  const { exam, answers, at, lastAt } = row;
  const drills = drillsIn(exam);
  return {
    ...row,
    answers: drills.map((_, index) => answers[index] ?? {}),
    milliseconds: row.milliseconds ?? Math.max(0, lastAt - at),
    isDone: row.isDone ?? answers.length >= drills.length,
    conduct: row.conduct ?? NOTHING_NOTICED,
    revision: row.revision ?? 0,
    isHandedOver: row.isHandedOver ?? false,
  };
}

/** This device's sittings of one test, in the order that they were begun. */
export function sittingsOf(progress: readonly Progress[], paper: Paper): Sitting[] {
  const id = paperId(paper);
  return ofKind(progress, "sitting")
    .filter(({ exam }) => paperId(exam) === id)
    .map(sittingOf)
    .sort((a, b) => a.conduct.earlierSittings - b.conduct.earlierSittings);
}

/** Names that differ only in case or spacing are one student's. */
export function nameKey(name: string): string {
  return tidy(name).toLowerCase();
}

export function begin(exam: Paper, typedName: string, earlier: readonly Sitting[], now: number): Result<Sitting> {
  const name = typedName.trim().replace(/\s+/g, " ");
  if (!nameKey(name)) return refuse("invalid", "Type your name or badge.", "name");
  if (earlier.some((sitting) => nameKey(sitting.name) === nameKey(name)))
    return refuse("name-taken", `${quoted(name)} has already sat this test on this device.`, "name");
  const id = `test/${paperId(exam)}/${earlier.length}`;
  const conduct = { ...NOTHING_NOTICED, earlierSittings: earlier.length };
  return accept(sittingOf({ kind: "sitting", id, at: now, lastAt: now, exam, name, answers: [], conduct }));
}

/** The numbers of the questions that are empty, or only begun. */
export function unansweredIn({ answers }: Sitting): number[] {
  return answers.flatMap((answer, index) => (isEmpty(answer) || typedIn(answer) ? [index + 1] : []));
}

export function deadlineOf({ exam, lastAt, milliseconds }: Sitting): number {
  return lastAt + exam.minutes * 60_000 - milliseconds;
}

export type Action =
  { type: "tick" | "leave" | "finish" | "hand-over" } | { type: "answer"; index: number; answer: Answer };

/** Time used only ever grows, so setting the clock back gains none. A sitting that is done can only be handed over. */
export function act(sitting: Sitting, action: Action, now: number): Sitting {
  if (sitting.isDone) return action.type === "hand-over" ? { ...sitting, isHandedOver: true } : sitting;
  const allowed = sitting.exam.minutes * 60_000;
  const milliseconds = Math.min(allowed, sitting.milliseconds + Math.max(0, now - sitting.lastAt));
  const isClockSetBack = sitting.conduct.isClockSetBack || now < sitting.lastAt - CLOCK_TOLERANCE_MILLISECONDS;
  const conduct = { ...sitting.conduct, isClockSetBack };
  const next = { ...sitting, lastAt: now, milliseconds, conduct, revision: sitting.revision + 1 };
  if (milliseconds >= allowed || action.type === "finish") return { ...next, isDone: true };
  if (action.type === "leave") return { ...next, conduct: { ...conduct, leaves: conduct.leaves + 1 } };
  if (action.type !== "answer") return next;
  const texts = Object.fromEntries(Object.entries(action.answer).map(([key, text = ""]) => [key, text]));
  return { ...next, answers: next.answers.with(action.index, texts) };
}

/** Of two copies of a sitting, as two tabs hold them, the one to go on from. The stored copy wins a tie. */
export function furthest(stored: Sitting | undefined, own: Sitting): Sitting {
  if (own.isHandedOver && stored?.isDone) return { ...stored, isHandedOver: true };
  return stored && (stored.isDone || (!own.isDone && stored.revision >= own.revision)) ? stored : own;
}

/** The one sitting whose result may be shown: the last, until the device is handed to another student. */
export function showableOf(sittings: readonly Sitting[]): Sitting | undefined {
  const last = sittings.at(-1);
  return last?.isDone && !last.isHandedOver ? last : undefined;
}

export function handInOf({ exam, name, at, milliseconds, answers, conduct }: Sitting): HandIn {
  return { exam, name, at, milliseconds, answers, conduct };
}

export function isTickDue(sitting: Sitting, now: number): boolean {
  const since = now - sitting.lastAt;
  return now >= deadlineOf(sitting) || since >= TICK_MILLISECONDS || since < -CLOCK_TOLERANCE_MILLISECONDS;
}

/** A finished sitting's answers, for Progress. It keeps no time for each question, so each gets an even share. */
export function attemptsOf({ exam, answers, milliseconds }: Sitting, now: number): Attempt[] {
  const drills = drillsIn(exam);
  const { marks, of, unanswered } = markAnswers(exam, questionsIn(exam), answers);
  return marks.flatMap(({ question, grade }, index) => {
    const drill = drills[index];
    if (!drill || !grade) return [];
    const attempt = attemptOf(drillId(drill), question, grade, milliseconds / (of - unanswered), now);
    // A miss returns with new numbers, so its seed need only be one that a drill may have.
    return { ...attempt, drill: { ...drill, seed: drill.seed % (MAX_SEED + 1) } };
  });
}

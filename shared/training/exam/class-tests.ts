import { ofKind, type Progress, type ProgressOf } from "../progress.ts";
import { checksumOf } from "./files.ts";
import { canAsk, type Paper, paperId, withholdsAnswers } from "./paper.ts";
import type { HandIn } from "./rows.ts";
import { showableOf, sittingsOf } from "./sitting.ts";

// The tests that a device has set or holds results of, and what it may show of them.

export type Received = ProgressOf<"received">;

export function receivedRow(handIn: HandIn, now: number): Received {
  return { kind: "received", id: `received-${checksumOf(handIn)}`, at: now, handIn };
}

export function setTestRow(exam: Paper, key: string, now: number): ProgressOf<"set-test"> {
  return { kind: "set-test", id: `set-test-${paperId(exam)}`, at: now, exam, key };
}

/** A test that this device has set, or holds results of. It has a `key` if it was set here. */
export type ClassTest = { id: string; paper: Paper; key?: string; at: number; received: Received[] };

/** The latest first. */
export function classTests(progress: readonly Progress[]): ClassTest[] {
  const tests = new Map<string, ClassTest>();
  for (const { exam: paper, key, at } of ofKind(progress, "set-test"))
    tests.set(paperId(paper), { id: paperId(paper), paper, key, at, received: [] });
  for (const row of ofKind(progress, "received")) {
    const id = paperId(row.handIn.exam);
    const test = tests.get(id) ?? { id, paper: row.handIn.exam, at: row.at, received: [] };
    tests.set(id, test);
    test.received.push(row);
  }
  return [...tests.values()].filter(({ paper }) => canAsk(paper)).sort((a, b) => b.at - a.at);
}

function holdsKey(progress: readonly Progress[], paper: Paper): boolean {
  const id = paperId(paper);
  return ofKind(progress, "set-test").some(({ exam }) => paperId(exam) === id);
}

/** A student could otherwise read the answers by opening their own result as an instructor would. */
export function mayShowAnswers(progress: readonly Progress[], paper: Paper): boolean {
  return !withholdsAnswers(paper) || holdsKey(progress, paper);
}

/**
 * Whether a result is of a student who has handed this device over, whose link the next student could open as an
 * instructor would. A test of version 1 has no key to tell an instructor by, so it hides nothing.
 */
export function isHiddenHere(progress: readonly Progress[], { exam, name, at }: HandIn): boolean {
  if (exam.version === 1 || holdsKey(progress, exam)) return false;
  const sittings = sittingsOf(progress, exam);
  return sittings.some((sitting) => sitting.at === at && sitting.name === name && sitting !== showableOf(sittings));
}

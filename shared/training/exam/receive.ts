import type { Result } from "../../base/result.ts";
import { quoted } from "../../base/text.ts";
import type { Progress } from "../progress.ts";
import { nameOf } from "./class-report.ts";
import { classTests, receivedRow, setTestRow } from "./class-tests.ts";
import type { TestFile } from "./files.ts";
import { paperId, titleOf } from "./paper.ts";
import { nameKey } from "./sitting.ts";

/** What one file or link held. `source` names it for a message. */
export type Opened = { source: string; read: Result<TestFile> };

/** `remark` is something to know about a file or link that was accepted. */
export type Reception = { source: string; testId?: string } & (
  | { kind: "added" | "key"; remark?: string }
  | { kind: "duplicate" | "refused"; remark: string }
);

/** The rows to store, and what became of each file or link. A bad one never holds back a good one. */
export function receive(
  progress: readonly Progress[],
  opened: readonly Opened[],
  now: number,
): { rows: Progress[]; outcomes: Reception[] } {
  const rows: Progress[] = [];
  const ids = new Set(progress.map(({ id }) => id));
  const names = new Set(
    classTests(progress).flatMap(({ id, received }) => received.map(({ handIn }) => `${id}/${nameKey(handIn.name)}`)),
  );

  function add(row: Progress): boolean {
    if (ids.has(row.id)) return false;
    ids.add(row.id);
    rows.push(row);
    return true;
  }

  const outcomes = opened.map(({ source, read }): Reception => {
    if (!read.ok) return { source, kind: "refused", remark: read.refusal.message };
    if ("paper" in read.value) {
      const { paper, key } = read.value;
      if (!key) return { source, kind: "refused", remark: "This is the test itself, and not a student's result." };
      add(setTestRow(paper, key, now));
      const remark = `This device now shows the answers to ${quoted(titleOf(paper))}.`;
      return { source, testId: paperId(paper), kind: "key", remark };
    }
    const { handIn } = read.value;
    const [testId, name] = [paperId(handIn.exam), quoted(nameOf(handIn))];
    if (!add(receivedRow(handIn, now)))
      return { source, testId, kind: "duplicate", remark: `This result of ${name} is already here.` };
    const student = `${testId}/${nameKey(handIn.name)}`;
    const isRepeat = nameKey(handIn.name) !== "" && names.has(student);
    names.add(student);
    const remark = isRepeat
      ? `${name} has another result. Both are listed, and the one begun first counts.`
      : undefined;
    return { source, testId, kind: "added", remark };
  });
  return { rows, outcomes };
}

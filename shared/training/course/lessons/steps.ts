import type { Citation } from "../../../allocation/citation.ts";
import { booking, type Move, noting, quoting, REQUEST } from "../../play.ts";
import type { Level } from "../../topics.ts";
import type { Control, Quiz, Task, Taught } from "../lesson.ts";

// The words and moves that lessons are written with. `quote` and `QUOTED` make the circular's market, 5 to 5 1/4.

export const BUTTON = "The large button always names the next step.";
export const BUY_1000 = "B 1000 XYZ SEP 80 C";
export const EXECUTE: Move = { type: "executeAsShown" };
export const ASKED: Move[] = [noting("80"), REQUEST];
export const quote = (badge: string, size: number): Move => quoting(badge, size, "5", "5.25");
export const QUOTED: Move[] = [...ASKED, quote("DPM", 500), quote("ABC", 300), quote("JKL", 300)];
export const BOOKED: Move = booking("sell", 200, "5.25");

export function point(say: string, ...rules: Citation[]): Taught {
  return { say, rules };
}

export function task(fields: Omit<Task, "kind" | "rules"> & Partial<Taught> & { explanation: string }): Task {
  return { kind: "task", rules: [], ...fields };
}

export function look(watch: Control[], say: string, ...rules: Citation[]): Task {
  return { kind: "task", say, rules, hints: [], solution: [], watch };
}

/** The first question is of the first template. A hint must hold for any of them, and for any numbers. */
export function quiz(
  asked: string | { templates: string[]; level?: Level },
  taught: string | Taught,
  ...hints: string[]
): Quiz {
  const { templates, level = "easy" } = typeof asked === "string" ? { templates: [asked] } : asked;
  const said = typeof taught === "string" ? point(taught) : taught;
  return { kind: "quiz", ...said, hints, templates, drill: { template: templates[0] ?? "", level, seed: 1 } };
}

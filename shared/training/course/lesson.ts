import { type Cross, totalsOfTrade } from "../../cross/model/state.ts";
import type { Drill } from "../drills/drill.ts";
import {
  answering,
  booking,
  MARKET_IN,
  type Move,
  noting,
  proposing,
  quoting,
  REQUEST,
  type TicketTerms,
} from "../play.ts";
import type { Question } from "../question.ts";
import type { Topic } from "../topics.ts";

/** One thing to do on the cross screen. */
export type Task = {
  say: string;
  hints: string[];
  /** What the crowd or the clock does as the task begins. */
  opening?: Move[];
  /** One way to complete the task. These moves are also replayed to resume a lesson at a later step. */
  solution: Move[];
  isDone(cross: Cross): boolean;
  /** The explanation shown once the task is done. */
  lesson: string;
};

export type Quiz =
  { say: string; hints: string[]; question: () => Question } | { say: string; hints: string[]; drill: Drill };

/** Its steps are its tasks, then its quizzes. */
export type Lesson = {
  id: string;
  title: string;
  goal: string;
  rule: string;
  topic?: Topic;
  ticket: string;
  contra?: TicketTerms;
  scene: Move[];
  tasks: Task[];
  quizzes: Quiz[];
  /** The lesson's main points. Each must make sense without the lesson's scene. */
  summary: string[];
};

export function stepsIn({ tasks, quizzes }: Lesson): number {
  return tasks.length + quizzes.length;
}

/** Everything that has happened by the start of a task. */
export function movesBefore({ scene, tasks }: Lesson, step: number): Move[] {
  return [
    ...scene,
    ...tasks.slice(0, step).flatMap(({ opening = [], solution }) => [...opening, ...solution]),
    ...(tasks[step]?.opening ?? []),
  ];
}

export const BUTTON = "The large button always names the next step.";
export const BUY_1000 = "B 1000 XYZ SEP 80 C";
export const EXECUTE: Move = { type: "executeAsShown" };
export const ASKED: Move[] = [noting("80"), REQUEST];
export const quote = (badge: string, size: number): Move => quoting(badge, size, "5", "5.25");
export const QUOTED: Move[] = [...ASKED, quote("DPM", 500), quote("ABC", 300), quote("JKL", 300)];
export const passing = (badge: string, price: string): Move => answering(badge, "sell", 0, price);
export const BOOKED: Move = booking("sell", 200, "5.25");

export const isProposedAt =
  (price: string) =>
  ({ phase, round }: Cross): boolean =>
    phase === "proposed" && round?.proposal === price;

export const isAnsweredBy =
  (badge: string, side: string) =>
  ({ round }: Cross): boolean =>
    round?.responses.some((each) => each.badge === badge && each.side === side && each.size > 0) ?? false;

export const isExecuted = ({ trades }: Cross): boolean => trades.some(({ due, report }) => due && !report);

/**
 * A task to cross at `price` at once. The whole crowd must have quoted that price, or it would have to answer first.
 */
export function crossAt(price: string, say: string, hints: string[], lesson: string, firm?: number): Task {
  const isDone = ({ trades: [trade] }: Cross): boolean =>
    trade?.due?.situation.price === price && (firm === undefined || totalsOfTrade(trade).firm === firm);
  return { say, hints, solution: [MARKET_IN, proposing(price), EXECUTE], isDone, lesson };
}

export function drillQuiz(template: string, seed: number, say: string, ...hints: string[]): Quiz {
  return { say, hints, drill: { template, level: "easy", seed } };
}

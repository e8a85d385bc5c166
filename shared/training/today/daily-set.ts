import type { RuleSet } from "../../allocation/cboe/rule-set.ts";
import { MAX_SEED, type Random } from "../../base/random.ts";
import { addDays, type Day } from "../../market/calendar.ts";
import { exchangeDay } from "../../market/exchange-time.ts";
import { type Drill, templatesFor, underRuleSet } from "../drills/drill.ts";
import { type Attempt, drillId, type ProgressOf } from "../progress.ts";
import { LEVELS, type Level } from "../topics.ts";
import { byUrgency, isDue, type Mastery, type Standing, standings } from "./schedule.ts";

export type DailySet = ProgressOf<"set">;
export type SetQuestion = DailySet["questions"][number];

export const SET_SIZE = 10;
const MAX_NEW_RULES = 2;
const LEVEL_OF: Record<Mastery, Level> = {
  new: "easy",
  weak: "easy",
  learning: "easy",
  solid: "medium",
  mastered: "hard",
};

export function setId(day: Day): string {
  return `set/${day}`;
}

/** The templates that may be asked. Undefined allows them all. */
type TaughtTemplates = ReadonlySet<string> | undefined;

function templatesOf({ topic }: Standing, level: Level, taught: TaughtTemplates): string[] {
  return templatesFor({ level, topic }).filter((template) => taught?.has(template) ?? true);
}

/** The rule behind each of the day's questions, the most pressing first. */
export function rulesToAsk(all: readonly Standing[], today: Day, taught?: TaughtTemplates): Standing[] {
  const ranked = byUrgency(all).filter((rule) => templatesOf(rule, "hard", taught).length > 0);
  const weak = ranked.filter(({ mastery }) => mastery === "weak");
  const fresh = ranked.filter(({ mastery }) => mastery === "new");
  const due = ranked.filter((rule) => weak.includes(rule) || isDue(rule, today));
  const early = ranked.filter((rule) => !due.includes(rule) && !fresh.includes(rule));
  const starting = fresh.slice(0, MAX_NEW_RULES);
  // Each pass gives its rules one more question. A rule that is not due is asked only when those that are have had enough.
  const passes = [due, weak, starting, due, starting, early, early, fresh.slice(MAX_NEW_RULES)];
  // Early in the course there are few rules, and they go round again.
  return [...passes, ...Array<Standing[]>(SET_SIZE).fill(ranked)].flat().slice(0, SET_SIZE);
}

/** The rule's last miss, unless it has been answered rightly twice since. */
function openMiss({ attempts }: Standing): Attempt | undefined {
  return attempts.slice(-2).findLast(({ isRight }) => !isRight);
}

/** As hard as the rule's mastery allows, or as the trainee has lately shown that they can manage. */
function levelFor({ mastery, attempts }: Standing): Level {
  const shown = mastery === "weak" ? undefined : attempts.findLast(({ isRight, drill }) => isRight && drill)?.drill;
  return LEVELS.findLast((level) => level === LEVEL_OF[mastery] || level === shown?.level) ?? "easy";
}

function drillFor(rule: Standing, asked: readonly string[], random: Random, taught: TaughtTemplates): Drill {
  const { topic } = rule;
  const seed = random.between(0, MAX_SEED);
  const missed = openMiss(rule)?.drill;
  // A miss in another rule's drill is not repeated, since a right answer to it would count for that other rule.
  if (
    missed &&
    !asked.includes(missed.template) &&
    templatesFor({ level: missed.level, topic }).includes(missed.template)
  )
    return { template: missed.template, level: missed.level, seed };
  const level = levelFor(rule);
  const atLevel = templatesOf(rule, level, taught);
  const templates = atLevel.length > 0 ? atLevel : templatesOf(rule, "hard", taught);
  const unasked = templates.filter((template) => !asked.includes(template));
  return { template: random.pick(unasked.length > 0 ? unasked : templates), level, seed };
}

function reasonFor(rule: Standing, today: Day): Pick<SetQuestion, "reason" | "mistake"> {
  const miss = openMiss(rule);
  if (miss) return { reason: "missed", mistake: miss.mistake };
  if (rule.mastery === "new" || rule.mastery === "weak") return { reason: rule.mastery };
  return { reason: isDue(rule, today) ? "due" : "early" };
}

/** Ten questions for the day of `now`. The set is stored as it is planned, so that answering it does not change it. */
export function planSet(
  attempts: readonly Attempt[],
  now: number,
  random: Random,
  ruleSet?: RuleSet,
  taught?: TaughtTemplates,
): DailySet {
  const today = exchangeDay(now);
  const questions: SetQuestion[] = [];
  for (const rule of rulesToAsk(standings(attempts), today, taught)) {
    const asked = questions.map(({ drill }) => drill.template);
    const drill = underRuleSet(drillFor(rule, asked, random, taught), ruleSet);
    questions.push({ drill, topic: rule.topic, ...reasonFor(rule, today) });
  }
  return { kind: "set", id: setId(today), at: now, questions: random.shuffled(questions) };
}

/** The first attempt at each of a set's questions, where there has been one. */
export function answersTo({ questions }: DailySet, attempts: readonly Attempt[]): (Attempt | undefined)[] {
  return questions.map(({ drill }) => drillId(drill)).map((id) => attempts.findLast((attempt) => attempt.id === id));
}

/** How many days running, up to today, have had their set finished. Today's being unfinished does not end the run. */
export function daysInARow(sets: readonly DailySet[], attempts: readonly Attempt[], today: Day): number {
  const isFinished = (day: Day): boolean =>
    sets.some((set) => set.id === setId(day) && answersTo(set, attempts).every(Boolean));
  let days = 0;
  while (isFinished(addDays(today, -1 - days))) days++;
  return days + Number(isFinished(today));
}

/** Why a question is in the set. It is shown after the answer, since the rule's name could give that away. */
export function reasonInWords({ reason, mistake }: SetQuestion): string {
  return {
    missed: `Back with new numbers, because you missed this rule${mistake ? `: “${mistake}”` : " lately"}.`,
    weak: "Here because this rule is still weak.",
    due: "Here because this rule was due for review.",
    new: "Here because you had not tried this rule yet.",
    early: "Here ahead of its day, to keep it fresh.",
  }[reason];
}

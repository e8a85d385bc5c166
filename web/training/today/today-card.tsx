import { CalendarCheck, CircleCheck, Flame } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import type { RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { listed } from "../../../shared/base/text.ts";
import type { Progress } from "../../../shared/training/progress.ts";
import { answersTo, SET_SIZE } from "../../../shared/training/today/daily-set.ts";
import { byUrgency, isDue } from "../../../shared/training/today/schedule.ts";
import { topicTitle } from "../../../shared/training/topics.ts";
import { useDrillRuleSet } from "../drills/rule-set-field.tsx";
import { beginSet, type Today, useToday } from "./use-today.ts";

const MAX_NAMED = 3;

function whatIsDue({ rules, day }: Today, ruleSet: RuleSet): string {
  const due = byUrgency(rules).filter((rule) => isDue(rule, day));
  const titles = due.slice(0, MAX_NAMED).map(({ topic }) => `“${topicTitle(topic, ruleSet)}”`);
  if (due.length === 0) return `${SET_SIZE} questions, weakest rules first. No rule is due yet.`;
  const more = due.length > MAX_NAMED ? [`${due.length - MAX_NAMED} more`] : [];
  return `${SET_SIZE} questions. Due for review: ${listed([...titles, ...more])}.`;
}

export function RunOfDays({ run }: { run: number }): ReactElement | undefined {
  if (run < 2) return undefined;
  return (
    <span className="tag gap-1 text-good">
      <Flame size={14} /> {run} days in a row
    </span>
  );
}

/** `isSecondary` leaves the strong button to something else on the page. */
type Props = { progress: readonly Progress[]; isSecondary?: boolean };

/** Where today's set stands, and the way into it. A newcomer, who has answered nothing, is not shown it. */
export function TodayCard({ progress, isSecondary }: Props): ReactElement | undefined {
  const today = useToday(progress);
  const ruleSet = useDrillRuleSet();
  const { set, attempts, run } = today;
  if (!set && attempts.length === 0) return undefined;
  const answers = set ? answersTo(set, attempts).filter((answer) => answer !== undefined) : [];
  const isDone = answers.length === set?.questions.length;
  const right = answers.filter(({ isRight }) => isRight).length;
  const [words, action] = isDone
    ? [`Done, with ${right} of ${answers.length} right. There is a new set tomorrow.`, "See the summary"]
    : set
      ? [`${answers.length} of ${set.questions.length} answered.`, "Go on with the set"]
      : [whatIsDue(today, ruleSet), "Begin the set"];
  const Icon = isDone ? CircleCheck : CalendarCheck;
  return (
    <section aria-label="Today's set" className="panel flex flex-wrap items-center gap-3 p-4 normal-nums">
      <Icon size={28} className={`shrink-0 self-start ${isDone ? "text-good" : "text-focus"}`} />
      <div className="min-w-0 flex-1 basis-56">
        <div className="flex items-center gap-2">
          <h2 className="font-semibold text-base leading-7">Today's set</h2>
          <RunOfDays run={run} />
        </div>
        <p className="text-soft">{words}</p>
      </div>
      <Link
        href="/training/today"
        className={`button h-12 px-5 text-base max-md:w-full ${isDone || isSecondary ? "" : "button-strong"}`}
        onClick={() => set || beginSet(today, ruleSet)}
      >
        {action}
      </Link>
    </section>
  );
}

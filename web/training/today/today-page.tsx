import { type ReactElement, useMemo, useState } from "react";
import { questionOf } from "../../../shared/training/drills/drill.ts";
import { drillId, type Progress } from "../../../shared/training/progress.ts";
import {
  answersTo,
  type DailySet,
  reasonInWords,
  rulesToAsk,
  SET_SIZE,
} from "../../../shared/training/today/daily-set.ts";
import { topicTitle } from "../../../shared/training/topics.ts";
import { scrollToTop } from "../../ui/page/scroll-to-top.ts";
import { RuleSetField, useDrillRuleSet } from "../drills/rule-set-field.tsx";
import { useProgress } from "../progress/progress-store.ts";
import { QuestionCard } from "../question/question-card.tsx";
import { TrainingPage } from "../training-page.tsx";
import { RuleList } from "./rule-list.tsx";
import { SetSummary } from "./set-summary.tsx";
import { beginSet, type Today, useToday } from "./use-today.ts";

function Preview({ today }: { today: Today }): ReactElement {
  const { rules, day, attempts, taught } = today;
  const ruleSet = useDrillRuleSet();
  return (
    <TrainingPage
      title="Today's set"
      lead={`${SET_SIZE} questions a day, on the rules that you are closest to forgetting.`}
    >
      <div className="grid items-start gap-2 md:grid-cols-2">
        <div className="panel flex flex-col gap-3 p-4">
          <p className="text-base">
            {attempts.length === 0 && "The course teaches these rules, so take it first if they are new to you. "}A rule
            that you miss is back tomorrow. One that you get right waits longer each time, and its questions get harder.
          </p>
          <RuleSetField value={ruleSet} />
          <button
            type="button"
            className="button button-strong h-12 text-base"
            onClick={() => beginSet(today, ruleSet)}
          >
            Begin the set
          </button>
        </div>
        <RuleList
          title="In today's set"
          rules={[...new Set(rulesToAsk(rules, day, taught))]}
          day={day}
          ruleSet={ruleSet}
        />
      </div>
    </TrainingPage>
  );
}

function Working({ set, today }: { set: DailySet; today: Today }): ReactElement {
  const answers = answersTo(set, today.attempts);
  const unansweredFrom = (start: number): number => answers.findIndex((answer, at) => at >= start && !answer);
  const [index, setIndex] = useState(() => unansweredFrom(0));
  const asked = set.questions[index];
  const question = useMemo(() => asked && questionOf(asked.drill), [asked]);
  if (!asked || !question) return <SetSummary set={set} today={today} />;

  const id = drillId(asked.drill);
  const following = unansweredFrom(index + 1);
  const marks = (
    <div aria-hidden className="flex gap-1 max-md:w-full md:w-72">
      {set.questions.map(({ drill }, at) => {
        const waiting = at === index ? "bg-ink" : "bg-edge/40";
        const colour = answers[at] ? (answers[at].isRight ? "bg-good" : "bg-bad") : waiting;
        return <span key={drillId(drill)} className={`h-2 flex-1 rounded-full ${colour}`} />;
      })}
    </div>
  );
  function next(): void {
    setIndex(following);
    scrollToTop();
  }
  return (
    <TrainingPage title={`Today's set: ${index + 1} of ${answers.length}`} action={marks}>
      <QuestionCard
        key={id}
        id={id}
        question={question}
        drill={asked.drill}
        afterword={`${topicTitle(asked.topic, asked.drill.ruleSet)}. ${reasonInWords(asked)}`}
        next={{ label: following < 0 ? "See the summary" : "Next question", onTap: next }}
      />
    </TrainingPage>
  );
}

function Loaded({ progress }: { progress: Progress[] }): ReactElement {
  const today = useToday(progress);
  return today.set ? <Working key={today.set.at} set={today.set} today={today} /> : <Preview today={today} />;
}

export function TodayPage(): ReactElement | undefined {
  const progress = useProgress();
  return progress && <Loaded progress={progress} />;
}

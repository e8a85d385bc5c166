import type { ReactElement } from "react";
import type { RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { dueInWords, type Standing } from "../../../shared/training/today/schedule.ts";
import { topicTitle } from "../../../shared/training/topics.ts";
import { MasteryMeter } from "../progress/mastery.tsx";

type Props = { title: string; rules: readonly Standing[]; day: Day; ruleSet?: RuleSet };

/** Some rules, each with its mastery and the day that it is due. */
export function RuleList({ title, rules, day, ruleSet }: Props): ReactElement {
  return (
    <section aria-label={title} className="panel px-4 pt-4 pb-2">
      <h2 className="caption mb-2">{title}</h2>
      <ul>
        {rules.map((rule) => (
          <li key={rule.topic} className="grid min-h-12 grid-cols-[1fr_7.75rem] items-center gap-3 border-t py-1">
            <p className="normal-nums leading-tight">
              <span className="font-medium">{topicTitle(rule.topic, ruleSet)}</span>{" "}
              <span className="block text-soft text-xs">{dueInWords(rule, day)}</span>
            </p>
            <MasteryMeter mastery={rule.mastery} />
          </li>
        ))}
      </ul>
    </section>
  );
}

import type { ReactElement } from "react";
import { allRuleSets, defaultRuleSet, findRuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { followersOf } from "../../../shared/cross/store/rule-set-changes.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { useClasses, useRuleSets } from "../../data/queries.ts";
import { Notice } from "../../ui/notice.tsx";
import { ImportRuleSet } from "./import-rule-set.tsx";
import { chooseRuleSet, useRuleSetDrafts } from "./rule-set-draft.ts";
import { RuleSetForm } from "./rule-set-form.tsx";
import { RuleSetView } from "./rule-set-view.tsx";

export function RuleSetsPanel({ mayChange }: { mayChange: boolean }): ReactElement | undefined {
  const { data: rules, error } = useRuleSets();
  const classes = useClasses().data;
  const { chosen, draft } = useRuleSetDrafts();
  if (error) return <Notice tone="bad">The rule sets could not be read. Reload the page.</Notice>;
  if (!rules || !classes) return undefined;
  if (draft && mayChange) return <RuleSetForm draft={draft} rules={rules} classes={classes} />;
  const defaultSet = defaultRuleSet(rules);
  const shown = findRuleSet(rules, chosen) ?? defaultSet;

  return (
    <>
      <section aria-label="Rule sets" className="panel flex flex-col gap-3 p-4">
        <div className="grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-2">
          <p className="text-soft">
            Outcry comes with two dated sets, and neither is today's rule.{" "}
            {mayChange ? "Copy one to enter your desk's figures." : "Only the floor's administrator changes them."}
          </p>
          {mayChange && <ImportRuleSet rules={rules} classes={classes} />}
        </div>
        <ul className="grid gap-2 md:grid-cols-2">
          {allRuleSets(rules).map((each) => {
            const count = followersOf(each, rules, classes).length;
            return (
              <li key={each.name} className="min-w-0">
                <button
                  type="button"
                  aria-current={each === shown || undefined}
                  className="flex size-full items-center gap-2 rounded-lg border px-3 py-2 text-left normal-nums aria-[current]:border-ink aria-[current]:bg-raised"
                  onClick={() => chooseRuleSet(each.name)}
                >
                  <span className="min-w-0 flex-1">
                    <span className="block font-semibold wrap-anywhere">{each.name}</span>{" "}
                    <span className="block text-soft text-xs">
                      {formatDay(each.date)} · {count || "No"} {count === 1 ? "class" : "classes"}
                    </span>
                  </span>{" "}
                  {each === defaultSet && <span className="tag shrink-0 bg-pressed">Default</span>}
                </button>
              </li>
            );
          })}
        </ul>
      </section>
      <RuleSetView key={shown.name} ruleSet={shown} rules={rules} classes={classes} mayChange={mayChange} />
    </>
  );
}

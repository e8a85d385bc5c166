import { type ReactElement, useState } from "react";
import { type DeskRules, JUNE_2000, type RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { formatRuleSetFile } from "../../../shared/allocation/cboe/rule-set-file.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { followersOf } from "../../../shared/cross/store/rule-set-changes.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { FIGURE_SPECS } from "../../cross/rule-specs.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { shownText } from "../../ui/form/spec.ts";
import { Notice } from "../../ui/notice.tsx";
import { saveFile } from "../../ui/save-file.ts";
import { ApplyDialog } from "./apply-dialog.tsx";
import { namesOf } from "./class-names.ts";
import { copyRuleSet, editRuleSet } from "./rule-set-draft.ts";

type Props = { ruleSet: RuleSet; rules: DeskRules; classes: OptionClass[]; mayChange: boolean };

function exportFile(ruleSet: RuleSet): void {
  const words = ruleSet.name.toLowerCase().match(/[\p{L}\p{N}]+/gu) ?? [];
  saveFile(`${["outcry-rules", ...words].join("-")}.json`, [formatRuleSetFile(ruleSet)]);
}

function Action({ children, onClick }: { children: string; onClick(): void }): ReactElement {
  return (
    <button type="button" className="button" onClick={onClick}>
      {children}
    </button>
  );
}

export function RuleSetView({ ruleSet, rules, classes, mayChange }: Props): ReactElement {
  const store = useCrossStore();
  const [dialog, setDialog] = useState<"apply" | "delete">();
  const [failure, setFailure] = useState<string>();
  const { name, date, source } = ruleSet;
  const isOwn = rules.own.includes(ruleSet);
  const isDefault = rules.defaultName === name;
  const followers = followersOf(ruleSet, rules, classes);
  const close = (): void => setDialog(undefined);

  async function send(type: "remove" | "makeDefault"): Promise<void> {
    const answer = await store.changeRuleSets({ type, name }).catch(notSaved);
    setFailure(answer.ok ? undefined : answer.refusal.message);
    close();
  }

  return (
    <section aria-label={`Rule set ${name}`} className="panel flex flex-col gap-3 p-4 normal-nums">
      <div className="flex flex-wrap items-start gap-x-4 gap-y-2">
        <div className="min-w-0 flex-1 basis-64 wrap-anywhere">
          <h2 className="font-semibold text-lg">{name}</h2>
          <p className="text-soft text-xs">
            {formatDay(date)} · {source}
          </p>
        </div>
        <div className="flex gap-2">
          {mayChange && isOwn && <Action onClick={() => editRuleSet(ruleSet)}>Edit</Action>}
          {mayChange && <Action onClick={() => copyRuleSet(ruleSet, exchangeDay(store.now()))}>Copy</Action>}
          <Action onClick={() => exportFile(ruleSet)}>Export</Action>
          {mayChange && isOwn && (
            <button type="button" className="button text-bad" onClick={() => setDialog("delete")}>
              Delete
            </button>
          )}
        </div>
      </div>
      {failure && <Notice tone="bad">{failure}</Notice>}
      <dl className="-mb-3 grid gap-x-8 md:grid-cols-2">
        {FIGURE_SPECS.map((spec) => (
          <div key={spec.path} className="flex items-baseline justify-between gap-4 border-t py-2">
            <dt className="text-soft">{spec.label}</dt>
            <dd className="shrink-0 font-semibold">{shownText(spec, ruleSet)}</dd>
          </div>
        ))}
      </dl>
      <div className="flex flex-wrap items-center gap-2 border-t pt-3">
        <p role="status" className="min-w-0 flex-1 basis-64">
          {followers.length > 0 ? `Followed by ${namesOf(followers)}.` : "No class follows it yet."}
          {isDefault && " New classes start with it."}
        </p>
        {mayChange && followers.length < classes.length && (
          <Action onClick={() => setDialog("apply")}>Apply to classes</Action>
        )}
        {mayChange && !isDefault && <Action onClick={() => send("makeDefault")}>Make default</Action>}
      </div>
      {dialog === "apply" && (
        <ApplyDialog ruleSet={ruleSet} classes={classes.filter((each) => !followers.includes(each))} onClose={close} />
      )}
      {dialog === "delete" && (
        <Dialog title="Delete this rule set?" onClose={close}>
          <p className="mb-3 text-soft wrap-anywhere">
            Records made under “{name}” keep its name and figures.
            {followers.length > 0 && ` Its figures stay in ${namesOf(followers)}, following no set.`}
            {isDefault && ` New classes will follow ${JUNE_2000.name}.`}
          </p>
          <button type="button" className="button button-strong w-full" onClick={() => send("remove")}>
            Delete
          </button>
        </Dialog>
      )}
    </section>
  );
}

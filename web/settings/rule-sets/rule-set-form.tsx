import type { ReactElement } from "react";
import { MAX_RULE_SET_NAME_LENGTH } from "../../../shared/allocation/cboe/case.ts";
import { type DeskRules, findRuleSet, type RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { type Result, refuse } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { followersOf } from "../../../shared/cross/store/rule-set-changes.ts";
import { FIGURE_SPECS } from "../../cross/rule-specs.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { SpecFields } from "../../ui/form/spec-fields.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { SaveBar } from "../save-bar.tsx";
import { namesOf } from "./class-names.ts";
import { chooseRuleSet, type RuleSetDraft, readRuleSetDraft, useRuleSetDrafts } from "./rule-set-draft.ts";

type Props = { draft: RuleSetDraft; rules: DeskRules; classes: OptionClass[] };

export function RuleSetForm({ draft, rules, classes }: Props): ReactElement {
  const store = useCrossStore();
  const { base } = draft;
  const followers = base ? followersOf(base, rules, classes) : [];
  const { errors, setErrors, submit } = useForm({
    read: (reader) => readRuleSetDraft(draft, reader),
    send: save,
    onSuccess: ({ name }) => chooseRuleSet(name),
  });

  async function save(ruleSet: RuleSet): Promise<Result<unknown>> {
    const saved = await store.changeRuleSets({ type: "save", ruleSet, base }).catch(notSaved);
    if (saved.ok || !base || !["rule-set-changed", "not-found"].includes(saved.refusal.code)) return saved;
    const latest = findRuleSet(rules, base.name);
    useRuleSetDrafts.setState((now) => ({ draft: now.draft && { ...now.draft, base: latest } }));
    const advice = latest ? "Save again to replace theirs with yours." : "Save again to add it anew.";
    return refuse(saved.refusal.code, `${saved.refusal.message} ${advice}`);
  }

  function change(changes: Partial<RuleSetDraft>): void {
    useRuleSetDrafts.setState({ draft: { ...draft, ...changes } });
    setErrors({});
  }

  const field = (key: "name" | "date" | "source"): { value: string; error?: string; onChange(text: string): void } => ({
    value: draft[key],
    error: errors[key],
    onChange: (text) => change({ [key]: text }),
  });
  return (
    <form aria-label="Rule set" className="panel" noValidate onSubmit={submit}>
      <SaveBar error={errors.form}>
        <h2 className="min-w-0 flex-1 truncate font-semibold text-lg normal-nums">{base?.name ?? "New rule set"}</h2>
        <button type="button" className="button" onClick={() => useRuleSetDrafts.setState({ draft: undefined })}>
          Cancel
        </button>
        <button type="submit" className="button button-strong">
          Save
        </button>
      </SaveBar>
      <div className="flex flex-col gap-3 p-4 **:scroll-my-24">
        {followers.length > 0 && (
          <Notice tone="info">
            {namesOf(followers)} will take these figures from the next request for a market. Records keep theirs.
          </Notice>
        )}
        <div className="grid gap-3 md:grid-cols-4">
          <TextField
            label="Name"
            className="md:col-span-3"
            placeholder="Like Our desk, 2027"
            autoFocus={!base}
            maxLength={MAX_RULE_SET_NAME_LENGTH}
            {...field("name")}
          />
          <TextField label="Date" type="date" {...field("date")} />
          <TextField
            label="Source"
            className="col-span-full"
            hint="The rule, filing or notice that gives these figures"
            {...field("source")}
          />
        </div>
        <h3 className="caption mt-2">Figures</h3>
        <SpecFields specs={FIGURE_SPECS} texts={draft.texts} errors={errors} onChange={(texts) => change({ texts })} />
      </div>
    </form>
  );
}

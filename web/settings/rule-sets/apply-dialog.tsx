import { type ReactElement, useState } from "react";
import { type RuleSet, ruleSetName, withRuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import { type Refused, refuse } from "../../../shared/base/result.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Toggle } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";

/** `classes` are those that do not follow the set yet. */
type Props = { ruleSet: RuleSet; classes: OptionClass[]; onClose(): void };

export function ApplyDialog({ ruleSet, classes, onClose }: Props): ReactElement {
  const store = useCrossStore();
  const [roots, setRoots] = useState<string[]>([]);
  const picked = classes.filter(({ root }) => roots.includes(root));
  const { errors, submit } = useForm({
    read: (reader) => (picked.length > 0 ? picked : reader.reject("form", "Pick at least one class.")),
    send: apply,
    onSuccess: onClose,
  });

  /** One class at a time. Those that are saved leave the list, so what remains after a failure can be sent again. */
  async function apply(chosen: OptionClass[]): Promise<Refused | undefined> {
    for (const each of chosen) {
      const next = { ...each, settings: withRuleSet(each.settings, ruleSet) };
      const saved = await store.saveClass(next, each).catch(notSaved);
      if (!saved.ok) return refuse(saved.refusal.code, `${each.root}: ${saved.refusal.message}`);
    }
    return undefined;
  }

  return (
    <Dialog title="Apply to classes" onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <p className="text-soft wrap-anywhere">
          They take the figures of “{ruleSet.name}” from their next request for a market.
        </p>
        <div className="flex flex-col divide-y">
          {classes.length > 1 && (
            <div>
              <Toggle
                label="All"
                className="w-full font-semibold"
                isOn={picked.length === classes.length}
                onChange={(isOn) => setRoots(isOn ? classes.map(({ root }) => root) : [])}
              />
            </div>
          )}
          {classes.map(({ root, settings }) => (
            <div key={root} className="flex items-center gap-3">
              <Toggle
                label={root}
                className="flex-1 font-medium"
                isOn={roots.includes(root)}
                onChange={(isOn) => setRoots(isOn ? [...roots, root] : roots.filter((other) => other !== root))}
              />
              <span className="truncate text-soft text-xs">Now {ruleSetName(settings)}</span>
            </div>
          ))}
        </div>
        {errors.form && <Notice tone="bad">{errors.form}</Notice>}
        <button type="submit" className="button button-strong">
          Apply
        </button>
      </form>
    </Dialog>
  );
}

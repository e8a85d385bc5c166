import { type ReactElement, useState } from "react";
import { type DeskRules, findRuleSet, type RuleSet } from "../../../shared/allocation/cboe/rule-set.ts";
import {
  freeName,
  hasRuleSet,
  MAX_RULE_SET_BYTES,
  parseRuleSetFile,
} from "../../../shared/allocation/cboe/rule-set-file.ts";
import type { OptionClass } from "../../../shared/cross/model/option-class.ts";
import { followersOf } from "../../../shared/cross/store/rule-set-changes.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice, type Tone } from "../../ui/notice.tsx";
import { readFile } from "../../ui/read-file.ts";
import { namesOf } from "./class-names.ts";
import { chooseRuleSet } from "./rule-set-draft.ts";

export function ImportRuleSet({ rules, classes }: { rules: DeskRules; classes: OptionClass[] }): ReactElement {
  const store = useCrossStore();
  const [outcome, setOutcome] = useState<{ tone: Tone; text: string }>();
  const [clash, setClash] = useState<{ theirs: RuleSet; ours: RuleSet }>();
  const followers = clash ? followersOf(clash.ours, rules, classes) : [];

  async function save(ruleSet: RuleSet, base?: RuleSet): Promise<void> {
    setClash(undefined);
    const saved = await store.changeRuleSets({ type: "save", ruleSet, base }).catch(notSaved);
    if (!saved.ok) return setOutcome({ tone: "bad", text: saved.refusal.message });
    setOutcome({ tone: "good", text: `“${ruleSet.name}” is imported.` });
    chooseRuleSet(ruleSet.name);
  }

  async function open(file: File): Promise<void> {
    const fail = (cause: string): void => setOutcome({ tone: "bad", text: `${file.name}: ${cause}` });
    setOutcome(undefined);
    const bytes = await readFile(file.slice(0, MAX_RULE_SET_BYTES + 1));
    const read = bytes.ok ? parseRuleSetFile(bytes.value) : bytes;
    if (!read.ok) return fail(read.refusal.message);
    const theirs = read.value;
    const ours = findRuleSet(rules, theirs.name);
    if (!ours) return save(theirs);
    if (!hasRuleSet(rules, theirs)) return setClash({ theirs, ours });
    setOutcome({ tone: "info", text: `“${theirs.name}” is here already, with the same figures.` });
    chooseRuleSet(theirs.name);
  }

  return (
    <>
      <FileButton onPick={open}>Import a file</FileButton>
      {outcome && (
        <Notice tone={outcome.tone} className="col-span-full">
          {outcome.text}
        </Notice>
      )}
      {clash && (
        <Dialog title="That name is taken" onClose={() => setClash(undefined)}>
          <div className="flex flex-col gap-2 normal-nums wrap-anywhere">
            <p className="mb-1 text-soft">
              The file's “{clash.theirs.name}”, of {formatDay(clash.theirs.date)}, differs from the one here, of{" "}
              {formatDay(clash.ours.date)}.
              {rules.own.includes(clash.ours) && followers.length > 0 && ` Replacing it changes ${namesOf(followers)}.`}
            </p>
            <button
              type="button"
              className="button button-strong"
              onClick={() => save({ ...clash.theirs, name: freeName(rules, clash.theirs.name) })}
            >
              Keep both
            </button>
            {rules.own.includes(clash.ours) && (
              <button type="button" className="button" onClick={() => save(clash.theirs, clash.ours)}>
                Replace the one here
              </button>
            )}
          </div>
        </Dialog>
      )}
    </>
  );
}

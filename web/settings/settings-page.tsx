import { type ReactElement, use, useState } from "react";
import { Link } from "wouter";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClasses, useList, useRuleSets } from "../data/queries.ts";
import { notSaved } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { Notice } from "../ui/notice.tsx";
import { useTitle } from "../ui/use-title.ts";
import { AddClass } from "./add-class.tsx";
import { BackupPanel } from "./backup-panel.tsx";
import { ClassForm } from "./class-form.tsx";
import { DevicePanel } from "./device-panel.tsx";
import { FixPanel } from "./fix-panel.tsx";
import { MembershipPanel } from "./membership-panel.tsx";
import { RuleSetsPanel } from "./rule-sets/rule-sets-panel.tsx";

const PANELS: (string | undefined)[] = ["backup", "device", "fix", "floor", "rule-sets"];
const ITEM = "button button-quiet justify-start max-md:px-2 aria-[current]:bg-pressed aria-[current]:font-semibold";

export function SettingsPage({ section: asked }: { section?: string }): ReactElement {
  const role = use(FloorSessionContext)?.person.role;
  const hasClasses = role === undefined || role === "administrator" || role === "broker";
  const hasRuleSets = hasClasses || role === "official";
  const section = (asked === "rule-sets" || asked === "fix" ? hasRuleSets : hasClasses || PANELS.includes(asked))
    ? asked
    : "floor";
  const rules = useRuleSets().data;
  const store = useCrossStore();
  const { data: classes = [], isSuccess } = useClasses();
  const live = useList({ live: true }).data ?? [];
  const [removed, setRemoved] = useState<OptionClass>();
  const [failure, setFailure] = useState<string>();
  const isPanel = PANELS.includes(section);
  const chosen = isPanel ? undefined : (classes.find(({ root }) => root === section) ?? classes[0]);
  const fail = (error: unknown): void => setFailure(notSaved(error).refusal.message);
  useTitle("Settings");

  function remove(optionClass: OptionClass): void {
    const inUse = live.find(({ legs }) => rootOf(legs) === optionClass.root);
    setFailure(inUse && `Ticket ${inUse.number} is still live in ${optionClass.root}. Finish or cancel it first.`);
    if (!inUse) store.removeClass(optionClass.root).then(() => setRemoved(optionClass), fail);
  }

  /** Undoes a removal. If the class has been created again meanwhile, the changes made to that one are kept. */
  async function bringBack(optionClass: OptionClass): Promise<void> {
    const saved = await store.saveClass(optionClass, defaultClass(optionClass.root, rules)).catch(notSaved);
    setFailure(saved.ok ? undefined : saved.refusal.message);
    if (saved.ok) setRemoved(undefined);
  }

  const item = (path: string, name: string): ReactElement => (
    <Link
      key={path}
      href={`/settings/${path}`}
      className={ITEM}
      aria-current={path === (chosen?.root ?? section) ? "page" : undefined}
      onClick={() => setFailure(undefined)}
    >
      {name}
    </Link>
  );
  return (
    <div className="page grid max-w-6xl flex-none items-start gap-2 lg:grid-cols-[14rem_minmax(0,1fr)]">
      <nav aria-label="Settings" className="panel flex flex-wrap gap-1 p-2 lg:flex-col">
        {item("backup", "Backup and restore")}
        {item("device", "This device")}
        {item("floor", "Floor server")}
        {hasRuleSets && item("rule-sets", "Rule sets")}
        {hasRuleSets && item("fix", "FIX export")}
        {hasClasses && (
          <>
            <h2 className="caption mt-1 w-full border-t px-2 pt-3 pb-1 md:px-3">
              {role ? "The floor's classes" : "Option classes"}
            </h2>
            {classes.map(({ root }) => item(root, root))}
            <AddClass classes={classes} />
          </>
        )}
      </nav>
      <div className="flex min-w-0 flex-col gap-2">
        {failure && <Notice tone="bad">{failure}</Notice>}
        {removed && (
          <Notice
            tone="info"
            action={
              <button type="button" className="button" onClick={() => bringBack(removed)}>
                Undo
              </button>
            }
          >
            {removed.root} is removed. Its records keep the settings that they traded under.
          </Notice>
        )}
        {section === "backup" && <BackupPanel />}
        {section === "device" && <DevicePanel />}
        {section === "fix" && <FixPanel />}
        {section === "floor" && <MembershipPanel />}
        {section === "rule-sets" && <RuleSetsPanel mayChange={role === undefined || role === "administrator"} />}
        {chosen && role === "broker" && (
          <Notice tone="info">You may add to a roster. All else is for the floor's administrator to change.</Notice>
        )}
        {chosen && <ClassForm key={chosen.root} optionClass={chosen} onRemove={() => remove(chosen)} />}
        {!isPanel && !chosen && isSuccess && (
          <h1 className="panel p-4">There are no classes. Add a symbol here, or stage a ticket in it.</h1>
        )}
      </div>
    </div>
  );
}

import { type ReactElement, use, useState } from "react";
import { Link } from "wouter";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClasses, useList, useRuleSets } from "../data/queries.ts";
import { notSaved } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { Notice } from "../ui/notice.tsx";
import { Page } from "../ui/page/page.tsx";
import { type Tab, Tabs } from "../ui/page/tabs.tsx";
import { AddClass } from "./add-class.tsx";
import { BackupPanel } from "./backup-panel.tsx";
import { ClassForm } from "./class-form.tsx";
import { DevicePanel } from "./device-panel.tsx";
import { FixPanel } from "./fix-panel.tsx";
import { MembershipPanel } from "./membership-panel.tsx";
import { RuleSetsPanel } from "./rule-sets/rule-sets-panel.tsx";

const PANEL_NAMES = new Map([
  ["rule-sets", "Rule sets"],
  ["backup", "Backup and restore"],
  ["device", "This device"],
  ["floor", "Floor server"],
  ["fix", "FIX export"],
]);
const DESK_PANELS = ["rule-sets", "fix"];

export function SettingsPage({ section: asked = "" }: { section?: string }): ReactElement {
  const role = use(FloorSessionContext)?.person.role;
  const hasClasses = role === undefined || role === "administrator" || role === "broker";
  const hasRuleSets = hasClasses || role === "official";
  const panels = new Map([...PANEL_NAMES].filter(([name]) => hasRuleSets || !DESK_PANELS.includes(name)));
  const section = hasClasses || panels.has(asked) ? asked : "floor";
  const rules = useRuleSets().data;
  const store = useCrossStore();
  const { data: classes = [], isSuccess } = useClasses();
  const live = useList({ live: true }).data ?? [];
  const [removed, setRemoved] = useState<OptionClass>();
  const [failure, setFailure] = useState<string>();
  const isPanel = panels.has(section);
  const chosen = isPanel ? undefined : (classes.find(({ root }) => root === section) ?? classes[0]);
  const fail = (error: unknown): void => setFailure(notSaved(error).refusal.message);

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

  const tabs = [...panels].map(([path, name]): Tab => [`/settings/${path}`, name]);
  if (hasClasses) tabs.unshift(["/settings", "Classes"]);
  return (
    <Page
      tabs={<Tabs label="Settings" tabs={tabs} current={isPanel ? `/settings/${section}` : "/settings"} />}
      title={panels.get(section) ?? (role ? "The floor's classes" : "Option classes")}
    >
      {failure && !isPanel && <Notice tone="bad">{failure}</Notice>}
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
      {!isPanel && (
        <div className="grid items-start gap-2 lg:grid-cols-[14rem_minmax(0,1fr)]">
          <nav aria-label="Classes" className="panel flex flex-wrap gap-1 p-2 lg:flex-col">
            {classes.map(({ root }) => (
              <Link
                key={root}
                href={`/settings/${root}`}
                className="button button-quiet aria-[current]:bg-pressed aria-[current]:font-semibold lg:justify-start"
                aria-current={root === chosen?.root ? "page" : undefined}
                onClick={() => setFailure(undefined)}
              >
                {root}
              </Link>
            ))}
            <AddClass classes={classes} />
          </nav>
          {chosen && <ClassForm key={chosen.root} optionClass={chosen} onRemove={() => remove(chosen)} />}
          {!chosen && isSuccess && (
            <p className="panel p-4 text-soft">There are no classes. Add a symbol here, or stage a ticket in it.</p>
          )}
        </div>
      )}
    </Page>
  );
}

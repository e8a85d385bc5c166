import type { ReactElement } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import { listed } from "../../shared/base/text.ts";
import { otherDpm } from "../../shared/cross/model/option-class.ts";
import { memberOf } from "../../shared/floor/people/roster.ts";
import type { Person } from "../../shared/floor/roles.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { useClasses } from "../data/queries.ts";
import { Toggle } from "../ui/form/field.tsx";
import { Notice } from "../ui/notice.tsx";

type Props = {
  person: Person;
  chosen: string[];
  /** Chosen classes that this form cannot take them out of. */
  fixed?: string[];
  /** The DPMs whom the administrator has agreed to replace. */
  replaces: string[];
  onChange(chosen: string[]): void;
  onReplace(replaces: string[]): void;
};

/** The classes that a member is in, each with their present size there. */
export function ClassPicker({ person, chosen, fixed = [], replaces, onChange, onReplace }: Props): ReactElement {
  const classes = useClasses().data ?? [];
  const isAll = classes.every(({ root }) => chosen.includes(root));
  const rivals = classes.flatMap((each) => {
    const dpm = person.role === "dpm" && chosen.includes(each.root) && otherDpm(each, person.badge);
    return dpm ? { root: each.root, badge: dpm.badge } : [];
  });
  return (
    <>
      <fieldset className="min-w-0">
        <legend className="mb-1 font-medium text-soft text-xs">On the rosters of</legend>
        <div className="-m-1 grid max-h-68 grid-cols-[repeat(auto-fill,minmax(4.75rem,1fr))] gap-1.5 overflow-y-auto p-1">
          {classes.length > 1 && (
            <button
              type="button"
              className="button border-dashed bg-panel px-1"
              onClick={() => onChange(isAll ? [] : classes.map(({ root }) => root))}
            >
              {isAll ? "None" : `All ${classes.length}`}
            </button>
          )}
          {classes.map((each) => {
            const { root } = each;
            const [isOn, member] = [chosen.includes(root), memberOf(each, person.badge)];
            return (
              <button
                key={root}
                type="button"
                className="button flex-col gap-0 px-1"
                aria-pressed={isOn}
                disabled={fixed.includes(root)}
                onClick={() => onChange(isOn ? chosen.filter((other) => other !== root) : [...chosen, root])}
              >
                {root}{" "}
                {member && (
                  <span className="font-normal text-[11px]">{isOn ? formatQuantity(member.usualSize) : "leaves"}</span>
                )}
              </button>
            );
          })}
        </div>
        {classes.length === 0 && (
          <p className="py-2 text-soft">There are no classes yet. Add one under Classes and rosters.</p>
        )}
      </fieldset>
      {[...groupBy(rivals, (rival) => rival.badge)].map(([rival, held]) => (
        <Notice key={rival} tone="warn">
          A class has one DPM, and the badge {rival} has that place in {listed(held.map(({ root }) => root))}.
          <Toggle
            label={`Replace ${rival}, who leaves ${held.length > 1 ? "those rosters" : "that roster"}`}
            isOn={replaces.includes(rival)}
            onChange={(isOn) => onReplace(isOn ? [...replaces, rival] : replaces.filter((other) => other !== rival))}
          />
        </Notice>
      ))}
    </>
  );
}

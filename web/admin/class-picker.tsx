import { type ReactElement, useState } from "react";
import { groupBy } from "../../shared/base/lists.ts";
import { otherDpm } from "../../shared/cross/model/option-class.ts";
import { classesToPick, memberOf, rootsInBrief } from "../../shared/floor/people/roster.ts";
import type { Person } from "../../shared/floor/roles.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { useClasses } from "../data/queries.ts";
import { TextField, Toggle } from "../ui/form/field.tsx";
import { Notice } from "../ui/notice.tsx";

/** A longer list gets a field to search it. */
const SHORT_LIST = 12;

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
  const [search, setSearch] = useState("");
  const isLong = classes.length > SHORT_LIST;
  const shown = classesToPick(classes, person.badge, isLong ? search : "");
  const roots = shown.map(({ root }) => root);
  const others = chosen.filter((root) => !roots.includes(root));
  const isAll = roots.every((root) => chosen.includes(root));
  const rivals = classes.flatMap((each) => {
    const dpm = person.role === "dpm" && chosen.includes(each.root) && otherDpm(each, person.badge);
    return dpm ? { root: each.root, badge: dpm.badge } : [];
  });
  return (
    <>
      <fieldset className="min-w-0">
        <legend className="mb-1 font-medium text-soft text-xs">
          On the rosters of{isLong && ` ${chosen.length} of ${classes.length} classes`}
        </legend>
        {isLong && (
          <TextField
            label="Find a class"
            isLabelHidden
            type="search"
            placeholder="Find a symbol, or several"
            className="mb-2"
            value={search}
            onChange={setSearch}
            // Enter would send the form before a class is chosen.
            onKeyDown={(event) => event.key === "Enter" && event.preventDefault()}
          />
        )}
        <div
          className={`-m-1 grid grid-cols-[repeat(auto-fill,minmax(4.75rem,1fr))] content-start gap-1.5 overflow-y-auto p-1 ${isLong ? "h-56" : ""}`}
        >
          {isLong && shown.length === 0 && <p className="col-span-full py-2 text-soft">No class matches that.</p>}
          {shown.length > 1 && (
            <button
              type="button"
              className="button border-dashed bg-panel px-1"
              onClick={() => onChange(isAll ? others : [...others, ...roots])}
            >
              {isAll ? "None" : `All ${shown.length}`}
            </button>
          )}
          {shown.map((each) => {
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
          A class has one DPM, and the badge {rival} has that place in {rootsInBrief(held.map(({ root }) => root))}.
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

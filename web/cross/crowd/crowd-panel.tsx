import { Plus } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import { useStore } from "zustand";
import { partyOf } from "../../../shared/allocation/outcome.ts";
import type { View } from "../../../shared/cross/view.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Toggle } from "../../ui/field.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import type { Controls } from "../entry/controls.ts";
import { EntryPad } from "../entry/entry-pad.tsx";
import { AddMember } from "./add-member.tsx";
import { Badge } from "./badge.tsx";
import { standings } from "./standings.ts";

const GRID = "grid grid-cols-[repeat(auto-fill,minmax(7rem,1fr))] gap-1.5";
const DENSE_GRID = "grid grid-cols-[repeat(auto-fill,minmax(4.5rem,1fr))] gap-1";
const MOST_ROOMY_BADGES = 9;
const ADD = "button gap-1 border-transparent px-1 text-[13px]";

export function CrowdPanel({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const { cross, members, open, show } = view;
  const subject = useStore(controls.store, (state) => state.subject);
  const isTogether = useStore(controls.store, (state) => state.together !== undefined);
  const [isAdding, setAdding] = useState(false);
  const isDense = members.length > MOST_ROOMY_BADGES;
  const standingOf = standings(view);
  const inTime = cross.round?.established?.customers;
  const panel = useRef<HTMLElement>(null);
  useReveal(panel, cross.phase === "requested" || cross.phase === "proposed", "start");
  return (
    <section
      ref={panel}
      aria-label="Crowd"
      className={`panel flex min-h-0 scroll-mt-30 flex-col [grid-area:crowd] ${open ? "" : "max-md:order-5"}`}
    >
      <div className="flex h-11 shrink-0 items-center gap-2 px-3">
        <h2 className="caption flex-1">Crowd</h2>
        {open && (
          <button
            type="button"
            className={`${ADD} button-quiet`}
            aria-label="Add a member"
            onClick={() => setAdding(true)}
          >
            <Plus size={15} /> Member
          </button>
        )}
        {open && (
          <Toggle
            label="Spoke together"
            className="text-[13px]"
            isOn={isTogether}
            onChange={() => controls.toggleTogether()}
          />
        )}
      </div>
      <div
        tabIndex={open ? undefined : 0}
        className="min-h-0 flex-1 overflow-y-auto px-3 pb-1 max-md:max-h-54 max-md:flex-auto"
      >
        <div className={isDense ? DENSE_GRID : GRID}>
          {members.map((member) => (
            <Badge
              key={member.badge}
              name={member.badge}
              party={partyOf(member.role)}
              {...standingOf(member)}
              isDense={isDense}
              isSelected={subject?.kind === "member" && subject.member.badge === member.badge}
              isDisabled={!open}
              onTap={controls.tapBadgeNamed}
            />
          ))}
        </div>
      </div>
      <h3 className={isDense ? "sr-only" : "caption px-3 py-1.5 max-md:sr-only"}>Public customers</h3>
      <div
        tabIndex={open ? undefined : 0}
        className={`mx-3 grid shrink-0 auto-cols-[minmax(min-content,1fr)] grid-flow-col gap-1.5 overflow-x-auto ${isDense ? "my-1 h-11 *:h-11" : "mb-2 h-14"}`}
      >
        {cross.round?.customers.map(({ id, standing, side, price, size }) => (
          <Badge
            key={id}
            name={id}
            party="customer"
            isIn
            size={formatQuantity(size)}
            detail={`${side}s ${show(price)}`}
            mark={standing === "crowd" && inTime?.every((order) => order.id !== id) ? "late" : undefined}
            isSelected={subject?.kind === "customer" && subject.id === id}
            isDisabled={!open}
            onTap={() => controls.select({ kind: "customer", standing, id })}
          />
        ))}
        {(["book", "crowd"] as const).map((standing) => (
          <button
            key={standing}
            type="button"
            aria-label={`Add a customer in the ${standing}`}
            className={`${ADD} ${subject?.kind === "customer" && !subject.id && subject.standing === standing ? "inset-ring-2 inset-ring-focus" : ""}`}
            disabled={!open}
            onClick={() => controls.select({ kind: "customer", standing })}
          >
            <Plus size={15} /> In the {standing}
          </button>
        ))}
      </div>
      <EntryPad view={view} controls={controls} />
      {isAdding && (
        <AddMember
          optionClass={view.liveClass}
          onAdd={(member) => controls.tapBadge(member)}
          onClose={() => setAdding(false)}
        />
      )}
    </section>
  );
}

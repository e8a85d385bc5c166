import { Plus } from "lucide-react";
import { type ReactElement, use, useRef, useState } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { isDown } from "../../data/connection-state.ts";
import { useConnection } from "../../data/joined/hooks.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useClasses } from "../../data/queries.ts";
import { Toggle } from "../../ui/form/field.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import { EntryPad } from "../entry/entry-pad.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { AddMember } from "./add-member.tsx";
import { BadgeGrid } from "./badge-grid.tsx";
import { CustomerRow } from "./customer-row.tsx";
import { EmptyCrowd } from "./empty-crowd.tsx";

type Crowd = Record<"isOpen" | "isStaged" | "isEmpty" | "isOffFloor" | "isWanted" | "isTogether", boolean>;

function crowdOf({ view: { open, cross, members }, state }: Screen): Crowd {
  return {
    isOpen: open !== undefined,
    isStaged: cross.phase === "staged",
    isEmpty: members.length === 0,
    isOffFloor: cross.offFloor !== undefined,
    isWanted: cross.phase === "requested" || cross.phase === "proposed",
    isTogether: state.together !== undefined,
  };
}

function NewMember(props: { isRosterOutOfReach: boolean; onClose: () => void }): ReactElement {
  const { tap } = useScreen();
  const optionClass = useModel(({ view }) => view.liveClass);
  const { isOpen } = useModel(crowdOf);
  return (
    <AddMember
      {...props}
      optionClass={optionClass}
      onAdd={(member) => isOpen && tap({ place: "new-member", member })}
    />
  );
}

export function CrowdPanel(): ReactElement {
  const { tap } = useScreen();
  const { isOpen, isStaged, isEmpty, isOffFloor, isWanted, isTogether } = useModel(crowdOf);
  const hasClasses = useClasses().isSuccess;
  const isFloorDown = useConnection(isDown);
  const isRosterOutOfReach = use(FloorSessionContext) !== undefined && isFloorDown && isOffFloor;
  // The server sends a request to whoever is on the roster at that moment, so members can be added before the request.
  const mayAdd = isOpen || (isStaged && !isRosterOutOfReach);
  const [isAdding, setAdding] = useState(false);
  const panel = useRef<HTMLElement>(null);
  useReveal(panel, isWanted, "start");
  return (
    <section ref={panel} aria-label="Crowd" className="panel flex min-h-0 scroll-mt-32 flex-col [grid-area:crowd]">
      <div className="flex h-11 shrink-0 items-center gap-2 px-3">
        <h2 className="caption flex-1">Crowd</h2>
        {isOpen && (
          <Toggle
            label="Spoke together"
            className="text-[13px]"
            isOn={isTogether}
            onChange={() => tap({ place: "together" })}
          />
        )}
        {mayAdd && (
          <button
            type="button"
            className="button button-quiet gap-1 px-1 text-[13px]"
            aria-label="Add a member"
            onClick={() => setAdding(true)}
          >
            <Plus size={15} /> Member
          </button>
        )}
      </div>
      {isEmpty && hasClasses && (isOpen || isStaged) ? (
        <EmptyCrowd isRosterOutOfReach={isRosterOutOfReach} onAdd={mayAdd ? () => setAdding(true) : undefined} />
      ) : (
        <BadgeGrid isOpen={isOpen} isOffFloor={isOffFloor} />
      )}
      <CustomerRow isOpen={isOpen} />
      <EntryPad />
      {isAdding && <NewMember isRosterOutOfReach={isRosterOutOfReach} onClose={() => setAdding(false)} />}
    </section>
  );
}

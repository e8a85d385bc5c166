import { Plus } from "lucide-react";
import { type ReactElement, useRef, useState } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { Toggle } from "../../ui/field.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import { EntryPad } from "../entry/entry-pad.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { AddMember } from "./add-member.tsx";
import { BadgeGrid } from "./badge-grid.tsx";
import { CustomerRow } from "./customer-row.tsx";

function crowdOf({ view: { open, cross }, state }: Screen): {
  isOpen: boolean;
  isWanted: boolean;
  isTogether: boolean;
} {
  return {
    isOpen: open !== undefined,
    isWanted: cross.phase === "requested" || cross.phase === "proposed",
    isTogether: state.together !== undefined,
  };
}

function NewMember({ onClose }: { onClose: () => void }): ReactElement {
  const { tap } = useScreen();
  const optionClass = useModel(({ view }) => view.liveClass);
  return (
    <AddMember optionClass={optionClass} onAdd={(member) => tap({ place: "new-member", member })} onClose={onClose} />
  );
}

export function CrowdPanel(): ReactElement {
  const { tap } = useScreen();
  const { isOpen, isWanted, isTogether } = useModel(crowdOf);
  const [isAdding, setAdding] = useState(false);
  const panel = useRef<HTMLElement>(null);
  useReveal(panel, isWanted, "start");
  return (
    <section ref={panel} aria-label="Crowd" className="panel flex min-h-0 scroll-mt-32 flex-col [grid-area:crowd]">
      <div className="flex h-11 shrink-0 items-center gap-2 px-3">
        <h2 className="caption flex-1">Crowd</h2>
        {isOpen && (
          <>
            <button
              type="button"
              className="button button-quiet gap-1 px-1 text-[13px]"
              aria-label="Add a member"
              onClick={() => setAdding(true)}
            >
              <Plus size={15} /> Member
            </button>
            <Toggle
              label="Spoke together"
              className="text-[13px]"
              isOn={isTogether}
              onChange={() => tap({ place: "together" })}
            />
          </>
        )}
      </div>
      <BadgeGrid isOpen={isOpen} />
      <CustomerRow isOpen={isOpen} />
      <EntryPad />
      {isAdding && <NewMember onClose={() => setAdding(false)} />}
    </section>
  );
}

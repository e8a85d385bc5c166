import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Member } from "../../../shared/cross/model/option-class.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { useModel } from "../screen-context.ts";
import { CopyCrowd } from "./copy-crowd.tsx";

type Props = { isRosterOutOfReach: boolean; onAdd?: () => void };

/** Takes the badges' place while a class has none. With no `onAdd`, nobody can be added until the market is requested. */
export function EmptyCrowd({ isRosterOutOfReach, onAdd }: Props): ReactElement {
  const store = useCrossStore();
  const optionClass = useModel(({ view }) => view.liveClass);
  const [failure, setFailure] = useState<string>();

  async function copy(roster: Member[]): Promise<void> {
    const saved = await store.saveClass({ ...optionClass, roster }, optionClass).catch(notSaved);
    setFailure(saved.ok ? undefined : saved.refusal.message);
  }

  return (
    <div className="mx-3 flex min-h-0 flex-col items-center justify-center-safe gap-2 overflow-y-auto rounded-lg border border-dashed p-2 text-center max-md:min-h-26 md:flex-1">
      <p role={failure ? "alert" : undefined} className={failure ? "text-bad" : "text-soft"}>
        {failure ?? `Nobody is in ${optionClass.root}'s crowd yet.`}
        {!onAdd && " Request the market, then add each member."}
      </p>
      <div className="flex flex-wrap justify-center gap-1.5">
        {!isRosterOutOfReach && (
          <CopyCrowd root={optionClass.root} className="border-ink font-semibold" onCopy={copy} />
        )}
        {onAdd && (
          <button type="button" className="button" onClick={onAdd}>
            <Plus size={16} /> Add someone
          </button>
        )}
      </div>
    </div>
  );
}

import { type ReactElement, useState } from "react";
import type { Increments } from "../../../shared/market/increments.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { INCREMENT_NAMES } from "../labels.ts";
import { useModel, useScreen } from "../screen-context.ts";

/** Changes the class to increments that allow a refused price, and then enters that price. */
export function IncrementsOffer({ increments }: { increments: Increments }): ReactElement {
  const store = useCrossStore();
  const send = useFormSender();
  const { id, queue, tap } = useScreen();
  const optionClass = useModel(({ view }) => view.liveClass);
  const [failure, setFailure] = useState<string>();

  async function change(): Promise<void> {
    const changed = { ...optionClass, settings: { ...optionClass.settings, increments } };
    const saved = await store.saveClass(changed, optionClass).catch(notSaved);
    if (!saved.ok) return setFailure(saved.refusal.message);
    if (!(await queue.drained())) return setFailure("An earlier entry is not saved. Retry or discard it first.");
    const adopted = await send(id, { type: "adoptIncrements" });
    if (!adopted.ok) return setFailure(adopted.refusal.message);
    queue.receive(adopted.value);
    tap({ place: "confirm" });
  }

  if (failure) return <p>{failure}</p>;
  return (
    <button type="button" className="button pointer-events-auto mt-1.5 w-full" onClick={change}>
      Change {optionClass.root} to {INCREMENT_NAMES[increments].toLowerCase()}
    </button>
  );
}

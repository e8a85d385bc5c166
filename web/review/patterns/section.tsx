import { Download, LoaderCircle } from "lucide-react";
import { type ReactElement, type ReactNode, useId, useState, useTransition } from "react";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { saveFile } from "../../ui/save-file.ts";

/** `what` names the file and the button. */
export function SaveCsv({ what, make }: { what: string; make(): string | Promise<string> }): ReactElement {
  const [isSaving, startSaving] = useTransition();
  const save = async (): Promise<void> =>
    saveFile(`outcry-${what.replaceAll(" ", "-")}.csv`, [await make()], "text/csv");
  return (
    <button
      type="button"
      className="button shrink-0 print:hidden"
      aria-label={`Save the ${what} as CSV`}
      onClick={() => isSaving || startSaving(save)}
    >
      {isSaving ? <LoaderCircle size={16} className="motion-safe:animate-spin" /> : <Download size={16} />} CSV
    </button>
  );
}

type Props = { title: string; note?: ReactNode; actions?: ReactNode; children: ReactNode };

export function Section({ title, note, actions, children }: Props): ReactElement {
  const id = useId();
  return (
    <section aria-labelledby={id} className="panel flex flex-col gap-2 p-4">
      <div className="flex flex-wrap items-start justify-between gap-x-4 gap-y-2">
        <div className="min-w-40 flex-1">
          <h2 id={id} className="caption">
            {title}
          </h2>
          {note && <p className="mt-1 text-soft text-xs">{note}</p>}
        </div>
        {actions}
      </div>
      {children}
    </section>
  );
}

export function EmptyNote({ children }: { children: ReactNode }): ReactElement {
  return <p className="grid flex-1 place-content-center py-6 text-center text-soft">{children}</p>;
}

const MORE = 50;

/** The first of a long list, and a button for more of it. */
export function useShowMore<Item>(items: readonly Item[], atFirst: number): [Item[], ReactNode] {
  const [most, setMost] = useState(atFirst);
  return [
    items.slice(0, most),
    items.length > most && (
      <button key="more" type="button" className="button w-full" onClick={() => setMost(most + MORE)}>
        Show {formatQuantity(Math.min(MORE, items.length - most))} more
      </button>
    ),
  ];
}

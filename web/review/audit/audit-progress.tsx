import type { ReactElement } from "react";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { ProgressBar } from "../../ui/progress-bar.tsx";

type Props = { name: string; done: number; total: number; onCancel: () => void };

/** `total` is zero until the file has been read. */
export function AuditProgress({ name, done, total, onCancel }: Props): ReactElement {
  const words = total === 0 ? "Reading the file" : `Judged ${formatQuantity(done)} of ${formatQuantity(total)} crosses`;
  return (
    <div className="panel flex items-center gap-4 p-4">
      <div className="grid min-w-0 flex-1 grid-cols-1 gap-2">
        <p className="flex flex-wrap justify-between gap-x-4">
          <strong className="truncate font-semibold">{name}</strong>
          <span className="text-soft tabular-nums">{words}</span>
        </p>
        <ProgressBar label={words} done={done} total={total} />
      </div>
      <button type="button" className="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

import type { ReactElement } from "react";
import { formatQuantity } from "../../../shared/market/quantity.ts";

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
        <div
          role="progressbar"
          aria-label={words}
          aria-valuemax={total || undefined}
          aria-valuenow={total ? done : undefined}
          className="h-2 overflow-hidden rounded-full bg-pressed"
        >
          <div
            className={`h-full rounded-full ${total ? "bg-focus" : "bg-focus/30 motion-safe:animate-pulse"}`}
            style={{ width: `${total ? (100 * done) / total : 100}%` }}
          />
        </div>
      </div>
      <button type="button" className="button" onClick={onCancel}>
        Cancel
      </button>
    </div>
  );
}

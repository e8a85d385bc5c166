import { ArrowRight } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { HistoryRow } from "../../../shared/floor/history/acts.ts";
import {
  authorName,
  type ChangedFigure,
  type Description,
  describeEntry,
  VIA_NAMES,
} from "../../../shared/floor/history/describe.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";

/** A longer list of changes is folded away. */
const MAX_UNFOLDED = 6;

function Figures({ figures, showsBefore }: { figures: ChangedFigure[]; showsBefore?: boolean }): ReactElement {
  return (
    <dl className="mt-1 grid grid-cols-[fit-content(50%)_1fr] gap-x-4 gap-y-0.5">
      {figures.map(({ what, before, after }) => (
        <div key={what} className="contents">
          <dt className="text-soft">{what}</dt>
          <dd>
            {showsBefore && (
              <>
                <bdi className="text-soft">{before}</bdi>{" "}
                <ArrowRight role="img" aria-label="became" size={13} className="inline text-soft" />{" "}
              </>
            )}
            <bdi className="font-medium">{after}</bdi>
          </dd>
        </div>
      ))}
    </dl>
  );
}

/** What is folded away is not drawn, since it can be hundreds of classes. */
function Folded({ label, children }: { label: string; children: ReactElement }): ReactElement {
  const [isOpen, setOpen] = useState(false);
  return (
    <details className="-mb-2.5 open:mb-0" onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary className="w-fit content-center min-h-11 text-focus">{label}</summary>
      {isOpen && children}
    </details>
  );
}

function Change({ title, differences, inForce, note }: Description): ReactElement {
  const changes = <Figures figures={differences} showsBefore />;
  return (
    <>
      <p>
        <span className="font-medium">{title}</span>
        {note && <span className="text-soft"> · {note}</span>}
      </p>
      {differences.length > MAX_UNFOLDED ? (
        <Folded label={`${differences.length} changes`}>{changes}</Folded>
      ) : (
        differences.length > 0 && changes
      )}
      {inForce.length > 0 && (
        <Folded label="All figures from then on">
          <Figures figures={inForce} />
        </Folded>
      )}
    </>
  );
}

export function HistoryItem({ entry: { at, by }, description, parts }: HistoryRow): ReactElement {
  return (
    <li className="grid grid-cols-[auto_1fr] gap-x-4 gap-y-0.5 border-t px-4 py-2.5 first:border-t-0 md:grid-cols-[4rem_9.5rem_1fr]">
      <time dateTime={new Date(at).toISOString()} className="text-soft">
        {formatTime(at)}
      </time>
      <p>
        <strong>{authorName(by)}</strong>{" "}
        {by.via !== "command" && <span className="text-soft text-xs">{VIA_NAMES[by.via]}</span>}
      </p>
      <div className="min-w-0 normal-nums wrap-anywhere max-md:col-span-full">
        <Change {...description} />
        {parts.length > 0 && (
          <Folded label="Class by class">
            <ul className="border-l pl-3">
              {parts.map((part) => (
                <li key={part.id} className="py-2">
                  <Change {...describeEntry(part)} />
                </li>
              ))}
            </ul>
          </Folded>
        )}
      </div>
    </li>
  );
}

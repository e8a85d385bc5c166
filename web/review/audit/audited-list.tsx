import { type ReactElement, useMemo, useState } from "react";
import { capitalized } from "../../../shared/base/text.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Audit } from "../../../shared/review/audit/audit.ts";
import type { Audited, Verdict } from "../../../shared/review/audit/verdict.ts";
import { CrossRow } from "./cross-row.tsx";

const PAGE = 50;
const WORST_FIRST: Verdict[] = ["differs", "barred", "unreadable", "matches"];

function mentions(cross: Audited, sought: string): boolean {
  const parties = cross.verdict === "differs" ? cross.differences.map(({ party }) => party) : [];
  const symbol = cross.verdict === "unreadable" ? "" : cross.symbol;
  return [cross.cross, cross.date ?? "", symbol, ...parties].some((text) => text.toUpperCase().includes(sought));
}

export function AuditedList({ audit: { crosses, summary } }: { audit: Audit }): ReactElement {
  const [only, setOnly] = useState<Verdict>();
  const [search, setSearch] = useState("");
  const [shown, setShown] = useState(PAGE);
  const found = useMemo(() => {
    const sought = search.trim().toUpperCase();
    return (only ? [only] : WORST_FIRST).flatMap((verdict) =>
      crosses.filter((cross) => cross.verdict === verdict && (sought === "" || mentions(cross, sought))),
    );
  }, [crosses, only, search]);
  return (
    <section aria-label="Crosses" className="panel p-4">
      <h2 className="caption">Crosses</h2>
      <div className="mt-2 grid grid-cols-2 gap-2 md:grid-cols-4">
        {WORST_FIRST.map((verdict) => (
          <button
            key={verdict}
            type="button"
            className="button justify-between"
            aria-pressed={only === verdict}
            onClick={() => {
              setOnly(only === verdict ? undefined : verdict);
              setShown(PAGE);
            }}
          >
            {capitalized(verdict)}{" "}
            <span className="font-semibold text-base">{formatQuantity(summary.counts[verdict])}</span>
          </button>
        ))}
      </div>
      <input
        type="search"
        className="input mt-2"
        aria-label="Find a cross"
        placeholder="Cross, symbol, or party over or short"
        value={search}
        onChange={(event) => setSearch(event.target.value)}
      />
      {found.length === 0 && <p className="mt-3 text-soft">No cross fits.</p>}
      <ul className="divide-y">
        {found.slice(0, shown).map((cross) => (
          <CrossRow key={`${cross.row} ${cross.date} ${cross.cross}`} cross={cross} />
        ))}
      </ul>
      {found.length > shown && (
        <button type="button" className="button mt-3 w-full" onClick={() => setShown(shown + PAGE)}>
          Show more of {formatQuantity(found.length)}
        </button>
      )}
    </section>
  );
}

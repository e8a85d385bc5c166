import type { ReactElement } from "react";
import { formatQuantity } from "../../../../shared/market/quantity.ts";
import type { Patterns } from "../../../../shared/review/patterns/patterns.ts";
import { EmptyNote, Section, useShowMore } from "../section.tsx";
import { CrossesLink } from "../view-context.tsx";

const KINDS_AT_FIRST = 10;

export function FindingsChart({ patterns: { total } }: { patterns: Patterns }): ReactElement {
  const kinds = [...total.findings].sort(
    ([, one], [, other]) => Number(other.isFault) - Number(one.isFault) || other.crosses - one.crosses,
  );
  const [shown, more] = useShowMore(kinds, KINDS_AT_FIRST);
  const most = Math.max(...kinds.map(([, { crosses }]) => crosses));
  return (
    <Section title="Findings by kind" note={kinds.length > 0 && "The crosses that have each, faults first."}>
      {kinds.length === 0 && <EmptyNote>Nothing was found in these crosses.</EmptyNote>}
      <ul className="-mx-2">
        {shown.map(([name, { crosses, settled, isFault }]) => (
          <li key={name}>
            <CrossesLink
              selection={{ finding: name }}
              className="grid grid-cols-[3fr_2fr_auto] items-center gap-x-3 px-2 py-1"
            >
              <span className="leading-tight wrap-anywhere">
                <span className="block font-medium normal-nums">{name}</span>{" "}
                <span className="text-soft text-xs">
                  {[!isFault && "Nobody's fault", settled > 0 && `${formatQuantity(settled)} settled by a ruling`]
                    .filter(Boolean)
                    .join(" · ")}
                </span>
              </span>{" "}
              <span aria-hidden className="flex h-3.5 gap-px [print-color-adjust:exact] *:rounded-[3px]">
                {crosses > settled && (
                  <span
                    className={`min-w-0.5 ${isFault ? "bg-bad" : "bg-edge"}`}
                    style={{ width: `${(100 * (crosses - settled)) / most}%` }}
                  />
                )}
                {settled > 0 && (
                  <span
                    className={`min-w-0.5 border ${isFault ? "border-bad" : "border-edge"}`}
                    style={{ width: `${(100 * settled) / most}%` }}
                  />
                )}
              </span>
              <strong className="text-right font-semibold" style={{ width: `${formatQuantity(most).length + 1}ch` }}>
                {formatQuantity(crosses)}
              </strong>
            </CrossesLink>
          </li>
        ))}
      </ul>
      {more}
    </Section>
  );
}

import type { ReactElement } from "react";
import type { Totals } from "../../../shared/allocation/outcome.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { useModel } from "../screen-context.ts";
import { totalsShown } from "./shown.ts";
import { type PartyNames, SplitBar } from "./split-bar.tsx";
import { partyNames } from "./terms.ts";

function totalsOf({ view }: Screen): { totals: Totals | undefined; names: PartyNames } {
  return { totals: totalsShown(view), names: partyNames(view.cross.ticket.contra.kind) };
}

/** The four parties' totals, painted in the first frame after a tap. The small bar is hidden until there are totals. */
export function TotalsBar({ isSmall, className }: { isSmall?: boolean; className: string }): ReactElement | undefined {
  const { totals, names } = useModel(totalsOf);
  if (isSmall && !totals) return undefined;
  return (
    <div className={className} aria-live="polite">
      <SplitBar totals={totals} names={names} isSmall={isSmall} hasTerms={!isSmall} />
    </div>
  );
}

import type { ReactElement } from "react";
import { type Citation, formatCitation } from "../../../shared/allocation/citation.ts";

/** The rules that some words rest on. A house rule stands out, so that nobody takes it for the exchange's. */
export function Citations({ rules, className = "" }: { rules: readonly Citation[]; className?: string }): ReactElement {
  return (
    <span className={`text-soft text-xs normal-nums empty:hidden ${className}`}>
      {rules.map((citation, index) => (
        <span key={citation.rule}>
          {index > 0 && " · "}
          <span className={citation.kind === "house" ? "font-medium text-ink italic" : ""}>
            {formatCitation(citation)}
          </span>
        </span>
      ))}
    </span>
  );
}

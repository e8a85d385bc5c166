import type { ReactElement, ReactNode } from "react";
import { PARTIES, type Party, type Totals } from "../../../shared/allocation/outcome.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Term } from "../../ui/words/term.tsx";
import { PARTY_NAMES } from "../labels.ts";
import { PARTY_FILLS, Swatch } from "./party.tsx";

/** A party with an empty name is left out, unless it has contracts. */
export type PartyNames = Partial<Record<Party, string>>;
type Props = { totals: Totals | undefined; names?: PartyNames; isSmall?: boolean; label?: string; hasTerms?: boolean };

const GLOSSARY_TERMS: Record<Party, string> = { customer: "Public customer", firm: "Firm", dpm: "DPM", crowd: "Crowd" };

/** The four parties' totals above a stacked bar. Without totals it shows dashes at the same size. */
export function SplitBar({ totals, names, isSmall, label = "Totals", hasTerms }: Props): ReactElement {
  const isLong = PARTIES.some((party) => (totals?.[party] ?? 0) > 9999);
  const smallSize = isLong ? "text-base" : "text-xl";
  const fullSize = isLong ? "text-base leading-9 md:text-lg" : "text-[clamp(1.25rem,7.5cqi,30px)] leading-9";
  const size = isSmall ? smallSize : fullSize;
  // The order's own customer is never among them, which the label says where it has room.
  const customers = (
    <span className="block first-letter:uppercase">
      <span className={isSmall ? "@max-[21rem]:hidden" : "@max-[26rem]:hidden"}>other </span>customers
    </span>
  );
  const nameOf = (party: Party): ReactNode => names?.[party] || (party === "customer" ? customers : PARTY_NAMES[party]);
  return (
    <figure aria-label={label} className="@container">
      <dl className="grid auto-cols-[minmax(max-content,1fr)] grid-flow-col gap-x-2">
        {PARTIES.filter((party) => names?.[party] !== "" || totals?.[party]).map((party) => (
          <div key={party} className="[&:not(:last-child)>dd]:pr-3">
            <dt className="flex items-center gap-1 whitespace-nowrap font-medium text-soft text-xs">
              <Swatch party={party} />
              {hasTerms ? (
                <Term of={names?.[party] === "Contra" ? "Contra order" : GLOSSARY_TERMS[party]} className="term-label">
                  {nameOf(party)}
                </Term>
              ) : (
                nameOf(party)
              )}
            </dt>
            <dd className={`font-semibold tracking-tight ${size} ${totals?.[party] ? "" : "text-soft"}`}>
              {totals ? formatQuantity(totals[party]) : "–"}
            </dd>
          </div>
        ))}
      </dl>
      <div
        className={`flex gap-0.5 overflow-hidden rounded-md [print-color-adjust:exact] ${isSmall ? "mt-1 h-2" : "mt-2 h-4"} ${totals ? "" : "bg-raised"}`}
      >
        {PARTIES.filter((party) => totals?.[party]).map((party) => (
          <div key={party} className={`min-w-0.5 ${PARTY_FILLS[party]}`} style={{ flexGrow: totals?.[party] }} />
        ))}
        {!!totals?.unfilled && (
          <div
            className="bg-[repeating-linear-gradient(135deg,var(--color-edge)_0_2px,transparent_2px_6px)]"
            style={{ flexGrow: totals.unfilled }}
          />
        )}
      </div>
      {!!totals?.unfilled && (
        <p className="mt-1 text-right font-semibold text-warn text-xs">{formatQuantity(totals.unfilled)} unfilled</p>
      )}
    </figure>
  );
}

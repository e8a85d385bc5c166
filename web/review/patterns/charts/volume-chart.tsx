import type { ReactElement } from "react";
import { PARTIES } from "../../../../shared/allocation/outcome.ts";
import { formatQuantity } from "../../../../shared/market/quantity.ts";
import { volumeOf } from "../../../../shared/review/patterns/figures.ts";
import { periodNames } from "../../../../shared/review/patterns/groups.ts";
import type { Patterns } from "../../../../shared/review/patterns/patterns.ts";
import { PARTY_NAMES } from "../../../cross/labels.ts";
import { PARTY_FILLS, Swatch } from "../../../cross/split/party.tsx";
import { Section } from "../section.tsx";
import { CrossesLink } from "../view-context.tsx";

const BRIEF = new Intl.NumberFormat("en-US", { notation: "compact", maximumSignificantDigits: 3 });

export function VolumeChart({ patterns: { periods, unit, total } }: { patterns: Patterns }): ReactElement {
  const most = Math.max(1, ...periods.map(({ figures }) => volumeOf(figures)));
  return (
    <Section title={`Contracts by ${unit}`} note={`Who traded with the orders, in each ${unit} that had a cross.`}>
      {/* Reversed, so that a chart which has to scroll opens at its latest columns. */}
      <div className="flex relative min-h-55 flex-1 flex-row-reverse overflow-x-auto">
        <ul className="flex flex-1 justify-center">
          {periods.map(({ key, name, figures }, index) => {
            const volume = volumeOf(figures);
            const parts = PARTIES.map((party) => `${PARTY_NAMES[party]} ${formatQuantity(figures.volume[party])}`);
            const { short, within } = periodNames(key);
            const isFirstWithin = within !== periodNames(periods[index - 1]?.key ?? "").within;
            return (
              <li key={key} className="flex max-w-28 flex-1" title={parts.join(", ")}>
                <CrossesLink
                  selection={{ period: key }}
                  className="grid flex-1 grid-rows-[1fr_auto] pt-6 pb-1 text-center text-[11px] text-soft"
                >
                  <span className="sr-only">{`${name}: ${formatQuantity(volume)} contracts. ${parts.join(", ")}`}</span>
                  <span aria-hidden className="relative border-edge border-b">
                    <span
                      className="absolute inset-x-[16%] bottom-0 flex flex-col-reverse gap-px"
                      style={{ height: `${(100 * volume) / most}%` }}
                    >
                      <span className="absolute -inset-x-2 bottom-full mb-0.5 font-medium text-ink">
                        {BRIEF.format(volume)}
                      </span>
                      {PARTIES.filter((party) => figures.volume[party] > 0).map((party) => (
                        <span
                          key={party}
                          className={`[print-color-adjust:exact] last:rounded-t-[3px] ${PARTY_FILLS[party]}`}
                          style={{ flex: figures.volume[party] }}
                        />
                      ))}
                    </span>
                  </span>
                  <span aria-hidden className="whitespace-nowrap pt-1 leading-tight">
                    {short}
                    <span className="block h-3.5 font-medium text-ink">{isFirstWithin && within}</span>
                  </span>
                </CrossesLink>
              </li>
            );
          })}
        </ul>
      </div>
      <p className="flex flex-wrap gap-x-4 gap-y-1 text-soft text-xs">
        {PARTIES.map((party) => (
          <span key={party} className="flex items-center gap-1.5">
            <Swatch party={party} /> {PARTY_NAMES[party]}{" "}
            <strong className="font-semibold text-ink">{formatQuantity(total.volume[party])}</strong>
          </span>
        ))}
      </p>
    </Section>
  );
}

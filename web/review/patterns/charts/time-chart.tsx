import { type ReactElement, use } from "react";
import { formatCrosses } from "../../../../shared/review/patterns/format.ts";
import type { Patterns } from "../../../../shared/review/patterns/patterns.ts";
import { EmptyNote, Section } from "../section.tsx";
import { CrossesLink, ViewContext } from "../view-context.tsx";
import { ShareBar, ShareLegend } from "./share-bar.tsx";

const TITLE = "The firm's share, by the time that the crowd was given";

export function TimeChart({ patterns: { bands, total } }: { patterns: Patterns }): ReactElement {
  const { source } = use(ViewContext);
  if (total.givenMilliseconds.length === 0)
    return (
      <Section title={TITLE}>
        <EmptyNote>
          {source === "file"
            ? "A file of fills does not say how long the crowd was given."
            : "None of these was executed from a proposal, so there is no time to show."}
        </EmptyNote>
      </Section>
    );
  return (
    <Section title={TITLE} note="From the proposal to the execution. A trade that was only reported has no time.">
      <ul className="-mx-2 flex-1">
        {bands.map(({ key, name, figures: { crosses, share } }) => {
          const row = (
            <>
              <span className="w-22 shrink-0 leading-tight">
                <span className="block font-medium">{name}</span>{" "}
                <span className="text-soft text-xs">{formatCrosses(crosses)}</span>
              </span>{" "}
              {share.traded > 0 && <ShareBar share={share} />}
            </>
          );
          return (
            <li key={key}>
              {crosses > 0 ? (
                <CrossesLink selection={{ band: key, figure: "given" }} className="flex items-center gap-2 px-2">
                  {row}
                </CrossesLink>
              ) : (
                <div className="flex min-h-11 items-center px-2 text-soft">{row}</div>
              )}
            </li>
          );
        })}
      </ul>
      <ShareLegend />
    </Section>
  );
}

import type { ReactElement, ReactNode } from "react";
import { disputesOf, rulingsOn } from "../../../shared/cross/model/standing.ts";
import { fillsOf, type Trade } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import { history } from "../../../shared/cross/record/narrate.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatPreciseTime } from "../../../shared/market/exchange-time.ts";
import { timelineOf } from "../../../shared/review/timeline.ts";
import { FactList } from "../../cross/record/fact-list.tsx";
import { LegFills } from "../../cross/record/leg-fills.tsx";
import { SealLine } from "../../cross/record/receipt.tsx";
import { StepList } from "../../cross/split/step-list.tsx";
import { termsOf } from "../../cross/split/terms.ts";
import { Figure } from "../../ui/figure.tsx";
import { DisputeStory } from "../dispute/dispute-story.tsx";
import { FiguresTable } from "./figures-table.tsx";
import { Findings } from "./findings-panel.tsx";
import { MarketChart } from "./market-chart.tsx";
import { TradeSummary } from "./trade-summary.tsx";
import { usePageFooter } from "./use-page-footer.ts";

const PART = "mt-4 border-t pt-3 print:mt-2 print:pt-1.5";
const IN_SUMMARY = ["Net price", "Tied to stock", "Market", "Executed", "Warning", "Broker"];

function Part({
  title,
  className = "",
  children,
}: {
  title: string;
  className?: string;
  children: ReactNode;
}): ReactElement {
  return (
    <section aria-label={title} className={`${PART} ${className}`}>
      <h2 className="caption mb-2 break-after-avoid print:mb-1">{title}</h2>
      {children}
    </section>
  );
}

function Events({ record }: { record: CrossRecord }): ReactElement {
  return (
    <ol className="gap-x-6 text-xs md:columns-2 print:columns-2">
      {history(record.entries).map(({ entry: { sequence, at, actor }, text, isUndone }) => (
        <li key={sequence} className="flex break-inside-avoid gap-2 not-print:py-0.5">
          <span className="w-4 shrink-0 text-right text-soft">{sequence}</span>{" "}
          <span className="text-soft">{formatPreciseTime(at)}</span>{" "}
          <span className="min-w-0 normal-nums wrap-anywhere">
            <span className={isUndone ? "text-soft line-through" : ""}>
              <Figure>{text}</Figure>
            </span>
            {isUndone && " (undone)"}
            {actor.role !== "broker" && actor.name && <span className="text-soft"> · {actor.name}</span>}
          </span>
        </li>
      ))}
    </ol>
  );
}

function Signatures({ official }: { official: string | undefined }): ReactElement {
  return (
    <div className="mt-8 grid break-inside-avoid gap-6 text-soft text-xs md:grid-cols-3 print:mt-9 print:grid-cols-3">
      {[official ? `Floor Official ${official}` : "Floor Official", "Second Floor Official", "Broker"].map((name) => (
        <p
          key={name}
          className="flex justify-between gap-2 border-edge border-t pt-1 wrap-anywhere not-print:max-md:mt-4"
        >
          <span>{name}</span> <span className="shrink-0 pr-8">Date</span>
        </p>
      ))}
    </div>
  );
}

/** The whole case on paper. A plain one fits a page. */
export function CaseReport({ record, trade }: { record: CrossRecord; trade: Trade | undefined }): ReactElement {
  const { cross, entries } = record;
  usePageFooter(cross.number);
  const disputes = trade ? disputesOf(cross, trade) : [];
  const hasMoved = new Set(timelineOf(entries).prices.map(({ price }) => price)).size > 1;
  const terms = trade && termsOf(trade.ticket, trade.round);
  return (
    <article aria-label="Report" className="report panel p-5 print:border-0 print:p-1 print:text-[10px]">
      {trade && (
        <>
          <TradeSummary record={record} trade={trade} />
          <FactList
            cross={cross}
            trade={trade}
            except={IN_SUMMARY}
            className={`${PART} grid-cols-2 gap-x-4 gap-y-2 text-[13px] md:grid-cols-4 print:flex print:flex-wrap print:gap-x-4 print:gap-y-1`}
          />
        </>
      )}
      <Part title="Findings">
        <Findings record={record} trade={trade} />
      </Part>
      {trade &&
        disputes.map((dispute) => (
          <section key={dispute.number} className={PART}>
            <DisputeStory dispute={dispute} trade={trade} />
          </section>
        ))}
      {trade && terms && (
        <Part title="The figures" className="break-inside-avoid [&>div]:mt-2">
          <FiguresTable cross={cross} trade={trade} />
          {isNet(trade.ticket) && fillsOf(trade).length > 0 && <LegFills cross={cross} trade={trade} terms={terms} />}
        </Part>
      )}
      {trade?.due && terms && (
        <Part title="The split that was due" className="print:[&_li]:mb-0.5 print:[&_ol]:block print:[&_ol]:columns-2">
          <StepList situation={trade.due.situation} steps={trade.due.outcome.steps} style={terms.style} />
        </Part>
      )}
      {(hasMoved || disputes.some(({ question }) => question === "move")) && (
        <Part title="The underlying and the market" className="break-inside-avoid">
          <MarketChart entries={entries} className="h-28 print:h-14" />
        </Part>
      )}
      <Part title="Every event, in order">
        <Events record={record} />
        <SealLine record={record} trade={trade} className="mt-2" />
      </Part>
      <Signatures official={trade && rulingsOn(cross, trade).at(-1)?.official} />
    </article>
  );
}

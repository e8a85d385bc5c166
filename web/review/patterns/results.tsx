import { type ReactElement, use } from "react";
import { Link } from "wouter";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Dates } from "../../../shared/review/export/dates.ts";
import type { FactsPage } from "../../../shared/review/patterns/facts.ts";
import { describeFailure } from "../../data/failure.ts";
import { Notice } from "../../ui/notice.tsx";
import { ProgressBar } from "../../ui/progress-bar.tsx";
import { SampleContext } from "../sample/sample-context.ts";
import { SampleOffer } from "../sample/sample-offer.tsx";
import { FindingsChart } from "./charts/findings-chart.tsx";
import { GainsChart } from "./charts/gains-chart.tsx";
import { TimeChart } from "./charts/time-chart.tsx";
import { VolumeChart } from "./charts/volume-chart.tsx";
import { ALL_DATES } from "./controls.tsx";
import { CrossesDialog } from "./crosses-dialog.tsx";
import { GroupTable } from "./group-table.tsx";
import { Standouts, Totals } from "./overview.tsx";
import type { Reader } from "./reading/reader.ts";
import { type Progress, useFacts, usePatterns } from "./reading/use-patterns.ts";
import { RegisterPanel } from "./register-panel.tsx";
import { addressOf, ViewContext } from "./view-context.tsx";

function ProgressPanel({ words, progress }: { words: string; progress?: Progress }): ReactElement {
  const { done = 0, total = 0 } = progress ?? {};
  const text = total > 0 ? `${words}: ${formatQuantity(done)} of ${formatQuantity(total)}` : `${words}…`;
  return (
    // It fades in late, so that a quick answer is not preceded by a flash.
    <div className="panel grid gap-2 p-4 transition-opacity delay-200 starting:opacity-0">
      <p className="text-soft tabular-nums">{text}</p>
      <ProgressBar label={text} done={done} total={total} />
    </div>
  );
}

function NoCrosses({ dates }: { dates: Dates }): ReactElement {
  const view = use(ViewContext);
  const isNarrowed = Boolean(dates.from || dates.to) || Object.keys(view.only).length > 0;
  return (
    <>
      <div className="panel flex flex-wrap items-center justify-between gap-3 p-4">
        <p role="status" className="text-soft">
          {isNarrowed ? "Nothing traded that fits these choices." : "There are no trades to look across."}
        </p>
        {isNarrowed && (
          <Link href={addressOf({ ...view, dates: ALL_DATES, only: {} })} className="button">
            Show all dates
          </Link>
        )}
      </div>
      {!use(SampleContext) && view.source === "records" && <SampleOffer />}
    </>
  );
}

function Panels({ facts, dates, name }: { facts: FactsPage; dates: Dates; name: unknown }): ReactElement {
  const { only, open } = use(ViewContext);
  const { data } = usePatterns(facts, only, [name, dates]);
  if (!data) return <ProgressPanel words="Adding up" />;
  const { patterns, standouts, headlines } = data;
  if (patterns.trades.length === 0) return <NoCrosses dates={dates} />;
  return (
    <>
      {headlines.length > 0 && <Standouts standouts={headlines} />}
      <Totals total={patterns.total} />
      <GroupTable patterns={patterns} standouts={standouts} />
      <div className="grid grid-cols-1 gap-2 lg:grid-cols-2">
        <TimeChart patterns={patterns} />
        <VolumeChart patterns={patterns} />
        <GainsChart patterns={patterns} />
        <FindingsChart patterns={patterns} />
      </div>
      <RegisterPanel register={patterns.register} />
      {open && <CrossesDialog patterns={patterns} selection={open} />}
    </>
  );
}

type Props = { name: unknown; read: Reader; dates: Dates };

export function Results({ name, read, dates }: Props): ReactElement {
  const isFile = use(ViewContext).source === "file";
  const { query, progress } = useFacts(name, read, dates);
  const { data, error, refetch } = query;
  const toAudit = isFile && (
    <Link href="/review/audit" className="button">
      Open the audit
    </Link>
  );
  const again = (
    <button type="button" className="button" onClick={() => refetch({ cancelRefetch: false })}>
      Try again
    </button>
  );
  const unreadable = data?.ok ? data.value.unreadable : 0;
  return (
    <>
      {error && (
        <Notice tone="bad" action={again}>
          {describeFailure(error, "read")} {data && "These figures are from the last reading."}
        </Notice>
      )}
      {!data && !error && (
        <ProgressPanel words={isFile ? "Judging the crosses" : "Reading the tickets"} progress={progress} />
      )}
      {data && !data.ok && (
        <Notice tone="bad" action={toAudit}>
          {data.refusal.message}
        </Notice>
      )}
      {unreadable > 0 && (
        <Notice tone="warn" action={toAudit}>
          These figures leave out {formatQuantity(unreadable)}{" "}
          {isFile ? (unreadable === 1 ? "cross" : "crosses") : unreadable === 1 ? "record" : "records"} that could not
          be read.
        </Notice>
      )}
      {data?.ok && data.value.notices.length > 0 && <Notice tone="warn">{data.value.notices.join(" ")}</Notice>}
      {data?.ok && <Panels facts={data.value} dates={dates} name={name} />}
    </>
  );
}

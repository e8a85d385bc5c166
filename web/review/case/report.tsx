import type { ReactElement } from "react";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { EventList } from "../../cross/record/event-list.tsx";
import { Receipt } from "../../cross/record/receipt.tsx";
import { DisputeStory } from "../dispute/dispute-story.tsx";
import { Findings } from "./findings-panel.tsx";
import { MarketChart } from "./market-chart.tsx";

const PART = "panel p-4 print:mt-5 print:border-0 print:p-0";

/** The whole case on paper: findings, ruling, chart, ticket and timeline. */
export function CaseReport({ record, trade }: { record: CrossRecord; trade: Trade | undefined }): ReactElement {
  return (
    <div className="flex max-w-3xl flex-col gap-2 print:block print:max-w-none">
      <section className={PART}>
        <h2 className="caption mb-2">Findings</h2>
        <Findings record={record} trade={trade} />
      </section>
      {record.cross.disputes
        .filter(({ round }) => round === trade?.round.number)
        .map((dispute) => (
          <section key={dispute.number} className={PART}>
            <DisputeStory dispute={dispute} />
          </section>
        ))}
      <section className={PART}>
        <h2 className="caption">The underlying and the market</h2>
        <MarketChart entries={record.entries} />
      </section>
      {trade && <Receipt record={record} trade={trade} />}
      <EventList record={record} className="print:mt-5 print:border-0 print:p-0 [&_h2]:break-after-avoid" />
    </div>
  );
}

import { Fragment, type ReactElement, useRef, useState } from "react";
import { disputesOf } from "../../../shared/cross/model/standing.ts";
import { fillsOf, isVoid, type Trade, totalsOfTrade } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { CAPACITY_NAMES } from "../../cross/labels.ts";
import { Adjustment } from "../../cross/record/adjustment.tsx";
import { LegFills } from "../../cross/record/leg-fills.tsx";
import { contraOrderList, contraTerms, stockInWords } from "../../cross/record/order-facts.ts";
import { ReportTable } from "../../cross/split/report-table.tsx";
import { Reasons } from "../../cross/split/split.tsx";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { StepList } from "../../cross/split/step-list.tsx";
import { partyNames, termsOf } from "../../cross/split/terms.ts";
import { FloorWords } from "../../ui/words/floor-words.tsx";
import { DisputePanel } from "../dispute/dispute-panel.tsx";
import { useDisputeDrafts } from "../dispute/drafts.ts";
import { OpenDisputeForm } from "../dispute/open-dispute-form.tsx";
import { useMayDispute } from "../dispute/user.ts";
import { Findings } from "./findings-panel.tsx";
import { MarketChart } from "./market-chart.tsx";
import { TradeSummary } from "./trade-summary.tsx";

function Traded({ record: { cross }, trade }: { record: CrossRecord; trade: Trade }): ReactElement {
  const { ticket, round, report, due } = trade;
  const terms = termsOf(ticket, round);
  const show = (price: string): string => formatPrice(price, terms.style);
  const facts = [
    ["Capacity", CAPACITY_NAMES[ticket.capacity]],
    ["Contra order", [contraTerms(ticket, show), contraOrderList(ticket, show, "; ")].filter(Boolean).join(": ")],
    ["Tied to stock", !isVoid(trade) && stockInWords(trade)],
  ] as const;
  return (
    <section aria-label="The trade" className="panel flex flex-col gap-3 p-4">
      <Adjustment cross={cross} trade={trade} terms={terms} />
      <h2 className="caption">As it traded</h2>
      <dl className="grid grid-cols-[auto_1fr] gap-x-3 gap-y-1.5 text-[13px] normal-nums">
        {facts.map(
          ([name, value]) =>
            value && (
              <Fragment key={name}>
                <dt className="text-soft">{name}</dt>
                <dd className="wrap-anywhere">
                  <p>
                    <FloorWords>{value}</FloorWords>
                  </p>
                </dd>
              </Fragment>
            ),
        )}
      </dl>
      <SplitBar totals={totalsOfTrade(trade)} names={partyNames(ticket.contra.kind)} isSmall hasTerms />
      {report && <ReportTable cross={cross} trade={trade} report={report} terms={terms} />}
      {due &&
        (report ? (
          <>
            <h3 className="caption mt-1">The split that was due</h3>
            <StepList situation={due.situation} steps={due.outcome.steps} style={terms.style} />
          </>
        ) : (
          <Reasons
            situation={due.situation}
            outcome={outcomeByContraOrder(cross, round.number, due.outcome)}
            terms={terms}
          />
        ))}
      {isNet(ticket) && fillsOf(trade).length > 0 && <LegFills cross={cross} trade={trade} terms={terms} />}
    </section>
  );
}

/** What happened and what was due on the left, and the dispute on the right. In one column, the figures come before any ruling on them. */
export function Desk({ record, trade }: { record: CrossRecord; trade: Trade | undefined }): ReactElement {
  const [isOpening, setOpening] = useState(false);
  const mayDispute = useMayDispute();
  const hasDraft = useDisputeDrafts((drafts) => drafts[record.id] !== undefined);
  const disputes = trade ? disputesOf(record.cross, trade) : [];
  const isFormShown = disputes.length === 0 || isOpening || hasDraft;
  const column = useRef<HTMLDivElement>(null);
  // A submitted form is unmounted, which would lose the keyboard focus and leave what it filed above the screen.
  function keepFocus(): void {
    const filed = column.current;
    filed?.focus({ preventScroll: true });
    if (filed && filed.getBoundingClientRect().top < 0) filed.scrollIntoView({ block: "start" });
  }
  return (
    <div className={`grid grid-cols-1 items-start gap-2 lg:grid-cols-2 ${trade ? "lg:grid-rows-[auto_auto_1fr]" : ""}`}>
      {trade && <TradeSummary record={record} trade={trade} className="panel p-4 lg:col-span-2" />}
      <section aria-labelledby="findings" className="panel flex flex-col gap-3 p-4">
        <h2 id="findings" className="caption">
          Findings
        </h2>
        <Findings record={record} trade={trade} />
      </section>
      {trade && <Traded record={record} trade={trade} />}
      <div
        ref={column}
        tabIndex={-1}
        className={`flex min-w-0 flex-col gap-2 rounded-xl outline-offset-2! ${trade ? "lg:col-start-2 lg:row-span-2 lg:row-start-2" : ""}`}
      >
        {trade &&
          disputes.map((dispute) => (
            <DisputePanel key={dispute.number} record={record} trade={trade} dispute={dispute} onFiled={keepFocus} />
          ))}
        {trade && mayDispute && isFormShown && (
          <section aria-labelledby="new-dispute" className="panel p-4">
            <h2 id="new-dispute" className="caption mb-3">
              Open a dispute
            </h2>
            <OpenDisputeForm
              record={record}
              trade={trade}
              onFiled={() => {
                setOpening(false);
                keepFocus();
              }}
            />
          </section>
        )}
        {mayDispute && !isFormShown && (
          <button type="button" className="button bg-panel" onClick={() => setOpening(true)}>
            Open another dispute
          </button>
        )}
        <section aria-labelledby="underlying" className="panel p-4">
          <h2 id="underlying" className="caption">
            The underlying and the market
          </h2>
          <MarketChart entries={record.entries} />
        </section>
      </div>
    </div>
  );
}

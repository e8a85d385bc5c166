import { ArrowLeft, Printer } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { lacksLegPrices } from "../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { CaseFileButton } from "../cross/record/case-file-button.tsx";
import { EventList } from "../cross/record/event-list.tsx";
import { Receipt } from "../cross/record/receipt.tsx";
import { WithRecord } from "../cross/record/with-record.tsx";
import { useTitle } from "../ui/use-title.ts";
import { TicketTabs } from "./ticket-tabs.tsx";

function Record({ record }: { record: CrossRecord }): ReactElement {
  const { number, trades } = record.cross;
  const isUnpriced = trades.some(lacksLegPrices);
  useTitle(`Ticket ${number} record`);
  return (
    <div className="page flex flex-none flex-col gap-2 print:block print:p-0">
      <div className="flex flex-wrap items-center gap-2 print:hidden">
        <Link href={`/cross/${record.id}`} className={`button ${isUnpriced ? "button-strong" : "bg-panel"}`}>
          <ArrowLeft size={16} /> {isUnpriced ? "Price the legs" : "Ticket"}
        </Link>
        <h1 className="flex-1 whitespace-nowrap px-1 font-semibold text-lg">Ticket {number}'s record</h1>
        <CaseFileButton record={record} />
        <Link href={`/review/cross/${record.id}`} className="button bg-panel">
          Review or dispute
        </Link>
        {trades.length > 0 && (
          <button
            type="button"
            className={`button ${isUnpriced ? "bg-panel" : "button-strong"}`}
            onClick={() => window.print()}
          >
            <Printer size={16} /> Print
          </button>
        )}
      </div>
      <div className={`grid items-start gap-2 print:block ${trades.length > 0 ? "lg:grid-cols-[3fr_2fr]" : ""}`}>
        {trades.length > 0 && (
          <div className="flex min-w-0 flex-col gap-2 print:block">
            {trades.map((trade) => (
              <Receipt key={trade.round.number} record={record} trade={trade} />
            ))}
          </div>
        )}
        <EventList record={record} className="print:hidden" />
      </div>
    </div>
  );
}

export function RecordPage({ id }: { id: string }): ReactElement {
  return (
    <>
      <TicketTabs current={id} />
      <WithRecord id={id}>{(record) => <Record record={record} />}</WithRecord>
    </>
  );
}

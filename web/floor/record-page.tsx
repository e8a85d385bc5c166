import { ArrowLeft, Printer } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { lacksLegPrices } from "../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { CaseFileButton } from "../cross/record/case-file-button.tsx";
import { EventList } from "../cross/record/event-list.tsx";
import { Receipt } from "../cross/record/receipt.tsx";
import { WithRecord } from "../cross/record/with-record.tsx";
import { Page } from "../ui/page/page.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";

function Record({ record }: { record: CrossRecord }): ReactElement {
  const { number, trades } = record.cross;
  const isUnpriced = trades.some(lacksLegPrices);
  return (
    <Page
      title={`Ticket ${number} record`}
      heading={`Ticket ${number}'s record`}
      isDocument
      actions={
        <>
          <Link href={`/cross/${record.id}`} className={`button ${isUnpriced ? "button-strong" : ""}`}>
            <ArrowLeft size={16} /> {isUnpriced ? "Price the legs" : "Ticket"}
          </Link>
          <CaseFileButton record={record} />
          <Link href={`/review/cross/${record.id}`} className="button">
            Review or dispute
          </Link>
          {trades.length > 0 && (
            <button
              type="button"
              className={`button ${isUnpriced ? "" : "button-strong"}`}
              onClick={() => window.print()}
            >
              <Printer size={16} /> Print
            </button>
          )}
        </>
      }
    >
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
    </Page>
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

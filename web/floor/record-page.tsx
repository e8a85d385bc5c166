import { ArrowLeft, Printer } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { history } from "../../shared/cross/narrate.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { formatPreciseTime } from "../../shared/market/exchange-time.ts";
import { Figure } from "../ui/figure.tsx";
import { useTitle } from "../ui/use-title.ts";
import { Receipt } from "./receipt.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";
import { WithRecord } from "./with-record.tsx";

function Events({ record }: { record: CrossRecord }): ReactElement {
  return (
    <section aria-labelledby="events" className="panel p-4 print:hidden">
      <h2 id="events" className="caption mb-2">
        Every event, in order
      </h2>
      <ol className="text-[13px]">
        {history(record.entries).map(({ entry, text, isUndone }) => (
          <li key={entry.sequence} className="grid grid-cols-[1.5rem_5.6rem_1fr] gap-1.5 border-t py-1.5">
            <span className="text-soft">{entry.sequence}</span>
            <span className="text-soft">{formatPreciseTime(entry.at)}</span>
            <p className="wrap-anywhere">
              <span className={isUndone ? "text-soft line-through" : ""}>
                <Figure>{text}</Figure>
              </span>
              {isUndone && <span className="text-soft"> (undone)</span>}
              {entry.actor.name && <span className="text-soft"> · by {entry.actor.name}</span>}
            </p>
          </li>
        ))}
      </ol>
    </section>
  );
}

function Record({ record }: { record: CrossRecord }): ReactElement {
  const { number, trades } = record.cross;
  useTitle(`Ticket ${number} record`);
  return (
    <div className="page flex flex-none flex-col gap-2 print:block print:p-0">
      <div className="flex items-center gap-3 print:hidden">
        <Link href={`/cross/${record.id}`} className="button bg-panel">
          <ArrowLeft size={16} /> Ticket
        </Link>
        <h1 className="flex-1 font-semibold text-lg">Ticket {number}'s record</h1>
        {trades.length > 0 && (
          <button type="button" className="button button-strong" onClick={() => window.print()}>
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
        <Events record={record} />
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

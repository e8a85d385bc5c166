import { Printer } from "lucide-react";
import { type ReactElement, useState } from "react";
import { tradeOf } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { SIDE_NAMES } from "../../cross/labels.ts";
import { CaseFileButton } from "../../cross/record/case-file-button.tsx";
import { Segmented } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";
import { CaseFileNotice } from "../find/open-case-file.tsx";
import { ReviewPage } from "../review-page.tsx";
import { WhatIf } from "../what-if/what-if.tsx";
import { Desk } from "./desk.tsx";
import { Replay } from "./replay.tsx";
import { CaseReport } from "./report.tsx";

const PARTS = [undefined, "event", "what-if", "report"];

type Props = { record: CrossRecord; part: string | undefined; sequence: string | undefined };

export function CasePage({ record, part, sequence }: Props): ReactElement {
  const { id, cross, entries } = record;
  const { ticket, trades, disputes } = cross;
  const [round, setRound] = useState((disputes.find(({ ruling }) => !ruling) ?? disputes.at(-1))?.round);
  const trade = tradeOf(cross, round ?? 0) ?? trades.at(-1);
  const base = `/review/cross/${id}`;
  const current = Math.max(0, PARTS.indexOf(part));
  const event = entries.find((entry) => String(entry.sequence) === sequence);
  const actions = (
    <>
      <CaseFileButton record={record} />
      {part === "report" && (
        <button type="button" className="button button-strong" onClick={() => window.print()}>
          <Printer size={16} /> Print
        </button>
      )}
    </>
  );
  return (
    <ReviewPage
      title={`Ticket ${cross.number}: ${SIDE_NAMES[ticket.side]} ${formatQuantity(ticket.quantity)} ${formatLegs(ticket.legs)}`}
      tabs={[
        ["/review", "All crosses"],
        [base, "Findings"],
        [`${base}/event/${entries.length}`, "Replay"],
        [`${base}/what-if`, "What if"],
        [`${base}/report`, "Report"],
      ]}
      current={current + 1}
      actions={actions}
    >
      {current === 0 && <CaseFileNotice id={id} />}
      {trades.length > 1 && part !== "event" && (
        <Segmented
          label="Which trade"
          isLabelHidden
          className="print:hidden [&>div]:bg-panel"
          value={String(trade?.round.number)}
          options={trades.map((each, index) => [String(each.round.number), `Trade ${index + 1}`])}
          onChange={(next) => setRound(Number(next))}
        />
      )}
      {current === 0 && <Desk record={record} trade={trade} />}
      {part === "event" && !event && (
        <Notice tone="warn">
          This device has no event {sequence} of this cross, so its last is shown. A newer case file may have it.
        </Notice>
      )}
      {part === "event" && <Replay record={record} sequence={event?.sequence ?? entries.length} />}
      {part === "what-if" &&
        (trade?.due ? (
          <WhatIf key={trade.round.number} record={record} trade={trade} due={trade.due} />
        ) : (
          <Notice tone="info">
            No split was due on this ticket, so there is nothing to vary. The calculator takes any case.
          </Notice>
        ))}
      {part === "report" && <CaseReport record={record} trade={trade} />}
    </ReviewPage>
  );
}

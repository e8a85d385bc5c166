import { type ReactElement, use, useState } from "react";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { contraUsed, isLive, remaining } from "../../../shared/cross/model/state.ts";
import { quotedLike } from "../../../shared/cross/model/ticket.ts";
import { isContraUsedUp } from "../../../shared/cross/pricing/contra-orders.ts";
import type { LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { Practice } from "../practice.ts";
import { ticketDraftOf } from "./ticket-draft.ts";
import { TicketForm } from "./ticket-form.tsx";

export type DialogProps = { view: View; send: (command: Command) => Promise<LoadResult>; onClose: () => void };

export function AmendDialog({ view: { cross, style, open }, send, onClose }: DialogProps): ReactElement {
  const [draft, setDraft] = useState(() => ticketDraftOf(cross.ticket, style));
  const isUsedUp = isLive(cross) && isContraUsedUp(cross);
  const note =
    use(Practice)?.task ??
    (open && "A new series, side, quantity or tie needs a new market. Other changes keep this one.");
  return (
    <Dialog title={`Change ticket ${cross.number}`} isWide onClose={onClose}>
      {isUsedUp && (
        <Notice tone="warn" className="mb-3">
          The contra order has traded all of its {count(contraUsed(cross))}. To cross the remaining{" "}
          {count(remaining(cross))}, raise its size or add another.
        </Notice>
      )}
      {note && (
        <Notice tone="info" className="mb-3">
          {note}
        </Notice>
      )}
      <TicketForm
        draft={draft}
        today={exchangeDay(cross.receivedAt)}
        submitLabel="Save changes"
        onChange={setDraft}
        onSubmit={async (ticket) => {
          const answer = await send({ type: "amendTicket", ticket: quotedLike(cross.ticket, ticket) });
          if (answer.ok) onClose();
          return answer;
        }}
      />
    </Dialog>
  );
}

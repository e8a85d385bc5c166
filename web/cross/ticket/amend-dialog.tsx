import { type ReactElement, useState } from "react";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { contraRemaining, contraUsed, isLive, remaining } from "../../../shared/cross/model/state.ts";
import type { LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Notice } from "../../ui/notice.tsx";
import { ticketDraftOf } from "./ticket-draft.ts";
import { TicketForm } from "./ticket-form.tsx";

export type DialogProps = { view: View; send: (command: Command) => Promise<LoadResult>; onClose: () => void };

export function AmendDialog({ view: { cross, style, open }, send, onClose }: DialogProps): ReactElement {
  const [used, left] = [contraUsed(cross), remaining(cross)];
  const needsContra = isLive(cross) && contraRemaining(cross) <= 0;
  const [draft, setDraft] = useState(() => ({
    ...ticketDraftOf(cross.ticket, style),
    ...(needsContra ? { "contra.quantity": count(used + left) } : {}),
  }));
  return (
    <Dialog title={`Change ticket ${cross.number}`} isWide onClose={onClose}>
      {needsContra && (
        <Notice tone="warn" className="mb-3">
          The contra order has traded all of its {count(used)}. Saving raises it to cover the remaining {count(left)}:
          check that its owner agrees.
        </Notice>
      )}
      {open && (
        <Notice tone="info" className="mb-3">
          A new series, side or quantity needs a new market. Other changes keep this one.
        </Notice>
      )}
      <TicketForm
        draft={draft}
        today={exchangeDay(cross.receivedAt)}
        submitLabel="Save changes"
        onChange={setDraft}
        onSubmit={async (ticket) => {
          const answer = await send({ type: "amendTicket", ticket });
          if (answer.ok) onClose();
          return answer;
        }}
      />
    </Dialog>
  );
}

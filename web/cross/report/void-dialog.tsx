import { type ReactElement, useState } from "react";
import { sum } from "../../../shared/base/lists.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { priceOfTrade, type Trade, tradedFills } from "../../../shared/cross/model/state.ts";
import { MAX_NOTE_LENGTH } from "../../../shared/cross/model/ticket.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Figure } from "../../ui/figure.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import type { DialogProps } from "../ticket/amend-dialog.tsx";

export function VoidDialog({ view, trade, send, onClose }: DialogProps & { trade: Trade }): ReactElement {
  const [reason, setReason] = useState("");
  const quantity = formatQuantity(sum(tradedFills(trade), (fill) => fill.quantity));
  const { errors, submit } = useForm({
    read: (): Command => ({ type: "voidTrade", reason: reason.trim() }),
    send,
    onSuccess: onClose,
  });

  return (
    <Dialog title="Did not trade" onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <p className="text-soft">
          <Figure>{`Use this if the ${quantity} at ${view.show(priceOfTrade(trade) ?? "0")} were recorded by mistake.`}</Figure>{" "}
          Every fill is taken back, and the ticket goes to an official. The mistake stays in the record.
        </p>
        <TextField
          label="Reason"
          maxLength={MAX_NOTE_LENGTH}
          value={reason}
          error={errors.reason}
          onChange={setReason}
        />
        {errors.form && <Notice tone="bad">{errors.form}</Notice>}
        <button type="submit" className="button button-strong h-12">
          Record that it did not trade
        </button>
      </form>
    </Dialog>
  );
}

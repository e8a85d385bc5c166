import { type ReactElement, type ReactNode, useState } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { MAX_NOTE_LENGTH } from "../../../shared/cross/model/ticket.ts";
import { isWorking, type Summary } from "../../../shared/cross/record/summary.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { type Option, SelectField, TextField } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";

export type Intervening = { action: "reassign" | "cancel"; summary: Summary };
type Props = Intervening & { brokers: readonly string[]; order: ReactNode; onClose: () => void };

function effectOf({ action, summary }: Intervening): string {
  const { broker, filled, quantity } = summary;
  if (action === "reassign")
    return `The new broker takes over ${isWorking(summary) ? "the ticket as it stands, with any market in effect" : "pricing its legs"}. ${broker} can then no longer open it.`;
  const traded = `The ${formatQuantity(filled)} that traded stand, and the other ${formatQuantity(quantity - filled)} are cancelled. `;
  return `${filled > 0 ? traded : ""}Any request leaves the crowd's screens, and ${broker} sees your reason. This cannot be undone.`;
}

/** An official's form for cancelling a live ticket, or giving it to another broker. */
export function InterveneDialog({ action, summary, brokers, order, onClose }: Props): ReactElement {
  const [broker, setBroker] = useState("");
  const [reason, setReason] = useState("");
  const send = useFormSender();
  const { errors, submit } = useForm({
    read(reader): Command | undefined {
      if (action === "cancel") return { type: "cancelTicket", reason };
      return broker ? { type: "reassignTicket", broker, reason } : reader.reject("broker", "Choose a broker.");
    },
    send: (command) => send(summary.id, command),
    onSuccess: onClose,
  });
  const others = brokers.filter((badge) => badge !== summary.broker).map((badge): Option => [badge, badge]);
  const title = `${action === "cancel" ? "Cancel" : "Reassign"} ticket ${summary.number}`;
  return (
    <Dialog title={title} onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        {order}
        <p className="text-soft">{effectOf({ action, summary })}</p>
        {action === "reassign" && (
          <SelectField
            label="New broker"
            value={broker}
            options={[["", "Choose…"], ...others]}
            hint={others.length === 0 ? "No other broker has joined. The administrator can invite one." : undefined}
            error={errors.broker}
            onChange={setBroker}
          />
        )}
        <TextField
          label="Reason"
          maxLength={MAX_NOTE_LENGTH}
          value={reason}
          error={errors.reason}
          onChange={setReason}
        />
        {errors.form && <Notice tone="bad">{errors.form}</Notice>}
        <button type="submit" className="button button-strong h-12">
          {title}
        </button>
      </form>
    </Dialog>
  );
}

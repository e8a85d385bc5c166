import { type ReactElement, useState } from "react";
import { MAX_NAME_LENGTH } from "../../../shared/cross/model/ticket.ts";
import type { FirmQuestionProps } from "../../data/membership.ts";
import { TextField } from "../../ui/form/field.tsx";

/**
 * Asks a floor's broker for the originating firm, on the new ticket's heading line. It holds nothing up, and the firm
 * carries over, so it is gone from the next ticket.
 */
export function FirmQuestion({ firm, onChange }: FirmQuestionProps): ReactElement | null {
  const [isAsking] = useState(firm.trim() === "");
  if (!isAsking) return null;
  return (
    <div className="flex items-center gap-2 text-right">
      <p className="leading-snug">
        <span className="block font-semibold">Which firm?</span>{" "}
        <span className="block text-soft text-xs">For the crowd's fills</span>
      </p>
      <TextField
        isLabelHidden
        label="Which firm sent the order"
        placeholder="Firm"
        className="w-24"
        autoCapitalize="characters"
        maxLength={MAX_NAME_LENGTH}
        value={firm}
        onChange={onChange}
      />
    </div>
  );
}

import type { ReactElement } from "react";
import { contractsToAdjust } from "../../../shared/cross/decide/ruling.ts";
import type { RulingDecision } from "../../../shared/cross/model/dispute.ts";
import type { Cross, Trade } from "../../../shared/cross/model/state.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { type Adjustment, previewOf, queriesAboutAdjustment } from "../../../shared/review/adjustment.ts";
import { nullificationOf } from "../../../shared/review/findings/findings.ts";
import { Dialog } from "../../ui/dialog.tsx";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

export type Confirmation = { title: string; text: string; warnings: string[]; agreement: string };

/** What to ask before a ruling is recorded: any nullification, and an adjustment that looks like a slip. */
export function confirmationFor(
  { number }: Cross,
  trade: Trade,
  decision: RulingDecision,
  adjustment: Adjustment,
  twin: Cross | undefined,
): Confirmation | undefined {
  if (decision === "nullify") {
    return {
      title: `Nullify ticket ${number}'s trade?`,
      text: `All ${formatQuantity(contractsToAdjust(trade))} are taken from everyone who has a fill. The ticket does not reopen, and the next export has the cancels.`,
      warnings:
        twin && nullificationOf(twin)
          ? [`Ticket ${twin.number} is nullified already. The order would have no fill at all.`]
          : [],
      agreement: "Nullify the trade",
    };
  }
  const warnings = queriesAboutAdjustment(trade, adjustment);
  if (warnings.length === 0) return undefined;
  return { title: "Is this right?", text: previewOf(trade, adjustment) ?? "", warnings, agreement: "Adjust it so" };
}

type Props = { confirmation: Confirmation; onAgree(): void; onClose(): void };

export function ConfirmationDialog({ confirmation, onAgree, onClose }: Props): ReactElement {
  return (
    <Dialog title={confirmation.title} onClose={onClose}>
      <div className="flex flex-col gap-2">
        {confirmation.warnings.map((warning) => (
          <Notice key={warning} tone="warn">
            <Figure>{warning}</Figure>
          </Notice>
        ))}
        <p>
          <Figure>{confirmation.text}</Figure>
        </p>
        <div className="mt-2 grid grid-cols-2 gap-2">
          <button type="button" className="button" onClick={onClose}>
            Go back
          </button>
          <button type="button" className="button button-strong" onClick={onAgree}>
            {confirmation.agreement}
          </button>
        </div>
      </div>
    </Dialog>
  );
}

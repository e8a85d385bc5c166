import type { ReactElement } from "react";
import { contractsToAdjust } from "../../../shared/cross/decide/ruling.ts";
import type { CommandOf } from "../../../shared/cross/model/commands.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import { parsePriceFor } from "../../../shared/cross/model/ticket.ts";
import { previewOf } from "../../../shared/review/adjustment.ts";
import { CONTRA_PREFIX, FillFields, readFills } from "../../cross/report/fill-fields.tsx";
import { termsOf } from "../../cross/split/terms.ts";
import { Figure } from "../../ui/figure.tsx";
import { TextField } from "../../ui/form/field.tsx";
import { type Errors, FormReader } from "../../ui/form/form-reader.ts";
import type { AdjustmentDraft } from "./drafts.ts";

export function readAdjustment(
  { ticket }: Trade,
  draft: AdjustmentDraft,
  reader: FormReader,
): Pick<CommandOf<"ruleOnDispute">, "price" | "fills" | "contraFills"> {
  const price = reader.take("price", parsePriceFor(ticket, draft.price)) ?? "0";
  const fromContra = readFills(draft.contraLines, price, reader, CONTRA_PREFIX);
  const contraFills = draft.contraLines.length > 0 ? fromContra : undefined;
  return { price, fills: readFills(draft.lines, price, reader), contraFills };
}

type Props = { trade: Trade; draft: AdjustmentDraft; errors: Errors; onChange: (draft: AdjustmentDraft) => void };

export function AdjustmentFields({ trade, draft, errors, onChange }: Props): ReactElement {
  const { ticket, round, due } = trade;
  const terms = termsOf(ticket, round);
  const reader = new FormReader();
  const preview = previewOf(trade, readAdjustment(trade, draft, reader));
  return (
    <>
      <TextField
        label="Price"
        inputClassName="max-w-32"
        value={draft.price}
        error={errors.price}
        onChange={(price) => onChange({ ...draft, price })}
      />
      <FillFields
        lines={draft.lines}
        outOf={contractsToAdjust(trade)}
        terms={terms}
        errors={errors}
        onChange={(lines) => onChange({ ...draft, lines })}
      />
      {draft.contraLines.length > 0 && (
        <FillFields
          caption="Taken from the contra order"
          lines={draft.contraLines}
          outOf={due?.situation.contra.quantity ?? round.quantity}
          terms={terms}
          errors={errors}
          prefix={CONTRA_PREFIX}
          onChange={(contraLines) => onChange({ ...draft, contraLines })}
        />
      )}
      <p role="status" className="text-[13px] font-medium">
        {reader.isClean && <Figure>{preview ?? "So far this changes nothing."}</Figure>}
      </p>
    </>
  );
}

import { type ReactElement, useState } from "react";
import { isReversible } from "../../../shared/cross/decide/ruling.ts";
import type { Dispute } from "../../../shared/cross/model/dispute.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { type Addition, AdditionDialog } from "./addition-dialog.tsx";
import { DisputeStory } from "./dispute-story.tsx";
import { RulingForm } from "./ruling-form.tsx";
import { useMayDispute, useMayRule } from "./user.ts";

type Props = { record: CrossRecord; trade: Trade; dispute: Dispute; onFiled: () => void };

/** One dispute, with whatever this device's user may add to it. */
export function DisputePanel(props: Props): ReactElement {
  const { record, trade, dispute, onFiled } = props;
  const mayRule = useMayRule();
  const mayDispute = useMayDispute();
  const [adding, setAdding] = useState<Addition>();
  const mayAdd = dispute.ruling ? mayRule && isReversible(record.cross, trade, dispute) : mayDispute;
  return (
    <section aria-label={`Dispute ${dispute.number}`} className="panel p-4">
      <DisputeStory dispute={dispute} trade={trade} />
      {mayAdd && (
        <button
          type="button"
          className="button mt-2"
          onClick={() => setAdding(dispute.ruling ? "reversal" : "statement")}
        >
          {dispute.ruling ? "Reverse the ruling" : "Add a statement"}
        </button>
      )}
      {!dispute.ruling && mayRule && <RulingForm {...props} />}
      {adding && (
        <AdditionDialog
          {...props}
          kind={adding}
          onClose={() => {
            setAdding(undefined);
            onFiled();
          }}
        />
      )}
    </section>
  );
}

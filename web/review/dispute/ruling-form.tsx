import { type ReactElement, use, useRef, useState } from "react";
import { flushSync } from "react-dom";
import { isSame } from "../../../shared/base/canonical.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { agreedMove, type Dispute } from "../../../shared/cross/model/dispute.ts";
import { underlyingOf } from "../../../shared/cross/model/option-class.ts";
import { isVoid, type Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { previewOf, startingSplit } from "../../../shared/review/adjustment.ts";
import { timelineOf } from "../../../shared/review/timeline.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Segmented } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { useTwin } from "../use-twin.ts";
import { AdjustmentFields, readAdjustment } from "./adjustment-fields.tsx";
import { type Confirmation, ConfirmationDialog, confirmationFor } from "./confirmation.tsx";
import { adjustmentDraft, BLANK_RULING, type RulingDraft, rulingKey, useRulingDrafts } from "./drafts.ts";
import { OfficialField } from "./name-fields.tsx";

const RECENT_PRICES = 8;

function RecentPrices({ record, trade }: { record: CrossRecord; trade: Trade }): ReactElement {
  const prices = timelineOf(record.entries).prices.slice(-RECENT_PRICES);
  const { reference, optionClass } = trade.round;
  return (
    <p className="rounded-lg bg-raised p-3 text-[13px]">
      <strong className="block">Recent prices of {underlyingOf(optionClass)}</strong>
      {prices.map(({ at, price }) => `${formatPrice(price)} at ${formatTime(at)}`).join(", ") || "None was noted"}.{" "}
      {reference &&
        `The market came in at ${formatPrice(reference)}, and the class's house threshold is ${optionClass.moveThresholdPercent}%.`}
    </p>
  );
}

function subjectOfRuling(trade: Trade): string {
  if (trade.adjustment) return `The earlier ${trade.adjustment.length > 0 ? "adjustment" : "nullification"}`;
  return isVoid(trade) ? "The broker's “Did not trade”" : "The trade";
}

type Props = { record: CrossRecord; trade: Trade; dispute: Dispute; onFiled: () => void };

/** An official's ruling or, until two agree on a disputed move, an opinion on that. */
export function RulingForm({ record, trade, dispute, onFiled }: Props): ReactElement {
  const person = use(FloorSessionContext)?.person;
  const key = rulingKey(record, trade, dispute.number);
  const draft = useRulingDrafts((drafts) => drafts[key]) ?? BLANK_RULING;
  const change = (changes: Partial<RulingDraft>): void => useRulingDrafts.setState({ [key]: { ...draft, ...changes } });
  const isOpinion = dispute.question === "move" && !agreedMove(dispute);
  const { price, lines, contraLines } = { ...adjustmentDraft(record.cross, trade, startingSplit(trade)), ...draft };
  const adjustment = { price, lines, contraLines };
  const twin = useTwin(record);
  const [confirmation, setConfirmation] = useState<Confirmation>();
  const agreed = useRef<Confirmation>(undefined);
  const form = useRef<HTMLFormElement>(null);
  const send = useFormSender();
  const { errors, submit } = useForm({
    read(reader): Command | undefined {
      const { move, decision } = draft;
      const common = { dispute: dispute.number, reasons: draft.reasons.trim() };
      if (isOpinion && move) return { type: "judgeMove", ...common, isSignificant: move === "yes" };
      if (isOpinion || !decision) return reader.reject("choice", "Choose one.");
      const changes = decision === "adjust" ? readAdjustment(trade, adjustment, reader) : {};
      if (decision === "adjust" && reader.isClean && !previewOf(trade, changes))
        return reader.reject("fills", "This changes nothing. Change a figure, or uphold the trade.");
      // A form that is going to be refused has nothing to ask yet.
      const asked =
        reader.isClean && common.reasons ? confirmationFor(record.cross, trade, decision, changes, twin) : undefined;
      if (asked && !isSame(asked, agreed.current)) return void setConfirmation(asked);
      return { type: "ruleOnDispute", ...common, decision, ...changes };
    },
    send: (command) => send(record.id, command, { role: "official", name: draft.name.trim() }),
    onSuccess() {
      // An opinion leaves the ruling to come, and any split that was carried into it.
      useRulingDrafts.setState({ [key]: isOpinion ? { ...draft, name: "", reasons: "", move: "" } : undefined });
      onFiled();
    },
  });
  function agree(): void {
    agreed.current = confirmation;
    flushSync(() => setConfirmation(undefined));
    form.current?.requestSubmit();
  }
  const failure = errors.fills ?? errors.form;
  if (isOpinion && dispute.opinions.some(({ official }) => official === person?.badge))
    return (
      <Notice tone="info" className="mt-3">
        Your opinion is recorded. The ruling waits until two officials agree.
      </Notice>
    );
  return (
    <form
      ref={form}
      aria-label={`Ruling on dispute ${dispute.number}`}
      className="mt-3 flex flex-col gap-3 border-t pt-3"
      onSubmit={submit}
    >
      {isOpinion && <RecentPrices record={record} trade={trade} />}
      {isOpinion ? (
        <Segmented
          label="Was the move significant? Two different officials must agree."
          value={draft.move}
          error={errors.choice}
          options={[
            ["yes", "Significant"],
            ["no", "Not significant"],
          ]}
          onChange={(move) => change({ move })}
        />
      ) : (
        <Segmented
          label={subjectOfRuling(trade)}
          hint="Uphold lets it stand. Adjust changes its fills or its price. Nullify cancels it."
          value={draft.decision}
          error={errors.choice}
          options={[
            ["uphold", "Uphold"],
            ["adjust", "Adjust"],
            ["nullify", "Nullify"],
          ]}
          onChange={(decision) => change({ decision })}
        />
      )}
      {!isOpinion && draft.decision === "adjust" && (
        <>
          {draft.isFromWhatIf && <Notice tone="hint">These figures come from What if.</Notice>}
          <AdjustmentFields
            trade={trade}
            draft={adjustment}
            errors={errors}
            onChange={(next) => change({ ...next, isFromWhatIf: false })}
          />
        </>
      )}
      <OfficialField value={draft.name} error={errors.name} onChange={(name) => change({ name })} />
      <ProseField
        label="Reasons"
        value={draft.reasons}
        error={errors.reasons}
        onChange={(reasons) => change({ reasons })}
      />
      {failure && <Notice tone="bad">{failure}</Notice>}
      <button type="submit" className="button button-strong h-12">
        {isOpinion ? "Record the opinion" : "Record the ruling"}
        {person && ` as ${person.badge}`}
      </button>
      {confirmation && (
        <ConfirmationDialog confirmation={confirmation} onAgree={agree} onClose={() => setConfirmation(undefined)} />
      )}
    </form>
  );
}

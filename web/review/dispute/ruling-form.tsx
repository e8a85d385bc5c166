import { type ReactElement, use } from "react";
import { sum } from "../../../shared/base/lists.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import { agreedMove, type Dispute, type RulingDecision } from "../../../shared/cross/model/dispute.ts";
import { underlyingOf } from "../../../shared/cross/model/option-class.ts";
import { fillsOf, isVoid, priceOfTrade, type Trade, tradedFills } from "../../../shared/cross/model/state.ts";
import { MAX_NAME_LENGTH } from "../../../shared/cross/model/ticket.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { timelineOf } from "../../../shared/review/timeline.ts";
import { FillFields, type FillText, fillTexts, readFills } from "../../cross/report/fill-fields.tsx";
import { termsOf } from "../../cross/split/terms.ts";
import { useFormSender } from "../../data/form-sender.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { ProseField } from "../../ui/form/prose-field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { deskDraft } from "../desk-draft.ts";

const RECENT_PRICES = 8;

type Draft = {
  name: string;
  reasons: string;
  decision: RulingDecision | "";
  move: "yes" | "no" | "";
  lines?: FillText[];
};

const BLANK: Draft = { name: "", reasons: "", decision: "", move: "" };
const useDrafts = deskDraft<Partial<Record<string, Draft>>>("rulings", {});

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

/** An official's ruling or, until two agree on a disputed move, an opinion on that. An adjustment starts from what was due. */
export function RulingForm({ record, trade, dispute, onFiled }: Props): ReactElement {
  const person = use(FloorSessionContext)?.person;
  const key = `${record.id} ${dispute.number}`;
  const draft = useDrafts((drafts) => drafts[key]) ?? BLANK;
  const change = (changes: Partial<Draft>): void => useDrafts.setState({ [key]: { ...draft, ...changes } });
  const isOpinion = dispute.question === "move" && !agreedMove(dispute);
  const price = priceOfTrade(trade) ?? "0";
  const { round, ticket, due } = trade;
  const startingFills = due?.situation.price === price ? due.outcome.fills : (trade.voided ?? fillsOf(trade));
  const lines = draft.lines ?? fillTexts(round, ticket, round.optionClass.roster, startingFills, price);
  const send = useFormSender();
  const { errors, submit } = useForm({
    read(reader): Command | undefined {
      const { move, decision } = draft;
      const common = { dispute: dispute.number, reasons: draft.reasons.trim() };
      if (isOpinion && move) return { type: "judgeMove", ...common, isSignificant: move === "yes" };
      if (isOpinion || !decision) return reader.reject("choice", "Choose one.");
      const fills = decision === "adjust" ? readFills(lines, price, reader) : undefined;
      return { type: "ruleOnDispute", ...common, decision, fills };
    },
    send: (command) => send(record.id, command, { role: "official", name: draft.name.trim() }),
    onSuccess() {
      useDrafts.setState({ [key]: undefined });
      onFiled();
    },
  });
  const failure = errors.fills ?? errors.form ?? (person && errors.name);
  if (isOpinion && dispute.opinions.some(({ official }) => official === person?.badge))
    return (
      <Notice tone="info" className="mt-3">
        Your opinion is recorded. The ruling waits until two officials agree.
      </Notice>
    );
  return (
    <form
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
        <FillFields
          lines={lines}
          outOf={sum(tradedFills(trade), ({ quantity }) => quantity)}
          terms={termsOf(ticket, round)}
          errors={errors}
          onChange={(next) => change({ lines: next })}
        />
      )}
      {!person && (
        <TextField
          label="Official"
          placeholder="Name or badge"
          maxLength={MAX_NAME_LENGTH}
          value={draft.name}
          error={errors.name}
          onChange={(name) => change({ name })}
        />
      )}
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
    </form>
  );
}

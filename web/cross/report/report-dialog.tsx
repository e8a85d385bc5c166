import { type ReactElement, useState } from "react";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Due } from "../../../shared/cross/model/events.ts";
import {
  contraFillsOf,
  priceOfTrade,
  type Round,
  type TradeFill,
  tradedFills,
  tradeOf,
} from "../../../shared/cross/model/state.ts";
import { MAX_NOTE_LENGTH, parsePriceFor } from "../../../shared/cross/model/ticket.ts";
import { splitAt } from "../../../shared/cross/pricing/split.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import { exchangeDay, exchangeInstant, formatTime } from "../../../shared/market/exchange-time.ts";
import { parseTimeOfDay } from "../../../shared/notation/parse-time.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { TextField } from "../../ui/form/field.tsx";
import type { FormReader } from "../../ui/form/form-reader.ts";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { termsOf } from "../split/terms.ts";
import type { DialogProps } from "../ticket/amend-dialog.tsx";
import { CONTRA_PREFIX, contraTexts, FillFields, type FillText, fillTexts, readFills } from "./fill-fields.tsx";

/** The form starts from the split that was on the screen, as most of it is usually right. */
function startingPoint(
  { cross, priced, members }: View,
  round: Round,
): { price?: Price; due?: Due; lines: FillText[]; contraLines: FillText[] } {
  const trade = cross.trades.find((each) => each.round.number === round.number);
  const price = trade ? priceOfTrade(trade) : (round.proposal ?? priced?.price);
  const split = price === undefined || trade ? undefined : splitAt(cross, round, price);
  const due = trade ? trade.due : split?.ok ? split.value : undefined;
  const fills = trade ? (trade.voided ?? tradedFills(trade)) : (due?.outcome.fills ?? []);
  const contraFills = trade ? contraFillsOf(trade) : (due?.outcome.contraFills ?? []);
  const linesFor = (some: TradeFill[]): FillText[] =>
    fillTexts(round, trade?.ticket ?? cross.ticket, members, some, price);
  return { price, due, lines: linesFor(fills), contraLines: contraTexts(cross.ticket, linesFor(contraFills)) };
}

type Props = DialogProps & { round: Round; onVoid?: () => void };

export function ReportDialog({ view, round, send, onVoid, onClose }: Props): ReactElement {
  const store = useCrossStore();
  const { ticket } = tradeOf(view.cross, round.number) ?? view.cross;
  const [openedAt] = useState(() => store.now());
  const [draft, setDraft] = useState(() => {
    const { price, ...rest } = startingPoint(view, round);
    return { ...rest, price: price === undefined ? "" : view.show(price), time: formatTime(openedAt), reason: "" };
  });

  /** A time that has not yet come today must be on the day of the request. */
  function instantOf(time: string): number {
    if (time === formatTime(openedAt)) return openedAt;
    const today = exchangeInstant(exchangeDay(openedAt), time);
    return today <= store.now() ? today : exchangeInstant(exchangeDay(round.requestedAt), time);
  }

  function read(reader: FormReader): Command | undefined {
    const price = reader.take("price", parsePriceFor(ticket, draft.price));
    const time = reader.take("tradedAt", parseTimeOfDay(draft.time));
    const fills = readFills(draft.lines, price ?? "0", reader);
    const taken = readFills(draft.contraLines, price ?? "0", reader, CONTRA_PREFIX);
    if (!price || !time) return undefined;
    const contraFills = taken.length > 0 || draft.due?.outcome.contraFills.length ? taken : undefined;
    return { type: "reportTrade", price, fills, contraFills, tradedAt: instantOf(time), reason: draft.reason.trim() };
  }

  const { errors, submit } = useForm({ read, send, onSuccess: onClose });

  return (
    <Dialog title="Traded otherwise" isWide onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <p className="text-soft">
          Record what the crowd really traded. It stands beside the split that was due, for an official to review.
        </p>
        <div className="grid grid-cols-2 gap-3">
          <TextField
            label="Price"
            value={draft.price}
            error={errors.price}
            onChange={(price) => setDraft({ ...draft, price })}
          />
          <TextField
            label="Time of the trade (Chicago)"
            value={draft.time}
            error={errors.tradedAt}
            onChange={(time) => setDraft({ ...draft, time })}
          />
        </div>
        <FillFields
          lines={draft.lines}
          outOf={round.quantity}
          terms={termsOf(ticket, round)}
          errors={errors}
          onChange={(lines) => setDraft({ ...draft, lines })}
        />
        {draft.contraLines.length > 0 && (
          <FillFields
            caption="Taken from the contra order"
            lines={draft.contraLines}
            outOf={draft.due?.situation.contra.quantity ?? round.quantity}
            terms={termsOf(ticket, round)}
            errors={errors}
            prefix={CONTRA_PREFIX}
            onChange={(contraLines) => setDraft({ ...draft, contraLines })}
          />
        )}
        {(errors.fills ?? errors.form) && <Notice tone="bad">{errors.fills ?? errors.form}</Notice>}
        <TextField
          label="Reason"
          maxLength={MAX_NOTE_LENGTH}
          value={draft.reason}
          error={errors.reason}
          onChange={(reason) => setDraft({ ...draft, reason })}
        />
        <button type="submit" className="button button-strong h-12">
          Record the trade
        </button>
        {onVoid && (
          <button type="button" className="button" onClick={onVoid}>
            Did not trade
          </button>
        )}
      </form>
    </Dialog>
  );
}

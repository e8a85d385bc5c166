import { type FormEvent, type ReactElement, useState } from "react";
import { splitAt } from "../../shared/cross/split.ts";
import { priceOfTrade, type Round, tradedFills } from "../../shared/cross/state.ts";
import { isNet, LONGEST_NOTE } from "../../shared/cross/ticket.ts";
import type { View } from "../../shared/cross/view.ts";
import type { Price } from "../../shared/market/decimal.ts";
import { exchangeDay, exchangeInstant, formatTime, parseTimeOfDay } from "../../shared/market/exchange-time.ts";
import { parseNetPrice, parseOutright } from "../../shared/market/price.ts";
import { useHome } from "../data/home-provider.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";
import { besideField, type Errors, FormReader, focusFirstError } from "../ui/form-errors.ts";
import { Notice } from "../ui/notice.tsx";
import { FillFields, type FillText, fillTexts, readFills } from "./fill-fields.tsx";
import { termsOf } from "./split/terms.ts";
import type { DialogProps } from "./ticket/amend-dialog.tsx";

/** The form starts from the split that was on the screen, as most of it is usually right. */
function startingPoint({ cross, priced, members }: View, round: Round): { price?: Price; lines: FillText[] } {
  const trade = cross.trades.find((each) => each.round.number === round.number);
  const price = trade ? priceOfTrade(trade) : (round.proposal ?? priced?.price);
  const split = price === undefined || trade ? undefined : splitAt(cross, round, price);
  const fills = trade ? tradedFills(trade) : split?.ok ? split.value.outcome.fills : [];
  return { price, lines: fillTexts(round, cross.ticket.side, members, fills, price) };
}

export function ReportDialog({ view, round, send, onClose }: DialogProps & { round: Round }): ReactElement {
  const home = useHome();
  const { ticket } = view.cross;
  const [openedAt] = useState(() => home.now());
  const [draft, setDraft] = useState(() => {
    const { price, lines } = startingPoint(view, round);
    return { lines, price: price === undefined ? "" : view.show(price), time: formatTime(openedAt), reason: "" };
  });
  const [errors, setErrors] = useState<Errors>({});

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const reader = new FormReader();
    const price = reader.take(
      "price",
      isNet(ticket) ? parseNetPrice(draft.price, ticket.side) : parseOutright(draft.price),
    );
    const time = reader.take("tradedAt", parseTimeOfDay(draft.time));
    const fills = readFills(draft.lines, price ?? "0", reader);
    if (price && time && reader.isClean) {
      // A time still to come today is on the day of the request.
      const today = exchangeInstant(exchangeDay(openedAt), time);
      const tradedAt =
        time === formatTime(openedAt)
          ? openedAt
          : today <= home.now()
            ? today
            : exchangeInstant(exchangeDay(round.requestedAt), time);
      const answer = await send({ type: "reportTrade", price, fills, tradedAt, reason: draft.reason.trim() });
      if (answer.ok) return onClose();
      setErrors(besideField(answer.refusal));
    } else setErrors(reader.errors);
    focusFirstError(form);
  }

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
        {(errors.fills ?? errors.form) && <Notice tone="bad">{errors.fills ?? errors.form}</Notice>}
        <TextField
          label="Reason"
          maxLength={LONGEST_NOTE}
          value={draft.reason}
          error={errors.reason}
          onChange={(reason) => setDraft({ ...draft, reason })}
        />
        <button type="submit" className="button button-strong h-12">
          Record the trade
        </button>
      </form>
    </Dialog>
  );
}

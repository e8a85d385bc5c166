import { type FormEvent, type ReactElement, useState } from "react";
import { CONTRA_ID } from "../../shared/allocation/case.ts";
import { type Party, partyOf } from "../../shared/allocation/outcome.ts";
import { ADDED, splitAt } from "../../shared/cross/split.ts";
import { fillsOf, priceOfTrade, type Round } from "../../shared/cross/state.ts";
import { isNet, LONGEST_NOTE } from "../../shared/cross/ticket.ts";
import type { Price } from "../../shared/market/decimal.ts";
import { exchangeDay, exchangeInstant, formatTime, parseTimeOfDay } from "../../shared/market/exchange-time.ts";
import { parseNetPrice, parseOutright } from "../../shared/market/price.ts";
import { formatQuantity as count, parseQuantity, sum } from "../../shared/market/quantity.ts";
import { useHome } from "../data/home-provider.tsx";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/field.tsx";
import { besideField, type Errors, FormReader, focusFirstError } from "../ui/form-errors.ts";
import { Notice } from "../ui/notice.tsx";
import { termsOf } from "./split/terms.ts";
import type { DialogProps } from "./ticket/amend-dialog.tsx";
import type { View } from "./view.ts";

type Line = { id: string; party: Party; text: string; ownPrice?: Price };

/** The form starts from the split that was on the screen, as most of it is usually right. */
function startingPoint({ cross, priced, members }: View, round: Round): { price?: Price; lines: Line[] } {
  const trade = cross.trades.find((each) => each.round.number === round.number);
  const price = trade ? priceOfTrade(trade) : (round.proposal ?? priced?.price);
  const split = price === undefined || trade ? undefined : splitAt(cross, round, price);
  const fills = trade ? fillsOf(trade) : split?.ok ? split.value.outcome.fills : [];
  const customers = round.customers.filter(({ side }) => side !== cross.ticket.side).map(({ id }) => id);
  const parties: { id: string; party: Party }[] = [
    ...[...new Set([...customers, "BOOK"])].map((id) => ({ id, party: "customer" as const })),
    { id: CONTRA_ID, party: "firm" },
    ...members.map(({ badge, role }) => ({ id: badge, party: partyOf(role) })),
  ];
  const lines = parties.map((each) => {
    const theirs = fills.filter(({ id }) => id === each.id || id === each.id + ADDED);
    const quantity = sum(theirs, (fill) => fill.quantity);
    return {
      ...each,
      text: quantity ? count(quantity) : "",
      ownPrice: theirs.find((fill) => fill.price !== price)?.price,
    };
  });
  return { price, lines };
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
  const tally = new FormReader();
  const total = sum(draft.lines, ({ id, text }) => tally.optional(id, text, (typed) => parseQuantity(typed, 0)) ?? 0);

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const reader = new FormReader();
    const price = reader.take(
      "price",
      isNet(ticket) ? parseNetPrice(draft.price, ticket.side) : parseOutright(draft.price),
    );
    const time = reader.take("tradedAt", parseTimeOfDay(draft.time));
    const fills = draft.lines.flatMap(({ id, party, text, ownPrice }) => {
      const quantity = reader.optional(id, text, (typed) => parseQuantity(typed, 0));
      return quantity && price ? [{ id, party, quantity, price: ownPrice ?? price }] : [];
    });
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
        <fieldset className="grid grid-cols-3 gap-3 md:grid-cols-7">
          <legend className="caption mb-2">
            Contracts traded: {count(total)} of {count(round.quantity)}
          </legend>
          {draft.lines.map((line, index) => (
            <TextField
              key={line.id}
              label={
                (line.id === CONTRA_ID ? termsOf(ticket, round).contraName : line.id) +
                (line.ownPrice ? ` at ${view.show(line.ownPrice)}` : "")
              }
              inputMode="numeric"
              placeholder="0"
              value={line.text}
              error={errors[line.id]}
              onChange={(text) => setDraft({ ...draft, lines: draft.lines.with(index, { ...line, text }) })}
            />
          ))}
        </fieldset>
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

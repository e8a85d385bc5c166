import type { ReactElement } from "react";
import { CONTRA_ID } from "../../../shared/allocation/case.ts";
import { type Party, partyOf } from "../../../shared/allocation/outcome.ts";
import { sum } from "../../../shared/base/lists.ts";
import type { Member } from "../../../shared/cross/model/option-class.ts";
import { byOwner } from "../../../shared/cross/model/owners.ts";
import type { Round, TradeFill } from "../../../shared/cross/model/state.ts";
import type { Ticket } from "../../../shared/cross/model/ticket.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { formatQuantity as count } from "../../../shared/market/quantity.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { TextField } from "../../ui/form/field.tsx";
import { type Errors, FormReader } from "../../ui/form/form-reader.ts";
import { contraOrderList } from "../record/order-facts.ts";
import { nameOf, type Terms } from "../split/terms.ts";

/** One party's contracts as they are being typed. `ownPrice` is set if it trades away from the cross price. */
export type FillText = { id: string; party: Party; text: string; ownPrice?: Price };

/** A line for everyone who could have traded, starting from `fills`. */
export function fillTexts(
  round: Round,
  { side, contra }: Ticket,
  members: readonly Pick<Member, "badge" | "role">[],
  fills: readonly TradeFill[],
  price: Price | undefined,
): FillText[] {
  const customers = [...round.customers.filter((order) => order.side !== side).map(({ id }) => id), "BOOK"];
  const parties = new Map<string, Party>([
    ...customers.map((id) => [id, "customer"] as const),
    [CONTRA_ID, "firm"],
    ...[...members, ...round.quotes, ...round.responses].map(({ badge, role }) => [badge, partyOf(role)] as const),
  ]);
  if (contra.kind === "none") parties.delete(CONTRA_ID);
  const owned = byOwner(fills);
  for (const { id, party } of owned) if (!parties.has(id)) parties.set(id, party);
  return [...parties].map(([id, party]) => {
    const theirs = owned.filter((fill) => fill.id === id);
    const quantity = sum(theirs, (fill) => fill.quantity);
    return {
      id,
      party,
      text: quantity ? count(quantity) : "",
      // A customer who has no fill yet would trade at their own order's price.
      ownPrice: (quantity ? theirs : round.customers.filter((order) => order.id === id)).find(
        (each) => each.price !== price,
      )?.price,
    };
  });
}

/** The lines for what members take from the contra order. They can take only from another customer's. */
export function contraTexts({ contra }: Ticket, lines: FillText[]): FillText[] {
  return contra.kind === "customer" ? lines.filter(({ party }) => party === "dpm" || party === "crowd") : [];
}

export const CONTRA_PREFIX = "contra.";

/** `prefix` keeps apart the errors of two sets of fills in one form. */
export function readFills(lines: readonly FillText[], price: Price, reader: FormReader, prefix = ""): TradeFill[] {
  return lines.flatMap(({ id, party, text, ownPrice }) => {
    const quantity = reader.optional(prefix + id, text, (typed) => parseQuantity(typed, 0));
    return quantity ? [{ id, party, quantity, price: ownPrice ?? price }] : [];
  });
}

type Props = {
  lines: FillText[];
  caption?: string;
  outOf: number;
  terms: Terms;
  errors: Errors;
  prefix?: string;
  onChange: (lines: FillText[]) => void;
};

export function FillFields({
  lines,
  caption = "Contracts",
  outOf,
  terms,
  errors,
  prefix = "",
  onChange,
}: Props): ReactElement {
  const total = sum(readFills(lines, "0", new FormReader()), ({ quantity }) => quantity);
  const { ticket } = terms;
  // The record holds several contra orders' contracts as one fill, so they are typed as one.
  const several =
    lines.some(({ id }) => id === CONTRA_ID) &&
    ticket &&
    contraOrderList(ticket, (price) => formatPrice(price, terms.style), "; ");
  const name = (id: string): string => (several && id === CONTRA_ID ? "All contra orders" : nameOf(id, terms));
  const sharesEach = ticket?.tie && decimal(ticket.tie.delta).times(terms.multiplier).toFixed();
  return (
    <fieldset className="grid min-w-0 grid-cols-[repeat(auto-fill,minmax(5.5rem,1fr))] gap-2">
      <legend className="caption mb-2">
        {caption}: {count(total)} of {count(outOf)}
      </legend>
      {lines.map((line, index) => (
        <TextField
          key={line.id}
          label={name(line.id) + (line.ownPrice ? ` at ${formatPrice(line.ownPrice, terms.style)}` : "")}
          className={`[&_label]:truncate ${line.ownPrice || name(line.id).length > 12 ? "col-span-2" : ""}`}
          inputMode="numeric"
          placeholder="0"
          value={line.text}
          error={errors[prefix + line.id]}
          onChange={(text) => onChange(lines.with(index, { ...line, text }))}
        />
      ))}
      {(several || (sharesEach && !prefix)) && (
        <p className="col-span-full text-soft text-xs wrap-anywhere">
          {several && `The contra orders fill in turn: ${several}. `}
          {ticket?.tie && `Each contract goes with ${sharesEach} shares at ${formatPrice(ticket.tie.price)}.`}
        </p>
      )}
    </fieldset>
  );
}

import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import {
  asQuoted,
  MAX_NAME_LENGTH,
  MAX_NOTE_LENGTH,
  NO_CONTRA,
  type Ticket,
} from "../../../shared/cross/model/ticket.ts";
import { hedgeOf, type Tie } from "../../../shared/cross/model/tie.ts";
import type { Leg } from "../../../shared/market/legs.ts";
import { opposite, type Side } from "../../../shared/market/side.ts";
import { readLine } from "../../../shared/notation/grammar.ts";
import type { Calendar } from "../../../shared/notation/instrument.ts";
import { parseDelta, parseLimit } from "../../../shared/notation/order-terms.ts";
import { parseOutright } from "../../../shared/notation/parse-price.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import type { FormReader } from "../../ui/form/form-reader.ts";
import { legsIn, type Note, type TicketDraft } from "./ticket-draft.ts";

function readNote(text: string, maxLength = MAX_NAME_LENGTH): Result<string> {
  const note = text.trim();
  return note.length <= maxLength
    ? accept(note)
    : refuse("invalid", `This is ${note.length} characters, and ${maxLength} is the most.`);
}

function chosen(side: Side | "", message: string): Result<Side> {
  return side ? accept(side) : refuse("invalid", message);
}

function sizeOf(text: string, place: number): Result<number> {
  return text.trim() ? parseQuantity(text) : refuse("invalid", `Contra order ${place} needs its size.`);
}

function readContra(draft: TicketDraft, side: Side, isNet: boolean, reader: FormReader): Ticket["contra"] {
  const kind = draft["contra.kind"];
  if (kind === "none") return NO_CONTRA;
  const others = draft["contra.others"].map((row, index) => ({
    account: reader.take(`contra.others[${index}].account`, readNote(row.account)) ?? "",
    quantity: reader.take(`contra.others[${index}].quantity`, sizeOf(row.quantity, index + 2)) ?? 0,
    limit: reader.take(`contra.others[${index}].limit`, parseLimit(row.limit, side, isNet)),
  }));
  const size = draft["contra.quantity"];
  return {
    kind,
    quantity:
      others.length > 0
        ? reader.take("contra.quantity", sizeOf(size, 1))
        : reader.optional("contra.quantity", size, parseQuantity),
    limit: reader.take("contra.limit", parseLimit(draft["contra.limit"], side, isNet)),
    account: reader.take("contra.account", readNote(draft["contra.account"])) ?? "",
    firmIsDpm: draft["contra.firmIsDpm"],
    others: others.length > 0 ? others : undefined,
  };
}

function readTie(draft: TicketDraft, side: Side, legs: Leg[], reader: FormReader): Tie | undefined {
  if (!draft["tie.price"].trim() && !draft["tie.delta"].trim()) return undefined;
  const price = reader.take("tie.price", parseOutright(draft["tie.price"]));
  const delta = reader.take("tie.delta", parseDelta(draft["tie.delta"]));
  const hedge = hedgeOf(legs);
  const stock =
    hedge ?? reader.take("tie.stock", chosen(draft["tie.stock"], "Say whether the customer buys or sells the stock."));
  if (!price || !delta || !stock) return undefined;
  return { price, delta, buyerStock: hedge ?? (side === "buy" ? stock : opposite(stock)) };
}

export function readTicketDraft(draft: TicketDraft, calendar: Calendar, reader: FormReader): Ticket | undefined {
  const problem = draft.line.trim() && readLine(draft.line, "order", calendar).problem;
  if (problem) return reader.take<Ticket>("line", refuse("not-a-ticket", problem));
  const { capacity, position, allOrNone } = draft;
  const note = (field: Note, maxLength?: number): string => reader.take(field, readNote(draft[field], maxLength)) ?? "";
  const side = reader.take("side", chosen(draft.side, "Choose buy or sell.")) ?? "buy";
  const legs = legsIn(draft, calendar, reader);
  const quantity = reader.take("quantity", parseQuantity(draft.quantity));
  const isNet = (legs?.length ?? draft.legRows.length) > 1;
  const terms = {
    side,
    capacity,
    position,
    allOrNone,
    limit: reader.take("limit", parseLimit(draft.limit, side, isNet)),
    account: note("account"),
    firm: note("firm"),
    giveUp: note("giveUp"),
    contingencies: note("contingencies", MAX_NOTE_LENGTH),
    related: note("related", MAX_NOTE_LENGTH),
    tie: legs && readTie(draft, side, legs, reader),
    contra: readContra(draft, opposite(side), isNet, reader),
  };
  return legs && quantity && reader.isClean ? asQuoted({ ...terms, legs, quantity }) : undefined;
}

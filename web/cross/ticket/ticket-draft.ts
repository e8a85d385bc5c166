import type { Ticket } from "../../../shared/cross/model/ticket.ts";
import { stockSideOf } from "../../../shared/cross/model/tie.ts";
import { decimal, type Price } from "../../../shared/market/decimal.ts";
import type { Leg } from "../../../shared/market/legs.ts";
import { formatPrice, type PriceStyle } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Side } from "../../../shared/market/side.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { readLine } from "../../../shared/notation/grammar.ts";
import type { Calendar } from "../../../shared/notation/instrument.ts";
import type { TypedTie } from "../../../shared/notation/order-terms.ts";
import { parseLegs } from "../../../shared/notation/parse-order.ts";
import type { FormReader } from "../../ui/form/form-reader.ts";
import { type LegRow, legRowsOf, readLegRows } from "./leg-rows.ts";

export type Note = "account" | "firm" | "giveUp" | "contingencies" | "related";

/** A further contra order as it is being typed. */
export type ContraRow = { key: number; account: string; quantity: string; limit: string };

/** A ticket as it is being typed. Its keys are the paths that refusals name. */
export type TicketDraft = Pick<Ticket, "capacity" | "position" | "allOrNone" | Note> &
  Record<
    | "line"
    | "quantity"
    | "legs"
    | "limit"
    | "contra.quantity"
    | "contra.limit"
    | "contra.account"
    | "tie.price"
    | "tie.delta",
    string
  > & {
    /** Empty while a typed line gives no side, so that the broker has to choose. */
    side: Side | "";
    /** What the customer does in the stock. It is asked for only where the legs leave it open. */
    "tie.stock": Side | "";
    "contra.others": ContraRow[];
    "contra.kind": Ticket["contra"]["kind"];
    "contra.firmIsDpm": boolean;
    /** Empty while the order is typed as one series or strategy in `legs`. */
    legRows: LegRow[];
  };

export const BLANK_DRAFT: TicketDraft = {
  line: "",
  side: "buy",
  quantity: "",
  legs: "",
  legRows: [],
  limit: "",
  capacity: "customer",
  position: "open",
  allOrNone: false,
  account: "",
  firm: "",
  giveUp: "",
  contingencies: "",
  related: "",
  "contra.kind": "facilitation",
  "contra.quantity": "",
  "contra.limit": "",
  "contra.account": "",
  "contra.firmIsDpm": false,
  "contra.others": [],
  "tie.price": "",
  "tie.delta": "",
  "tie.stock": "",
};

/**
 * Only the firm and the give-up carry over. A stale term, such as Solicited, could cost the next order its guarantee.
 */
export function nextDraft({ firm, giveUp }: TicketDraft): TicketDraft {
  return { ...BLANK_DRAFT, firm, giveUp };
}

/** The first release also carried over the position and the contra kind. This resets them in a draft with no order. */
export function resumedDraft(draft: TicketDraft): TicketDraft {
  const hasOrder = [draft.line, draft.quantity, draft.legs, draft.legRows].some(({ length }) => length > 0);
  return hasOrder ? draft : { ...draft, position: BLANK_DRAFT.position, "contra.kind": BLANK_DRAFT["contra.kind"] };
}

function priceText(price: Price | undefined, style: PriceStyle): string {
  return price === undefined ? "" : formatPrice(price, style);
}

function legFields(legs: Leg[]): Pick<TicketDraft, "legs" | "legRows"> {
  return legs.length > 1 ? { legs: "", legRows: legRowsOf(legs) } : { legs: formatLegs(legs), legRows: [] };
}

function tieFields(tie: TypedTie | undefined): Pick<TicketDraft, "tie.price" | "tie.delta"> {
  const delta = tie && decimal(tie.delta).times(100);
  // Without its percent sign, a delta under 1 would read back as a share of one.
  return {
    "tie.price": priceText(tie?.price, "decimal"),
    "tie.delta": delta ? `${delta}${delta.lt(1) ? "%" : ""}` : "",
  };
}

export function legsIn({ legs, legRows }: TicketDraft, calendar: Calendar, reader: FormReader): Leg[] | undefined {
  return legRows.length > 0 ? readLegRows(legRows, calendar, reader) : reader.take("legs", parseLegs(legs, calendar));
}

export function ticketDraftOf({ contra, tie, ...ticket }: Ticket, style: PriceStyle): TicketDraft {
  return {
    ...ticket,
    line: "",
    quantity: formatQuantity(ticket.quantity),
    ...legFields(ticket.legs),
    limit: priceText(ticket.limit, style),
    "contra.kind": contra.kind,
    "contra.quantity": contra.quantity === undefined ? "" : formatQuantity(contra.quantity),
    "contra.limit": priceText(contra.limit, style),
    "contra.account": contra.account,
    "contra.firmIsDpm": contra.firmIsDpm,
    "contra.others": (contra.others ?? []).map(({ account, quantity, limit }, key) => ({
      key,
      account,
      quantity: formatQuantity(quantity),
      limit: priceText(limit, style),
    })),
    ...tieFields(tie),
    "tie.stock": tie ? stockSideOf(tie, ticket.side) : "",
  };
}

/** A line fills in the fields under it, as far as it can be read. What the last line had set, and this one does not, is cleared. */
export function withLine(draft: TicketDraft, line: string, calendar: Calendar): TicketDraft {
  const before = readLine(draft.line, "order", calendar).order;
  const { side, quantity, legs, limit, tie, position, allOrNone } = readLine(line, "order", calendar).order;
  const style = /\d\/\d+\s*$|[¼-¾⅛-⅞]\s*$/.test(line) ? "fraction" : "decimal";
  return {
    ...draft,
    line,
    side: side ?? (line.trim() === "" ? BLANK_DRAFT.side : ""),
    quantity: quantity ? formatQuantity(quantity) : "",
    ...(legs ? legFields(legs) : { legs: "", legRows: [] }),
    limit: priceText(limit, style),
    ...((tie || before.tie) && tieFields(tie)),
    position: position ?? (before.position ? BLANK_DRAFT.position : draft.position),
    allOrNone: allOrNone ?? (!before.allOrNone && draft.allOrNone),
  };
}

/** Gives a field its value, its message and the way to change it. */
export type Bind = <Field extends keyof TicketDraft>(
  field: Field,
) => { value: TicketDraft[Field]; error?: string; onChange: (value: TicketDraft[Field]) => void };

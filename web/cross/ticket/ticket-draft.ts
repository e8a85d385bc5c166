import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { asQuoted, MAX_NAME_LENGTH, MAX_NOTE_LENGTH, type Ticket } from "../../../shared/cross/model/ticket.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import type { Price } from "../../../shared/market/decimal.ts";
import type { Leg } from "../../../shared/market/legs.ts";
import { formatPrice, type PriceStyle } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { opposite } from "../../../shared/market/side.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { parseLegs } from "../../../shared/notation/parse-legs.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { parseLimit, parseTicketLine } from "../../../shared/notation/shorthand.ts";
import type { FormReader } from "../../ui/form/form-reader.ts";
import { type LegRow, legRowsOf, readLegRows } from "./leg-rows.ts";

type Note = "account" | "firm" | "giveUp" | "contingencies" | "related";

/** A ticket as it is being typed. Its keys are the paths that refusals name. */
export type TicketDraft = Pick<Ticket, "side" | "capacity" | "position" | "allOrNone" | Note> &
  Record<"line" | "quantity" | "legs" | "limit" | "contra.quantity" | "contra.limit" | "contra.account", string> & {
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

export function legsIn({ legs, legRows }: TicketDraft, today: Day, reader: FormReader): Leg[] | undefined {
  return legRows.length > 0 ? readLegRows(legRows, today, reader) : reader.take("legs", parseLegs(legs, today));
}

export function ticketDraftOf({ contra, ...ticket }: Ticket, style: PriceStyle): TicketDraft {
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
  };
}

/** Sets the one-line shorthand and, if it parses, fills in the fields from it. */
export function withLine(draft: TicketDraft, line: string, today: Day): TicketDraft {
  const order = parseTicketLine(line, today);
  if (!order.ok)
    return { ...draft, line, ...(draft.line === "" ? {} : { quantity: "", legs: "", legRows: [], limit: "" }) };
  const { side, quantity, legs, limit } = order.value;
  const style = /\d\/\d+\s*$|[¼-¾⅛-⅞]\s*$/.test(line) ? "fraction" : "decimal";
  return {
    ...draft,
    line,
    side,
    quantity: formatQuantity(quantity),
    ...legFields(legs),
    limit: priceText(limit, style),
  };
}

function readNote(text: string, most: number): Result<string> {
  const note = text.trim();
  return note.length <= most
    ? accept(note)
    : refuse("invalid", `This is ${note.length} characters, and ${most} is the most.`);
}

export function readTicketDraft(draft: TicketDraft, today: Day, reader: FormReader): Ticket | undefined {
  reader.optional("line", draft.line, (line) => parseTicketLine(line, today));
  if (!reader.isClean) return undefined;
  const { side, capacity, position, allOrNone } = draft;
  const note = (field: Note | "contra.account", most = MAX_NAME_LENGTH): string =>
    reader.take(field, readNote(draft[field], most)) ?? "";
  const legs = legsIn(draft, today, reader);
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
    contra: {
      kind: draft["contra.kind"],
      quantity: reader.optional("contra.quantity", draft["contra.quantity"], parseQuantity),
      limit: reader.take("contra.limit", parseLimit(draft["contra.limit"], opposite(side), isNet)),
      account: note("contra.account"),
      firmIsDpm: draft["contra.firmIsDpm"],
    },
  };
  return legs && quantity && reader.isClean ? asQuoted({ ...terms, legs, quantity }) : undefined;
}

import { CONTRA_ID } from "../../allocation/case.ts";
import type { Round, Trade } from "../../cross/model/state.ts";
import { isNet, type Ticket } from "../../cross/model/ticket.ts";
import { formatTie, stockSideOf, type Tie } from "../../cross/model/tie.ts";
import { contraOrderFor } from "../../cross/pricing/contra-orders.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { legPricesOf } from "../../cross/record/trade-lines.ts";
import { opposite, type Side } from "../../market/side.ts";
import type { Match } from "./matches.ts";

export type Capacity = "customer" | "professional" | "broker-dealer" | "firm" | "market-maker";

type Note = "contingencies" | "related" | "tradedOtherwise" | "capacity" | "stock" | "legs" | "changed";
type Identified = Pick<CrossRecord, "id" | "cross">;

/** Whoever is on one side of a match, with as much as the record knows of them. */
export type Principal = {
  side: Side;
  order?: { id: string; ticketNumber: number };
  capacity?: Capacity;
  position?: Ticket["position"];
  isSolicited?: boolean;
  isInStock?: boolean;
  names: Partial<Record<"account" | "firm" | "giveUp" | "trader" | "customer", string>>;
  notes?: Partial<Record<Note, string>>;
};

/** A ticket does not say whether a solicited party is a customer. */
const CONTRA_CAPACITY = { facilitation: "firm", customer: "customer", solicited: undefined, none: undefined } as const;

function original({ id, cross }: Identified, trade: Trade, { price }: Match): Principal {
  const { ticket, report } = trade;
  const { side, capacity, position, account, firm, giveUp, contingencies, related } = ticket;
  return {
    side,
    order: { id, ticketNumber: cross.number },
    capacity,
    position,
    names: { account, firm, giveUp },
    notes: {
      contingencies,
      related,
      tradedOtherwise: report?.reason,
      // FIX 4.4 has no code for a professional, a tie or legs that are yet to be priced.
      capacity: capacity === "professional" ? capacity : undefined,
      stock: ticket.tie && formatTie(ticket.tie),
      legs: isNet(ticket) && legPricesOf(trade, price).length === 0 ? "not priced" : undefined,
    },
  };
}

function contra({ id, cross }: Identified, { ticket }: Trade, contraId: string): Principal {
  const { kind } = ticket.contra;
  const order = contraOrderFor(ticket, contraId);
  return {
    side: opposite(ticket.side),
    order: { id: `${id}-${order ? contraId : CONTRA_ID}`, ticketNumber: cross.number },
    capacity: CONTRA_CAPACITY[kind],
    isSolicited: kind === "solicited",
    names: { account: (order ?? ticket.contra).account, firm: kind === "facilitation" ? ticket.firm : undefined },
  };
}

function memberCapacity({ responses, quotes, optionClass }: Round, { id, party }: Match): Capacity | undefined {
  const role = [...responses, ...quotes, ...optionClass.roster].find(({ badge }) => badge === id)?.role;
  return party === "dpm" || role === "dpm" ? "market-maker" : role;
}

function counterparty({ round }: Trade, match: Match, side: Side): Principal {
  return match.party === "customer"
    ? { side, capacity: "customer", names: { customer: match.id } }
    : { side, capacity: memberCapacity(round, match), names: { trader: match.id } };
}

/** The broker's order, then whoever took it. */
export function principalsOf(record: Identified, trade: Trade, match: Match): [Principal, Principal] {
  const { side } = trade.ticket;
  if (match.from) return [contra(record, trade, match.from), counterparty(trade, match, side)];
  return [
    original(record, trade, match),
    match.party === "firm" ? contra(record, trade, match.id) : counterparty(trade, match, opposite(side)),
  ];
}

/** The same party in the stock that the options are tied to. Only the options open or close a position. */
export function inStock(tie: Tie, { position, ...principal }: Principal): Principal {
  return { ...principal, side: stockSideOf(tie, principal.side), isInStock: true };
}

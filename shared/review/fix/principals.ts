import type { Round, Trade } from "../../cross/model/state.ts";
import type { Ticket } from "../../cross/model/ticket.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { opposite, type Side } from "../../market/side.ts";
import type { Match } from "./matches.ts";

export type Capacity = "customer" | "professional" | "broker-dealer" | "firm" | "market-maker";

/** Whoever is on one side of a match, with as much as the record knows of them. */
export type Principal = {
  side: Side;
  order?: { id: string; ticketNumber: number };
  capacity?: Capacity;
  position?: Ticket["position"];
  isSolicited?: boolean;
  names: Partial<Record<"account" | "firm" | "giveUp" | "trader" | "customer", string>>;
  notes?: Partial<Record<"contingencies" | "related" | "tradedOtherwise", string>>;
};

/** A ticket does not say whether a solicited party is a customer. */
const CONTRA_CAPACITY = { facilitation: "firm", customer: "customer", solicited: undefined, none: undefined } as const;

function original({ id, cross }: CrossRecord, { ticket, report }: Trade): Principal {
  const { side, capacity, position, account, firm, giveUp, contingencies, related } = ticket;
  return {
    side,
    order: { id, ticketNumber: cross.number },
    capacity,
    position,
    names: { account, firm, giveUp },
    notes: { contingencies, related, tradedOtherwise: report?.reason },
  };
}

function contra({ id, cross }: CrossRecord, { ticket }: Trade): Principal {
  const { kind, account } = ticket.contra;
  return {
    side: opposite(ticket.side),
    order: { id: `${id}-contra`, ticketNumber: cross.number },
    capacity: CONTRA_CAPACITY[kind],
    isSolicited: kind === "solicited",
    names: { account, firm: kind === "facilitation" ? ticket.firm : undefined },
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
export function principalsOf(record: CrossRecord, trade: Trade, match: Match): [Principal, Principal] {
  const { side } = trade.ticket;
  if (match.from === "contra") return [contra(record, trade), counterparty(trade, match, side)];
  return [
    original(record, trade),
    match.party === "firm" ? contra(record, trade) : counterparty(trade, match, opposite(side)),
  ];
}

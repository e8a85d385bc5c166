import { CONTRA_ID, type ContraKind } from "../../../shared/allocation/case.ts";
import { styleOfClass } from "../../../shared/cross/model/option-class.ts";
import type { Round } from "../../../shared/cross/model/state.ts";
import { contraNameOf, type Ticket } from "../../../shared/cross/model/ticket.ts";
import { contraOrderFor } from "../../../shared/cross/pricing/contra-orders.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";
import type { PartyNames } from "./split-bar.tsx";

/** What is needed to show a split: its price style, its dollars per point, the contra order's name, and any ticket. */
export type Terms = { style: PriceStyle; multiplier: number; contraName: string; ticket?: Ticket };

export function nameOf(id: string, { contraName, ticket }: Terms): string {
  const contraOrder = ticket && contraOrderFor(ticket, id);
  if (contraOrder || id === CONTRA_ID) return contraOrder?.name ?? contraName;
  return id === "specialist" ? "Specialist" : id;
}

export function termsOf(ticket: Ticket, { optionClass }: Round): Terms {
  return {
    style: styleOfClass(optionClass),
    multiplier: optionClass.multiplier,
    contraName: contraNameOf(ticket),
    ticket,
  };
}

/**
 * The label of the contra order's total, which is its guarantee and any balance together. Only a facilitation is the
 * firm's own order. An empty label leaves the total out.
 */
export function partyNames(kind: ContraKind | undefined): PartyNames {
  if (kind === "none") return { firm: "" };
  return { firm: kind === undefined || kind === "facilitation" ? "Firm total" : "Contra" };
}

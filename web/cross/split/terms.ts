import type { ContraKind } from "../../../shared/allocation/case.ts";
import { styleOfClass } from "../../../shared/cross/model/option-class.ts";
import type { Round } from "../../../shared/cross/model/state.ts";
import { contraNameOf, type Ticket } from "../../../shared/cross/model/ticket.ts";
import type { Terms } from "./fill-table.tsx";
import type { PartyNames } from "./split-bar.tsx";

export function termsOf(ticket: Ticket, { optionClass }: Round): Terms {
  return {
    style: styleOfClass(optionClass),
    multiplier: optionClass.multiplier,
    contraName: contraNameOf(ticket),
    ticket,
  };
}

/** Only a facilitation is the firm's own order. Its total is the guarantee and any balance together. With no contra order there is no total. */
export function partyNames(kind: ContraKind | undefined): PartyNames {
  if (kind === "none") return { firm: "" };
  return { firm: kind === undefined || kind === "facilitation" ? "Firm total" : "Contra" };
}

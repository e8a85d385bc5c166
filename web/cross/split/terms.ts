import type { ContraKind } from "../../../shared/allocation/case.ts";
import { styleOfClass } from "../../../shared/cross/crowd-market.ts";
import type { Round } from "../../../shared/cross/state.ts";
import type { Ticket } from "../../../shared/cross/ticket.ts";
import type { Terms } from "./fill-table.tsx";
import type { PartyNames } from "./split-bar.tsx";

export function termsOf({ contra, firm }: Ticket, { optionClass }: Round): Terms {
  const contraName = contra.kind === "facilitation" ? firm || "Firm" : "Contra";
  return { style: styleOfClass(optionClass), multiplier: optionClass.multiplier, contraName };
}

/** Only a facilitation is the firm's own order. */
export function partyNames(kind: ContraKind | undefined): PartyNames {
  return kind === undefined || kind === "facilitation" ? {} : { firm: "Contra" };
}

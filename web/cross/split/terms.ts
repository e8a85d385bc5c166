import { styleOfClass } from "../../../shared/cross/crowd-market.ts";
import type { Round } from "../../../shared/cross/state.ts";
import type { Ticket } from "../../../shared/cross/ticket.ts";
import type { Terms } from "./fill-table.tsx";

export function termsOf({ contra, firm }: Ticket, { optionClass }: Round): Terms {
  const contraName = contra.kind === "facilitation" ? firm || "Firm" : "Contra";
  return { style: styleOfClass(optionClass), multiplier: optionClass.multiplier, contraName };
}

import type { Command } from "../model/commands.ts";
import { NO_CONTRA } from "../model/ticket.ts";
import { openingPrice } from "../pricing/ladder.ts";
import { splitAt } from "../pricing/split.ts";
import type { View } from "./view.ts";

/** When no price allows a cross but the order could trade with the crowd alone: the command that drops its contra orders. */
export function crowdOnlyCommand({ cross, priced }: View): Command | undefined {
  if (!priced || priced.split.ok || cross.ticket.contra.kind === "none") return undefined;
  const { round, market } = priced;
  const ticket = { ...cross.ticket, contra: NO_CONTRA };
  const [canCross, canTrade] = [cross, { ...cross, ticket }].map(
    (each) => splitAt(each, round, openingPrice(each, round, market)).ok,
  );
  return !canCross && canTrade ? { type: "amendTicket", ticket } : undefined;
}

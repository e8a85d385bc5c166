import { ineligibility } from "../../allocation/cboe/case.ts";
import { whyNoGuarantee } from "../../allocation/cboe/refusals.ts";
import { capitalized, listed } from "../../base/text.ts";
import { closureOn, type Day, formatDay, weekdayName } from "../../market/calendar.ts";
import { expiriesOf, optionsIn } from "../../market/legs.ts";
import { formatPrice, payOrReceive } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { formatLegs } from "../../market/strategy.ts";
import type { OptionClass } from "../model/option-class.ts";
import { contraOrdersOf, isNet, type Ticket } from "../model/ticket.ts";
import { formatTie, sharesFor, stockSideOf } from "../model/tie.ts";

/** `warning` is about something that is allowed, but is probably a slip. */
export type ReadBack = { text: string; warning?: string };

const CONTRA_WORDS = { facilitation: "Facilitation", customer: "Customer contra", solicited: "Solicited contra" };

function limitWords(ticket: Ticket): string {
  const { side, limit } = ticket;
  if (limit === undefined) return "no limit";
  return isNet(ticket) ? `limit: ${payOrReceive(side, limit)}` : `limit ${formatPrice(limit)}`;
}

function contraWords(ticket: Ticket, { settings }: OptionClass): string {
  const { kind } = ticket.contra;
  if (kind === "none") return "No contra order: it trades with the crowd";
  const orders = contraOrdersOf(ticket).length;
  const contra = `${CONTRA_WORDS[kind]}${orders > 1 ? ` (${orders} orders)` : ""}`;
  const largestLeg = ticket.quantity * Math.max(...optionsIn(ticket.legs).map(({ ratio }) => ratio));
  const cause = ineligibility(largestLeg, kind, settings);
  if (!cause) return `${contra}, with a guarantee`;
  const why = whyNoGuarantee(cause, largestLeg, settings.eligibleSize);
  return cause === "under-size" ? `${contra}, no guarantee: ${why}` : `${contra}. ${why}`;
}

/** An order as Outcry has understood it, for the broker to check against what they were told. */
export function readBack(ticket: Ticket, optionClass: OptionClass, today: Day): ReadBack {
  const { side, quantity, legs, position, capacity, allOrNone, tie } = ticket;
  const expiries = expiriesOf(legs);
  const days = expiries.map((day) => `${weekdayName(day).slice(0, 3)}${isNet(ticket) ? ` ${formatDay(day)}` : ""}`);
  const terms = [
    `${capitalized(side)} ${count(quantity)} ${formatLegs(legs)} (${listed(days)})`,
    limitWords(ticket),
    `to ${position}`,
    tie &&
      `${formatTie(tie)} (${stockSideOf(tie, side)} ${count(sharesFor(tie, optionClass.multiplier, quantity))} shares)`,
    allOrNone && "all or none",
    capacity !== "customer" && `for a ${capacity}`,
  ];
  const expired = expiries.find((day) => day < today);
  const closed = expiries.find((day) => closureOn(day));
  return {
    text: `${terms.filter(Boolean).join(", ")}. ${contraWords(ticket, optionClass)}.`,
    warning: expired
      ? `It expired on ${formatDay(expired)}.`
      : closed && `Nothing expires on ${formatDay(closed)}: it is ${closureOn(closed)}.`,
  };
}

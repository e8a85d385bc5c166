import { invariant } from "../base/result.ts";
import { decide } from "../cross/decide/decide.ts";
import type { Command } from "../cross/model/commands.ts";
import type { Actor, CrossEvent } from "../cross/model/events.ts";
import { evolve } from "../cross/model/evolve.ts";
import { advance } from "../cross/model/lapse.ts";
import type { OptionClass } from "../cross/model/option-class.ts";
import type { Cross } from "../cross/model/state.ts";
import { newTicket, type Ticket } from "../cross/model/ticket.ts";
import { priceLegs } from "../cross/pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../cross/pricing/split.ts";
import type { Price } from "../market/decimal.ts";
import type { Side } from "../market/side.ts";
import { parseTicketLine } from "../notation/shorthand.ts";

export const PRACTICE_CROWD: Actor = { role: "crowd", name: "" };

/** A command, a wait in seconds, or an execution of whatever split then stands. */
export type Move = Command | { type: "wait"; seconds: number } | { type: "executeAsShown" };

export const REQUEST: Command = { type: "requestMarket" };
export const MARKET_IN: Command = { type: "establishMarket" };

const roleOf = (badge: string): "dpm" | "market-maker" => (badge === "DPM" ? "dpm" : "market-maker");

export function quoting(badge: string, size: number, bid: Price, offer: Price): Command {
  return { type: "enterQuote", badge, role: roleOf(badge), bid: { price: bid, size }, offer: { price: offer, size } };
}

export function answering(badge: string, side: Side, size: number, price: Price): Command {
  return { type: "enterResponse", badge, role: roleOf(badge), side, size, price };
}

export function booking(side: Side, size: number, price: Price): Command {
  return { type: "noteCustomerOrder", standing: "book", side, size, price };
}

export const proposing = (price: Price): Command => ({ type: "proposeCross", price });
export const noting = (price: Price): Command => ({ type: "noteUnderlying", price });

export type TicketTerms = Partial<Ticket["contra"]>;

export function practiceTicket(line: string, today: string, contra: TicketTerms = {}): Ticket {
  const order = parseTicketLine(line, today);
  invariant(order.ok, `${line} is a ticket`);
  const ticket = newTicket({ ...order.value, firm: "FRM" });
  return { ...ticket, contra: { ...ticket.contra, ...contra } };
}

export function executionOf(cross: Cross): Command {
  const { round } = cross;
  const split = round?.proposal === undefined ? undefined : splitAt(cross, round, round.proposal);
  if (!round || !split?.ok) return { type: "execute", seen: "" };
  const legs = priceLegs(cross, round, split.value.situation.price, split.value.outcome.fills);
  return { type: "execute", seen: fingerprint(split.value, legs.ok ? legs.value : undefined) };
}

/** Runs moves through the real workflow, with no store and no record. A refused move changes nothing. */
export function play(ticket: Ticket, optionClass: OptionClass, moves: readonly Move[]): Cross {
  let now = 0;
  const after = (cross: Cross | undefined, event: CrossEvent): Cross =>
    evolve(cross, { sequence: (cross?.last.sequence ?? 0) + 1, at: now, actor: PRACTICE_CROWD, event });
  let cross = after(undefined, { type: "TicketStaged", number: 1, ticket });
  for (const move of moves) {
    if (move.type === "wait") now += move.seconds * 1000;
    const lapse = advance(cross, now);
    if (lapse) cross = after(cross, lapse.event);
    const decision =
      move.type === "wait"
        ? undefined
        : decide(cross, move.type === "executeAsShown" ? executionOf(cross) : move, {
            now,
            optionClass,
            actor: PRACTICE_CROWD,
            identity: "self-declared",
            onDevices: [],
          });
    if (decision?.ok) cross = decision.value.reduce(after, cross);
  }
  return cross;
}

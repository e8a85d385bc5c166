import { invariant } from "../base/result.ts";
import { executeCommand } from "../cross/entry/next-step.ts";
import { viewOf } from "../cross/entry/view.ts";
import type { Command, CommandOf } from "../cross/model/commands.ts";
import type { Actor } from "../cross/model/events.ts";
import { evolve } from "../cross/model/evolve/evolve.ts";
import type { OptionClass } from "../cross/model/option-class.ts";
import type { Cross } from "../cross/model/state.ts";
import { newTicket, type Ticket } from "../cross/model/ticket.ts";
import { applyOptimistically, type Sender } from "../cross/queue/optimistic.ts";
import type { Price } from "../market/decimal.ts";
import type { Side } from "../market/side.ts";
import { parseOrder } from "../notation/parse-order.ts";

export const PRACTICE_CROWD: Actor = { role: "crowd", name: "" };

/** A command, a wait in seconds, an execution of whatever split then stands, or a change to the ticket as it then is. */
export type Move =
  | Command
  | { type: "wait"; seconds: number }
  | { type: "executeAsShown" }
  | { type: "changeTicket"; changes: Partial<Ticket> };

export const REQUEST: Command = { type: "requestMarket" };
export const MARKET_IN: Command = { type: "establishMarket" };

export const roleOf = (badge: string): "dpm" | "market-maker" => (badge === "DPM" ? "dpm" : "market-maker");

export function quoting(badge: string, size: number, bid: Price, offer: Price): CommandOf<"enterQuote"> {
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
  const order = parseOrder(line, today);
  invariant(order.ok, `${line} is a ticket`);
  const ticket = newTicket({ ...order.value, tie: undefined, firm: "FRM" });
  return { ...ticket, contra: { ...ticket.contra, ...contra } };
}

/** The command that Execute would send now. With no split to execute, it is one that will be refused. */
export function executionOf(cross: Cross): Command {
  return executeCommand(viewOf(cross, [], undefined)) ?? { type: "execute", seen: "" };
}

export function commandFor(move: Move, cross: Cross): Command {
  if (move.type === "changeTicket") return { type: "amendTicket", ticket: { ...cross.ticket, ...move.changes } };
  if (move.type === "wait") return { type: "checkClock" };
  return move.type === "executeAsShown" ? executionOf(cross) : move;
}

/** Runs moves through the real workflow, with no store and no record. A refused move changes nothing. */
export function play(ticket: Ticket, optionClass: OptionClass, moves: readonly Move[]): Cross {
  const sender: Sender = { actor: PRACTICE_CROWD, identity: "self-declared", optionClass };
  let now = 0;
  let cross = evolve(undefined, {
    sequence: 1,
    at: now,
    actor: PRACTICE_CROWD,
    event: { type: "TicketStaged", number: 1, ticket },
  });
  for (const move of moves) {
    if (move.type === "wait") now += move.seconds * 1000;
    const applied = applyOptimistically(cross, commandFor(move, cross), sender, now);
    if (applied.ok) cross = applied.value;
  }
  return cross;
}

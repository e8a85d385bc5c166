import { listed } from "../../base/text.ts";
import type { CrossEvent } from "../../cross/model/events.ts";
import { lapseInWords } from "../../cross/model/lapse.ts";
import { isLive } from "../../cross/model/state.ts";
import { history } from "../../cross/record/narrate.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import type { Price } from "../../market/decimal.ts";
import { formatMarket } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import type { Move } from "../play.ts";
import type { Task } from "./lesson.ts";

type MoveOf<Type extends Move["type"]> = Extract<Move, { type: Type }>;

const RESTART = "Start the step again: no harm done.";

const show = (price: Price): string => formatPrice(price, "fraction");

/** How an event differs from the task's solution, or undefined if it is a step of that solution. */
function describeMistake(event: CrossEvent, solution: readonly Move[]): string | undefined {
  const wanted = <Type extends Move["type"]>(type: Type): MoveOf<Type>[] =>
    solution.filter((move): move is MoveOf<Type> => move.type === type);
  const unless = (type: Move["type"], words: string): string | undefined =>
    wanted(type).length > 0 ? undefined : words;
  switch (event.type) {
    case "MarketRequested":
      return unless("requestMarket", "This step needs no new market.");
    case "MarketEstablished":
      return unless("establishMarket", "You called the market in, and this step comes before that.");
    case "UnderlyingNoted":
      return unless("noteUnderlying", "The underlying has not moved in this step.");
    case "CrossProposed": {
      const [move] = wanted("proposeCross");
      if (!move) return `You proposed ${show(event.price)}, and this step needs no new price.`;
      return move.price === event.price
        ? undefined
        : `You proposed ${show(event.price)}, which is not the price for this step.`;
    }
    case "QuoteEntered": {
      const moves = wanted("enterQuote");
      const move = moves.find(({ badge }) => badge === event.badge);
      if (moves.length === 0) return `${event.badge} has called no new quote.`;
      if (!move) return `That was ${event.badge}, and this step is about ${listed(moves.map(({ badge }) => badge))}.`;
      const isAsCalled = move.bid?.price === event.bid?.price && move.offer?.price === event.offer?.price;
      return isAsCalled || !move.bid || !move.offer
        ? undefined
        : `${event.badge}'s market should be ${formatMarket({ bid: move.bid.price, offer: move.offer.price }, "fraction")}.`;
    }
    case "ResponseEntered": {
      const [move] = wanted("enterResponse");
      if (!move) return `${event.badge} did not say that. Enter only what the crowd calls out.`;
      if (move.badge !== event.badge) return `That was ${event.badge}, and it was ${move.badge} who spoke.`;
      return move.side === event.side ? undefined : `${move.badge} is in to ${event.side}, but wants to ${move.side}.`;
    }
    case "CustomerOrderNoted": {
      const [move] = wanted("noteCustomerOrder");
      if (!move) return "No customer's order arrives in this step.";
      if (move.standing !== event.standing)
        return `This customer is in the ${move.standing}, not the ${event.standing}.`;
      return `The customer ${move.side}s ${count(move.size)} at ${show(move.price)}, and you noted one who ${event.side}s ${count(event.size)} at ${show(event.price)}.`;
    }
    case "ClaimSet": {
      const [move] = wanted("setClaim");
      return move?.claim === undefined
        ? "The firm wants its full guarantee here."
        : `The firm wants to claim exactly ${count(move.claim)}.`;
    }
    case "LegMarketNoted": {
      const [move] = wanted("noteLegMarket");
      return move
        ? `It is leg ${move.leg + 1} that needs a market, of ${formatMarket(move.market, "fraction")}.`
        : "The legs' markets have not changed.";
    }
    case "CrossExecuted":
      return unless("executeAsShown", "You executed, and this step stops short of that.");
    case "TicketCancelled":
      return "You cancelled the ticket, so your customer cannot trade.";
    case "TradedOtherwise":
      return "Traded otherwise is for a trade that the crowd made differently, and there was none.";
    default:
      return "That is not part of this step.";
  }
}

/** For an unfinished task, what was wrong with the trainee's last entry and how to recover. */
export function wrongMove({ solution }: Task, { cross, entries }: CrossRecord): string | undefined {
  const last = history(entries).findLast(
    ({ entry: { actor, event }, isUndone }) =>
      actor.role === "broker" && !isUndone && event.type !== "EntryReversed" && event.type !== "MarketLapsed",
  )?.entry;
  if (!last) return undefined;
  const { round, undo } = cross;
  if (round?.lapse && entries.slice(last.sequence).some(({ event }) => event.type === "MarketLapsed"))
    return `That ended the market. ${lapseInWords(round.lapse, round)} ${undo ? "Tap Undo." : RESTART}`;
  const fault = describeMistake(last.event, solution);
  if (isLive(cross)) return fault && `${fault} ${undo ? "Correct it, or tap Undo." : RESTART}`;
  return `${fault ?? "That is not the trade that this step asks for."} ${RESTART}`;
}

import { evolve } from "../cross/model/evolve/evolve.ts";
import { moveOf } from "../cross/model/lapse.ts";
import { type Cross, isMarketInEffect } from "../cross/model/state.ts";
import type { Entry } from "../cross/record/record.ts";
import type { Price } from "../market/decimal.ts";

/** The state after each entry. */
export function statesOf(entries: readonly Entry[]): Cross[] {
  const states: Cross[] = [];
  for (const entry of entries) states.push(evolve(states.at(-1), entry));
  return states;
}

/** A stretch for which a market was in effect, with the prices that would end it. */
type Life = { from: number; to: number; low?: Price; high?: Price };
type Marker = { at: number; label: "Lapse" | "Trade" };
export type Timeline = {
  from: number;
  to: number;
  prices: { at: number; price: Price }[];
  lives: Life[];
  markers: Marker[];
};

/** The underlying and the markets over the cross itself. Disputes, which may come days later, are left off. */
export function timelineOf(entries: readonly Entry[]): Timeline {
  const states = statesOf(entries);
  const tradingEntries = entries.filter(({ actor }) => actor.role !== "party" && actor.role !== "official");
  const from = (tradingEntries.find(({ event }) => event.type === "MarketRequested") ?? entries[0])?.at ?? 0;
  const lives: Life[] = [];
  for (const [index, { phase, round, last }] of states.entries()) {
    if (!isMarketInEffect(phase) || !round?.established) continue;
    const to = Math.min(round.established.deadline, states[index + 1]?.last.at ?? round.established.deadline);
    const move = round.reference === undefined ? undefined : moveOf(round, round.reference);
    const life = { from: last.at, to, low: move?.low.toFixed(), high: move?.high.toFixed() };
    const previous = lives.at(-1);
    if (previous?.to === life.from && previous.low === life.low) previous.to = to;
    else lives.push(life);
  }
  const markers = tradingEntries.flatMap(({ event, at }): Marker[] => {
    if (event.type === "MarketLapsed") return [{ at, label: "Lapse" }];
    if (event.type === "CrossExecuted") return [{ at, label: "Trade" }];
    return event.type === "TradedOtherwise" ? [{ at: event.tradedAt, label: "Trade" }] : [];
  });
  // Every price noted is shown, a mistyped and undone one too. After an undo, the earlier price is back.
  const prices = states.flatMap(({ underlying, last }, index) =>
    underlying && underlying !== states[index - 1]?.underlying
      ? [{ at: Math.max(from, last.at), price: underlying.price }]
      : [],
  );
  const to = Math.max(
    from + 1000,
    ...markers.map(({ at }) => at),
    ...lives.map((life) => life.to),
    ...prices.map(({ at }) => at),
  );
  return { from: Math.min(from, ...markers.map(({ at }) => at)), to, prices, lives, markers };
}

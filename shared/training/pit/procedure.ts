import { sum } from "../../base/lists.ts";
import { listed } from "../../base/text.ts";
import { priceOfTrade, type Trade } from "../../cross/model/state.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import type { Pit } from "./crowd.ts";

export type Mark = { name: string; score: number; remarks: string[] };

/** Who had not yet answered when it traded. One who would have passed counts too, as the broker could not know that. */
export function cutOffBy(pit: Pit, record: CrossRecord, trade: Trade): string[] {
  const price = priceOfTrade(trade);
  return price === undefined ? [] : pit.yetToAnswer(record.cross, trade.round, price);
}

export function procedure(pit: Pit, record: CrossRecord, trade: Trade): Mark {
  const { entries } = record;
  const { round, report } = trade;
  const lapses = entries.flatMap(({ event }) => (event.type === "MarketLapsed" ? [event.cause] : []));
  const unheard = pit.scenario.crowd
    .filter(({ badge }) => !round.established?.quotes.some((quote) => quote.badge === badge))
    .map(({ badge }) => badge);
  const cutOff = cutOffBy(pit, record, trade);
  const isInvented = entries.some(
    ({ actor, event }) =>
      actor.role === "broker" && /^(Quote|Response|CustomerOrder|Underlying|TicketAmended)/.test(event.type),
  );
  const faults: [points: number, remark: string][] = [
    [
      cutOff.length > 0 ? 100 : 0,
      `A serious fault: you traded before ${listed(cutOff)} had answered. The crowd must have its chance at every cross.`,
    ],
    [15 * unheard.length, `You called the market in before ${listed(unheard)} had quoted.`],
    [25 * lapses.filter((cause) => cause === "timer").length, "You let a market run out of time."],
    [25 * lapses.filter((cause) => cause === "retreat").length, "You went back on a price that had been answered."],
    [isInvented ? 30 : 0, "You entered something that nobody had said."],
    [report ? 50 : 0, "You recorded a trade that the crowd had not made."],
  ];
  const found = faults.filter(([points]) => points > 0);
  return {
    name: "Procedure",
    score: Math.max(0, 100 - sum(found, ([points]) => points)),
    remarks:
      found.length > 0
        ? found.map(([, remark]) => remark)
        : ["You heard the whole crowd, and crossed while the market stood."],
  };
}

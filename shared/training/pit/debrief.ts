import { sum } from "../../base/lists.ts";
import { type Trade, totalsOfTrade } from "../../cross/model/state.ts";
import { ladder, openingPrice } from "../../cross/pricing/ladder.ts";
import { splitAt } from "../../cross/pricing/split.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import { formatDollars, formatPrice, premium } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { advantage } from "../../market/side.ts";
import { MARKET_IN, type Move, play, proposing, REQUEST } from "../play.ts";
import type { Pit } from "./crowd.ts";
import { cutOffBy, type Mark, procedure } from "./procedure.ts";

/** Beyond waiting for the crowd, what a practiced broker needs for each market. */
const PAR_SECONDS = 6;

export type Debrief = { score: number; marks: Mark[] };

type Possibility = { price: Price; firm: number };

const show = (price: Price): string => formatPrice(price, "fraction");
const percent = (part: number, whole: number): number =>
  whole <= 0 ? 100 : Math.max(0, Math.min(100, Math.round((part * 100) / whole)));

/** Each allowed price with the firm's contracts at it, had the whole crowd been heard and then left to answer. */
function possibilities(pit: Pit, record: CrossRecord, { ticket, round }: Trade): Possibility[] {
  const fresh = { ...round, customers: [] };
  const quotes = pit.quotesFor(record, fresh).sort((a, b) => a.at - b.at);
  const opening: Move[] = [REQUEST, ...quotes.map(({ command }) => command), MARKET_IN];
  const heard = play(ticket, round.optionClass, opening);
  const market = heard.round?.established?.market;
  if (!heard.round || !market) return [];
  const ideal = { ...heard.round, number: round.number, requestedAt: round.requestedAt };
  return ladder(heard, ideal, market, openingPrice(heard, ideal, market)).flatMap(({ price, barred }) => {
    const answers = pit.answersTo(record, ideal, price, 0).sort((a, b) => a.at - b.at);
    const answered = barred
      ? undefined
      : play(ticket, round.optionClass, [...opening, proposing(price), ...answers.map(({ command }) => command)]);
    const split = answered?.round && splitAt(answered, answered.round, price);
    return split?.ok ? [{ price, firm: split.value.outcome.totals.firm }] : [];
  });
}

function timing(pit: Pit, { cross, entries }: CrossRecord, { round }: Trade): Mark {
  const start = entries.find(({ event }) => event.type === "MarketRequested")?.at ?? cross.receivedAt;
  const seconds = Math.max(1, Math.round((cross.last.at - start) / 1000));
  const slowest = Math.max(...pit.scenario.crowd.map((member) => pit.delayOf(member, round))) / 1000;
  const forced = entries.filter(
    ({ event }) => event.type === "MarketLapsed" && (event.cause === "underlying" || event.cause === "improved"),
  ).length;
  const par = Math.ceil((1 + forced) * (1.5 * slowest + PAR_SECONDS));
  return {
    name: "Time",
    score: percent(par, seconds),
    remarks: [`${seconds} seconds from the first request, against a par of ${par}.`],
  };
}

/** Contracts won by shutting the crowd out, of the market or of its answers, earn nothing. */
function firmShare(firm: number, price: Price, options: Possibility[], isCutShort: boolean): Mark {
  const name = "Firm's share";
  const most = options.reduce((top, option) => (option.firm > top.firm ? option : top));
  const fair = options.find((option) => option.price === price) ?? most;
  const traded = `The contra order traded ${count(firm)}`;
  if (firm > fair.firm)
    return {
      name,
      score: 0,
      remarks: [
        `${traded}, which does not score: with the whole crowd heard, it would have had ${count(fair.firm)} at ${show(fair.price)}.`,
      ],
    };
  if (isCutShort) return { name, score: 0, remarks: [`${traded}, which does not score: the crowd had not answered.`] };
  return {
    name,
    score: percent(firm, most.firm),
    remarks: [`${traded}. With the whole crowd heard, the most was ${count(most.firm)}, at ${show(most.price)}.`],
  };
}

/** Scores a finished pit against the best that its crowd allowed. */
export function debrief(pit: Pit, record: CrossRecord): Debrief {
  const trade = record.cross.trades.at(-1);
  const price = trade?.report?.price ?? trade?.due?.situation.price;
  if (!trade || price === undefined)
    return {
      score: 0,
      marks: [{ name: "Procedure", score: 0, remarks: ["The ticket was cancelled, so your customer did not trade."] }],
    };

  const { side } = trade.ticket;
  const firm = totalsOfTrade(trade).firm;
  const found = possibilities(pit, record, trade);
  const options = (found.length > 0 ? found : [{ price, firm }]).sort((a, b) => advantage(side, b.price, a.price));
  const best = options[0]?.price ?? price;
  const lost = advantage(side, best, price) > 0 ? decimal(best).minus(price).abs() : decimal(0);
  const cost = formatDollars(premium(trade.round.quantity, lost, trade.round.optionClass.multiplier));
  const marks: Mark[] = [
    procedure(pit, record, trade),
    timing(pit, record, trade),
    {
      name: "Customer's price",
      // Each eighth given up costs 40 points.
      score: Math.max(0, 100 - lost.times(320).round().toNumber()),
      remarks: [
        lost.isZero()
          ? `${show(price)} was the best price allowed.`
          : `You crossed at ${show(price)}. ${show(best)} was allowed, and ${cost} better for your customer.`,
      ],
    },
    firmShare(firm, price, options, cutOffBy(pit, record, trade).length > 0),
  ];
  return { score: Math.round(sum(marks, (mark) => mark.score) / marks.length), marks };
}

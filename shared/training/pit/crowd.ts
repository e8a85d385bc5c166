import { seededRandom } from "../../base/random.ts";
import type { Command } from "../../cross/model/commands.ts";
import { type Cross, isLive, isTakingQuotes, type Round } from "../../cross/model/state.ts";
import { interestAt } from "../../cross/pricing/split.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { formatMarket, type Market } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { opposite, quoteSide, type Side } from "../../market/side.ts";
import { answering, booking, noting, quoting, roleOf } from "../play.ts";
import type { Character, Scenario } from "./scenarios.ts";

const TICK = decimal("0.125");
const START_CENTS = 8000;
const STEP_MILLISECONDS = 2000;
/** The underlying wanders for twenty minutes, and then rests. */
const STEPS = 600;

/** A command that the simulated pit issues at a time. `key` identifies it, so that it is issued only once. */
export type Cue = { key: string; at: number; command: Command; shout?: [who: string, words: string] };

/** The simulated pit. Everything in it follows from the scenario, the seed and what the trainee has done. */
export class Pit {
  readonly scenario: Scenario;
  private readonly seed: number;
  private readonly walk: number[] = [START_CENTS];

  constructor(scenario: Scenario, seed: number) {
    this.scenario = scenario;
    this.seed = seed;
    const random = seededRandom("underlying", seed);
    for (let step = 0; step < STEPS; step++)
      this.walk.push((this.walk[step] ?? 0) + random.between(-scenario.jitter, scenario.jitter));
  }

  underlyingAt({ cross, entries }: CrossRecord, at: number): Price {
    const { leap } = this.scenario;
    const firstMarket = entries.find(({ event }) => event.type === "MarketEstablished")?.at;
    const leapt = leap && firstMarket !== undefined && at >= firstMarket + leap.after * 1000 ? leap.cents : 0;
    const step = Math.min(STEPS, Math.floor((at - cross.receivedAt) / STEP_MILLISECONDS));
    return decimal((this.walk[step] ?? START_CENTS) + leapt)
      .div(100)
      .toFixed();
  }

  /** Fair value, to the nearest tick. The crowd makes its market from the value at the request. */
  fairAt(record: CrossRecord, at: number): Decimal {
    const [value, delta] = this.scenario.value ?? ["5.25", "0.5"];
    const fair = decimal(this.underlyingAt(record, at))
      .minus(START_CENTS / 100)
      .times(delta)
      .plus(value);
    return fair.div(TICK).round().times(TICK).clamp(4, 99);
  }

  delayOf({ badge, delay }: Character, round: Round): number {
    return delay * 1000 + seededRandom(this.seed, badge, round.number).between(0, 900);
  }

  /** What the contra order's owner and the crowd say to a request. */
  quotesFor(record: CrossRecord, round: Round): Cue[] {
    const { ticket } = record.cross;
    const { book, crowd } = this.scenario;
    const fair = this.fairAt(record, round.requestedAt);
    const around = (reach: number): Market => ({
      bid: fair.minus(TICK.times(reach)).toFixed(),
      offer: fair.plus(TICK.times(reach)).toFixed(),
    });
    const cue = (key: string, after: number, command: Command, shout?: Cue["shout"]): Cue => ({
      key: `${round.number} ${key}`,
      at: round.requestedAt + after,
      command,
      shout,
    });
    const side: Side = book?.where === "ahead" ? ticket.side : opposite(ticket.side);
    const bookPrice =
      book?.where === "ahead" ? fair.toFixed() : around(Math.min(...crowd.map(({ reach }) => reach)))[quoteSide(side)];
    return [
      cue("limit", 0, {
        type: "amendTicket",
        ticket: { ...ticket, contra: { ...ticket.contra, limit: fair.toFixed() } },
      }),
      // In a later round, withdraw the quotes that were carried over, so that each member quotes again.
      ...(round.number > 1
        ? crowd.map(({ badge }) => cue(`${badge} out`, 0, { type: "enterQuote", badge, role: roleOf(badge) }))
        : []),
      ...(book
        ? [
            cue("book", 0, {
              ...booking(side, book.size, bookPrice),
              ...(round.customers[0] ? { id: round.customers[0].id } : {}),
            }),
          ]
        : []),
      ...crowd.map((member) => {
        const market = around(member.reach);
        return cue(
          `${member.badge} quote`,
          this.delayOf(member, round),
          quoting(member.badge, member.size, market.bid, market.offer),
          [member.badge, `${formatMarket(market, "fraction")}!`],
        );
      }),
    ];
  }

  /** What those who are not already in say to a proposal. */
  answersTo(record: CrossRecord, round: Round, price: Price, at: number): Cue[] {
    const side = opposite(record.cross.ticket.side);
    const gain = decimal(price)
      .minus(this.fairAt(record, round.requestedAt))
      .times(side === "sell" ? 1 : -1);
    const quoted = interestAt({ ...round, responses: [] }, record.cross.ticket.side, price).map(({ badge }) => badge);
    return this.scenario.crowd
      .filter(({ badge }) => !quoted.includes(badge))
      .map((member) => {
        const size = gain.gte(TICK.times(member.edge)) ? member.size : 0;
        const words = size > 0 ? `${side === "sell" ? "Sell" : "Buy"} ${formatQuantity(size)}!` : "Not there.";
        return {
          key: `${round.number} ${member.badge} at ${price}`,
          at: at + Math.floor(this.delayOf(member, round) / 2),
          command: answering(member.badge, side, size, price),
          shout: [member.badge, words],
        };
      });
  }

  /** Those who neither quoted a price nor have answered it. */
  yetToAnswer({ ticket }: Cross, round: Round, price: Price): string[] {
    const heard = interestAt(round, ticket.side, price).map(({ badge }) => badge);
    return this.scenario.crowd.map(({ badge }) => badge).filter((badge) => !heard.includes(badge));
  }

  /** Everything due by `now`, in order. The caller leaves out what it has already done. */
  cuesBy(record: CrossRecord, now: number): Cue[] {
    const { cross, entries } = record;
    if (!isLive(cross)) return [];
    const step = Math.floor((now - cross.receivedAt) / STEP_MILLISECONDS);
    const round = isTakingQuotes(cross.phase) ? cross.round : undefined;
    const proposedAt = entries.findLast(({ event }) => event.type === "CrossProposed")?.at;
    const cues = round ? [...this.quotesFor(record, round), ...this.improvements(cross, round)] : [];
    if (round?.proposal !== undefined && proposedAt !== undefined)
      cues.push(...this.answersTo(record, round, round.proposal, proposedAt));
    const tape =
      step <= STEPS ? [{ key: `tape ${step}`, at: now, command: noting(this.underlyingAt(record, now)) }] : [];
    return [...cues.filter(({ at }) => at <= now).sort((a, b) => a.at - b.at), ...tape];
  }

  private improvements({ ticket }: Cross, { number, established, proposal }: Round): Cue[] {
    if (!established || number > 1) return [];
    const { market } = established;
    const half = quoteSide(opposite(ticket.side));
    const better = {
      ...market,
      [half]: TICK.times(half === "offer" ? -1 : 1)
        .plus(proposal ?? market[half])
        .toFixed(),
    };
    return this.scenario.crowd.flatMap(({ badge, size, improvesAfter }): Cue[] => {
      if (improvesAfter === undefined || decimal(better.bid).gte(better.offer)) return [];
      const at = established.at + improvesAfter * 1000;
      const command = quoting(badge, size, better.bid, better.offer);
      const words = `${formatPrice(better[half], "fraction")} ${half}!`;
      return [{ key: `${badge} improves`, at, command, shout: [badge, words] }];
    });
  }
}

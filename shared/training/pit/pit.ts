import type { Command } from "../../cross/model/commands.ts";
import type { Actor } from "../../cross/model/events.ts";
import { type OptionClass, SAMPLE_CLASS } from "../../cross/model/option-class.ts";
import { isLive, isTakingQuotes, type Round } from "../../cross/model/state.ts";
import type { Ticket } from "../../cross/model/ticket.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { FEED } from "../../cross/store/submit.ts";
import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { opposite, quoteSide, type Side } from "../../market/side.ts";
import { noting, PRACTICE_CROWD, roleOf } from "../play.ts";
import { type Call, commandForSaying, type Timed } from "./calls.ts";
import { TICK } from "./characters.ts";
import { LEVEL_TERMS, type PitLevel } from "./levels.ts";
import type { Scenario } from "./scenarios.ts";
import { answerScript, type Cast, castOf, quoteOf, quoteScript } from "./script.ts";
import { stepsBetween, Underlying } from "./underlying.ts";

const LATE_MILLISECONDS = 1500;
/** Beyond waiting for the crowd and keying it, what a practiced broker needs for each market. */
const DECIDING_SECONDS = 10;

/** A command that the pit itself sends. */
export type PitCommand = { command: Command; actor: Actor };

/** A request that is undone and made again has the same number, so its time is part of its name. */
const requestOf = ({ number, requestedAt }: Round): string => `${number}@${requestedAt}`;

const lastAt = (script: readonly Timed[]): number => Math.max(0, ...script.map(({ at }) => at));

/** One visit to the simulated pit. All of it follows from the scenario, the level, the seed and what the trainee does. */
export class Pit {
  readonly scenario: Scenario;
  readonly cast: Cast;
  readonly optionClass: OptionClass;
  readonly underlying: Underlying;
  /** The seconds that one market should take, from its request to the execution. */
  readonly parSeconds: number;
  /** All that has been said so far, in order. */
  calls: readonly Call[] = [];
  /** What members were asked to say again, and when. */
  repeats: readonly { call: Call; at: number }[] = [];
  private opened?: { request: string; fair: Decimal; script: Timed[] };
  private tapeStep?: number;

  constructor(scenario: Scenario, level: PitLevel, seed: number) {
    const { isKeyed, keyingSeconds } = LEVEL_TERMS[level];
    this.scenario = scenario;
    this.cast = castOf(scenario, level, seed);
    const { crowd } = this.cast;
    // Keying takes time, so a running stock is slower and a short market is longer where the trainee keys.
    this.underlying = new Underlying(scenario, seed, isKeyed ? 3 : 5);
    const roster = crowd.map(({ badge, size }) => ({
      badge,
      role: roleOf(badge),
      usualSize: scenario.crowd.find((member) => member.badge === badge)?.size ?? size,
    }));
    const marketLifeSeconds = Math.min(60, (scenario.lifeSeconds ?? 60) * (isKeyed ? 2 : 1));
    this.optionClass = { ...SAMPLE_CLASS, marketLifeSeconds, roster };

    const anyValue = decimal(5);
    const quotes = lastAt(quoteScript(this.cast, 1, "buy", anyValue));
    const answers = lastAt(answerScript(this.cast, crowd, { side: "sell", price: "0" }, anyValue));
    // Where the best price depends on the crowd's answers, par leaves time to try a second one.
    const proposals = scenario.aim.kind === "best-price" || scenario.aim.kind === "middle" ? 1 : 2;
    this.parSeconds = Math.ceil(
      (quotes + proposals * answers) / 1000 + DECIDING_SECONDS + keyingSeconds * crowd.length,
    );
  }

  callsIn(round: Round): Call[] {
    const request = requestOf(round);
    return this.calls.filter((call) => call.request === request);
  }

  /** A member says their last quote or answer again. A corrected quote is said whole. */
  repeat(round: Round, who: string, now: number): Call | undefined {
    const last = this.callsIn(round).findLast((call) => call.who === who);
    if (!last) return undefined;
    const call = last.kind === "quote" ? { ...last, corrects: undefined } : last;
    this.repeats = [...this.repeats, { call, at: now }];
    return call;
  }

  /** Those at the post who had not quoted when the market came in, or have not so far. */
  yetToQuote(round: Round): string[] {
    const heard = this.callsIn(round).filter(({ kind, isAfterMarket }) => kind !== "book" && !isAfterMarket);
    return this.cast.crowd
      .filter(({ badge, isOnPhone }) => !isOnPhone && !heard.some(({ who }) => who === badge))
      .map(({ badge }) => badge);
  }

  /** Those who have neither quoted a price nor answered it. */
  yetToAnswer(round: Round, orderSide: Side, price: Price): string[] {
    const calls = this.callsIn(round);
    const hasAnswered = (badge: string): boolean =>
      calls.some((call) => call.who === badge && call.kind === "answer" && call.price === price);
    return this.cast.crowd
      .map(({ badge }) => badge)
      .filter((badge) => !hasAnswered(badge) && quotedBy(calls, badge, orderSide) !== price);
  }

  /** The contra order's limit is fair value, unless the two orders are to meet in the middle. */
  withLimit(ticket: Ticket, fair: Decimal): Ticket {
    return this.scenario.aim.kind === "middle"
      ? ticket
      : { ...ticket, contra: { ...ticket.contra, limit: fair.toFixed() } };
  }

  /** Moves the pit on to `now`. What is said joins `calls`, and what is to be entered is returned, each only once. */
  advance(record: CrossRecord, now: number): PitCommand[] {
    const { cross } = record;
    if (!isLive(cross)) return [];
    const round = isTakingQuotes(cross.phase) ? cross.round : undefined;
    const commands = round ? this.speak(record, round, now) : [];
    const fromCrowd = commands.map((command) => ({ command, actor: PRACTICE_CROWD }));
    const step = stepsBetween(cross.receivedAt, now);
    if (step === this.tapeStep) return fromCrowd;
    this.tapeStep = step;
    // The price comes from a feed, so that it leaves the broker's Undo as it is.
    return [...fromCrowd, { command: noting(this.underlying.priceAt(record, now).toFixed()), actor: FEED }];
  }

  private speak(record: CrossRecord, round: Round, now: number): Command[] {
    const { ticket } = record.cross;
    const request = requestOf(round);
    const commands: Command[] = [];
    if (this.opened?.request !== request) {
      const fair = this.underlying.fairAt(record, round.requestedAt);
      this.opened = { request, fair, script: quoteScript(this.cast, round.number, ticket.side, fair) };
      commands.push({ type: "amendTicket", ticket: this.withLimit(ticket, fair) });
      // The quotes that were carried over are withdrawn, since each member quotes again.
      if (round.isAskedAgain)
        commands.push(...round.quotes.map(({ badge, role }): Command => ({ type: "enterQuote", badge, role })));
    }
    const { fair, script } = this.opened;
    const quotes = script
      // Quotes are firm once the market is in, so it is then too late to correct one.
      .filter((saying) => !(round.established && saying.kind === "quote" && saying.corrects))
      .map((saying) => ({ ...saying, at: round.requestedAt + saying.at }));
    const due = [...quotes, ...this.afterMarket(round, ticket.side, fair), ...this.answers(round, ticket.side, fair)];
    for (const saying of due.filter(({ at }) => at <= now).sort((a, b) => a.at - b.at)) {
      const key = `${request} ${saying.who} ${subjectOf(saying)}`;
      if (this.calls.some((call) => call.key === key)) continue;
      this.calls = [...this.calls, { ...saying, key, request, isAfterMarket: round.established !== undefined }];
      const command = LEVEL_TERMS[this.cast.level].isKeyed
        ? undefined
        : commandForSaying(saying, round.customers[0]?.id);
      if (command) commands.push(command);
    }
    return commands;
  }

  /** A latecomer quotes unless a cross is proposed first, and an improver betters the first market. */
  private afterMarket({ number, established, proposal }: Round, orderSide: Side, fair: Decimal): Timed[] {
    if (!established) return [];
    return this.cast.crowd.flatMap((member): Timed[] => {
      if (!member.isOnPhone && member.improvesAfter === undefined) return [];
      const quote = quoteOf(this.cast, member, fair);
      if (member.isOnPhone) return proposal === undefined ? [{ ...quote, at: established.at + LATE_MILLISECONDS }] : [];
      if (member.improvesAfter === undefined || number > 1) return [];
      const betters = opposite(orderSide);
      const half = quoteSide(betters);
      const price = TICK.times(half === "offer" ? -1 : 1).plus(proposal ?? established.market[half]);
      const market = { ...quote.market, [half]: price.toFixed() };
      const at = established.at + member.improvesAfter * 1000;
      return decimal(market.bid).lt(market.offer) ? [{ ...quote, market, betters, at }] : [];
    });
  }

  private answers(round: Round, orderSide: Side, fair: Decimal): Timed[] {
    const { proposal: price, proposedAt } = round;
    if (price === undefined || proposedAt === undefined) return [];
    if (this.yetToAnswer(round, orderSide, price).length === 0) return [];
    const calls = this.callsIn(round);
    const side = opposite(orderSide);
    const members = this.cast.crowd.filter((member) => {
      const coming = member.isOnPhone ? undefined : quoteOf(this.cast, member, fair).market[quoteSide(side)];
      return (quotedBy(calls, member.badge, orderSide) ?? coming) !== price;
    });
    return answerScript(this.cast, members, { side, price }, fair).map((each) => ({
      ...each,
      at: proposedAt + each.at,
    }));
  }
}

function quotedBy(calls: readonly Call[], badge: string, orderSide: Side): Price | undefined {
  const last = calls.findLast(({ who, kind }) => who === badge && kind === "quote");
  return last?.kind === "quote" ? last.market[quoteSide(opposite(orderSide))] : undefined;
}

/** A member speaks to each subject once in a round. */
function subjectOf(saying: Timed): string {
  if (saying.kind === "answer") return `at ${saying.price}`;
  return (saying.kind === "quote" && (saying.corrects ?? saying.betters)) || saying.kind;
}

import { groundInWords } from "../../allocation/complex/priority.ts";
import { sum } from "../../base/lists.ts";
import { listed } from "../../base/text.ts";
import type { LapseCause } from "../../cross/model/events.ts";
import { lapseInWords } from "../../cross/model/lapse.ts";
import { styleOfClass } from "../../cross/model/option-class.ts";
import { type Cross, isVoid, lacksLegPrices, type Report, type Round, type Trade } from "../../cross/model/state.ts";
import { priceLegsOf } from "../../cross/pricing/leg-pricing.ts";
import { bookSkippedBy } from "../../cross/pricing/skipped-book.ts";
import { splitAt } from "../../cross/pricing/split.ts";
import { awayQuoteOf, flagsOf, isAtOtherPrice } from "../../cross/record/flags.ts";
import { REASONABLE_MILLISECONDS, silenceIn } from "../../cross/record/hearing.ts";
import type { CrossRecord } from "../../cross/record/record.ts";
import { type Price, priceOf } from "../../market/decimal.ts";
import { formatSeconds, formatPreciseTime as time } from "../../market/exchange-time.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { statesOf } from "../timeline.ts";
import { bookWarnedOf, skippedInWords } from "../warnings.ts";
import { type Finding, fault, remark } from "./finding.ts";
import { findingOfEngine, findingsOfSplit } from "./of-split.ts";

function show({ round }: Trade, price: Price): string {
  return formatPrice(price, styleOfClass(round.optionClass));
}

function ofSilence({ entries }: CrossRecord, trade: Trade): Finding | undefined {
  const silence = silenceIn(trade);
  if (!silence || !trade.due || !(silence.isHasty || silence.isEveryone)) return undefined;
  const { badges, isEveryone, balance, milliseconds, isHasty } = silence;
  const { situation, outcome } = trade.due;
  const who = isEveryone ? "Nobody answered" : `${listed(badges)} had not answered`;
  const detail = `The crowd was given ${formatSeconds(milliseconds)} from the proposal at ${show(trade, situation.price)} to the execution. ${who}, and the contra order took ${count(outcome.totals.firm)}, of which ${count(balance)} were the crowd's to take.`;
  const event = entries.findLast(
    ({ event, at }) => event.type === "CrossProposed" && at === trade.round.proposedAt,
  )?.sequence;
  const houseRule = `the crowd needs ${formatSeconds(REASONABLE_MILLISECONDS)} to answer, unless it has answered already`;
  return isHasty ? fault("crowd-not-heard", detail, { event, houseRule }) : remark("no-answers", detail, { event });
}

/** CBOE Rule 6.74(d)(i) says only "a reasonable amount of time" and "a significant change". */
const LAPSE_RULES: Record<LapseCause, (round: Round) => string | undefined> = {
  timer: ({ optionClass }) => `a reasonable amount of time is ${optionClass.marketLifeSeconds} seconds in this class`,
  underlying: ({ optionClass }) => `a significant move is ${optionClass.moveThresholdPercent}% in this class`,
  improved: () => undefined,
  retreat: () => "moving to a worse price after an answer ends the market",
  "clock-set-back": () => "a market of unknown age has lapsed",
};

function ofLapse({ entries }: CrossRecord, round: Round, { tradedAt, enteredAt }: Report): Finding | undefined {
  const { lapse } = round;
  if (!lapse) return undefined;
  const event = entries.findLast(({ event, at }) => event.type === "MarketLapsed" && at === lapse.at)?.sequence;
  if (tradedAt < lapse.at) {
    const detail = `By the broker's account it traded at ${time(tradedAt)}, before the lapse at ${time(lapse.at)}. It was entered at ${time(enteredAt)}.`;
    return remark("late-entry", detail, { event });
  }
  const detail = `It traded at ${time(tradedAt)}, and the market had lapsed at ${time(lapse.at)}. ${lapseInWords(lapse, round)}`;
  return fault("after-lapse", detail, { event, houseRule: LAPSE_RULES[lapse.cause](round) });
}

/** Why the rule barred a reported trade, from the cross as it stood just before it was reported. */
function ofBarredTrade({ entries }: CrossRecord, trade: Trade, report: Report): Finding {
  const before = statesOf(entries).findLast(
    ({ round, trades }) =>
      round?.number === trade.round.number && !trades.some((each) => each.round.number === round.number),
  );
  const split = before && splitAt(before, trade.round, priceOf(report.price));
  const refusal = split && !split.ok ? split.refusal : undefined;
  const message = refusal?.message ?? "There was no two-sided market, or the rule bars this price.";
  if (refusal?.code === "off-increment") return fault("no-split", message, { houseRule: "the class's increments" });
  const isSolicited = refusal?.code === "must-improve" && trade.ticket.contra.kind === "solicited";
  return fault("no-split", message, { houseRule: isSolicited ? "a solicited order has no guarantee" : undefined });
}

function ofReport(record: CrossRecord, trade: Trade, report: Report): (Finding | undefined)[] {
  const { due, round } = trade;
  if (!due) return [ofLapse(record, round, report), ofBarredTrade(record, trade, report)];
  const proposed = due.situation.price;
  return [
    ...findingsOfSplit(trade, due, flagsOf(record.cross, trade)),
    ofLapse(record, round, report),
    isAtOtherPrice(trade) ? fault("other-price", `The split that was due is at ${show(trade, proposed)}.`) : undefined,
  ];
}

function ofLegs(cross: Cross, trade: Trade): Finding | undefined {
  if (lacksLegPrices(trade)) {
    const pricing = priceLegsOf(cross, trade);
    return !pricing.ok && pricing.refusal.code === "no-leg-prices"
      ? fault("no-leg-prices", pricing.refusal.message)
      : remark("legs-unpriced", "It traded at a net price, and the broker has yet to price its legs.");
  }
  const unranked = trade.legPricing?.nets.find(({ priority }) => !priority);
  if (!unranked) return undefined;
  const { net, ground } = unranked;
  const detail = `At ${show(trade, net)} net, the package had to yield to its legs' markets. ${groundInWords(ground)}`;
  return fault("no-priority", detail, { houseRule: ground.rule.kind === "house" ? ground.rule.rule : undefined });
}

function ofAwayMarket(trade: Trade): Finding | undefined {
  const away = awayQuoteOf(trade);
  if (away === undefined) return undefined;
  return fault("through-away", `Another exchange was quoting ${show(trade, away)}.`, {
    houseRule: "no cross should be worse than another exchange's quote",
  });
}

function ofFedBook(record: CrossRecord, trade: Trade): Finding | undefined {
  const skipped = bookSkippedBy(trade);
  if (!skipped) return undefined;
  const shown = `When the trade was recorded, the feed showed ${skippedInWords(skipped, (price) => show(trade, price))}.`;
  const isUnwarned = trade.executedAt !== undefined && !bookWarnedOf(record, trade);
  const detail = `${shown} They had priority.${isUnwarned ? " The feed showed them only as Execute was tapped, so the broker had no warning." : ""}`;
  return fault("skipped-book", detail);
}

export function findingsOfTrade(record: CrossRecord, trade: Trade): Finding[] {
  const { report, due } = trade;
  if (report && isVoid(trade)) {
    const recorded = count(sum(trade.voided ?? [], ({ quantity }) => quantity));
    const detail = `${recorded} were recorded as traded at ${time(report.tradedAt)}. At ${time(report.enteredAt)} the broker said that they had not: “${report.reason}”`;
    return [remark("did-not-trade", detail)];
  }
  return [
    ofSilence(record, trade),
    ...(report ? ofReport(record, trade, report) : []),
    ofFedBook(record, trade),
    ofLegs(record.cross, trade),
    ofAwayMarket(trade),
    due && findingOfEngine(due),
  ].flatMap((finding) => finding ?? []);
}

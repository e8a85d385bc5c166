import { allocate } from "../allocation/allocate.ts";
import { CONTRA_ID } from "../allocation/case.ts";
import { areSameTotals, diagnose } from "../allocation/cboe/misreadings/diagnose.ts";
import { groundInWords } from "../allocation/complex/priority.ts";
import { expectationOf } from "../allocation/expectation.ts";
import { type Totals, totalsOf } from "../allocation/outcome.ts";
import { isSame } from "../base/canonical.ts";
import { sum } from "../base/lists.ts";
import { listed } from "../base/text.ts";
import { lapseInWords } from "../cross/model/lapse.ts";
import { styleOfClass } from "../cross/model/option-class.ts";
import { type Correction, type Cross, isVoid, type Trade, tradedFills } from "../cross/model/state.ts";
import { contraNameOf } from "../cross/model/ticket.ts";
import { priceLegsOf } from "../cross/pricing/leg-pricing.ts";
import { differencesFromDue } from "../cross/record/difference.ts";
import { type Doubt, doubtsAbout } from "../cross/record/doubts.ts";
import { awayQuoteOf, type Flag, flagsOf } from "../cross/record/flags.ts";
import { history } from "../cross/record/narrate.ts";
import type { CrossRecord } from "../cross/record/record.ts";
import { formatDay } from "../market/calendar.ts";
import { exchangeDay, formatTime, formatPreciseTime as time } from "../market/exchange-time.ts";
import { formatDollars, formatPrice } from "../market/price.ts";
import { formatQuantity as count } from "../market/quantity.ts";

export const FLAG_NAMES: Record<Flag, string> = {
  "open-dispute": "Open dispute",
  "double-execution": "Executed twice",
  "traded-otherwise": "Traded otherwise",
  differs: "Not as due",
  "after-lapse": "After the lapse",
  "through-away": "Through another exchange",
  "skipped-customer": "Customer skipped",
  correction: "Corrected",
  "off-floor": "Crossed off the floor",
  ruled: "Ruled on",
  "did-not-trade": "Did not trade",
  "doubtful-handover": "Handed in with doubts",
  "legs-unpriced": "Legs not priced",
  "no-priority": "Legs lack priority",
};

/** `isFault` is false for what an official should know but is nobody's breach. `event` is where to look in the replay, and `cross` another record to look at. */
export type Finding = { title: string; detail: string; isFault: boolean; event?: number; cross?: string };

const inWords = ({ customer, firm, dpm, crowd }: Totals): string =>
  `customer ${count(customer)}, firm ${count(firm)}, DPM ${count(dpm)}, crowd ${count(crowd)}`;

function likelyCause(trade: Trade, due: NonNullable<Trade["due"]>): string {
  const reported = totalsOf(trade.round.quantity, tradedFills(trade));
  if (areSameTotals(reported, due.outcome.totals))
    return "Likely cause: each group got its total, but not in the class's order of sharing.";
  const found = diagnose(due.situation, due.outcome.totals, reported);
  return found
    ? `Likely cause: ${found.misreadings.map(({ name, correction }) => `${name}. ${correction}`).join(" Also: ")}`
    : "No usual misreading gives this split.";
}

function ofUnpricedLegs(cross: Cross, trade: Trade): Finding {
  const pricing = priceLegsOf(cross, trade);
  return !pricing.ok && pricing.refusal.code === "no-leg-prices"
    ? { title: "No leg prices make the net price", detail: pricing.refusal.message, isFault: true }
    : {
        title: FLAG_NAMES["legs-unpriced"],
        detail: "It traded at a net price, and the broker has yet to price its legs.",
        isFault: false,
      };
}

function ofTrade({ cross, entries }: CrossRecord, trade: Trade): Finding[] {
  const { round, report, due } = trade;
  if (report && isVoid(trade)) {
    const recorded = count(sum(trade.voided ?? [], ({ quantity }) => quantity));
    const detail = `${recorded} were recorded as traded at ${time(report.tradedAt)}. At ${time(report.enteredAt)} the broker said that they had not: “${report.reason}”`;
    return [{ title: FLAG_NAMES["did-not-trade"], detail, isFault: false }];
  }
  const flags = flagsOf(cross, trade);
  const lines = differencesFromDue(trade).filter((line) => line.traded !== line.due);
  const named = (id: string): string => (id === CONTRA_ID ? contraNameOf(trade.ticket) : id);
  const gaps = (some: typeof lines): string =>
    listed(
      some.map(({ id, traded, due, dollars, dueDollars, isFromContra }) => {
        const gap = `${count(Math.abs(traded - due))} ${traded > due ? "over" : "short"}`;
        const worth = formatDollars(dollars.minus(dueDollars).abs());
        return `${named(id)} is ${gap}${isFromContra ? " from the contra order" : ""} (${worth})`;
      }),
    );
  const lapseEvent = entries.findLast(
    ({ event, at }) => event.type === "MarketLapsed" && at === round.lapse?.at,
  )?.sequence;
  const away = awayQuoteOf(trade);
  const unranked = trade.legPricing?.nets.find(({ priority }) => !priority);
  const today = due && allocate(due.situation);
  const found: (Finding | false | undefined | "")[] = [
    due &&
      flags.includes("differs") && {
        title: FLAG_NAMES.differs,
        detail: `${gaps(lines)}.${lines.every((line) => line.isFromContra) ? "" : ` ${likelyCause(trade, due)}`}`,
        isFault: true,
      },
    flags.includes("skipped-customer") && {
      title: FLAG_NAMES["skipped-customer"],
      detail: `${gaps(lines.filter(({ party, traded, due }) => party === "customer" && traded < due))}, while others traded.`,
      isFault: true,
    },
    report &&
      round.lapse &&
      (flags.includes("after-lapse")
        ? {
            title: FLAG_NAMES["after-lapse"],
            detail: `It traded at ${time(report.tradedAt)}, and the market had lapsed at ${time(round.lapse.at)}. ${lapseInWords(round.lapse, round)}`,
            isFault: true,
            event: lapseEvent,
          }
        : {
            title: "A late entry, not a late trade",
            detail: `By the broker's account it traded at ${time(report.tradedAt)}, before the lapse at ${time(round.lapse.at)}. It was entered at ${time(report.enteredAt)}.`,
            isFault: false,
            event: lapseEvent,
          }),
    report &&
      !due && {
        title: "No split was due",
        detail: "There was no two-sided market, or the rule bars this price.",
        isFault: true,
      },
    report &&
      due &&
      report.price !== due.situation.price && {
        title: "Not at the price proposed",
        detail: `The split that was due is at ${formatPrice(due.situation.price, styleOfClass(round.optionClass))}.`,
        isFault: true,
      },
    flags.includes("legs-unpriced") && ofUnpricedLegs(cross, trade),
    unranked && {
      title: FLAG_NAMES["no-priority"],
      detail: `At ${formatPrice(unranked.net)} net, the package had to yield to its legs' markets. ${groundInWords(unranked.ground)}`,
      isFault: true,
    },
    away && {
      title: FLAG_NAMES["through-away"],
      detail: `Another exchange was quoting ${formatPrice(away, styleOfClass(round.optionClass))}.`,
      isFault: true,
    },
    due &&
      today &&
      !isSame(expectationOf(today), expectationOf(due.outcome)) && {
        title: "Today's Outcry would split this differently",
        detail: `Recorded under revision ${due.revision}: ${inWords(due.outcome.totals)}. Today: ${today.ok ? `${inWords(today.totals)}.` : today.refusal.message} The broker acted on what was shown, so this is nobody's fault.`,
        isFault: false,
      },
  ];
  return found.flatMap((finding) => finding || []);
}

function ofDoubt(doubt: Doubt): Finding {
  const when = (at: number): string => `${formatDay(exchangeDay(at))} at ${formatTime(at)}`;
  const finding = (title: string, detail: string): Finding => ({ title, detail, isFault: true });
  switch (doubt.kind) {
    case "future":
    case "earlier-day":
      return finding(
        doubt.kind === "future" ? "Dated after it was handed in" : "Dated on an earlier day",
        `The device dates it ${when(doubt.at)}, and the floor took it in on ${when(doubt.handedAt)}.`,
      );
    case "unquoted":
      return finding(
        "Filled without a quote",
        `${listed(doubt.badges)} got contracts and had not quoted. Only the broker's device says that they traded.`,
      );
    case "other-rules":
      return finding(
        "Split under other class settings",
        "The device's settings for this class were not those that the floor had when it was handed in.",
      );
  }
}

const CORRECTION_TITLES: Record<Correction["kind"], string> = {
  revived: "A lapsed market was brought back",
  reopened: "A market was reopened, which restarts its clock and lets latecomers in",
  "changed-split": "A correction changed the split",
  "after-proposal": "Interest was taken out after the cross was announced",
  "customer-cut": "A customer's order was cut after the cross was announced",
  "void-withdrawn": "A trade that had been taken back was recorded again",
  "report-withdrawn": "A report of what traded was taken back",
};

function ofLinks(cross: Cross): Finding[] {
  const { isDouble, offFloor, continuedAs } = cross;
  const twin = continuedAs ?? offFloor?.continues;
  const double = {
    title: FLAG_NAMES["double-execution"],
    detail: `This order traded both here and as ticket ${twin?.number}, while the broker's device could not reach the floor. If the crowd traded once, nullify one of them.`,
    isFault: true,
    cross: twin?.cross,
  };
  const away = {
    title: FLAG_NAMES["off-floor"],
    detail: "It was worked on the broker's device. Its times, quotes and class settings are that device's word.",
    isFault: false,
  };
  return [...(isDouble ? [double] : []), ...doubtsAbout(cross).map(ofDoubt), ...(offFloor ? [away] : [])];
}

/** What an official should know about a record, and about one of its trades if it has any. */
export function findingsIn(record: CrossRecord, trade: Trade | undefined): Finding[] {
  const lines = history(record.entries);
  const corrections = record.cross.corrections.map(({ sequence, reversed, kind }) => ({
    title: CORRECTION_TITLES[kind],
    detail: `At ${time(record.entries[sequence - 1]?.at ?? 0)} the broker ${reversed ? "undid" : "entered"} “${lines[(reversed ?? sequence) - 1]?.text}”.`,
    isFault: false,
    event: sequence,
  }));
  return [...ofLinks(record.cross), ...(trade ? ofTrade(record, trade) : []), ...corrections];
}

import { CBOE_DEFAULTS, type CboeCase, DEFAULT_DPM_LIMIT, withDefaults } from "../../allocation/cboe/case.ts";
import { ruleSetName } from "../../allocation/cboe/rule-set.ts";
import { capitalized } from "../../base/text.ts";
import { disputesOf, rulingsOn, standingRuling } from "../../cross/model/standing.ts";
import { type Cross, isVoid, priceOfTrade, type Trade, tradedAtOf, tradeOf } from "../../cross/model/state.ts";
import { isNet } from "../../cross/model/ticket.ts";
import { crowdMarket } from "../../cross/pricing/crowd-market.ts";
import { situationAt } from "../../cross/pricing/split.ts";
import { timeGivenToCrowd } from "../../cross/record/hearing.ts";
import { type CrossRecord, sealOf } from "../../cross/record/record.ts";
import { exchangeDay, formatTime } from "../../market/exchange-time.ts";
import { legsFor } from "../../market/legs.ts";
import { BETWEEN_LEGS } from "../audit/describe.ts";
import { statesOf } from "../timeline.ts";
import { blotterLine, type CsvRow, ROLE_NAMES } from "./blotter-columns.ts";
import { partyRows } from "./blotter-parties.ts";
import { textCell } from "./csv-text.ts";

/** A trade that the rule barred has no split on record, so its facts are taken from its round. */
function factsOf(cross: Cross, trade: Trade): CboeCase {
  if (trade.due) return trade.due.situation;
  const market = crowdMarket(trade.round);
  const before = { ...cross, ticket: trade.ticket, trades: cross.trades.slice(0, cross.trades.indexOf(trade)) };
  return situationAt(before, trade.round, market.ok ? market.value : { bid: "", offer: "" }, priceOfTrade(trade) ?? "");
}

function termsOf(trade: Trade, { order, contra, market, price, settings }: CboeCase): CsvRow {
  return {
    ...withDefaults(CBOE_DEFAULTS, settings),
    dpmLimit: settings?.dpmLimit ?? DEFAULT_DPM_LIMIT,
    // A spreadsheet would turn 50/40/30 into a date, and 50:40:30 into a time.
    dpmRates: settings?.dpmRates?.map((rate) => `${rate}%`).join(" "),
    indexGuarantee: settings?.indexGuarantee ?? false,
    ruleSet: textCell(ruleSetName(settings)),
    ...market,
    symbol: trade.ticket.legs.map((leg) => leg.symbol).join(BETWEEN_LEGS),
    legSides: isNet(trade.ticket)
      ? legsFor(order.side, trade.ticket.legs)
          .map(({ side }) => capitalized(side))
          .join(BETWEEN_LEGS)
      : undefined,
    side: capitalized(order.side),
    quantity: order.quantity,
    contra: capitalized(contra.kind),
    price: trade.adjustedPrice ?? price,
    originalPrice: trade.adjustedPrice === undefined ? undefined : price,
    capacity: order.capacity && ROLE_NAMES[order.capacity],
    limit: order.limit,
    claim: contra.claim,
    firmIsDpm: contra.firmIsDpm,
    legRatios: order.legRatios?.join("x"),
    multiplier: trade.round.optionClass.multiplier,
    account: textCell(trade.ticket.account),
    giveUp: textCell(trade.ticket.giveUp),
    note: textCell(trade.report?.reason ?? ""),
    stockPrice: trade.ticket.tie?.price,
    delta: trade.ticket.tie?.delta,
  };
}

function statusOf(cross: Cross, trade: Trade): string {
  if (trade.adjustment) return trade.adjustment.length > 0 ? "Adjusted" : "Nullified";
  if (isVoid(trade)) return "Void";
  if (rulingsOn(cross, trade).length > 0) return "Upheld";
  return trade.report ? "Traded otherwise" : "Executed";
}

function aftermathOf(cross: Cross, trade: Trade): CsvRow {
  const ruling = standingRuling(cross, trade) ?? rulingsOn(cross, trade).at(-1);
  return {
    status: statusOf(cross, trade),
    official: ruling && textCell(ruling.official),
    rulingReasons: ruling && textCell(ruling.reasons),
    openDispute: disputesOf(cross, trade).some((dispute) => !dispute.ruling),
  };
}

/**
 * Every trade that a record has held, each with the last state that held it. Undo takes a reported trade out of the
 * state, and an earlier export may have had it.
 */
function everyTrade({ cross, entries }: CrossRecord): { cross: Cross; trade: Trade }[] {
  const states = cross.corrections.some(({ kind }) => kind === "report-withdrawn") ? statesOf(entries) : [cross];
  const held = states.flatMap((state) =>
    state.trades.map((trade) => [trade.round.number, { cross: state, trade }] as const),
  );
  return [...new Map(held).values()];
}

/**
 * Makes a function that gives each record's trades as crosses in the audit's format, with all that is needed to judge
 * them again. Records that share a ticket number must come together.
 */
export function blotterWriter(): (record: CrossRecord) => string {
  let number: number | undefined;
  const tradesByDate = new Map<string, number>();
  return (record) => {
    if (record.cross.number !== number) tradesByDate.clear();
    number = record.cross.number;
    const { count, lastHash } = sealOf(record.entries);
    const rows = everyTrade(record).flatMap(({ cross, trade }) => {
      const at = tradedAtOf(trade);
      const date = exchangeDay(at);
      // Rows with one name and date are one cross, so a ticket's later trades are numbered.
      const use = (tradesByDate.get(date) ?? 0) + 1;
      tradesByDate.set(date, use);
      const facts = factsOf(cross, trade);
      const isWithdrawn = !tradeOf(record.cross, trade.round.number);
      const given = timeGivenToCrowd(trade);
      const common: CsvRow = {
        ...termsOf(trade, facts),
        ...aftermathOf(cross, trade),
        ...(isWithdrawn && { status: "Withdrawn" }),
        cross: `T-${number}${use > 1 ? `.${use}` : ""}`,
        broker: textCell(cross.brokers[0] ?? ""),
        secondsGiven: given === undefined ? undefined : given / 1000,
        date,
        time: formatTime(at),
        tradeLink: textCell(`${record.id}-${trade.round.number}`),
        seal: `${count}:${lastHash}`,
      };
      return partyRows(cross, trade, facts, isWithdrawn).map((party) => ({ ...common, ...party }));
    });
    return rows.map(blotterLine).join("");
  };
}

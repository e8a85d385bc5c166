import type { Trade } from "../../cross/model/state.ts";
import { isNet } from "../../cross/model/ticket.ts";
import { legPricesOf } from "../../cross/record/trade-lines.ts";
import { isStock, type Leg, rootOf } from "../../market/legs.ts";
import { productOf } from "../../market/products.ts";
import { seriesOf } from "../../market/series.ts";
import type { Match } from "./matches.ts";
import { type Field, fixDate, group } from "./message.ts";
import { SIDE } from "./tags.ts";

const EXCHANGE_SYMBOL = "8";
const MULTI_LEG_SECURITY = "3";
const CFI = { call: "OCXXXX", put: "OPXXXX", stock: "ESXXXX" } as const;
const PUT_OR_CALL = { put: "0", call: "1" } as const;

export function instrumentFields({ ticket, round }: Trade): Field[] {
  const [leg] = ticket.legs;
  const symbol: Field = ["Symbol", rootOf(ticket.legs)];
  const multiplier: Field = ["ContractMultiplier", round.optionClass.multiplier];
  if (!leg || isNet(ticket)) return [symbol, ["SecurityType", "MLEG"], multiplier];
  const { expiry, right, strike } = seriesOf(leg.symbol);
  return [
    symbol,
    ["SecurityID", leg.symbol],
    ["SecurityIDSource", EXCHANGE_SYMBOL],
    ["CFICode", CFI[right]],
    ["SecurityType", "OPT"],
    ["MaturityMonthYear", fixDate(expiry).slice(0, 6)],
    ["MaturityDate", fixDate(expiry)],
    ["PutOrCall", PUT_OR_CALL[right]],
    ["StrikePrice", strike.toFixed()],
    multiplier,
  ];
}

/** What a trade is tied to. An index is no stock, and the ticket does not say what stands in for it, so it gets no type. */
export function stockFields({ ticket, round }: Trade): Field[] {
  const symbol: Field = ["Symbol", productOf(rootOf(ticket.legs)).underlying];
  const isIndex = round.optionClass.settings.product !== "equity";
  return isIndex ? [symbol] : [symbol, ["CFICode", CFI.stock], ["SecurityType", "CS"]];
}

function legInstrument(leg: Leg, multiplier: number): Field[] {
  if (isStock(leg)) {
    return [
      ["LegSymbol", leg.symbol],
      ["LegCFICode", CFI.stock],
      ["LegSecurityType", "CS"],
    ];
  }
  const { root, expiry, right, strike } = seriesOf(leg.symbol);
  return [
    ["LegSymbol", root],
    ["LegSecurityID", leg.symbol],
    ["LegSecurityIDSource", EXCHANGE_SYMBOL],
    ["LegCFICode", CFI[right]],
    ["LegSecurityType", "OPT"],
    ["LegMaturityMonthYear", fixDate(expiry).slice(0, 6)],
    ["LegMaturityDate", fixDate(expiry)],
    ["LegStrikePrice", strike.toFixed()],
    ["LegContractMultiplier", multiplier],
  ];
}

export function legFields(trade: Trade, { quantity, price }: Match): Field[] {
  if (!isNet(trade.ticket)) return [];
  const prices = legPricesOf(trade, price);
  const legs = trade.ticket.legs.map((leg, index): Field[] => [
    ...legInstrument(leg, trade.round.optionClass.multiplier),
    ["LegRatioQty", leg.ratio],
    ["LegSide", SIDE[leg.side]],
    ["LegQty", quantity * leg.ratio],
    ["LegLastPx", prices[index]],
  ]);
  return [["MultiLegReportingType", MULTI_LEG_SECURITY], ...group("NoLegs", legs)];
}

import type { Party } from "../allocation/outcome.ts";
import { standingContraFills } from "../cross/model/standing.ts";
import { type Cross, contraFillsOf, fillsOf, type Trade, type TradeFill, tradedFills } from "../cross/model/state.ts";
import { differences } from "../cross/record/difference.ts";
import { linesAgainstOrder } from "../cross/record/trade-lines.ts";
import { type Decimal, decimal } from "../market/decimal.ts";

type Holding = { quantity: number; dollars: Decimal };
export type BeforeAndAfter = Record<"due" | "before" | "after", Holding> & {
  id: string;
  party: Party;
  isFromContra: boolean;
};

const NOTHING: Holding = { quantity: 0, dollars: decimal(0) };

function compare(multiplier: number, isFromContra: boolean, ...stages: TradeFill[][]): BeforeAndAfter[] {
  const lists = stages.map((fills) => differences(fills, [], multiplier));
  const parties = new Map(lists.flat().map(({ id, party }) => [id, party]));
  return [...parties].map(([id, party]) => {
    const [due = NOTHING, before = NOTHING, after = NOTHING] = lists.map((lines) => {
      const line = lines.find((each) => each.id === id);
      return line && { quantity: line.traded, dollars: line.dollars };
    });
    return { id, party, isFromContra, due, before, after };
  });
}

/** Each party's contracts and dollars as due, as traded, and as they stand after any ruling. */
export function beforeAndAfter(cross: Cross, trade: Trade): BeforeAndAfter[] {
  const { multiplier } = trade.round.optionClass;
  const { fills = [], contraFills = [] } = trade.due?.outcome ?? {};
  const stages = [fills, tradedFills(trade), fillsOf(trade)].map((some) => linesAgainstOrder(cross, trade, some));
  return [
    ...compare(multiplier, false, ...stages),
    ...compare(multiplier, true, contraFills, contraFillsOf(trade), standingContraFills(trade)),
  ];
}

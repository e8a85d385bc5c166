import type { InterestRow } from "../../allocation/case.ts";
import { type CboeCase, type CheckedCase, prepareCase } from "../../allocation/cboe/case.ts";
import type { Refusal } from "../../base/result.ts";
import { asOneOrder, contraIdAt, type OpenOrder } from "../../cross/pricing/contra-orders.ts";
import type { Day } from "../../market/calendar.ts";
import { type CrossCells, Fault } from "./cells/cross-cells.ts";
import { quantityIn } from "./cells/facts.ts";
import type { Readers } from "./cells/readers.ts";
import { formatClock } from "./cells/times.ts";
import { settingsIn } from "./cross-settings.ts";
import type { Column } from "./file/columns.ts";
import { type Reported, readParties } from "./parties.ts";
import type { Classes } from "./settings.ts";

/** A cross as a case, with its parties under the ids that the case gives them. */
export type ReadCross = {
  symbol: string;
  time: string | undefined;
  broker: string | undefined;
  given: CboeCase;
  checked: CheckedCase;
  multiplier: number;
  ruleSet: string;
  parties: Map<string, Reported>;
  contraOrders: OpenOrder[];
};

export type ReadOptions = { readers: Readers; classes: Classes; hasSettings: boolean };

const COLUMN_OF_FIELD: Record<string, Column> = {
  "market.bid": "bid",
  "market.dpmBid": "dpmBid",
  "market.dpmOffer": "dpmOffer",
  price: "price",
  "settings.firmAtMarket": "firmAtMarket",
  "settings.firmImproved": "firmImproved",
};

/** Turns a refusal, which names a field of the case, into a fault at a row and a column. */
function faultOf({ field = "", message }: Refusal, first: number, parties: Reported[]): Fault {
  const [, index, key] = /^interest\[(\d+)\]\.(\w+)$/.exec(field) ?? [];
  const column = key ? (key === "price" ? "partyPrice" : "role") : COLUMN_OF_FIELD[field];
  return new Fault(
    parties.filter(({ role }) => role !== "firm")[Number(index)]?.place ?? first,
    column,
    message.replace(field, "It"),
  );
}

export function readCross(cells: CrossCells, date: Day, { readers, classes, hasSettings }: ReadOptions): ReadCross {
  const { words } = readers;
  const { symbol, root, legs } = cells.fact("symbol", readers.instrumentOn(date));
  const side = cells.fact("side", words.side);
  const prices = readers.price[side];
  const quantity = quantityIn(cells, readers, side);
  const kind = cells.fact("contra", words.contra);
  const market = {
    bid: cells.fact("bid", prices),
    offer: cells.fact("offer", prices),
    dpmBid: cells.optionalFact("dpmBid", prices),
    dpmOffer: cells.optionalFact("dpmOffer", prices),
  };
  const price = cells.fact("price", prices);
  const parties = new Map<string, Reported>();
  const interest: InterestRow[] = [];
  const reported = readParties(cells, readers, { side, price, date });
  const firms = reported.filter(({ role }) => role === "firm").sort((a, b) => a.contraNumber - b.contraNumber);
  for (const party of reported) {
    const { role, price, size, side, standing, sequence } = party;
    // Ids are the parties' names, so that refusals can quote them. Being in capitals, none can equal a contra order's.
    const name = parties.has(party.name.key) ? `${party.name.key} in row ${party.place + 1}` : party.name.key;
    const id = role === "firm" ? contraIdAt(firms.indexOf(party)) : name;
    parties.set(id, party);
    if (role !== "firm") interest.push({ id, role, price, size, side, standing, sequence });
  }
  if (firms.length === 0 && kind !== "none")
    throw new Fault(cells.first, "role", "This cross has no Firm row for its contra order.");
  const contraOrders = firms.map((firm, index) => ({
    id: contraIdAt(index),
    left: firm.size,
    limit: firm.price === price ? undefined : firm.price,
  }));

  const terms = classes.byRoot.get(root) ?? classes.otherwise;
  const { settings, ruleSet } = hasSettings ? settingsIn(cells, readers, terms, classes) : terms;
  const given: CboeCase = {
    rulebook: "cboe-2000",
    settings,
    order: {
      side,
      quantity,
      limit: cells.optionalFact("limit", readers.limit[side]) ?? undefined,
      capacity: cells.optionalFact("capacity", words.capacity),
      legRatios:
        cells.optionalFact("legRatios", readers.ratios) ?? (legs > 1 ? Array<number>(legs).fill(1) : undefined),
    },
    contra: {
      kind,
      ...(kind !== "none" && asOneOrder(side, contraOrders, price)),
      claim: cells.optionalFact("claim", readers.count),
      firmIsDpm: cells.optionalFact("firmIsDpm", words.yesOrNo) === "yes",
    },
    market,
    price,
    interest,
  };
  const checked = prepareCase(given, settings);
  if (!checked.ok) throw faultOf(checked.refusal, cells.first, [...parties.values()]);
  const multiplier = cells.optionalFact("multiplier", readers.multiplier) ?? terms.multiplier;
  const moment = (firms[0] ?? reported[0])?.time;
  const time = moment && formatClock(moment.clock);
  const broker = cells.firstText("broker");
  return { symbol, time, broker, given, checked: checked.value, multiplier, ruleSet, parties, contraOrders };
}

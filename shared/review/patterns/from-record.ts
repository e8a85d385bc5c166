import { LRUCache } from "lru-cache";
import type { Result } from "../../base/result.ts";
import { capitalized } from "../../base/text.ts";
import { brokerOf } from "../../cross/model/intervention.ts";
import { styleOfClass } from "../../cross/model/option-class.ts";
import { byOwner } from "../../cross/model/owners.ts";
import { standingContraFills, standingPrice } from "../../cross/model/standing.ts";
import {
  contraFillsOf,
  fillsOf,
  isVoid,
  type Trade,
  type TradeFill,
  tradedAtOf,
  tradedFills,
} from "../../cross/model/state.ts";
import { contraNameOf } from "../../cross/model/ticket.ts";
import { crowdMarket } from "../../cross/pricing/crowd-market.ts";
import { timeGivenToCrowd } from "../../cross/record/hearing.ts";
import { type CrossRecord, sealOf } from "../../cross/record/record.ts";
import { priceOf } from "../../market/decimal.ts";
import { exchangeDay, formatTime } from "../../market/exchange-time.ts";
import { rootOf } from "../../market/legs.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { formatLegs } from "../../market/strategy.ts";
import { FINDING_NAMES, type Finding } from "../findings/finding.ts";
import { findingsIn } from "../findings/findings.ts";
import { emptyPage, type FactsPage, MAX_CROSSES, type TradeFacts } from "./facts.ts";
import { registerOf } from "./register.ts";
import { type Lot, measure, type Split } from "./stakes.ts";

function lotsOf(fills: readonly TradeFill[], contraFills: readonly TradeFill[]): Lot[] {
  return byOwner([...fills, ...contraFills.map((fill) => ({ ...fill, isFromContra: true }))]).map((lot) => ({
    ...lot,
    price: priceOf(lot.price),
  }));
}

function splitOf(trade: Trade): Split {
  const { ticket, round, due } = trade;
  const traded = lotsOf(tradedFills(trade), contraFillsOf(trade));
  const outcome = isVoid(trade) ? undefined : due?.outcome;
  const quoted = crowdMarket(round);
  return {
    side: ticket.side,
    multiplier: round.optionClass.multiplier,
    market: due?.situation.market ?? (quoted.ok ? quoted.value : undefined),
    contra: ticket.contra.kind === "none" ? undefined : contraNameOf(ticket),
    due: outcome && { lots: lotsOf(outcome.fills, outcome.contraFills), steps: outcome.steps },
    traded,
    standing: trade.adjustment ? lotsOf(fillsOf(trade), standingContraFills(trade)) : traded,
    present: [...round.quotes, ...round.responses].map(({ badge, role }) => ({
      id: badge,
      party: role === "dpm" ? role : "crowd",
    })),
  };
}

function orderInWords(trade: Trade): string {
  const { ticket, round } = trade;
  const price = standingPrice(trade);
  const at = price === undefined ? "" : ` at ${formatPrice(price, styleOfClass(round.optionClass))}`;
  return `${capitalized(ticket.side)} ${formatQuantity(round.quantity)} ${formatLegs(ticket.legs)}${at}`;
}

/** One of each kind. A kind is settled only if all its findings are. */
function kindsOf(findings: Finding[]): TradeFacts["findings"] {
  return [...new Set(findings.map(({ kind }) => kind))].map((kind) => {
    const same = findings.filter((finding) => finding.kind === kind);
    return {
      name: FINDING_NAMES[kind],
      isFault: same.some(({ isFault }) => isFault),
      isSettled: same.every(({ settled }) => settled),
    };
  });
}

/** The facts of each trade on a ticket. A finding about the whole ticket counts once, with its first trade. */
export function factsOfRecord(record: CrossRecord): TradeFacts[] {
  const { id, cross } = record;
  const ticketKinds = cross.trades.length > 1 ? findingsIn(record, undefined).map(({ kind }) => kind) : [];
  return cross.trades.map((trade, index) => ({
    id,
    name: `#${cross.number}${cross.trades.length > 1 ? `, trade ${index + 1}` : ""}`,
    day: exchangeDay(tradedAtOf(trade)),
    time: formatTime(tradedAtOf(trade)),
    order: orderInWords(trade),
    class: rootOf(trade.ticket.legs),
    broker: brokerOf(cross, index),
    firm: trade.ticket.firm,
    ...measure(splitOf(trade)),
    givenMilliseconds: isVoid(trade) ? undefined : timeGivenToCrowd(trade),
    findings: kindsOf(findingsIn(record, trade).filter(({ kind }) => index === 0 || !ticketKinds.includes(kind))),
    register: registerOf(cross, trade),
  }));
}

/** Checking a record's chain is slow, so its facts are kept under its last hash, which changes whenever it does. */
const factsByHash = new LRUCache<string, TradeFacts[]>({ max: MAX_CROSSES });

export type Listed = { id: string; lastHash: string };

/** The facts of some tickets, each loaded only if it has changed since it was last read. */
export async function readFacts(
  tickets: readonly Listed[],
  load: (id: string) => Promise<Result<CrossRecord>>,
  shouldStop?: (read: number) => boolean,
): Promise<FactsPage> {
  const page = emptyPage();
  for (const { id, lastHash } of tickets) {
    let facts = factsByHash.get(lastHash);
    if (!facts) {
      const record = await load(id);
      if (record.ok) {
        facts = factsOfRecord(record.value);
        factsByHash.set(sealOf(record.value.entries).lastHash, facts);
      } else page.unreadable++;
    }
    page.trades.push(...(facts ?? []));
    page.read++;
    if (shouldStop?.(page.read)) break;
  }
  return page;
}

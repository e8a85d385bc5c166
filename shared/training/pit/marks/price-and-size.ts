import type { Totals } from "../../../allocation/outcome.ts";
import { invariant } from "../../../base/result.ts";
import { type Trade, totalsOfTrade } from "../../../cross/model/state.ts";
import type { Ticket } from "../../../cross/model/ticket.ts";
import type { CrossRecord } from "../../../cross/record/record.ts";
import { type Decimal, decimal, type Price } from "../../../market/decimal.ts";
import { formatMarket } from "../../../market/market.ts";
import { formatDollars, formatPrice, premium } from "../../../market/price.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { TICK } from "../characters.ts";
import { contraOwnerOf } from "../instructions.ts";
import type { Pit } from "../pit.ts";
import type { Aim } from "../scenarios.ts";
import { firstAt } from "../underlying.ts";
import { type Mark, nearMissScore, ratioScore } from "./mark.ts";
import { type TrueMarket, trueMarket } from "./true-market.ts";

// The marks for price and size. Both are judged against the crowd as it really was, so that shutting a member out gains
// nothing.

const POINTS_PER_TICK = 50;
/** The lesson that teaches Claim less. */
const CLAIM_LESSON = "dpm";

/** What one allowed price would have traded, with the claim that suits the instructions. */
export type Option = { price: Price; claim?: number; totals: Totals; meetsInstructions: boolean };

const show = (price: Price): string => formatPrice(price, "fraction");

function meets(aim: Aim, { firm, unfilled }: Totals): boolean {
  if (aim.kind === "at-least") return firm >= aim.contracts;
  return unfilled === 0 && (aim.kind !== "at-most" || firm <= aim.contracts);
}

/** How much a price costs whoever the instructions favor. Only differences between two costs mean anything. */
function costOf(aim: Aim, { side }: Ticket, { market }: TrueMarket, price: Price): Decimal {
  if (aim.kind === "middle") return decimal(market.bid).plus(market.offer).div(2).minus(price).abs();
  return decimal(price).times((side === "buy") === (aim.kind === "at-least") ? -1 : 1);
}

function optionsIn(aim: Aim, ticket: Ticket, truth: TrueMarket): { options: Option[]; best: Option } {
  const claims = aim.kind === "at-most" ? [undefined, aim.contracts, 0] : [undefined];
  const options = truth.prices.flatMap((price) => {
    const tried = claims.flatMap((claim): Option[] => {
      const totals = truth.totalsAt(price, claim);
      return totals.ok ? [{ price, claim, totals: totals.value, meetsInstructions: meets(aim, totals.value) }] : [];
    });
    return tried.find(({ meetsInstructions }) => meetsInstructions) ?? tried.at(-1) ?? [];
  });
  const [best] = options
    .filter(({ meetsInstructions }) => meetsInstructions)
    .sort((a, b) => costOf(aim, ticket, truth, a.price).cmp(costOf(aim, ticket, truth, b.price)));
  invariant(best, "a scenario's instructions can be met");
  return { options, best };
}

function sizeVerdict(aim: Aim, owner: string, totals: Totals, quantity: number, most: number): [number, string] {
  const { firm, unfilled } = totals;
  const got = `Against the whole crowd, your price and claim give the ${owner} ${count(firm)}`;
  if (unfilled > 0 && aim.kind !== "at-least")
    return [
      nearMissScore(quantity - unfilled, quantity),
      `Your customer wanted one trade, and ${count(unfilled)} were left.`,
    ];
  if (aim.kind === "one-trade") return [100, "Your customer was filled in one trade."];
  if (aim.kind === "at-least" || aim.kind === "at-most") {
    const score = meets(aim, totals)
      ? 100
      : nearMissScore(Math.min(firm, aim.contracts), Math.max(firm, aim.contracts));
    return [score, `${got}. It asked for ${aim.kind.replace("-", " ")} ${count(aim.contracts)}.`];
  }
  if (firm >= most) return [100, `${got}, which is all that it could have there.`];
  return [ratioScore(firm, most), `${got}. It wanted all it could get, which was ${count(most)}.`];
}

/** What really traded is told too, where it differs. Contracts that were due to others cost their share of the mark. */
function sizeAsTraded([score, remark]: [number, string], owner: string, due: number, took: number): [number, string[]] {
  if (took === due) return [score, [remark]];
  const taken = `As you traded it, the ${owner} took ${count(took)}`;
  if (took < due) return [score, [`${taken}.`, remark]];
  return [
    Math.min(score, ratioScore(due, took)),
    [`${taken}, and ${count(took - due)} of those were due to others.`, remark],
  ];
}

type Judged = { marks: Mark[]; options: Option[]; best: Option };

export function markPriceAndSize(pit: Pit, record: CrossRecord, staged: Ticket, trade: Trade, price: Price): Judged {
  const { scenario, underlying } = pit;
  const { aim, lesson } = scenario;
  const { round } = trade;
  const owner = contraOwnerOf(scenario).toLowerCase();
  const truth = trueMarket(pit, staged, underlying.fairAt(record, round.requestedAt));
  const { options, best } = optionsIn(aim, staged, truth);
  // With the stock running away, the customer is owed the price that the first request offered.
  const firstAsked = firstAt(record, "MarketRequested") ?? round.requestedAt;
  const isChased = scenario.isUrgent && round.number > 1;
  const owed = isChased
    ? optionsIn(aim, staged, trueMarket(pit, staged, underlying.fairAt(record, firstAsked))).best
    : best;

  const played = truth.totalsAt(price, round.claim, trade.ticket.contra.quantity);
  const recorded = totalsOfTrade(trade);
  const totals = played.ok
    ? { ...played.value, unfilled: Math.max(played.value.unfilled, recorded.unfilled) }
    : recorded;
  const option = options.find((each) => each.price === price);
  const most = option?.totals.firm ?? 0;
  const verdict = sizeVerdict(aim, owner, totals, staged.quantity, most);
  const [sizeScore, sizeRemarks] = sizeAsTraded(verdict, owner, totals.firm, recorded.firm);
  const isUnclaimed =
    aim.kind === "at-most" && totals.firm > aim.contracts && (round.claim ?? Infinity) > aim.contracts;
  const isOverCut = aim.kind !== "at-most" && round.claim !== undefined && totals.firm < most && verdict[0] < 100;
  if (isUnclaimed) sizeRemarks.push("Claim less cuts the firm's guarantee.");
  const isUnfit = option?.meetsInstructions === false;

  function priceVerdict(): [score: number, remark: string] {
    if (!played.ok)
      return [0, `The crowd's real market was ${formatMarket(truth.market, "fraction")}. ${played.refusal.message}`];
    const costOver = (other: Option): Decimal =>
      costOf(aim, staged, truth, price).minus(costOf(aim, staged, truth, other.price));
    const scoreFor = (cost: Decimal): number =>
      Math.max(0, 100 - cost.abs().div(TICK).times(POINTS_PER_TICK).round().toNumber());
    if (isUnfit)
      return [
        Math.min(100 - POINTS_PER_TICK, scoreFor(costOver(best))),
        `Your instructions could not be met at ${show(price)}. ${show(best.price)} was the best price that met them.`,
      ];
    const lost = costOver(owed);
    if (lost.lte(0)) return [100, `${show(price)} was the best price that met your instructions.`];
    const score = scoreFor(lost);
    const dollars = (contracts: number): string => formatDollars(premium(contracts, lost, pit.optionClass.multiplier));
    const crossed = `You crossed at ${show(price)}. ${show(owed.price)}`;
    if (aim.kind === "middle") return [score, `${crossed} was the middle of the market, as both customers asked.`];
    if (aim.kind === "at-least")
      return [
        score,
        `${crossed} was enough, and ${dollars(aim.contracts)} better for the ${owner} on its ${count(aim.contracts)}.`,
      ];
    const how = isChased ? "was there at your first request" : "met your instructions";
    return [score, `${crossed} ${how}, and was ${dollars(staged.quantity)} better for your customer.`];
  }

  const [priceScore, priceRemark] = priceVerdict();
  const priceLesson = isUnfit && isUnclaimed ? CLAIM_LESSON : lesson;
  const sizeLesson =
    isUnclaimed || (isOverCut && !staged.contra.firmIsDpm)
      ? CLAIM_LESSON
      : lesson === "prices"
        ? "percentages"
        : lesson;
  const marks = [
    { name: "Price", score: priceScore, remarks: [priceRemark], lesson: played.ok ? priceLesson : "prices" },
    { name: "Size", score: sizeScore, remarks: sizeRemarks, lesson: sizeScore < verdict[0] ? "asking" : sizeLesson },
  ];
  return { marks, options, best };
}

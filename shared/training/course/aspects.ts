import { listed } from "../../base/text.ts";
import { type Cross, type Phase, type Round, tradedFills } from "../../cross/model/state.ts";
import type { Ticket } from "../../cross/model/ticket.ts";
import { formatTie } from "../../cross/model/tie.ts";
import { interestAt } from "../../cross/pricing/split.ts";
import { decimal, type Price } from "../../market/decimal.ts";
import { formatMarket } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { formatLegs } from "../../market/strategy.ts";
import { parseQuantity } from "../../notation/parse-quantity.ts";

/** One part of a cross that a task can get wrong: how to read it, and what to say when it is not as it should be. */
export type Aspect = { of(cross: Cross): unknown; describeFault(cross: Cross, goal: Cross): string };

function aspect<Value>(of: (cross: Cross) => Value, words: (value: Value, goal: Value) => string): Aspect {
  return { of, describeFault: (cross, goal) => words(of(cross), of(goal)) };
}

const show = (price: Price): string => formatPrice(price, "fraction");

/** A note's wording is the trainee's own, so only the stock trade that it names is compared. */
function stockTradeIn(note: string): string {
  const sizes = (note.match(/\d[\d,.]*k?/gi) ?? []).map((word) => parseQuantity(word.replace(/[,.]$/, "")));
  const [shares] = sizes.flatMap((size) => (size.ok && size.value >= 1000 ? size.value : []));
  const isSale = /\b(s|sld|sold|sells?|sale|short)\b/i.test(note);
  const isStock = /\b(shares|shs?|stock|stk)\b/i.test(note) && !/\b(puts?|calls?)\b/i.test(note);
  if (shares && isSale && isStock) return `a sale of ${count(shares)} shares`;
  return note.trim() === "" ? "empty" : "something else";
}

function termsOf({
  side,
  quantity,
  legs,
  limit,
  capacity,
  allOrNone,
  tie,
  contra,
  related,
}: Ticket): Record<string, string> {
  return {
    side,
    size: count(quantity),
    series: formatLegs(legs),
    limit: limit === undefined ? "empty" : show(limit),
    capacity,
    "All or none switch": allOrNone ? "on" : "off",
    tie: tie ? formatTie(tie) : "empty",
    "contra order": contra.kind,
    "contra order's limit": contra.limit === undefined ? "empty" : show(contra.limit),
    "switch for a firm that is the DPM": contra.firmIsDpm ? "on" : "off",
    "related transaction": stockTradeIn(related),
  };
}

type Entered = { badge: string; rank: number; terms: string };

/** `rank` is how many places are ahead, so that members who spoke together have the same one. */
function inOrder<Each extends { badge: string; place: number }>(all: Each[], terms: (each: Each) => string): Entered[] {
  return all
    .map((each) => ({
      badge: each.badge,
      rank: new Set(all.map(({ place }) => place).filter((place) => place < each.place)).size,
      terms: terms(each),
    }))
    .sort((a, b) => a.rank - b.rank || a.badge.localeCompare(b.badge));
}

function describeCrowdFault(entered: Entered[], goal: Entered[]): string {
  const termsIn = (all: Entered[], badge: string): string | undefined =>
    all.find((each) => each.badge === badge)?.terms;
  const stranger = entered.find(({ badge }) => !termsIn(goal, badge));
  if (stranger) return `${stranger.badge} did not speak. Enter only what the crowd calls out.`;
  const wrong = entered.find(({ badge, terms }) => termsIn(goal, badge) !== terms);
  if (wrong) return `You have ${wrong.badge} ${wrong.terms}. It should be ${termsIn(goal, wrong.badge)}.`;
  const turns = [...new Set(goal.map(({ rank }) => rank))].map((rank) => {
    const badges = goal.filter((each) => each.rank === rank).map(({ badge }) => badge);
    return `${listed(badges)}${badges.length > 1 ? " together" : ""}`;
  });
  return `They spoke in this order, which is their priority: ${turns.join(", then ")}.`;
}

function quoteInWords({ bid, offer }: Round["quotes"][number]): string {
  const sizes = [...new Set([bid?.size, offer?.size])].flatMap((size) => (size ? count(size) : []));
  return `at ${[bid, offer].map((half) => (half ? show(half.price) : "none")).join(" – ")} for ${sizes.join(" by ")}`;
}

const PHASE_FAULTS: Record<Phase, string> = {
  staged: "That change needs a new market, and this step does not call for it.",
  requested: "This step needs no new market.",
  "in-effect": "You called the market in, and this step comes before that.",
  proposed: "This step stops short of a proposal.",
  lapsed: "That is not how this market should end.",
  executed: "You executed, and this step stops short of that.",
  "traded-otherwise": "Traded otherwise is for a trade that the crowd made differently, and there was none.",
  cancelled: "You cancelled the ticket, so your customer cannot trade.",
};

/** Every aspect but the ticket's terms and the phase. */
export const ENTRY_ASPECTS: Aspect[] = [
  aspect(
    ({ round }) => round?.proposal,
    (price) => (price ? `You proposed ${show(price)}, which is not the price for this step.` : "No cross is proposed."),
  ),
  aspect(({ round }) => inOrder(round?.quotes ?? [], quoteInWords), describeCrowdFault),
  aspect(
    ({ round }) =>
      (round?.customers ?? [])
        .filter(({ size }) => size > 0)
        .map(({ standing, side, size, price }) => `in the ${standing} who ${side}s ${count(size)} at ${show(price)}`)
        .sort(),
    (noted, goal) => {
      const [extra, missing] = [noted.find((each) => !goal.includes(each)), goal.find((each) => !noted.includes(each))];
      if (!missing) return "No such customer's order arrives in this step.";
      return `${extra ? `You noted a customer ${extra}. ` : ""}There is a customer ${missing}.`;
    },
  ),
  aspect(({ round, ticket }) => {
    const interest = round?.proposal === undefined ? [] : interestAt(round, ticket.side, round.proposal);
    return inOrder(
      interest.filter(({ size }) => size > 0),
      ({ side, size }) => `in to ${side} ${count(size)}`,
    );
  }, describeCrowdFault),
  aspect(
    ({ round }) => round?.claim,
    (_, goal) =>
      goal === undefined
        ? "The firm wants its full guarantee here."
        : `The firm wants to claim exactly ${count(goal)}.`,
  ),
  aspect(
    ({ ticket, legMarkets }) =>
      ticket.legs
        .map((_, leg) => legMarkets[leg])
        .map((market) =>
          market
            ? `${formatMarket(market, "fraction")}${market.customerBid || market.customerOffer ? ", with a customer" : ""}`
            : "",
        ),
    (markets, goal) => {
      const leg = goal.findIndex((market, index) => market !== markets[index]);
      const market = goal[leg];
      return market ? `Leg ${leg + 1}'s market should be ${market}.` : "The legs' markets have not changed.";
    },
  ),
  aspect(
    ({ underlying, round }) => (underlying && round?.reference ? decimal(underlying.price).cmp(round.reference) : 0),
    (_, goal) =>
      goal === 0
        ? "The underlying has not moved in this step."
        : `The underlying is going ${goal > 0 ? "up" : "down"}.`,
  ),
  aspect(
    ({ awayMarket }) => awayMarket,
    () => "No other exchange's market comes into this step.",
  ),
  aspect(
    ({ round }) => round?.lapse?.cause,
    () => PHASE_FAULTS.lapsed,
  ),
  aspect(
    ({ trades }) =>
      trades.map((trade) => tradedFills(trade).map(({ party, quantity, price }) => [party, quantity, price])),
    () => "That is not the trade that this step asks for.",
  ),
];

/** The likeliest cause comes first, since one wrong move can put several aspects out. */
export const ASPECTS: Aspect[] = [
  aspect(
    ({ ticket }) => termsOf(ticket),
    (terms, goal) => {
      const [name = ""] = Object.keys(goal).filter((key) => terms[key] !== goal[key]);
      return `The ticket's ${name} should be ${goal[name]}.`;
    },
  ),
  aspect(
    ({ phase, roundsAsked }) => ({ phase, roundsAsked }),
    ({ phase }) => PHASE_FAULTS[phase],
  ),
  ...ENTRY_ASPECTS,
];

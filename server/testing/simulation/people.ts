import { lacksLegPrices, remaining, tradedFills } from "../../../shared/cross/model/state.ts";
import { legsWithoutMarket, priceLegs } from "../../../shared/cross/pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../../../shared/cross/pricing/split.ts";
import { official } from "../../../shared/cross/testing/disputed.ts";
import { TIE } from "../../../shared/cross/testing/order-kinds.ts";
import { BROKER, customer, propose, quote, respond, TICKET, underlying } from "../../../shared/cross/testing/pit.ts";

const BADGES = ["DPM", "ABC", "JKL", "MNO", "PQR"];
const SPREAD = [...TICKET.legs, { symbol: "XYZ270917C00085000", side: "sell", ratio: 1 }];
const OTHER_CLASS = [{ symbol: "QRS270917P00075000", side: "buy", ratio: 1 }];
const LEG_MARKETS = [
  { bid: "8", offer: "9" },
  { bid: "3", offer: "3.5" },
];
const [BID, OFFER] = ["5", "5.75"];
const INSIDE = ["5.25", "5.5"];

/** Often with too small a contra order, which leaves a remainder. */
function anyTicket(dice) {
  const quantity = dice.pick([300, 500, 777, 1000, 2501, 4000]);
  const contra = {
    ...TICKET.contra,
    kind: dice.pick(["facilitation", "facilitation", "solicited", "customer", "none"]),
    quantity: dice.oneIn(3) ? dice.between(100, quantity) : undefined,
  };
  const legs = dice.pick([TICKET.legs, TICKET.legs, TICKET.legs, OTHER_CLASS, SPREAD]);
  const hasOthers = contra.kind !== "none" && contra.quantity && dice.oneIn(2);
  return {
    ...TICKET,
    legs,
    capacity: dice.pick(["customer", "customer", "professional"]),
    tie: legs === TICKET.legs && dice.oneIn(3) ? TIE : undefined,
    side: dice.pick(["buy", "sell"]),
    quantity,
    contra: hasOthers ? { ...contra, others: [{ account: "B", quantity: 150 }] } : contra,
    firm: "FRM",
    allOrNone: dice.oneIn(20),
  };
}

/** What the people round one ticket may do, each as a function that gives a command. */
function movesOn(cross, dice, now) {
  const { ticket, round, trades, disputes } = cross;
  const side = ticket.side === "buy" ? "sell" : "buy";
  const edge = round?.established?.market[side === "sell" ? "offer" : "bid"] ?? (side === "sell" ? OFFER : BID);
  const size = () => dice.between(1, 600);
  const togetherWith = dice.oneIn(5) ? dice.pick(BADGES) : undefined;
  const fillsOf = (total) => {
    const firm = ticket.contra.kind === "none" ? 0 : dice.between(0, total);
    return [
      { id: "contra", party: "firm", quantity: firm, price: edge },
      { id: "ABC", party: "crowd", quantity: total - firm, price: edge },
    ].filter(({ quantity }) => quantity > 0);
  };
  const reasons = "As the crowd called it";
  return {
    request: () => ({ type: "requestMarket" }),
    quote: () => quote(dice.pick(BADGES), size(), BID, OFFER, { togetherWith }),
    improve: () => quote(dice.pick(BADGES), size(), BID, "5.5"),
    customer: () => customer(size(), edge, { side, standing: dice.pick(["book", "crowd"]) }),
    underlying: () => underlying(dice.pick(["80", "80.1", "79.9", "81"])),
    away: () => ({ type: "noteAwayMarket", market: { bid: BID, offer: "5.5" } }),
    legMarket() {
      const [leg = 0] = legsWithoutMarket(cross);
      return { type: "noteLegMarket", leg, market: LEG_MARKETS[leg] };
    },
    establish: () => ({ type: "establishMarket" }),
    propose: () => propose(dice.pick([edge, ...INSIDE])),
    respond: () => respond(dice.pick(BADGES), dice.oneIn(6) ? 0 : size(), round?.proposal ?? edge, { side }),
    claim: () => ({ type: "setClaim", claim: size() }),
    execute() {
      const due = round?.proposal && splitAt(cross, round, round.proposal).value;
      const legs = due && priceLegs(cross, round, round.proposal, due.outcome.fills).value;
      return { type: "execute", seen: due ? fingerprint(due, legs) : "", pricesLegsLater: true };
    },
    priceLegs: () => ({ type: "priceLegs" }),
    report() {
      const fills = fillsOf(dice.between(1, (round?.quantity ?? 0) + 50));
      return { type: "reportTrade", price: edge, fills, tradedAt: now, reason: reasons };
    },
    void: () => ({ type: "voidTrade", reason: reasons }),
    amend() {
      const change = dice.pick([
        { quantity: ticket.quantity + dice.pick([-100, 250]) },
        { quantity: ticket.quantity + dice.pick([-100, 250]) },
        { side },
        { legs: dice.pick([TICKET.legs, OTHER_CLASS]) },
        { account: `A${size()}` },
      ]);
      return { type: "amendTicket", ticket: { ...ticket, ...change } };
    },
    raiseContra: () => ({
      type: "amendTicket",
      ticket: { ...ticket, contra: { ...ticket.contra, quantity: undefined, others: undefined } },
    }),
    cancel: () => ({ type: "cancelTicket" }),
    undo: () => ({ type: "undo" }),
    checkClock: () => ({ type: "checkClock" }),
    dispute() {
      const question = dice.pick(["allocation", "move"]);
      return { type: "openDispute", round: trades.at(-1)?.round.number ?? 1, question, claim: reasons, party: "FRM" };
    },
    judge: () => ({ type: "judgeMove", dispute: disputes.length || 1, isSignificant: !dice.oneIn(5), reasons }),
    rule() {
      const traded = trades.slice(-1).flatMap((trade) => trade.voided ?? tradedFills(trade));
      const total = traded.reduce((sum, { quantity }) => sum + quantity, dice.oneIn(5) ? 1 : 0);
      const decision = dice.pick(["uphold", "adjust", "adjust", "nullify"]);
      return { type: "ruleOnDispute", dispute: disputes.length || 1, decision, reasons, fills: fillsOf(total) };
    },
  };
}

/** How likely each move is. They lean toward the next step, so that most crosses get far. */
function leanings(cross) {
  const { phase, round, ticket, disputes } = cross;
  const dispute = disputes.at(-1);
  if (dispute && !dispute.ruling) return { rule: 6, judge: dispute.question === "move" ? 8 : 0, void: 1, report: 1 };
  if (cross.trades.some(lacksLegPrices))
    return { [legsWithoutMarket(cross).length > 0 ? "legMarket" : "priceLegs"]: 8, stop: 1 };
  if (phase === "cancelled") return { undo: 2, stop: 4, void: 1 };
  if (phase === "executed" || phase === "traded-otherwise") {
    if (remaining(cross) === 0) return { stop: 10, dispute: 4, report: 2, void: 2, amend: 1, execute: 2, undo: 1 };
    const raiseContra = ticket.contra.quantity ? 8 : 0;
    return { request: 8, raiseContra, dispute: 2, amend: 1, void: 1, execute: 1, undo: 1, cancel: 1 };
  }
  // Packages under 2,000 go to the crowd before their legs have markets.
  if (legsWithoutMarket(cross).length > 0 && ticket.quantity >= 2000) return { legMarket: 1 };
  if (phase === "staged") return { request: 5, underlying: 3, amend: 1, away: 1 };
  if (phase === "lapsed") return { request: 6, undo: cross.undo ? 12 : 1, execute: 2, underlying: 4, report: 1 };
  if (phase === "requested") return { quote: 4, customer: 1, establish: round.quotes.length * 3 };
  if (phase === "in-effect") return { propose: 20, quote: 2, underlying: 2, improve: 1, claim: 1, amend: 1, undo: 1 };
  return { execute: 12, respond: 8, propose: 4, underlying: 2, customer: 1, improve: 1, undo: 2, checkClock: 1 };
}

function actorOf(command, dice) {
  if (command.type === "judgeMove" || command.type === "ruleOnDispute")
    return official(dice.oneIn(10) ? BROKER.name : dice.pick(["OF1", "OF2", "OF3"]));
  return command.badge && dice.oneIn(4) ? { role: "crowd", name: command.badge } : BROKER;
}

/** The next thing said about a cross, from a view of it that may be stale. Nothing, once its people are done. */
export function nextMove(cross, dice, now) {
  if (!cross) return { actor: BROKER, command: { type: "stageTicket", ticket: anyTicket(dice) } };
  const moves = movesOn(cross, dice, now);
  const name = dice.oneIn(15)
    ? dice.pick(Object.keys(moves))
    : dice.weighted(Object.entries(leanings(cross)).map(([name, weight]) => [weight, name]));
  const command = moves[name]?.();
  return command && { actor: actorOf(command, dice), command };
}

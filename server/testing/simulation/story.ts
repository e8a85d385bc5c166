// The auditor's own reading of one cross. Like the checker, it imports nothing of the product.

const total = (fills) => fills.reduce((sum, { quantity }) => sum + quantity, 0);

export function withSortedKeys(_, value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

export const isAlike = (one, other) => JSON.stringify(one, withSortedKeys) === JSON.stringify(other, withSortedKeys);

/** What is off the order: all that traded, and any voided trade that a ruling put back, as far as the order has room. */
export function traded({ trades, ticket }) {
  const count = (size) => Object.values(trades).reduce((sum, trade) => sum + size(trade), 0);
  const withReinstated = count(({ quantity, ruled = 0 }) => quantity || ruled);
  return Math.max(
    count(({ quantity }) => quantity),
    Math.min(ticket.quantity, withReinstated),
  );
}

const isLive = (state) => !state.isCancelled && traded(state) < state.ticket.quantity;

/** A package that stands with no prices for its legs keeps its ticket in the live list. */
export const isListed = (state) =>
  isLive(state) ||
  Object.values(state.trades).some(({ quantity, ruled, isUnpriced }) => isUnpriced && quantity > 0 && ruled !== 0);

const isDisputed = ({ disputes, round }) => disputes.some((dispute) => dispute.round === round);
const isSameSeriesAndSide = (one, other) => one.side === other.side && isAlike(one.legs, other.legs);

function checkSplit({ situation, outcome: { fills, contraFills, totals } }, asked, fail) {
  const { unfilled, ...parties } = totals;
  if (situation.order.quantity !== asked || unfilled < 0 || total(fills) + unfilled !== asked)
    fail("contracts", `${total(fills)} filled and ${unfilled} unfilled, of ${asked}`);
  for (const [party, given] of Object.entries(parties))
    if (total(fills.filter((fill) => fill.party === party)) !== given) fail("contracts", `the ${party} total is wrong`);
  const sizes = new Map(situation.interest.map(({ id, size }) => [id, size]));
  sizes.set("contra", situation.contra.quantity - total(contraFills));
  for (const { id, quantity } of [...fills, ...contraFills]) {
    sizes.set(id, sizes.get(id) - quantity);
    if (!(Number.isInteger(quantity) && quantity > 0 && sizes.get(id) >= 0))
      fail("contracts", `${id} cannot have traded ${quantity}`);
  }
}

/**
 * All that the audit needs to know of a cross. `market` is the deadline, and the place of the event that set it. Each
 * trade has the `quantity` that stands, the last that was `recorded` before any void, and what an official `ruled`.
 */
function following(state, { event, actor }, place) {
  const withTrade = (fills) => {
    const isUnpriced = state.ticket.legs.length > 1 && !event.legPricing;
    const trade = { quantity: total(fills), recorded: total(fills) || state.trades[state.round]?.recorded, isUnpriced };
    return { ...state, market: undefined, trades: { ...state.trades, [state.round]: trade } };
  };
  const withDispute = (change) => ({
    ...state,
    disputes: state.disputes.map((each, index) => (index + 1 === event.dispute ? { ...each, ...change(each) } : each)),
  });
  switch (event.type) {
    case "TicketStaged":
      return { ticket: event.ticket, broker: actor.name, round: 0, trades: {}, disputes: [], isContinued: false };
    case "TicketAmended": {
      const { ticket } = event;
      const isSameOrder = ticket.quantity === state.ticket.quantity && isSameSeriesAndSide(ticket, state.ticket);
      return { ...state, ticket, market: isSameOrder ? state.market : undefined };
    }
    case "MarketRequested":
      return { ...state, round: state.round + 1, asked: event.quantity, market: undefined };
    case "MarketEstablished":
      return { ...state, market: { deadline: event.deadline, place } };
    case "MarketLapsed":
      return { ...state, market: undefined };
    case "TicketCancelled":
      return { ...state, market: undefined, isCancelled: true };
    case "CrossExecuted":
      return withTrade(event.due.outcome.fills);
    case "TradedOtherwise":
      return withTrade(event.fills);
    case "LegsPriced":
      return {
        ...state,
        trades: { ...state.trades, [event.round]: { ...state.trades[event.round], isUnpriced: false } },
      };
    case "DisputeOpened":
      return { ...state, disputes: [...state.disputes, { ...event, opinions: [] }] };
    case "MoveJudged":
      return withDispute(({ opinions }) => ({ opinions: [...opinions, { ...event, name: actor.name }] }));
    case "DisputeRuled": {
      const { round } = state.disputes[event.dispute - 1] ?? {};
      const isChanged = event.decision !== "uphold" && round in state.trades;
      const ruled = isChanged && { [round]: { ...state.trades[round], ruled: total(event.fills ?? []) } };
      return { ...withDispute(() => ({ isRuled: true })), trades: { ...state.trades, ...ruled } };
    }
    case "HandedToFloor":
      return { ...state, isHandedIn: true };
    case "ContinuedOffFloor":
      return { ...state, market: undefined, isContinued: true, isCancelled: state.isCancelled || isLive(state) };
    default:
      return state;
  }
}

function checkHearing({ event, actor }, state, fail) {
  const dispute = state.disputes[event.dispute - 1];
  if (!dispute || dispute.isRuled) fail("ruling", `dispute ${event.dispute} is not open`);
  if (actor.role !== "official" || actor.name === state.broker) fail("ruling", `${actor.name} may not hear it`);
  return dispute;
}

/** What must hold of the state before each kind of event. `walls` is the clock's readings up to it. */
const RULES = {
  TicketAmended({ event: { ticket } }, state, fail) {
    if (state.isCancelled) fail("amendment", "a cancelled ticket was changed");
    if (traded(state) > 0 && !isSameSeriesAndSide(ticket, state.ticket))
      fail("amendment", "the series or side changed after a trade");
  },
  MarketRequested({ event }, state, fail) {
    const left = state.isCancelled ? 0 : state.ticket.quantity - traded(state);
    if (event.quantity !== left) fail("contracts", `${event.quantity} requested, with ${left} left`);
  },
  CrossExecuted({ event: { due } }, { asked, market, round, trades, ticket }, fail, walls) {
    checkSplit(due, asked, fail);
    if (due.situation.order.side !== ticket.side) fail("amendment", "executed on the side that the ticket once had");
    if (round in trades) fail("twice", `request ${round} has traded already`);
    else if (!market) fail("lapsed", "executed with no market in effect");
    else if (walls.slice(market.place).some((wall) => wall >= market.deadline))
      fail("late", "executed after the clock had reached the deadline");
  },
  TradedOtherwise({ event, at }, state, fail) {
    const kind = event.fills.length === 0 ? "void" : "report";
    if (isDisputed(state)) fail(kind, "the broker changed a disputed trade");
    if (event.reason.trim() === "" || event.tradedAt > at) fail(kind, "it has no reason, or its time had not come");
    if (kind === "void" && !state.trades[state.round]?.quantity) fail(kind, "there was no trade to void");
    if (kind === "report" && (state.isCancelled || !(total(event.fills) <= state.asked)))
      fail(kind, "more was reported than was asked for");
  },
  DisputeOpened({ event }, { trades }, fail) {
    if (!(event.round in trades)) fail("ruling", "something that is no trade was disputed");
  },
  MoveJudged(entry, state, fail) {
    if (checkHearing(entry, state, fail)?.opinions.some(({ name }) => name === entry.actor.name))
      fail("ruling", "an official gave two opinions");
  },
  DisputeRuled(entry, state, fail) {
    const { question, round, opinions = [] } = checkHearing(entry, state, fail) ?? {};
    const agreeing = (view) => opinions.filter(({ isSignificant }) => isSignificant === view).length;
    if (question === "move" && agreeing(true) < 2 && agreeing(false) < 2) fail("ruling", "two officials did not agree");
    if (entry.event.decision === "adjust" && total(entry.event.fills) !== state.trades[round]?.recorded)
      fail("contracts", "a ruling changed how many traded");
  },
  HandedToFloor(_, state, fail) {
    if (state.isHandedIn || isLive(state)) fail("handover", "it was handed in again, or while it was live");
  },
};

const FINAL = [
  "CrossExecuted",
  "LegsPriced",
  "DisputeOpened",
  "MoveJudged",
  "DisputeRuled",
  "HandedToFloor",
  "ContinuedOffFloor",
];

/** Gives the state after each event. `walls` is what the run's clock read as each was decided, whatever the event says. */
export function checkStory(entries, walls, fail) {
  const states = [];
  for (const [place, entry] of entries.entries()) {
    const { event } = entry;
    const failHere = (kind, what) => fail(kind, `event ${place + 1}: ${what}`);
    RULES[event.type]?.(entry, states.at(-1), failHere, walls.slice(0, place + 1));
    if (event.type === "EntryReversed") {
      const undone = entries.slice(event.sequence - 1, place);
      if (undone.some(({ actor, event }) => actor.role === "clock" || FINAL.includes(event.type)))
        failHere("final", "something final was undone");
      states.push(states[event.sequence - 2]);
    } else states.push(following(states.at(-1), entry, place));
    if (traded(states.at(-1)) > states.at(-1).ticket.quantity) failHere("contracts", "more traded than was ordered");
  }
  return states;
}

// The auditor. It imports nothing of the product, so that a fault there cannot hide itself here.

// biome-ignore lint/style/noRestrictedImports: the product's own SHA-256 is among the things checked
import { createHash } from "node:crypto";

const total = (fills) => fills.reduce((sum, { quantity }) => sum + quantity, 0);

function withSortedKeys(_, value) {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)));
}

function checkChain(id, entries, fail) {
  for (const [index, { hash, ...fields }] of entries.entries()) {
    const before = entries[index - 1];
    const bytes = JSON.stringify([before?.hash ?? "", fields], withSortedKeys);
    if (fields.cross !== id || fields.sequence !== index + 1) fail("chain", `event ${index + 1} is out of place`);
    if (createHash("sha256").update(bytes).digest("hex") !== hash) fail("chain", `event ${index + 1} has a wrong hash`);
    if (fields.at < before?.at) fail("chain", `event ${index + 1} is stamped before the last`);
  }
}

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

const traded = ({ trades }) => Object.values(trades).reduce((sum, quantity) => sum + quantity, 0);

/** All that the audit needs to know of a cross. `market` is the deadline, and the place of the event that set it. */
function following(state, event, place) {
  const withTrade = (fills) => ({
    ...state,
    market: undefined,
    trades: { ...state.trades, [state.round]: total(fills) },
  });
  switch (event.type) {
    case "TicketStaged":
      return { ordered: event.ticket.quantity, round: 0, trades: {}, disputes: [] };
    case "TicketAmended": {
      const ordered = event.ticket.quantity;
      return { ...state, ordered, market: ordered === state.ordered ? state.market : undefined };
    }
    case "MarketRequested":
      return { ...state, round: state.round + 1, asked: event.quantity, market: undefined };
    case "MarketEstablished":
      return { ...state, market: { deadline: event.deadline, place } };
    case "MarketLapsed":
    case "TicketCancelled":
      return { ...state, market: undefined };
    case "CrossExecuted":
      return withTrade(event.due.outcome.fills);
    case "TradedOtherwise":
      return withTrade(event.fills);
    case "DisputeOpened":
      return { ...state, disputes: [...state.disputes, event.round] };
    default:
      return state;
  }
}

/** `walls` is what the run's clock read as each event was decided, whatever the event itself says. */
function checkStory(entries, walls, fail) {
  const states = [];
  for (const [place, { event }] of entries.entries()) {
    const state = states.at(-1);
    const failHere = (kind, what) => fail(kind, `event ${place + 1}: ${what}`);
    if (event.type === "CrossExecuted") {
      checkSplit(event.due, state.asked, failHere);
      const { market } = state;
      if (state.round in state.trades) failHere("twice", `request ${state.round} has traded already`);
      else if (!market) failHere("lapsed", "executed with no market in effect");
      else if (walls.slice(market.place, place + 1).some((wall) => wall >= market.deadline))
        failHere("late", "executed after the clock had reached the deadline");
    }
    if (event.type === "MarketRequested" && event.quantity !== state.ordered - traded(state))
      failHere("contracts", `${event.quantity} requested, with ${state.ordered - traded(state)} left`);
    if (event.decision === "adjust" && total(event.fills) !== state.trades[state.disputes[event.dispute - 1]])
      failHere("contracts", "a ruling changed how many traded");
    if (event.type === "EntryReversed") {
      const undone = entries.slice(event.sequence - 1, place);
      if (undone.some(({ actor, event }) => actor.role === "clock" || event.type === "CrossExecuted"))
        failHere("final", "an execution or a timer's lapse was undone");
      states.push(states[event.sequence - 2]);
    } else states.push(following(state, event, place));
    if (traded(states.at(-1)) > states.at(-1).ordered) failHere("contracts", "more traded than was ordered");
  }
}

function checkAnswers({ crosses, commits, acknowledgements }, fail) {
  const effects = new Map();
  for (const commit of commits) {
    if (effects.has(commit.id)) fail("repeat", `${commit.id} was decided twice`);
    effects.set(commit.id, commit);
  }
  const first = new Map();
  for (const { id, cross, content, refusal, count, hash } of acknowledgements) {
    if (refusal === "damaged") fail("chain", `${cross} could not be read back`);
    if (!refusal && (!effects.has(id) || crosses.get(cross)?.[count - 1]?.hash !== hash))
      fail("lost", `${id} was acknowledged as event ${count} of ${cross}, which is not stored`);
    // Neither of these is the answer to the command that owns the id.
    if (refusal === "id-reused" || refusal === "invalid") continue;
    const answer = JSON.stringify([content, refusal, hash]);
    if (first.has(id) && first.get(id) !== answer) fail("repeat", `${id} got two different answers`);
    first.set(id, answer);
  }
}

/** A command writes to another cross only what time has done there, or a broker's price for their one underlying, or its reversal. */
function checkSharing({ crosses, commits }, fail) {
  const rootOf = (cross) => crosses.get(cross)?.[0].event.ticket.legs[0].symbol.slice(0, 3);
  const priceIn = ({ cross, event }) => {
    const noted = event.type === "EntryReversed" ? crosses.get(cross)?.[event.sequence - 1]?.event : event;
    return noted?.type === "UnderlyingNoted" ? `${event.type} ${rootOf(cross)} ${noted.price}` : undefined;
  };
  for (const { id, cross, entries } of commits) {
    const acts = entries.filter(({ event }) => event.type !== "MarketLapsed");
    const copies = acts.filter((entry) => entry.cross !== cross);
    const own = acts.find((entry) => entry.cross === cross && entry.actor.role === "broker");
    if (new Set(copies.map((copy) => copy.cross)).size < copies.length) fail("shared", `${id} reached a cross twice`);
    for (const copy of copies)
      if (!priceIn(copy) || (own && priceIn(copy) !== priceIn(own)))
        fail("shared", `${id} wrote ${copy.event.type} to ${copy.cross}`);
  }
}

/** Every promise that a run's history breaks, as `{ kind, what }`. */
export function audit(history) {
  const faults = history.errors.map((what) => ({ kind: "threw", what }));
  const walls = new Map([...history.crosses.keys()].map((id) => [id, []]));
  for (const { entries, wall } of history.commits)
    for (const { cross, sequence } of entries) if (walls.has(cross)) walls.get(cross)[sequence - 1] = wall;
  for (const [id, entries] of history.crosses) {
    const fail = (kind, what) => faults.push({ kind, what: `${id}, ${what}` });
    checkChain(id, entries, fail);
    checkStory(entries, walls.get(id), fail);
  }
  for (const check of [checkAnswers, checkSharing]) check(history, (kind, what) => faults.push({ kind, what }));
  return faults;
}

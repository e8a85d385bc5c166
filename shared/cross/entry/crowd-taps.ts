import { accept } from "../../base/result.ts";
import type { Price } from "../../market/decimal.ts";
import { opposite, quoteSide, type Side } from "../../market/side.ts";
import { outOfTurn } from "../decide/decision.ts";
import { fedSizeAt } from "../model/fed-book.ts";
import type { Member } from "../model/option-class.ts";
import { isTakingQuotes, type Round } from "../model/state.ts";
import { marketSoFar } from "../pricing/crowd-market.ts";
import { fedBookOrder } from "../pricing/fed-market.ts";
import { interestAt } from "../pricing/split.ts";
import { commit, join, leave } from "./editing.ts";
import { openingTexts, quoteCommand } from "./editors/crowd-editors.ts";
import type { CustomerStanding } from "./editors/editor.ts";
import { readQuote } from "./editors/read-quote.ts";
import { isEmpty } from "./entry-state.ts";
import type { Turn } from "./turn.ts";

/** Enters a quote for the member: the first quote if one is keyed, and otherwise the crowd's market so far. */
function joinMarket(turn: Turn, round: Round, member: Member): void {
  if (round.quotes.some(({ badge }) => badge === member.badge)) return;
  const texts = openingTexts(turn.view, round, turn.state.opening);
  const opening = Object.values(texts).some(Boolean) ? texts : undefined;
  const market = opening ? readQuote(opening) : accept(marketSoFar(round));
  turn.set({ opening: undefined });
  if (market.ok && !market.value.bid && !market.value.offer) return;
  const refusal = market.ok ? join(turn, quoteCommand(member, market.value, member.usualSize)) : market.refusal;
  // A first quote that was refused stays keyed, now under this member's name.
  if (refusal && opening) turn.set({ typed: opening, cellError: refusal });
  else turn.report(refusal);
}

/** The member takes the proposal for their usual size, unless they are in already. */
function joinProposal(turn: Turn, round: Round, price: Price, { badge, role, usualSize: size }: Member): void {
  const { side } = turn.cross.ticket;
  if (interestAt(round, side, price).some((each) => each.badge === badge && each.size > 0)) return;
  turn.report(join(turn, { type: "enterResponse", badge, role, side: opposite(side), price, size }));
}

/** Takes the keypad off its subject. Returns the round, unless the round no longer takes quotes. */
function leaveForCrowd(turn: Turn): Round | undefined {
  leave(turn);
  const { cross } = turn;
  if (isTakingQuotes(cross.phase)) return cross.round;
  turn.report(outOfTurn(cross).refusal);
  return undefined;
}

/** Selects a member for the keypad. A member who has not yet quoted or answered joins for their usual size. */
export function tapBadge(turn: Turn, member: Member): void {
  const { subject, typed } = turn.state;
  if (subject?.kind === "member" && subject.member.badge === member.badge && !isEmpty(typed)) {
    commit(turn);
    return;
  }
  const round = leaveForCrowd(turn);
  if (!round) return;
  const left = subject?.kind === "member" ? subject.member.badge : undefined;
  if (left && left !== member.badge && round.quotes.length === 0)
    turn.say(`${left} has no quote, since no price was keyed. Key the first quote, then tap the badges in turn.`, left);
  turn.set({ subject: { kind: "member", member } });
  if (round.proposal === undefined) joinMarket(turn, round, member);
  else joinProposal(turn, round, round.proposal, member);
}

/** Begins a customer's order, or goes back to one that was left unfinished. */
export function addCustomer(turn: Turn, standing: CustomerStanding): void {
  const round = leaveForCrowd(turn);
  if (!round) return;
  const { [standing]: begun, ...unfinished } = turn.state.unfinished;
  // Until a member has quoted, a customer's price defaults to the keyed first quote.
  const opening = round.quotes.length === 0 ? openingTexts(turn.view, round, turn.state.opening) : {};
  const price = opening[quoteSide(opposite(turn.cross.ticket.side))];
  turn.set({ subject: { kind: "customer", standing }, unfinished, typed: { ...(price && { price }), ...begun } });
}

export function removeFedBook(turn: Turn, id: string): void {
  const order = leaveForCrowd(turn)?.customers.find((each) => each.id === id);
  if (!order) return;
  const { standing, side, price } = order;
  if (fedSizeAt(turn.cross, order) === 0)
    turn.report(turn.issue({ type: "noteCustomerOrder", id, standing, side, price, size: 0 }));
  else turn.say(`${id} stays, since the feed has changed again.`);
}

export function takeFedBook(turn: Turn, side: Side): void {
  if (!leaveForCrowd(turn)) return;
  const command = fedBookOrder(turn.cross, side);
  if (command) turn.report(turn.issue(command));
  else turn.say("The feed shows no order there that is not noted already.");
}

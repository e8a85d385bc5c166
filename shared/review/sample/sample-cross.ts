import type { Random } from "../../base/random.ts";
import { accept, invariant, type Result } from "../../base/result.ts";
import type { Command, CommandOf } from "../../cross/model/commands.ts";
import type { Actor, FedQuote } from "../../cross/model/events.ts";
import type { Member } from "../../cross/model/option-class.ts";
import { byOwner } from "../../cross/model/owners.ts";
import type { Round, TradeFill } from "../../cross/model/state.ts";
import type { Ticket } from "../../cross/model/ticket.ts";
import { priceLegsIfKnown } from "../../cross/pricing/leg-pricing.ts";
import { fingerprint, splitAt } from "../../cross/pricing/split.ts";
import { append, type CrossRecord } from "../../cross/record/record.ts";
import { FEED, submit } from "../../cross/store/submit.ts";
import type { Transact } from "../../cross/store/transaction.ts";
import { validateHandover } from "../../floor/handover.ts";
import { storeHandover } from "../../floor/store-handover.ts";
import type { Price } from "../../market/decimal.ts";
import { opposite } from "../../market/side.ts";
import type { Listing } from "./cast.ts";

export const SECOND = 1000;
export const MINUTE: number = 60 * SECOND;

type Setting = { id: string; transact: Transact; random: Random; broker: string; ticket: Ticket; listing: Listing };

/** The script asks only for what the workflow allows, so a refusal is a fault in the script. */
export function accepted<Value>(result: Result<Value>): Value {
  if (!result.ok) throw new Error(`The sample day could not be made. ${result.refusal.message}`);
  return result.value;
}

/** One ticket of the sample day, worked in the floor's verbs. Each goes through `submit`, on the ticket's own clock. */
export class SampleCross {
  readonly setting: Setting;
  now: number;
  private stored: CrossRecord | undefined;
  private sent = 0;

  constructor(setting: Setting, now: number) {
    this.setting = setting;
    this.now = now;
  }

  get record(): CrossRecord {
    invariant(this.stored, "the ticket is staged first");
    return this.stored;
  }

  get round(): Round {
    invariant(this.record.cross.round, "a market is requested first");
    return this.record.cross.round;
  }

  get proposal(): Price {
    invariant(this.round.proposal, "a cross is proposed first");
    return this.round.proposal;
  }

  /** The crowd's quote that the order would trade with. */
  get atMarket(): Price {
    const { ticket, listing } = this.setting;
    return ticket.side === "buy" ? listing.offer : listing.bid;
  }

  wait(least: number, most: number = least): void {
    this.now += this.setting.random.between(least, most);
  }

  async sendAs(actor: Actor, command: Command): Promise<void> {
    const { id, transact } = this.setting;
    const submission = { id: `${id}-${++this.sent}`, cross: id, actor, command };
    this.stored = accepted(await transact(id, (transaction) => submit(transaction, submission, () => this.now)));
  }

  /** The broker's entries, each a moment after the last. */
  async send(...commands: Command[]): Promise<void> {
    for (const command of commands) {
      this.wait(600, 1800);
      await this.sendAs({ role: "broker", name: this.setting.broker }, command);
    }
  }

  /** A floor's feed quotes the order's series. */
  async hearFeed(figures: Omit<FedQuote, "symbol">): Promise<void> {
    const { id, transact, ticket } = this.setting;
    const quotes = ticket.legs.map(({ symbol }) => ({ symbol, ...figures }));
    const sets = quotes.map(({ symbol }) => symbol);
    const record = append(id, this.record, { type: "FeedQuoted", quotes, sets }, FEED, this.now);
    accepted(
      await transact(id, async (transaction) => accept(await transaction.append(record.entries.slice(-1), record))),
    );
    this.stored = record;
  }

  /** Asks for a market and takes it, from the roster's first `members`. `book` is a customer's size at the crowd's quote. */
  async takeMarket({ members, book }: { members?: number; book?: number } = {}): Promise<void> {
    const { listing, ticket, random } = this.setting;
    this.wait(5 * SECOND, 25 * SECOND);
    await this.send({ type: "requestMarket" }, { type: "noteUnderlying", price: listing.underlying });
    const { roster } = this.round.optionClass;
    const present = members ? roster.slice(0, members) : random.shuffled(roster);
    for (const { badge, role, usualSize: size } of present) {
      const [bid, offer] = [listing.bid, listing.offer].map((price) => ({ price, size }));
      await this.send({ type: "enterQuote", badge, role, bid, offer });
    }
    const side = opposite(ticket.side);
    if (book) await this.send({ type: "noteCustomerOrder", standing: "book", side, price: this.atMarket, size: book });
    await this.send({ type: "establishMarket" });
  }

  propose(price: Price): Promise<void> {
    return this.send({ type: "proposeCross", price });
  }

  respond({ badge, role }: Pick<Member, "badge" | "role">, size: number): Promise<void> {
    const side = opposite(this.setting.ticket.side);
    return this.send({ type: "enterResponse", badge, role, side, price: this.proposal, size });
  }

  /** Gives the crowd its time. At its own quote it is in already, and at a better price most of it answers. */
  async hearCrowd(): Promise<void> {
    const { random } = this.setting;
    if (this.proposal !== this.atMarket)
      for (const member of random.shuffled(this.round.optionClass.roster).slice(random.between(0, 1)))
        await this.respond(member, member.usualSize);
    this.wait(4 * SECOND, 9 * SECOND);
  }

  /** Executes at once, with no pause of its own. */
  execute(): Promise<void> {
    const { cross } = this.record;
    const due = accepted(splitAt(cross, this.round, this.proposal));
    const legs = accepted(priceLegsIfKnown(cross, this.round, this.proposal, due.outcome.fills));
    const command = { type: "execute", seen: fingerprint(due, legs), pricesLegsLater: true } as const;
    return this.sendAs({ role: "broker", name: this.setting.broker }, command);
  }

  /** Proposes, hears the crowd and executes. */
  async crossAt(price: Price): Promise<void> {
    await this.propose(price);
    await this.hearCrowd();
    await this.execute();
  }

  /** The split that is due at the price proposed, one line for each party. */
  dueFills(): TradeFill[] {
    const { fills } = accepted(splitAt(this.record.cross, this.round, this.proposal)).outcome;
    return byOwner(fills).map(({ id, party, quantity, price }) => ({ id, party, quantity, price }));
  }

  report(fills: TradeFill[], reason: string, tradedAt: number = this.now): Promise<void> {
    return this.send({ type: "reportTrade", price: fills[0]?.price ?? this.proposal, fills, tradedAt, reason });
  }

  dispute(name: string, question: CommandOf<"openDispute">["question"], claim: string): Promise<void> {
    this.wait(MINUTE, 3 * MINUTE);
    return this.sendAs({ role: "party", name }, { type: "openDispute", round: this.round.number, question, claim });
  }

  /** Adds a statement to the first dispute. */
  state(name: string, text: string): Promise<void> {
    this.wait(MINUTE, 3 * MINUTE);
    return this.sendAs({ role: "party", name }, { type: "addStatement", dispute: 1, text });
  }

  asOfficial(name: string, command: Command): Promise<void> {
    this.wait(2 * MINUTE, 6 * MINUTE);
    return this.sendAs({ role: "official", name }, command);
  }

  /** Hands a device's ticket to the floor, whose clock reads `at`. */
  async handIn(floor: Transact, at: number): Promise<void> {
    const { id, broker: badge } = this.setting;
    const record = accepted(validateHandover(this.record, badge) ?? accept(this.record));
    accepted(await floor(id, (transaction) => storeHandover(transaction, { badge, role: "broker" }, record, () => at)));
  }
}

import type { InterestRow, Role } from "../allocation/case.ts";
import type { CboeCase } from "../allocation/cboe/case.ts";
import { accept, type Result, refuse } from "../base/result.ts";
import { check } from "../base/schema.ts";
import { tidy } from "../base/text.ts";
import type { Due } from "../cross/model/events.ts";
import {
  badgeSchema,
  CUSTOMER_NAMES,
  DEFAULT_USUAL_SIZE,
  type Member,
  styleOfClass,
} from "../cross/model/option-class.ts";
import { ownerOf } from "../cross/model/owners.ts";
import type { Cross, Trade } from "../cross/model/state.ts";
import { parsePriceFor } from "../cross/model/ticket.ts";
import { contraAt } from "../cross/pricing/contra-orders.ts";
import { type Price, priceOf } from "../market/decimal.ts";
import { formatPrice } from "../market/price.ts";
import { formatQuantity } from "../market/quantity.ts";
import { opposite, type Side } from "../market/side.ts";
import { parseQuantity } from "../notation/parse-quantity.ts";

/** Someone in a trade as an official supposes it, with their figures as typed. */
export type SupposedParty = {
  id: string;
  role: Role;
  side: Side;
  size: string;
  /** A customer's own price. Members follow the cross to any price. */
  price?: string;
  standing: NonNullable<InterestRow["standing"]>;
  /** It spoke at the same moment as the one listed before it. */
  isTogether: boolean;
};

/** The two lists are each in time order. Customers never compete with members for time. */
type Queue = "customers" | "members";
export type Supposition = Record<Queue, SupposedParty[]> & {
  price: string;
  claim: string;
  kind: CboeCase["contra"]["kind"];
  firmIsDpm: boolean;
};

/** The facts as recorded, to start from. */
export function recordedFacts({ round }: Trade, { situation }: Due): Supposition {
  const { interest = [], price, contra, order } = situation;
  const show = (each: Price): string => formatPrice(each, styleOfClass(round.optionClass));
  const queue = (rows: InterestRow[]): SupposedParty[] =>
    rows
      .toSorted((a, b) => (a.sequence ?? 0) - (b.sequence ?? 0))
      .map((row, index, all) => ({
        id: row.id,
        role: row.role,
        side: row.side ?? opposite(order.side),
        size: formatQuantity(row.size),
        price: row.role === "customer" ? show(row.price) : undefined,
        standing: row.standing ?? "crowd",
        isTogether: row.role !== "customer" && all[index - 1]?.sequence === row.sequence,
      }));
  return {
    price: show(price),
    claim: contra.claim === undefined ? "" : formatQuantity(contra.claim),
    kind: contra.kind,
    firmIsDpm: contra.firmIsDpm ?? false,
    customers: queue(interest.filter(({ role }) => role === "customer")),
    members: queue(interest.filter(({ role }) => role !== "customer")),
  };
}

/** Whoever leaves a group that spoke together must not join its next member to the group before. */
export function withoutParty(parties: readonly SupposedParty[], index: number): SupposedParty[] {
  const wasFirst = !parties[index]?.isTogether;
  return parties
    .map((party, place) => (place === index + 1 && wasFirst ? { ...party, isTogether: false } : party))
    .toSpliced(index, 1);
}

/** Moves a party one place earlier or later, to speak alone there. */
export function withPartyMoved(parties: readonly SupposedParty[], index: number, by: -1 | 1): SupposedParty[] {
  const party = parties[index];
  if (!party || !parties[index + by]) return [...parties];
  const place = index + by;
  return withoutParty(parties, index)
    .toSpliced(place, 0, party)
    .map((each, at) => (at === place || at === place + 1 ? { ...each, isTogether: false } : each));
}

/** The members of the class and of this round who are not among the supposed parties. */
export function absentMembers({ round }: Trade, { members }: Supposition): Pick<Member, "badge" | "role">[] {
  const known = new Map([...round.optionClass.roster, ...round.quotes].map(({ badge, role }) => [badge, role]));
  return [...known].flatMap(([badge, role]) => (members.some(({ id }) => id === badge) ? [] : { badge, role }));
}

/** Adds a member, in time and last to speak, for their quoted or usual size. */
export function withMember({ round, ticket }: Trade, facts: Supposition, typed: string): Result<Supposition> {
  const badge = check(badgeSchema, tidy(typed).toUpperCase(), "A badge");
  if (!badge.ok) return badge;
  const id = badge.value;
  if (facts.members.some((member) => member.id === id)) return refuse("invalid", `${id} is already in.`);
  const member = round.optionClass.roster.find((each) => each.badge === id);
  const quote = round.quotes.find((each) => each.badge === id);
  const size = formatQuantity((quote?.offer ?? quote?.bid)?.size ?? member?.usualSize ?? DEFAULT_USUAL_SIZE);
  const role = (member ?? quote)?.role ?? "market-maker";
  const party = { id, role, side: opposite(ticket.side), size, standing: "crowd", isTogether: false } as const;
  return accept({ ...facts, members: [...facts.members, party] });
}

/** Adds a public customer at the cross price, under the next free name. Its size is still to be typed. */
export function withCustomer({ round, ticket }: Trade, facts: Supposition, standing: "book" | "crowd"): Supposition {
  const taken = [...round.customers, ...facts.customers].map(({ id }) => ownerOf(id));
  const name = CUSTOMER_NAMES[standing];
  let id: string = name;
  for (let number = 2; taken.includes(id); number++) id = `${name}-${number}`;
  const side = opposite(ticket.side);
  const party = { id, role: "customer", side, size: "", price: facts.price, standing, isTogether: false } as const;
  return { ...facts, customers: [...facts.customers, party] };
}

const NO_SIZE = refuse("invalid", "Enter a size.");

/** Notes what is wrong with a field, and gives its value if nothing is. */
type Take = <Value>(field: string, result: Result<Value>) => Value | undefined;

/** The case that the supposed facts make. A party's fields are named `ID size` and `ID price`. */
export function supposedCase(cross: Cross, trade: Trade, { situation }: Due, facts: Supposition, take: Take): CboeCase {
  const { ticket, round } = trade;
  const count = (field: string, text: string): number | undefined =>
    text.trim() === "" ? undefined : take(field, parseQuantity(text, 0));
  const priceIn = (field: string, text: string): Price =>
    priceOf(take(field, parsePriceFor(ticket, text)) ?? situation.price);
  const price = priceIn("price", facts.price);
  let sequence = 0;
  const interest = [...facts.customers, ...facts.members].map(
    ({ isTogether, ...party }): InterestRow => ({
      ...party,
      size: take(`${party.id} size`, party.size.trim() ? parseQuantity(party.size, 0) : NO_SIZE) ?? 0,
      price: party.price === undefined ? price : priceIn(`${party.id} price`, party.price),
      sequence: isTogether ? sequence : ++sequence,
    }),
  );
  // At another price, other contra orders may be within their limits.
  const contra = ticket.contra.others ? contraAt({ ...cross, ticket }, round.number, price) : situation.contra;
  const { kind, firmIsDpm } = facts;
  return {
    ...situation,
    price,
    contra: kind === "none" ? { kind } : { ...contra, kind, firmIsDpm, claim: count("claim", facts.claim) },
    interest: interest.filter(({ size }) => size > 0),
  };
}

import { accept, mapResult, type Result, refuse } from "../../../base/result.ts";
import type { Price } from "../../../market/decimal.ts";
import type { Market } from "../../../market/market.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { opposite, quoteSide, type Side } from "../../../market/side.ts";
import { parseQuantity } from "../../../notation/parse-quantity.ts";
import type { CommandOf } from "../../model/commands.ts";
import { CUSTOMER_NAMES, type Member } from "../../model/option-class.ts";
import type { Round } from "../../model/state.ts";
import { marketSoFar } from "../../pricing/crowd-market.ts";
import { startingMarket } from "../../pricing/fed-market.ts";
import { interestAt } from "../../pricing/split.ts";
import type { View } from "../view.ts";
import { type Action, type Cell, type CustomerStanding, type Editor, inCell, type Typed } from "./editor.ts";
import { quoteCells, readPriceCell, readQuote } from "./read-quote.ts";

const DOES = { buy: "Buys", sell: "Sells" } as const;

function sideCell(side: Side): Cell {
  return { key: "side", label: "Side", kind: "choice", options: Object.values(DOES), text: DOES[side] };
}

function sideIn(texts: Typed, otherwise: Side): Side {
  if (texts.side === undefined) return otherwise;
  return texts.side === DOES.buy ? "buy" : "sell";
}

function sizeCell(size: number | undefined): Cell {
  return { key: "size", label: "Size", kind: "size", text: size === undefined ? "" : formatQuantity(size) };
}

function readOrder(texts: Typed, build: (price: Price, size: number) => Action): Result<Action> {
  const price = readPriceCell(texts, "price");
  return price.ok
    ? mapResult(inCell("size", parseQuantity(texts.size ?? "", 0)), (size) => build(price.value, size))
    : price;
}

/** The first quote as it is shown. It starts from the feed's market, until the broker keys a bid of their own. */
export function openingTexts({ cross, show }: View, round: Round, keyed: Typed = {}): Typed {
  const fed = round.quotes.length === 0 && keyed.bid === undefined ? startingMarket(cross, round) : undefined;
  return fed ? { bid: show(fed.bid), offer: show(fed.offer), ...keyed } : keyed;
}

export function quoteCommand(
  { badge, role }: Member,
  { bid, offer }: Partial<Market>,
  size: number,
): CommandOf<"enterQuote"> {
  const half = (price: Price | undefined): { price: Price; size: number } | undefined =>
    price === undefined || size === 0 ? undefined : { price, size };
  return { type: "enterQuote", badge, role, bid: half(bid), offer: half(offer) };
}

export function quoteEditor({ show, cross }: View, round: Round, member: Member): Editor {
  const quote = round.quotes.find(({ badge }) => badge === member.badge);
  const prices = quote ? { bid: quote.bid?.price, offer: quote.offer?.price } : {};
  const againstOrder = quote?.[quoteSide(opposite(cross.ticket.side))];
  const size = (againstOrder ?? quote?.bid ?? quote?.offer)?.size ?? member.usualSize;
  const isFirm = round.established?.quotes.some(({ badge }) => badge === member.badge);
  return {
    title: member.badge,
    cells: [...quoteCells(prices, show), sizeCell(size)],
    startAt: quote ? "size" : "bid",
    button: quote && !isFirm ? { label: "Out", action: quoteCommand(member, {}, 0) } : undefined,
    read(texts) {
      const market = readQuote(texts);
      if (!market.ok) return market;
      if (!quote && !market.value.bid && !market.value.offer)
        return refuse("invalid", `Enter ${member.badge}'s bid and offer.`, "bid");
      return mapResult(inCell("size", parseQuantity(texts.size ?? "", 0)), (size) =>
        quoteCommand(member, market.value, size),
      );
    },
  };
}

export function responseEditor(
  { show, cross: { ticket } }: View,
  round: Round,
  proposal: Price,
  { badge, role, usualSize }: Member,
): Editor {
  const answer = interestAt(round, ticket.side, proposal).find((each) => each.badge === badge);
  const side = answer?.side ?? opposite(ticket.side);
  const response = { type: "enterResponse", badge, role } as const;
  return {
    title: badge,
    cells: [
      ...(ticket.contra.kind === "customer" ? [sideCell(side)] : []),
      { key: "price", label: "Price", kind: "price", text: show(proposal) },
      sizeCell(answer?.size ?? usualSize),
    ],
    startAt: "size",
    button: answer?.size ? { label: "Pass", action: { ...response, side, price: proposal, size: 0 } } : undefined,
    read: (texts) => readOrder(texts, (price, size) => ({ ...response, side: sideIn(texts, side), price, size })),
  };
}

export function customerEditor(
  { show, cross }: View,
  round: Round,
  standing: CustomerStanding,
  id: string | undefined,
  typed: Typed,
): Editor | undefined {
  const order = round.customers.find((each) => each.id === id);
  if (id !== undefined && !order) return undefined;
  const side = sideIn(typed, order?.side ?? opposite(cross.ticket.side));
  const price = order?.side === side ? order.price : marketSoFar(round)[quoteSide(side)];
  const note = { type: "noteCustomerOrder", id, standing } as const;
  return {
    title: id ?? CUSTOMER_NAMES[standing],
    cells: [
      sideCell(side),
      { key: "price", label: "Price", kind: "price", text: price === undefined ? "" : show(price) },
      sizeCell(order?.size),
    ],
    startAt: price === undefined && !typed.price ? "price" : "size",
    unfinished: order ? undefined : "This customer's order has no size yet. Enter it, or cancel.",
    button: order
      ? { label: "Remove", action: { ...note, side: order.side, price: order.price, size: 0 } }
      : { label: "Cancel", action: { type: "select", subject: undefined } },
    read(texts) {
      if (!order && !texts.size) return accept(undefined);
      return readOrder(texts, (price, size) =>
        // Noting an order again unchanged, as a double tap would, reads in the record like a second order.
        order?.side === side && order.price === price && order.size === size
          ? { type: "select", subject: { kind: "customer", standing, id } }
          : { ...note, side, price, size },
      );
    },
  };
}

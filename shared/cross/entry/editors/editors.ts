import { accept, mapResult, refuse } from "../../../base/result.ts";
import { decimal } from "../../../market/decimal.ts";
import { formatPrice } from "../../../market/price.ts";
import { formatQuantity } from "../../../market/quantity.ts";
import { parseQuantity } from "../../../notation/parse-quantity.ts";
import { mayDo } from "../../decide/decision.ts";
import { underlyingOf } from "../../model/option-class.ts";
import type { Round } from "../../model/state.ts";
import { legsWithoutMarket, takesLegMarkets } from "../../pricing/leg-pricing.ts";
import { type EntryState, isEmpty } from "../entry-state.ts";
import type { View } from "../view.ts";
import { customerEditor, openingTexts, quoteEditor, responseEditor } from "./crowd-editors.ts";
import { type Editor, inCell, type Subject, type Typed } from "./editor.ts";
import { legEditor } from "./leg-editor.ts";
import { quoteCells, readPriceCell, readQuote } from "./read-quote.ts";

/** The first quote is keyed before any member is named. It issues no command until a badge is tapped. */
function openingEditor(view: View, round: Round, keyed: Typed): Editor {
  const texts = openingTexts(view, round, keyed);
  return {
    title: isEmpty(keyed) && texts.bid ? "Feed's quote" : "First quote",
    cells: quoteCells({}, view.show).map((cell) => ({ ...cell, text: texts[cell.key] ?? "" })),
    startAt: "bid",
    unfinished: round.quotes.length > 0 ? "Nobody is on this quote yet. Tap who made it, or discard it." : undefined,
    read: (texts) => mapResult(readQuote(texts), () => undefined),
  };
}

/** When the last quotes have come back, one new market moves them all. */
function crowdEditor({ show }: View): Editor {
  return {
    title: "Move all to",
    cells: quoteCells({}, show),
    startAt: "bid",
    read(texts) {
      const quote = readQuote(texts);
      if (!quote.ok) return quote;
      const { bid, offer } = quote.value;
      if (!bid && !offer) return accept(undefined);
      if (!bid || !offer) return refuse("invalid", "Enter both the new bid and the new offer.", bid ? "offer" : "bid");
      if (decimal(bid).gte(offer)) return refuse("invalid", "The bid must be below the offer.", "offer");
      return accept({ type: "moveCrowd", market: { bid, offer } });
    },
  };
}

function underlyingEditor({ cross, optionClass }: View): Editor {
  return {
    title: underlyingOf(optionClass),
    cells: [
      {
        key: "price",
        label: "Underlying price",
        kind: "stock",
        text: cross.underlying ? formatPrice(cross.underlying.price) : "",
      },
    ],
    startAt: "price",
    read: (texts) => mapResult(readPriceCell(texts, "price"), (price) => ({ type: "noteUnderlying", price })),
  };
}

function awayEditor({ cross, show }: View): Editor {
  return {
    title: "Other exchanges",
    cells: quoteCells(cross.awayMarket ?? {}, show),
    startAt: "bid",
    button: cross.awayMarket && { label: "Clear", action: { type: "noteAwayMarket" } },
    read(texts) {
      const quote = readQuote(texts);
      if (!quote.ok) return quote;
      const { bid, offer } = quote.value;
      if (bid && offer) return accept({ type: "noteAwayMarket", market: { bid, offer } });
      return refuse("invalid", "Enter both their best bid and their best offer.", bid ? "offer" : "bid");
    },
  };
}

function claimEditor(claim: number | undefined): Editor {
  return {
    title: "Firm's claim",
    cells: [
      {
        key: "size",
        label: "At most",
        kind: "size",
        text: claim === undefined ? "" : formatQuantity(claim),
        placeholder: "All of it",
      },
    ],
    startAt: "size",
    button: claim === undefined ? undefined : { label: "Claim all", action: { type: "setClaim" } },
    read: ({ size }) =>
      size
        ? mapResult(inCell("size", parseQuantity(size, 0)), (claim) => ({ type: "setClaim", claim }))
        : accept({ type: "setClaim" }),
  };
}

function priceEditor(text: string): Editor {
  return {
    title: "Cross",
    cells: [{ key: "price", label: "Cross price", kind: "price", text }],
    startAt: "price",
    read: (texts) => mapResult(readPriceCell(texts, "price"), (price) => ({ type: "pickPrice", price })),
  };
}

/** The keypad's subject. With none chosen, it is whatever the broker is likely to key next. */
export function subjectOf({ open, cross }: View, { subject, typed, opening }: EntryState): Subject | undefined {
  if (subject && (subject.kind !== "opening" || !isEmpty(typed))) return subject;
  if (open && (open.quotes.length === 0 || opening)) return { kind: "opening" };
  if (open) return open.isAskedAgain && !open.established ? { kind: "crowd" } : undefined;
  // The legs' markets are asked for while no clock runs: before the request, and after an execution without them.
  const [index] = takesLegMarkets(cross) ? legsWithoutMarket(cross) : [];
  return index === undefined ? undefined : { kind: "leg", index };
}

/** The cells that the keypad is on, or nothing if their subject cannot be changed at this step. */
export function editorOf(view: View, state: EntryState): Editor | undefined {
  const { cross, open, priced } = view;
  const subject = subjectOf(view, state);
  switch (subject?.kind) {
    case undefined:
      return undefined;
    case "underlying":
      return mayDo(cross, "noteUnderlying") ? underlyingEditor(view) : undefined;
    case "away":
      return mayDo(cross, "noteAwayMarket") ? awayEditor(view) : undefined;
    case "leg":
      return takesLegMarkets(cross) ? legEditor(view, subject.index) : undefined;
    case "opening":
      return open && openingEditor(view, open, { ...state.opening, ...state.typed });
    case "crowd":
      return open && !open.established ? crowdEditor(view) : undefined;
    case "claim":
      return open && claimEditor(open.claim);
    case "price":
      return priced && priceEditor(view.show(priced.price));
    case "customer":
      return open && customerEditor(view, open, subject.standing, subject.id, state.typed);
    case "member":
      return (
        open &&
        (open.proposal === undefined
          ? quoteEditor(view, open, subject.member)
          : responseEditor(view, open, open.proposal, subject.member))
      );
  }
}

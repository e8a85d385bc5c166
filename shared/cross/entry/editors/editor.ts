import type { Result } from "../../../base/result.ts";
import type { Price } from "../../../market/decimal.ts";
import type { Market } from "../../../market/market.ts";
import type { Command } from "../../model/commands.ts";
import type { Member } from "../../model/option-class.ts";

export const CUSTOMER_STANDINGS = ["book", "crowd"] as const;
export type CustomerStanding = (typeof CUSTOMER_STANDINGS)[number];

/** What the keypad is working on. */
export type Subject =
  | { kind: "opening" | "crowd" | "underlying" | "away" | "claim" | "price" }
  | { kind: "leg"; index: number }
  | { kind: "member"; member: Member }
  | CustomerSubject;

/** An order has no `id` until it is noted. */
type CustomerSubject = { kind: "customer"; standing: CustomerStanding; id?: string };

export function isNewOrder(subject: Subject | undefined): subject is CustomerSubject & { id?: undefined } {
  return subject?.kind === "customer" && subject.id === undefined;
}

const SUBJECT_NAMES = {
  opening: "the first quote",
  crowd: "the crowd's new market",
  underlying: "the underlying",
  away: "the other exchanges",
  claim: "the firm's claim",
  price: "the cross price",
};

/** The subject's name, for use inside a message. */
export function subjectName(subject: Subject): string {
  if (subject.kind === "member") return subject.member.badge;
  if (subject.kind === "customer") return subject.id ?? "a customer's order";
  return subject.kind === "leg" ? `leg ${subject.index + 1}` : SUBJECT_NAMES[subject.kind];
}

/** What has been keyed into each cell and not yet set. */
export type Typed = Partial<Record<string, string>>;

export type Action =
  | Command
  | { type: "moveCrowd"; market: Market }
  | { type: "pickPrice"; price: Price }
  | { type: "select"; subject: Subject | undefined };

/** `price` is the order's price, which is net for a multi-leg order. `leg` is the price of one option. */
export type PriceKind = "price" | "leg" | "stock";

/** A `choice` cell is not keyed: a tap moves it to its next option. */
export type Cell = { key: string; label: string; text: string; placeholder?: string } & (
  | { kind: PriceKind | "size" }
  | { kind: "choice"; options: readonly string[] }
);

export type Editor = {
  title: string;
  cells: Cell[];
  startAt: string;
  /** Parses the cells into an action, or undefined while they are incomplete. A refusal's `field` is a cell's key. */
  read(texts: Typed): Result<Action | undefined>;
  /** The message for a half-entered order or quote, which blocks the primary button. */
  unfinished?: string;
  button?: { label: string; action: Action };
};

export function inCell<Value>(key: string, result: Result<Value>): Result<Value> {
  return result.ok ? result : { ok: false, refusal: { ...result.refusal, field: key } };
}

export function cellTexts(editor: Editor, typed: Typed): Typed {
  return Object.fromEntries(editor.cells.map(({ key, text }) => [key, (typed[key] ?? text).trim()]));
}

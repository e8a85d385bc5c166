import type { Price } from "../../market/decimal.ts";
import type { Side } from "../../market/side.ts";
import type { Member } from "../model/option-class.ts";
import type { CustomerStanding, Subject } from "./editors/editor.ts";

/** A key of the keypad, by position. A preset's meaning depends on which cell is active when the tap is reduced. */
export type KeyTap =
  | { place: "digit"; digit: string }
  | { place: "preset"; index: number }
  | { place: "step"; direction: 1 | -1 }
  | { place: "delete" };

/** Where the broker touched the cross screen. A control never says what it means: the reducer works that out. */
export type Tap =
  | KeyTap
  | { place: "confirm" }
  | { place: "cell"; index: number }
  /** From a keyboard: the cell's whole text. */
  | { place: "text"; index: number; text: string }
  /** The button beside the cells, such as Pass or Remove. */
  | { place: "cell-button" }
  | { place: "discard" }
  | { place: "badge"; badge: string }
  | { place: "new-member"; member: Member }
  | { place: "together" }
  | { place: "add-customer"; standing: CustomerStanding }
  /** The book's order that the feed shows on one side. */
  | { place: "fed-book"; side: Side }
  /** The button that removes an order which the feed no longer shows. */
  | { place: "fed-removal"; id: string }
  | { place: "customer"; id: string }
  /** Any other control that selects a subject for the keypad, such as a leg or the underlying. */
  | { place: "subject"; subject: Subject }
  /** A price on the ladder, or one that is offered for its priority. */
  | { place: "rung" | "offered-price"; price: Price }
  | { place: "underlying-step"; direction: 1 | -1 }
  | { place: "crowd-only" }
  | { place: "undo" }
  | { place: "cancel-ticket" }
  | { place: "primary" }
  /** Anywhere that leads off the screen, or into a dialog. */
  | { place: "away" };

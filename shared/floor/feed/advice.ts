import type { Tap } from "../../cross/entry/tap.ts";
import type { View } from "../../cross/entry/view.ts";
import type { CommandOf } from "../../cross/model/commands.ts";
import { fedSizeAt } from "../../cross/model/fed-book.ts";
import type { Cross, RestingOrder } from "../../cross/model/state.ts";
import { fedBookOrder } from "../../cross/pricing/fed-market.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { opposite } from "../../market/side.ts";
import { skippedInWords } from "../../review/warnings.ts";

/** The book's orders that one tap would note, the one opposite the order first. */
export function fedBookOrders(cross: Cross): CommandOf<"noteCustomerOrder">[] {
  return [opposite(cross.ticket.side), cross.ticket.side].flatMap((side) => fedBookOrder(cross, side) ?? []);
}

/** Where the book on the broker's screen and the feed's differ, with the one tap that mends it, if one can. */
export type Advice = { text: string; cure?: { label: string; tap: Tap } };

function aboutOrder({ cross, show }: View, order: RestingOrder): Advice | undefined {
  const { id, side, size, price } = order;
  const terms = `${id} ${side}s ${count(size)} at ${show(price)}`;
  if (fedSizeAt(cross, order) === 0)
    return {
      text: `${terms}. The feed no longer shows this.`,
      cure: { label: "Remove it", tap: { place: "fed-removal", id } },
    };
  const update = fedBookOrder(cross, side);
  if (update?.id !== id) return undefined;
  return {
    text: `${terms}. The feed now shows ${count(update.size)}.`,
    cure: { label: `Update to ${count(update.size)}`, tap: { place: "fed-book", side } },
  };
}

export function adviceOnBook(view: View): Advice[] {
  const { cross, open, priced, show } = view;
  if (!open) return [];
  const advice = open.customers.flatMap((order) => aboutOrder(view, order) ?? []);
  // While the crowd is quoting there is no price yet, and the book's button is prompt enough.
  const skipped = open.established && priced?.skipped;
  if (!skipped) return advice;
  const { side } = skipped;
  const order = fedBookOrder(cross, side);
  const tap = { place: "fed-book", side } as const;
  const warning = {
    text: `The feed shows ${skippedInWords(skipped, show)}. Skipping them is recorded.`,
    cure: order && { label: order.id ? `Update to ${count(order.size)}` : "Note them", tap },
  };
  return [...advice.filter(({ cure }) => cure?.label !== warning.cure?.label), warning];
}

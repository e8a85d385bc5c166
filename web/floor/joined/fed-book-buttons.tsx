import type { ReactElement } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { fedBookOrders } from "../../../shared/floor/feed/advice.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Side } from "../../../shared/market/side.ts";
import { useModel, useScreen } from "../../cross/screen-context.ts";
import { Figure } from "../../ui/figure.tsx";

function offeredOf({ view: { cross, open, show } }: Screen): { side: Side; terms: string }[] {
  const orders = open ? fedBookOrders(cross).filter(({ id }) => id === undefined) : [];
  return orders.map(({ side, size, price }) => ({ side, terms: `${side}s ${formatQuantity(size)} at ${show(price)}` }));
}

/** A button for each order that the feed shows in the book, and that is not noted yet. */
export function FedBookButtons(): ReactElement[] {
  const { tap } = useScreen();
  return useModel(offeredOf).map(({ side, terms }) => (
    <button
      key={side}
      type="button"
      className="button flex-col gap-0! whitespace-nowrap border-customer border-dashed bg-transparent px-2 text-xs"
      onClick={() => tap({ place: "fed-book", side })}
    >
      <span className="font-normal text-[11px] text-soft">+ Book, from the feed</span>{" "}
      <span>
        <Figure>{terms}</Figure>
      </span>
    </button>
  ));
}

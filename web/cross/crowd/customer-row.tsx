import { type ReactElement, use, useCallback, useLayoutEffect, useRef } from "react";
import { CUSTOMER_STANDINGS, type CustomerStanding, isNewOrder } from "../../../shared/cross/entry/editors/editor.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useModel, useScreen } from "../screen-context.ts";
import { Badge } from "./badge.tsx";
import { customerBadges } from "./badge-model.ts";

type Adding = { standing: CustomerStanding; noted: number; isInHand: boolean; isUnfinished: boolean };

function addingOf({ view: { cross }, state: { subject, unfinished } }: Screen): Adding[] {
  return CUSTOMER_STANDINGS.map((standing) => ({
    standing,
    noted: cross.round?.customers.filter((order) => order.standing === standing).length ?? 0,
    isInHand: isNewOrder(subject) && subject.standing === standing,
    isUnfinished: unfinished[standing] !== undefined,
  }));
}

/** The public customers' orders. They follow the two add buttons, so that those never move. */
export function CustomerRow({ isOpen }: { isOpen: boolean }): ReactElement {
  const { tap } = useScreen();
  const adding = useModel(addingOf);
  const orders = useModel(customerBadges);
  const floor = use(FloorSessionContext);
  const onTap = useCallback((id: string): void => tap({ place: "customer", id }), [tap]);
  const list = useRef<HTMLDivElement>(null);
  const count = useRef(orders.length);
  useLayoutEffect(() => {
    if (orders.length > count.current) list.current?.scrollTo({ left: list.current.scrollWidth });
    count.current = orders.length;
  }, [orders.length]);
  return (
    <div className="mx-3 my-2 short:my-1.5 flex h-12 short:h-11 shrink-0 gap-1">
      <h3 className="sr-only">Public customers</h3>
      {adding.map(({ standing, noted, isInHand, isUnfinished }) => (
        <button
          key={standing}
          type="button"
          aria-label={`Add a customer in the ${standing}`}
          data-noted={noted || undefined}
          className={`button relative data-noted:after:content-[attr(data-noted)] after:absolute after:-top-1.5 after:-right-0.5 after:min-w-4 after:rounded-full after:bg-customer after:px-1 after:font-bold after:text-[10px] after:text-panel after:leading-4 not-data-noted:after:hidden w-21 shrink-0 flex-col gap-0 px-0 text-xs ${isInHand ? "inset-ring inset-ring-focus border-focus" : isUnfinished ? "border-warn" : ""}`}
          disabled={!isOpen}
          onClick={() => tap({ place: "add-customer", standing })}
        >
          <span className={`text-[11px] ${isUnfinished ? "font-semibold text-warn" : "font-normal text-soft"}`}>
            {isUnfinished ? "Unfinished" : "+ Customer"}
          </span>{" "}
          In the {standing}
        </button>
      ))}
      <div
        ref={list}
        tabIndex={isOpen || orders.length === 0 ? undefined : 0}
        className="grid min-w-0 flex-1 auto-cols-[max-content] grid-flow-col gap-1 overflow-x-auto [scrollbar-width:none] *:gap-x-1.5"
      >
        {orders.map((model) => (
          <Badge key={model.name} model={model} isDisabled={!isOpen} onTap={onTap} />
        ))}
        {floor && <floor.FedBookButtons />}
      </div>
    </div>
  );
}

import type { ReactElement, ReactNode } from "react";
import { filled } from "../../../shared/cross/state.ts";
import { isNet } from "../../../shared/cross/ticket.ts";
import type { View } from "../../../shared/cross/view.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { Figure } from "../../ui/figure.tsx";
import { CONTRA_NAMES, ticketName } from "../words.ts";

export function TicketPanel({ view: { cross, show }, children }: { view: View; children: ReactNode }): ReactElement {
  const { ticket } = cross;
  const done = filled(cross);
  // Only three lines show, so what limits the trade comes before the free text.
  const terms = [
    `${CONTRA_NAMES[ticket.contra.kind]}${ticket.contra.quantity ? ` for ${formatQuantity(ticket.contra.quantity)}` : ""}`,
    ticket.allOrNone && "all or none",
    ticket.contra.firmIsDpm && "firm is the DPM",
    ticket.contra.limit !== undefined && `contra limit ${show(ticket.contra.limit)}`,
    ticket.firm,
    ticket.contingencies,
    ticket.related,
  ];
  return (
    <section aria-label="Ticket" className="panel shrink-0 p-3 pt-0">
      <div className="flex h-11 items-center justify-between">
        <h2 className="caption">{ticketName(cross)}</h2>
        <p className="text-soft text-xs">{formatTime(cross.receivedAt)} CT</p>
      </div>
      <h1>
        <span className="flex flex-wrap items-baseline gap-x-2 font-bold text-[26px] leading-7 tracking-tight">
          <span className={`uppercase ${ticket.side === "buy" ? "text-good" : "text-bad"}`}>{ticket.side}</span>{" "}
          {formatQuantity(ticket.quantity)}{" "}
          {ticket.limit !== undefined && (
            <span className="font-medium text-base text-soft tracking-normal">
              limit{" "}
              <Figure>
                {isNet(ticket)
                  ? `${show(ticket.limit)} (${payOrReceive(ticket.side, ticket.limit).replace(/ [\d.]+$/, "")})`
                  : show(ticket.limit)}
              </Figure>
            </span>
          )}
        </span>{" "}
        <span className="mt-1 line-clamp-3 font-semibold text-base leading-snug">{formatLegs(ticket.legs)}</span>
      </h1>
      <p className="mt-0.5 line-clamp-3 text-[13px] text-soft wrap-anywhere">
        <Figure>{terms.filter(Boolean).join(" · ")}</Figure>
      </p>
      {done > 0 && done < ticket.quantity && (
        <p className="font-medium text-[13px] text-warn">
          {formatQuantity(done)} filled, {formatQuantity(ticket.quantity - done)} left
        </p>
      )}
      <div className="mt-3 grid grid-cols-2 gap-1.5 text-[13px] *:px-1 empty:hidden max-md:grid-cols-4 max-md:text-xs">
        {children}
      </div>
    </section>
  );
}

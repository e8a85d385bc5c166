import { type ReactElement, useState } from "react";
import type { OwnTrade } from "../../../shared/floor/fills/day.ts";
import type { CrowdRequest } from "../../../shared/floor/request.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import { styleOf } from "../../../shared/market/increments.ts";
import { formatPrice } from "../../../shared/market/price.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Figure } from "../../ui/figure.tsx";
import { DisputeDialog } from "./disputes.tsx";

/** The trades in a member's classes that do not name them, for when they spoke and were not tapped. */
export function MissedTrades({ requests }: { requests: readonly CrowdRequest[] }): ReactElement {
  const [disputed, setDisputed] = useState<OwnTrade>();
  const missed = requests
    .flatMap((request) => request.missed?.map((trade) => ({ request, trade })) ?? [])
    .sort((a, b) => b.trade.at - a.trade.at);
  return (
    <>
      {missed.length > 0 && (
        <section aria-label="Traded without you" className="panel px-3 [&>div]:border-0">
          <Disclosure title="Traded without you" summary={`${missed.length} in your classes`}>
            <ul>
              {missed.map(({ request, trade }) => (
                <li key={`${request.id} ${trade.round}`} className="flex items-center gap-2 border-t py-1.5">
                  <p className="min-w-0 flex-1 leading-tight">
                    {request.series} at <Figure>{formatPrice(trade.price, styleOf(request.increments))}</Figure>{" "}
                    <span className="block text-soft text-xs">
                      Ticket {request.number} · {formatTime(trade.at)}
                    </span>
                  </p>
                  <button type="button" className="button" onClick={() => setDisputed({ request, trade })}>
                    Dispute
                  </button>
                </li>
              ))}
            </ul>
          </Disclosure>
        </section>
      )}
      {disputed && <DisputeDialog {...disputed} onClose={() => setDisputed(undefined)} />}
    </>
  );
}

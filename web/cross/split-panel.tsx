import type { ReactElement, ReactNode } from "react";
import type { Totals } from "../../shared/allocation/outcome.ts";
import { crowdMarket } from "../../shared/cross/crowd-market.ts";
import { hasTraded, priceOfTrade, remaining, type Trade, totalsOfTrade } from "../../shared/cross/state.ts";
import { formatLegs } from "../../shared/market/legs.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { OtherReading } from "./split/other-reading.tsx";
import { ReportTable } from "./split/report-table.tsx";
import { Reasons } from "./split/split.tsx";
import { SplitBar } from "./split/split-bar.tsx";
import { termsOf } from "./split/terms.ts";
import type { View } from "./view.ts";

function tradeShown({ cross }: View): Trade | undefined {
  return hasTraded(cross.phase) || cross.phase === "cancelled" ? cross.trades.at(-1) : undefined;
}

export function totalsShown(view: View): Totals | undefined {
  const trade = tradeShown(view);
  if (trade) return totalsOfTrade(trade);
  return view.priced?.split.ok ? view.priced.split.value.outcome.totals : undefined;
}

function Waiting({ view: { cross, open } }: { view: View }): ReactElement {
  const market = open && crowdMarket(open);
  if (market && !market.ok)
    return (
      <Notice tone={open.quotes.length > 0 ? "warn" : "info"}>
        <Figure>{market.refusal.message}</Figure>
      </Notice>
    );
  if (cross.phase === "cancelled") return <p className="text-soft">This ticket was cancelled before it traded.</p>;
  return (
    <div className="rounded-lg bg-raised p-3">
      <p className="caption">Ask the crowd</p>
      <p className="mt-1 font-medium text-base">
        “{formatLegs(cross.ticket.legs)}. What's the market for {formatQuantity(remaining(cross))}?”
      </p>
      <p className="mt-2 text-[13px] text-soft">
        Give the series and the size. Keep the side and the price to yourself (house rule).
      </p>
    </div>
  );
}

function Detail({ view }: { view: View }): ReactNode {
  const { cross, priced } = view;
  const trade = tradeShown(view);
  const round = trade?.round ?? priced?.round;
  if (!round) return <Waiting view={view} />;
  const terms = termsOf(cross.ticket, round);
  if (trade?.report) return <ReportTable trade={trade} report={trade.report} terms={terms} />;
  if (priced && !priced.split.ok)
    return (
      <Notice tone="warn">
        <Figure>{priced.split.refusal.message}</Figure>
      </Notice>
    );
  const due = priced?.split.ok ? priced.split.value : trade?.due;
  return (
    due && (
      <>
        <OtherReading situation={due.situation} />
        <Reasons outcome={due.outcome} terms={terms} />
      </>
    )
  );
}

export function SplitPanel({ view }: { view: View }): ReactElement {
  const trade = tradeShown(view);
  const price = trade ? priceOfTrade(trade) : view.priced?.price;
  const state = trade ? "Traded" : view.cross.phase === "proposed" ? "Proposed" : "If crossed";
  return (
    <section aria-label="Split" className="panel flex min-h-0 flex-col [grid-area:split]">
      <div className="flex h-11 shrink-0 items-center justify-between px-4">
        <h2 className="caption">Split</h2>
        {price !== undefined && (
          <p className="font-medium text-soft">
            {state} at{" "}
            <span className="font-semibold text-ink">
              <Figure>{view.show(price)}</Figure>
            </span>
          </p>
        )}
      </div>
      <div className="px-4 max-md:hidden" aria-live="polite">
        <SplitBar totals={totalsShown(view)} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must be able to reach it */}
      <div tabIndex={0} className="flex min-h-0 flex-1 flex-col gap-2 overflow-y-auto px-4 pb-3 md:mt-3">
        <Detail view={view} />
      </div>
    </section>
  );
}

import { Columns2 } from "lucide-react";
import { memo, type ReactElement, type ReactNode, use } from "react";
import type { Totals } from "../../shared/allocation/outcome.ts";
import { crowdMarket } from "../../shared/cross/crowd-market.ts";
import { hasTraded, priceOfTrade, remaining, type Trade, totalsOfTrade } from "../../shared/cross/state.ts";
import { isNet } from "../../shared/cross/ticket.ts";
import type { View } from "../../shared/cross/view.ts";
import { disclosure } from "../../shared/market/legs.ts";
import { formatQuantity } from "../../shared/market/quantity.ts";
import { encodeLink } from "../data/link.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { useAfterPaint } from "../ui/use-after-paint.ts";
import type { Controls } from "./entry/controls.ts";
import { LegsPanel } from "./legs-panel.tsx";
import { Practice } from "./practice.ts";
import { OtherReading } from "./split/other-reading.tsx";
import { ReportTable } from "./split/report-table.tsx";
import { Reasons } from "./split/split.tsx";
import { SplitBar } from "./split/split-bar.tsx";
import { partyNames, termsOf } from "./split/terms.ts";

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
        “{disclosure(cross.ticket.legs)}. What's the market for {formatQuantity(remaining(cross))}?”
      </p>
      <p className="mt-2 text-[13px] text-soft">
        Give {isNet(cross.ticket) ? "every leg, just as above," : "the series"} and the size. Keep the side and the
        price to yourself (house rule).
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
        <Reasons situation={due.situation} outcome={due.outcome} terms={terms} />
      </>
    )
  );
}

/** Its address holds the whole case, so it is made after the split has been painted. */
const CompareLink = memo(function CompareLink({ situation }: { situation: object }): ReactElement {
  return (
    <a
      href={`#/calculator/${encodeLink(situation)}/compare`}
      aria-label="Compare venues"
      title="Compare venues"
      className="button button-quiet -mr-3 px-0 text-soft"
    >
      <Columns2 size={17} />
    </a>
  );
});

export function SplitPanel({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const trade = tradeShown(view);
  const price = trade ? priceOfTrade(trade) : view.priced?.price;
  // Leaving for the calculator would end a practice cross.
  const isPractice = use(Practice) !== undefined;
  const compared = useAfterPaint((view.priced?.split.ok ? view.priced.split.value : trade?.due)?.situation);
  const state = trade ? "Traded" : view.cross.phase === "proposed" ? "Proposed" : "If crossed";
  return (
    <section aria-label="Split" className="panel flex min-h-0 flex-col [grid-area:split]">
      <div className="flex h-11 shrink-0 items-center justify-between px-4">
        <h2 className="caption flex-1">Split</h2>
        {price !== undefined && (
          <p className="font-medium text-soft">
            {state} at{" "}
            <span className="font-semibold text-ink">
              <Figure>{view.show(price)}</Figure>
            </span>
          </p>
        )}
        {compared && !isPractice && <CompareLink situation={compared} />}
      </div>
      <div className="px-4 max-md:hidden" aria-live="polite">
        <SplitBar totals={totalsShown(view)} names={partyNames(view.cross.ticket.contra.kind)} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must be able to reach it */}
      <div tabIndex={0} className="flex min-h-0 flex-1 flex-col gap-2 overflow-y-auto px-4 pb-3 md:mt-3">
        {trade?.adjustment && (
          <Notice tone="warn">
            An official has {trade.adjustment.length > 0 ? "adjusted" : "nullified"} this trade. The receipt shows the
            ruling.
          </Notice>
        )}
        <div
          className={`grid items-start gap-x-6 gap-y-2 ${isNet(view.cross.ticket) ? "md:max-lg:grid-cols-2 md:max-lg:grid-rows-[auto_1fr]" : ""}`}
        >
          {isNet(view.cross.ticket) && <LegsPanel view={view} controls={controls} trade={trade} />}
          <div className="flex min-w-0 flex-col gap-2">
            <Detail view={view} />
          </div>
        </div>
      </div>
    </section>
  );
}

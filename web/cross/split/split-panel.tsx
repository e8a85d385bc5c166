import { Columns2 } from "lucide-react";
import { type ReactElement, use } from "react";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import { disputesOf } from "../../../shared/cross/model/standing.ts";
import { type Cross, isVoid, priceOfTrade, type Trade } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import type { Side } from "../../../shared/market/side.ts";
import { encodeLink } from "../../data/local/link.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { VOID_NAME } from "../labels.ts";
import { LegsPanel } from "../legs/legs-panel.tsx";
import { Practice } from "../practice.ts";
import { useLateModel, useModel } from "../screen-context.ts";
import { tradeShown } from "./shown.ts";
import { SplitDetail } from "./split-detail.tsx";
import { TotalsBar } from "./totals-bar.tsx";

type SplitModel = { state: string; price?: string; ruling?: string; isNet: boolean; side: Side };

function rulingNoticeOf(cross: Cross, trade: Trade): string | undefined {
  if (disputesOf(cross, trade).some(({ ruling }) => !ruling))
    return "This trade is disputed. Answer it from the receipt.";
  const verb = trade.adjustment?.length ? "adjusted" : "nullified";
  return trade.adjustment && `An official has ${verb} this trade. The receipt shows the ruling.`;
}

function stateOf(view: View): string {
  const trade = tradeShown(view);
  if (!trade) return view.cross.phase === "proposed" ? "Proposed" : "If crossed";
  return isVoid(trade) && !trade.adjustment?.length ? VOID_NAME : "Traded";
}

function splitOf({ view }: Screen): SplitModel {
  const trade = tradeShown(view);
  const price = trade ? priceOfTrade(trade) : view.priced?.price;
  return {
    state: stateOf(view),
    price: price && view.show(price),
    ruling: trade && rulingNoticeOf(view.cross, trade),
    isNet: isNet(view.cross.ticket),
    side: view.cross.ticket.side,
  };
}

function caseOf(view: View): object | undefined {
  return (view.priced?.split.ok ? view.priced.split.value : tradeShown(view)?.due)?.situation;
}

const COMPARE_ICON = <Columns2 size={17} />;

/** The link encodes the whole case, which is slow, so it is built after the totals have been painted. */
function CompareLink(): ReactElement | undefined {
  const situation = useLateModel(caseOf);
  return (
    situation && (
      <a
        href={`#/calculator/${encodeLink(situation)}/compare`}
        aria-label="Compare venues"
        title="Compare venues"
        className="button button-quiet px-0 text-soft"
      >
        {COMPARE_ICON}
      </a>
    )
  );
}

export function SplitPanel(): ReactElement {
  const { state, price, ruling, isNet, side } = useModel(splitOf);
  // Leaving for the calculator would end a practice cross.
  const isPractice = use(Practice) !== undefined;
  return (
    <section aria-label="Split" className="panel flex flex-col md:min-h-34 md:flex-1">
      <div className="flex h-11 shrink-0 items-center justify-between px-4">
        <h2 className="flex-1 whitespace-nowrap text-soft text-xs leading-tight">
          <span className="caption block">Split</span> Who {side === "buy" ? "sells to" : "buys from"} your order
        </h2>
        {price && (
          <p className="font-medium text-soft">
            {state} at{" "}
            <span className="font-semibold text-ink">
              <Figure>{price}</Figure>
            </span>
          </p>
        )}
        {!isPractice && (
          <div className="-mr-3 w-11">
            <CompareLink />
          </div>
        )}
      </div>
      <TotalsBar className="px-4 max-md:hidden" />
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so a keyboard must be able to reach it */}
      <div tabIndex={0} className="flex min-h-0 flex-1 flex-col gap-2 overflow-y-auto px-4 pb-3 md:mt-3">
        {ruling && <Notice tone="warn">{ruling}</Notice>}
        <div
          className={`grid items-start gap-x-6 gap-y-2 ${isNet ? "lofty:grid-cols-2 tall:grid-rows-[auto_1fr]" : ""}`}
        >
          {isNet && <LegsPanel />}
          <div className="flex min-w-0 flex-col gap-2">
            <SplitDetail />
          </div>
        </div>
      </div>
    </section>
  );
}

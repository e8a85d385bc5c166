import type { ReactNode } from "react";
import type { CboeSettings } from "../../../shared/allocation/cboe/case.ts";
import type { View } from "../../../shared/cross/entry/view.ts";
import type { Due } from "../../../shared/cross/model/events.ts";
import { type Cross, type Report, remaining, type Trade } from "../../../shared/cross/model/state.ts";
import { isNet, requestWords } from "../../../shared/cross/model/ticket.ts";
import { crowdMarket } from "../../../shared/cross/pricing/crowd-market.ts";
import { outcomeByContraOrder } from "../../../shared/cross/record/trade-lines.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useLateModel } from "../screen-context.ts";
import { OtherReadingNotice } from "./other-reading.tsx";
import { ReportTable } from "./report-table.tsx";
import { tradeShown } from "./shown.ts";
import { Reasons, RuleSetLine } from "./split.tsx";
import { type Terms, termsOf } from "./terms.ts";

type DetailModel =
  | { kind: "notice"; tone: "info" | "warn"; text: string }
  | { kind: "cancelled" }
  | { kind: "request"; words: string; isNet: boolean; settings: CboeSettings }
  | { kind: "report"; cross: Cross; trade: Trade; report: Report; terms: Terms }
  | { kind: "due"; due: Due | undefined; terms: Terms };

function beforeAMarket({ cross, open, liveClass }: View): DetailModel {
  const market = open && crowdMarket(open);
  if (market && !market.ok)
    return { kind: "notice", tone: open.quotes.length > 0 ? "warn" : "info", text: market.refusal.message };
  if (cross.phase === "cancelled") return { kind: "cancelled" };
  const words = `${requestWords(cross.ticket)}. What's the market for ${formatQuantity(remaining(cross))}?`;
  return { kind: "request", words, isNet: isNet(cross.ticket), settings: liveClass.settings };
}

function detailOf(view: View): DetailModel {
  const { cross, priced } = view;
  const trade = tradeShown(view);
  const round = trade?.round ?? priced?.round;
  if (!round) return beforeAMarket(view);
  const terms = termsOf(trade?.ticket ?? cross.ticket, round);
  if (trade?.report) return { kind: "report", cross, trade, report: trade.report, terms };
  if (priced && !priced.split.ok) return { kind: "notice", tone: "warn", text: priced.split.refusal.message };
  const due = priced?.split.ok ? priced.split.value : trade?.due;
  const outcome = due && outcomeByContraOrder(cross, round.number, due.outcome);
  return { kind: "due", due: due && outcome && { ...due, outcome }, terms };
}

/** The fills and their reasons, or why there are none. It renders one frame after the totals. */
export function SplitDetail(): ReactNode {
  const model = useLateModel(detailOf);
  switch (model.kind) {
    case "notice":
      return (
        <Notice tone={model.tone}>
          <Figure>{model.text}</Figure>
        </Notice>
      );
    case "cancelled":
      return <p className="text-soft">This ticket was cancelled before it traded.</p>;
    case "request":
      return (
        <>
          <div className="rounded-lg bg-raised p-3">
            <p className="caption">Ask the crowd</p>
            <p className="mt-1 font-medium text-base">“{model.words}”</p>
            <p className="mt-2 text-[13px] text-soft">
              Give {model.isNet ? "every leg, just as above," : "the series"} and the size. Keep the side and the price
              to yourself (house rule).
            </p>
          </div>
          <RuleSetLine settings={model.settings} />
        </>
      );
    case "report":
      return <ReportTable cross={model.cross} trade={model.trade} report={model.report} terms={model.terms} />;
    case "due":
      return (
        model.due && (
          <>
            <Reasons situation={model.due.situation} outcome={model.due.outcome} terms={model.terms} />
            <OtherReadingNotice situation={model.due.situation} />
          </>
        )
      );
  }
}

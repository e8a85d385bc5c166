import type { ReactElement } from "react";
import { Link } from "wouter";
import { capitalized } from "../../../shared/base/text.ts";
import { viewOf } from "../../../shared/cross/entry/view.ts";
import { isWorking, type Summary } from "../../../shared/cross/record/summary.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { SIDE_NAMES } from "../../cross/labels.ts";
import { totalsShown } from "../../cross/split/shown.ts";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { partyNames } from "../../cross/split/terms.ts";
import { Countdown } from "../../cross/status/countdown.tsx";
import { PhaseTag } from "../../cross/status/phase-tag.tsx";
import { isUp } from "../../data/connection-state.ts";
import { useConnection } from "../../data/joined/hooks.ts";
import { useLastHeard } from "../../data/last-heard.ts";
import { useRecord } from "../../data/queries.ts";
import { Figure } from "../../ui/figure.tsx";
import type { Intervening } from "./intervene-dialog.tsx";

export function Order({ number, side, quantity, legs, broker }: Summary): ReactElement {
  return (
    <span className="min-w-0">
      <span className="block text-soft text-xs">
        #{number} · {broker}
      </span>{" "}
      <span className="block font-semibold leading-tight">
        {SIDE_NAMES[side]} {formatQuantity(quantity)} {formatLegs(legs)}
      </span>
    </span>
  );
}

type Props = { summary: Summary; onIntervene?: (intervening: Intervening) => void };

export function LiveCross({ summary, onIntervene }: Props): ReactElement {
  const { id, phase, filled, timer } = summary;
  const { data } = useRecord(id);
  const isConnected = useConnection(isUp);
  const isLastHeard = useLastHeard(({ crosses }) => crosses.has(id)) || !isConnected;
  const view = data?.ok ? viewOf(data.value.cross, [], undefined) : undefined;
  const { market, round } = view?.priced ?? {};
  const proposal = round?.proposal === undefined ? "" : `, proposed at ${view?.show(round.proposal)}`;
  const quotes = view?.cross.round?.quotes.length ?? 0;
  return (
    <li className="panel flex flex-col overflow-hidden">
      <Link href={`/review/cross/${id}`} className="flex flex-1 flex-col gap-2 p-3 -outline-offset-2 hover:bg-raised">
        <span className="flex items-start justify-between gap-2">
          <Order {...summary} />{" "}
          {isLastHeard ? (
            <span className="tag text-warn">Last heard</span>
          ) : timer ? (
            <Countdown deadline={timer.deadline} className="font-semibold text-2xl leading-none" />
          ) : (
            <PhaseTag phase={phase} isPartial={filled < summary.quantity} isVoid={summary.isVoid} />
          )}
        </span>{" "}
        {market && (
          <span className="font-medium">
            <Figure>{`Market ${formatMarket(market, view?.style)}${proposal}`}</Figure>
          </span>
        )}{" "}
        {phase === "requested" && view && (
          <span className="text-soft">
            {quotes === 0 ? "No quotes yet" : `${quotes} ${quotes === 1 ? "quote" : "quotes"} so far`}
          </span>
        )}
        {view && proposal && (
          <SplitBar totals={totalsShown(view)} names={partyNames(view.cross.ticket.contra.kind)} isSmall />
        )}
      </Link>
      {onIntervene && (
        <div className="flex justify-end border-t px-1">
          {(isWorking(summary) ? (["reassign", "cancel"] as const) : (["reassign"] as const)).map((action) => (
            <button
              key={action}
              type="button"
              aria-label={`${capitalized(action)} ticket ${summary.number}`}
              className="button button-quiet -outline-offset-2 text-[13px]"
              onClick={() => onIntervene({ action, summary })}
            >
              {capitalized(action)}…
            </button>
          ))}
        </div>
      )}
    </li>
  );
}

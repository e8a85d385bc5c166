import { useQuery } from "@tanstack/react-query";
import { type ReactElement, use } from "react";
import { Link } from "wouter";
import { viewOf } from "../../../shared/cross/entry/view.ts";
import type { Flag } from "../../../shared/cross/record/flags.ts";
import { isWorking, type Summary } from "../../../shared/cross/record/summary.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { EMPTY_SEARCH, urgency } from "../../../shared/review/search.ts";
import { SIDE_NAMES } from "../../cross/labels.ts";
import { totalsShown } from "../../cross/split/shown.ts";
import { SplitBar } from "../../cross/split/split-bar.tsx";
import { partyNames } from "../../cross/split/terms.ts";
import { Countdown } from "../../cross/status/countdown.tsx";
import { PhaseTag } from "../../cross/status/phase-tag.tsx";
import { isUp } from "../../data/connection-state.ts";
import { useConnection } from "../../data/joined/hooks.ts";
import { useLastHeard } from "../../data/last-heard.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useList, useRecord } from "../../data/queries.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useTitle } from "../../ui/use-title.ts";
import { EndingTags, FlagTag, Prices } from "./outcome.tsx";

const MAX_SHOWN = 30;
const MAX_RULED = 5;
const UNHEARD = <p className="panel p-4 text-soft">Not known until the floor is back.</p>;

/** Flags that never put a cross before an official by themselves. */
const INCIDENTAL: Flag[] = ["correction", "off-floor", "ruled", "legs-unpriced"];

function Order({ number, side, quantity, legs, broker }: Summary): ReactElement {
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

/** A cross that awaits a ruling, and why, or one that has had its ruling, and what that was. */
function Case({ summary }: { summary: Summary }): ReactElement {
  const flag = urgency(summary) < 2 && summary.flags.find((each) => !INCIDENTAL.includes(each));
  return (
    <li>
      <Link
        href={`/review/cross/${summary.id}`}
        className="panel grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 gap-y-1.5 p-3 hover:bg-raised"
      >
        <Order {...summary} /> <Prices summary={summary} />{" "}
        <span className="col-span-full flex flex-wrap gap-1">
          {flag && <FlagTag flag={flag} summary={summary} />}
          <EndingTags summary={summary} />
        </span>
      </Link>
    </li>
  );
}

function LiveCross({ summary }: { summary: Summary }): ReactElement {
  const { id, phase, filled, timer } = summary;
  const { data } = useRecord(id);
  const isConnected = useConnection(isUp);
  const isLastHeard = useLastHeard(({ crosses }) => crosses.has(id)) || !isConnected;
  const view = data?.ok ? viewOf(data.value.cross, [], undefined) : undefined;
  const { market, round } = view?.priced ?? {};
  const proposal = round?.proposal === undefined ? "" : `, proposed at ${view?.show(round.proposal)}`;
  const quotes = view?.cross.round?.quotes.length ?? 0;
  return (
    <li>
      <Link href={`/review/cross/${id}`} className="panel flex h-full flex-col gap-2 p-3 hover:bg-raised">
        <span className="flex items-start justify-between gap-2">
          <Order {...summary} />{" "}
          {isLastHeard ? (
            <span className="tag text-warn">Last heard</span>
          ) : timer ? (
            <Countdown deadline={timer.deadline} className="font-semibold text-2xl leading-none" />
          ) : (
            <PhaseTag phase={phase} isPartial={filled > 0} isVoid={summary.isVoid} />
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
    </li>
  );
}

/** An official's Floor tab: what awaits a ruling, and every cross that is before a crowd. */
export function BoardPage(): ReactElement {
  const floor = use(FloorSessionContext);
  const isDown = useConnection((state) => state === "offline" || state === "stale");
  const { data: first } = useQuery({
    queryKey: ["found", "board"],
    queryFn: () => floor?.find(EMPTY_SEARCH, MAX_SHOWN),
  });
  const waiting = first?.summaries.filter((summary) => urgency(summary) < 2);
  const { data: withRulings } = useQuery({
    queryKey: ["found", "ruled"],
    queryFn: () => floor?.find({ ...EMPTY_SEARCH, flag: "ruled" }, MAX_SHOWN + MAX_RULED),
  });
  const ruled = withRulings?.summaries.filter((summary) => urgency(summary) === 2).slice(0, MAX_RULED) ?? [];
  const live = useList({ live: true }).data?.filter((summary) => isWorking(summary) && summary.phase !== "staged");
  const shown = live
    ?.toReversed()
    .sort((a, b) => Number(a.phase === "lapsed") - Number(b.phase === "lapsed"))
    .slice(0, MAX_SHOWN);
  useTitle("Floor");
  return (
    <div className="page grid flex-none items-start gap-x-3 gap-y-4 lg:grid-cols-[24rem_1fr]">
      <h1 className="sr-only">The floor</h1>
      {isDown && (
        <Notice tone="bad" className="col-span-full">
          The floor is out of reach, so this may be out of date.
        </Notice>
      )}
      <section aria-labelledby="waiting" className="flex min-w-0 flex-col gap-2">
        <h2 id="waiting" className="caption px-1 pt-1">
          For a ruling{waiting?.length === MAX_SHOWN && `: the first ${MAX_SHOWN}`}
        </h2>
        {waiting?.length === 0 && !isDown && (
          <p className="panel p-4 text-soft">No dispute is open, and nothing else awaits review.</p>
        )}
        {isDown && !waiting?.length && UNHEARD}
        <ul className="flex flex-col gap-2 empty:hidden">
          {waiting?.map((summary) => (
            <Case key={summary.id} summary={summary} />
          ))}
        </ul>
        <Link href="/review" className="button bg-panel">
          Find any cross
        </Link>
        <Link href="/history" className="button bg-panel">
          History of the rules
        </Link>
        {ruled.length > 0 && (
          <>
            <h2 id="ruled" className="caption px-1 pt-3">
              Latest crosses with a ruling
            </h2>
            <ul aria-labelledby="ruled" className="flex flex-col gap-2">
              {ruled.map((summary) => (
                <Case key={summary.id} summary={summary} />
              ))}
            </ul>
          </>
        )}
      </section>
      <section aria-labelledby="live" className="flex min-w-0 flex-col gap-2">
        <h2 id="live" className="caption px-1 pt-1">
          Live crosses{live && live.length > MAX_SHOWN ? `: ${MAX_SHOWN} of ${formatQuantity(live.length)}` : ""}
        </h2>
        {isDown && !live?.length && UNHEARD}
        {live?.length === 0 && !isDown && (
          <p className="panel p-4 text-soft">None just now. Each appears here when its broker asks for a market.</p>
        )}
        <ul className="grid gap-2 md:grid-cols-2">
          {shown?.map((summary) => (
            <LiveCross key={summary.id} summary={summary} />
          ))}
        </ul>
      </section>
    </div>
  );
}

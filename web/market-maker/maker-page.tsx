import { type ReactElement, use } from "react";
import { isUp } from "../data/connection-state.ts";
import { useConnection, useFloorStatus } from "../data/joined/hooks.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClock } from "../data/queries.ts";
import { Notice } from "../ui/notice.tsx";
import { useTitle } from "../ui/use-title.ts";
import { LayoutAbove } from "./answer-bar.tsx";
import { MissedTrades } from "./missed-trades.tsx";
import { ProposalCall } from "./proposal-call.tsx";
import { RequestCard } from "./request-card.tsx";
import { TradeCard } from "./trade-card.tsx";
import { useAwake } from "./use-awake.ts";

/** A lapsed request that the broker has left this long is taken off the screen. */
const LAPSE_SHOWN_MINUTES = 5;

/** A market maker's or a DPM's Floor tab: the requests in their classes, and their fills. */
export function MakerPage(): ReactElement {
  const badge = use(FloorSessionContext)?.person.badge ?? "";
  const requests = useFloorStatus((status) => status.requests);
  const isDown = useConnection((state) => state === "offline" || state === "stale");
  const isConnected = useConnection(isUp);
  const minute = useClock((now) => Math.floor(now / 60_000));
  const open = (requests ?? []).flatMap((request) => {
    const { asked } = request;
    return asked && (!asked.lapse || minute - asked.at / 60_000 < LAPSE_SHOWN_MINUTES) ? { request, asked } : [];
  });
  const trades = (requests ?? []).flatMap((request) => request.trades.map((trade) => ({ request, trade })));
  const shapes = open.map(({ request, asked }) => [request.id, asked.lapse, Boolean(asked.proposal)].join());
  useTitle("Floor");
  useAwake();
  return (
    <div className="page grid max-w-4xl flex-none items-start gap-x-3 gap-y-4 md:grid-cols-2">
      <div className="flex min-w-0 flex-col gap-2">
        <h1 className="caption px-1 pt-1">Requests for {badge}</h1>
        {isDown && (
          <Notice tone="bad">The floor is out of reach, so this may be out of date. Call out to the broker.</Notice>
        )}
        {open.map(({ request, asked }, index) => (
          <LayoutAbove key={`${request.id} ${asked.round}`} value={`${isDown} ${shapes.slice(0, index)}`}>
            <RequestCard request={request} asked={asked} badge={badge} isCurrent={isConnected} />
          </LayoutAbove>
        ))}
        {open.length === 0 && isConnected && (
          <p className="panel p-4 text-soft">
            <strong className="block text-base text-ink">Nobody is asking for a market</strong>
            When a broker asks in one of your classes, the request appears here at once. Keep this screen open.
          </p>
        )}
      </div>
      <div className="flex min-w-0 flex-col gap-2">
        <h2 className="caption px-1 pt-1">Your fills</h2>
        <MissedTrades requests={requests ?? []} />
        {trades
          .sort((a, b) => b.trade.at - a.trade.at)
          .map(({ request, trade }) => (
            <TradeCard key={`${request.id} ${trade.round}`} request={request} trade={trade} />
          ))}
        {requests && trades.length === 0 && <p className="panel p-4 text-soft">None in the last seven days.</p>}
        {!requests && <p className="panel p-4 text-soft">They show here while this device is connected.</p>}
      </div>
      <div role="status" className="-translate-x-1/2 fixed top-14 left-1/2 z-10 flex w-max flex-col gap-1">
        {open.map(
          ({ request, asked: { proposal } }) =>
            proposal &&
            !proposal.hasAnswered && <ProposalCall key={`${request.id} ${proposal.price}`} request={request} />,
        )}
      </div>
    </div>
  );
}

import { type ReactElement, use } from "react";
import { requestsToShow } from "../../shared/floor/fills/held.ts";
import { isUp } from "../data/connection-state.ts";
import { useConnection, useFloorStatus } from "../data/joined/hooks.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useClock } from "../data/queries.ts";
import { Notice } from "../ui/notice.tsx";
import { Page } from "../ui/page/page.tsx";
import { LayoutAbove } from "./answer-bar.tsx";
import { DayFills } from "./fills/day-fills.tsx";
import { RequestCard } from "./request-card.tsx";

/** A market maker's or a DPM's Floor tab: the requests in their classes, and their fills. */
export function MakerPage({ day }: { day?: string }): ReactElement {
  const badge = use(FloorSessionContext)?.person.badge ?? "";
  const requests = useFloorStatus((status) => status.requests);
  const isDown = useConnection((state) => state === "offline" || state === "stale");
  const isConnected = useConnection(isUp);
  const minute = useClock((now) => Math.floor(now / 60_000));
  const open = requestsToShow(requests ?? [], minute * 60_000);
  const shapes = open.map(({ request, asked }) => [request.id, asked.lapse, Boolean(asked.proposal)].join());
  return (
    <Page title="Floor" heading={`Requests for ${badge}`}>
      <div className="grid items-start gap-x-3 gap-y-4 md:grid-cols-2">
        <div className="flex min-w-0 flex-col gap-2">
          <p className="caption px-1 pt-1 max-md:hidden">Before the crowd</p>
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
        <DayFills badge={badge} chosenDay={day} />
      </div>
    </Page>
  );
}

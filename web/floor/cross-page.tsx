import { type ReactElement, use } from "react";
import { Link, useLocation } from "wouter";
import { isLive } from "../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import type { LoadResult } from "../../shared/cross/store/cross-store.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { CrossScreen, type Finish } from "../cross/cross-screen.tsx";
import { WithFirstRecord } from "../cross/record/with-record.tsx";
import { FloorSessionContext } from "../data/membership.ts";
import { useClassesWith, useRecordPart } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { TicketTabs } from "./ticket-tabs.tsx";
import { useTradedOnFloor } from "./use-traded-on-floor.ts";

function outlineOf(loaded: LoadResult): { number: number; hasTrades: boolean; isOpen: boolean } | undefined {
  if (!loaded.ok) return undefined;
  const { cross } = loaded.value;
  return { number: cross.number, hasTrades: cross.trades.length > 0, isOpen: isLive(cross) };
}

function LiveCross({ record }: { record: CrossRecord }): ReactElement | undefined {
  const [, navigate] = useLocation();
  const classes = useClassesWith(rootOf(record.cross.ticket.legs));
  const floor = use(FloorSessionContext);
  const { id } = record;
  const { number = record.cross.number, hasTrades, isOpen } = useRecordPart(id, outlineOf).data ?? {};
  useTitle(`Ticket ${number}`);
  const original = record.cross.offFloor?.continues;
  const isRepeat = useTradedOnFloor(record.cross) > 0 && isOpen;
  function finish(): Finish {
    if (isRepeat && original) {
      const label = `Open the floor's ticket ${original.number}`;
      return { label, isNow: true, onTap: () => navigate(`/cross/${original.cross}`) };
    }
    if (hasTrades) return { label: "Open the receipt", onTap: () => navigate(`/cross/${id}/record`) };
    return { label: "New ticket", onTap: () => navigate("/") };
  }
  return (
    classes && (
      <CrossScreen
        record={record}
        classes={classes}
        finish={finish()}
        recordLink={
          <Link href={`/cross/${id}/record`} className="button">
            Record
          </Link>
        }
      >
        {floor && <floor.TicketNotice />}
        {floor && <floor.FeedNotices />}
      </CrossScreen>
    )
  );
}

export function CrossPage({ id }: { id: string }): ReactElement {
  return (
    <>
      <TicketTabs current={id} />
      <WithFirstRecord key={id} id={id}>
        {(record) => <LiveCross record={record} />}
      </WithFirstRecord>
    </>
  );
}

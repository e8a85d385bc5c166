import { type ReactElement, use } from "react";
import { Link, useLocation } from "wouter";
import { isLive } from "../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../shared/cross/record/record.ts";
import { CrossScreen } from "../cross/cross-screen.tsx";
import { WithFirstRecord } from "../cross/record/with-record.tsx";
import { FloorSessionContext } from "../data/membership.ts";
import { useClasses, useRecordPart } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { ExampleHint } from "./example.tsx";
import { TicketNotice } from "./ticket-notice.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";
import { useTradedOnFloor } from "./use-traded-on-floor.ts";

function LiveCross({ record }: { record: CrossRecord }): ReactElement | undefined {
  const [, navigate] = useLocation();
  const classes = useClasses().data;
  const isJoined = use(FloorSessionContext) !== undefined;
  const { id } = record;
  const {
    number = record.cross.number,
    hasTrades,
    isOpen,
  } = useRecordPart(id, (loaded) =>
    loaded.ok
      ? {
          number: loaded.value.cross.number,
          hasTrades: loaded.value.cross.trades.length > 0,
          isOpen: isLive(loaded.value.cross),
        }
      : undefined,
  ).data ?? {};
  useTitle(`Ticket ${number}`);
  const original = record.cross.offFloor?.continues;
  const isRepeat = useTradedOnFloor(record.cross) > 0 && isOpen;
  const finish =
    isRepeat && original
      ? {
          label: `Open the floor's ticket ${original.number}`,
          isNow: true,
          onTap: () => navigate(`/cross/${original.cross}`),
        }
      : hasTrades
        ? { label: "Open the receipt", onTap: () => navigate(`/cross/${id}/record`) }
        : { label: "New ticket", onTap: () => navigate("/") };
  return (
    classes && (
      <CrossScreen
        record={record}
        classes={classes}
        finish={finish}
        recordLink={
          <Link href={`/cross/${id}/record`} className="button">
            Record
          </Link>
        }
      >
        {isJoined ? <TicketNotice /> : <ExampleHint />}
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

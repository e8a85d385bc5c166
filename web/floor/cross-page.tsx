import { type ReactElement, use } from "react";
import { Link, useLocation } from "wouter";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { CrossScreen } from "../cross/cross-screen.tsx";
import { WithRecord } from "../cross/record/with-record.tsx";
import { Joined } from "../data/membership.ts";
import { useClasses } from "../data/queries.ts";
import { useTitle } from "../ui/use-title.ts";
import { ExampleHint } from "./example.tsx";
import { TicketNotice } from "./ticket-notice.tsx";
import { TicketTabs } from "./ticket-tabs.tsx";
import { useSharedUnderlying } from "./use-shared-underlying.ts";

function LiveCross({ record }: { record: CrossRecord }): ReactElement | undefined {
  const [, navigate] = useLocation();
  const classes = useClasses().data;
  const { id, cross } = record;
  const hasTrades = cross.trades.length > 0;
  useTitle(`Ticket ${cross.number}`);
  useSharedUnderlying(id);
  const finish = hasTrades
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
        <ExampleHint cross={cross} />
      </CrossScreen>
    )
  );
}

export function CrossPage({ id }: { id: string }): ReactElement {
  const floor = use(Joined);
  return (
    <>
      <TicketTabs current={id} />
      <WithRecord id={id}>
        {(record) => (
          <>
            {floor && <TicketNotice record={record} />}
            <LiveCross key={id} record={record} />
          </>
        )}
      </WithRecord>
    </>
  );
}

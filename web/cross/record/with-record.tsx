import { type UseQueryResult, useQueryClient } from "@tanstack/react-query";
import { type ReactElement, type ReactNode, use } from "react";
import { Link } from "wouter";
import type { Refusal } from "../../../shared/base/result.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import type { LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { describeFailure } from "../../data/failure.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { useRecord, useRecordPart } from "../../data/queries.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";

type Props = { id: string; children: (record: CrossRecord) => ReactNode };

function Refused({ refusal }: { refusal: Refusal }): ReactElement {
  const isJoined = use(FloorSessionContext) !== undefined;
  if (refusal.code === "newer")
    return (
      <DeadEnd title="Update Outcry to open this ticket">
        {refusal.message} The ticket is unharmed, and is left as it is.
      </DeadEnd>
    );
  if (refusal.code === "reassigned") return <DeadEnd title="No longer your ticket">{refusal.message}</DeadEnd>;
  const isDamaged = refusal.code === "damaged";
  return (
    <DeadEnd
      title={isDamaged ? "This record is set aside" : "No such ticket"}
      action={
        !isJoined && (
          <Link href="/settings/backup" className="button">
            Restore from a backup
          </Link>
        )
      }
    >
      {refusal.message}{" "}
      {isDamaged
        ? "It is kept as it was found, and the other records are not affected."
        : isJoined
          ? "A ticket opens only for its own broker and for officials."
          : "Tickets stay on the device that staged them."}
    </DeadEnd>
  );
}

function Unread({ query: { error, refetch } }: { query: UseQueryResult<unknown> }): ReactElement | null {
  const again = (
    <button type="button" className="button button-strong" onClick={() => refetch()}>
      Try again
    </button>
  );
  return (
    error && (
      <DeadEnd title="This ticket did not open" action={again}>
        {describeFailure(error, "read")}
      </DeadEnd>
    )
  );
}

/** Shows a record once it is read, or why it cannot be. A read that fails later leaves the last one on screen. */
export function WithRecord({ id, children }: Props): ReactNode {
  const query = useRecord(id);
  if (!query.data) return <Unread query={query} />;
  return query.data.ok ? children(query.data.value) : <Refused refusal={query.data.refusal} />;
}

/** Like `WithRecord`, but it does not render again when the record changes. For a screen that subscribes by itself. */
export function WithFirstRecord({ id, children }: Props): ReactNode {
  const query = useRecordPart(id, (loaded) => (loaded.ok ? "open" : loaded.refusal));
  const loaded = useQueryClient().getQueryData<LoadResult>(["cross", id]);
  if (!query.data || !loaded) return <Unread query={query} />;
  return loaded.ok ? children(loaded.value) : <Refused refusal={loaded.refusal} />;
}

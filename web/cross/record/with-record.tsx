import { type ReactElement, type ReactNode, use } from "react";
import { Link } from "wouter";
import { Unreachable } from "../../../shared/cross/home.ts";
import type { CrossRecord } from "../../../shared/cross/record.ts";
import { Joined } from "../../data/membership.ts";
import { useRecord } from "../../data/queries.ts";
import { DeadEnd } from "../../ui/dead-end.tsx";

/** Shows a record once it is read, or why it cannot be. A read that fails later leaves the last one on screen. */
export function WithRecord({
  id,
  children,
}: {
  id: string;
  children: (record: CrossRecord) => ReactNode;
}): ReactElement | null {
  const isJoined = use(Joined) !== undefined;
  const { data, error, refetch } = useRecord(id);
  if (data?.ok) return <>{children(data.value)}</>;
  if (data) {
    const isDamaged = data.refusal.code === "damaged";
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
        {data.refusal.message}{" "}
        {isDamaged
          ? "It is kept as it was found, and the other records are not affected."
          : isJoined
            ? "A ticket opens only for its own broker and for officials."
            : "Tickets stay on the device that staged them."}
      </DeadEnd>
    );
  }
  const again = (
    <button type="button" className="button button-strong" onClick={() => refetch()}>
      Try again
    </button>
  );
  return error ? (
    <DeadEnd title="This ticket did not open" action={again}>
      {error instanceof Unreachable ? error.message : "This device's storage did not answer."}
    </DeadEnd>
  ) : null;
}

import { type ReactElement, useEffect, useEffectEvent, useMemo } from "react";
import { Link } from "wouter";
import { DeadEnd } from "../../../ui/dead-end.tsx";
import { useProgress } from "../../progress/progress-store.ts";
import { openResultLink } from "../read-files.ts";
import { useReceive } from "./use-receive.ts";

/** A result's link adds it to its class, and goes there. */
export function ResultLinkPage({ link }: { link: string }): ReactElement | undefined {
  const isReady = useProgress() !== undefined;
  const read = useMemo(() => openResultLink(link), [link]);
  const receive = useEffectEvent(useReceive());
  useEffect(() => {
    if (isReady && read.ok) void receive([{ source: "The link", read }], { replace: true });
  }, [isReady, read]);
  if (read.ok) return undefined;
  return (
    <DeadEnd
      title="This result cannot be opened"
      action={
        <Link href="/training/tests" className="button">
          Open other results
        </Link>
      }
    >
      {read.refusal.message}
    </DeadEnd>
  );
}

import { type ReactElement, useMemo } from "react";
import { Link } from "wouter";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { findingsIn } from "../../../shared/review/findings/findings.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";

export function Findings({ record, trade }: { record: CrossRecord; trade: Trade | undefined }): ReactElement {
  const findings = useMemo(() => findingsIn(record, trade), [record, trade]);
  return (
    <div className="flex flex-col gap-2">
      {findings.length === 0 && (
        <Notice tone={trade ? "good" : "info"}>
          {trade
            ? "The desk finds nothing wrong: every party got what the recorded facts made due."
            : "This ticket has not traded. Replay shows it as it stands."}
        </Notice>
      )}
      {findings.map(({ title, detail, isFault, event, cross }) => (
        <Notice
          key={`${title}${event}`}
          tone={isFault ? "warn" : "info"}
          className="break-inside-avoid"
          action={
            (event || cross) && (
              <Link href={`/review/cross/${cross ?? `${record.id}/event/${event}`}`} className="button print:hidden">
                {cross ? "Open it" : "Replay"}
              </Link>
            )
          }
        >
          <strong className="block">{title}</strong> <Figure>{detail}</Figure>
        </Notice>
      ))}
    </div>
  );
}

import { type ReactElement, useMemo } from "react";
import { Link } from "wouter";
import { capitalized } from "../../../shared/base/text.ts";
import { rulingInWords } from "../../../shared/cross/model/dispute.ts";
import { rulingsOn } from "../../../shared/cross/model/standing.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { conclusionOf } from "../../../shared/review/findings/conclusion.ts";
import { findingsIn } from "../../../shared/review/findings/findings.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { useTwin } from "../use-twin.ts";

const ON_PAPER = "break-inside-avoid print:bg-transparent print:p-0";

export function Findings({ record, trade }: { record: CrossRecord; trade: Trade | undefined }): ReactElement {
  const twin = useTwin(record);
  const findings = useMemo(() => findingsIn(record, trade, twin), [record, trade, twin]);
  const conclusion = conclusionOf(record, trade, findings);
  return (
    <div className="flex flex-col gap-2 print:gap-1">
      {conclusion && (
        <Notice tone={conclusion.isClear ? "good" : "info"} className={ON_PAPER}>
          <Figure>{conclusion.text}</Figure>
        </Notice>
      )}
      {findings.map(({ title, detail, isFault, houseRule, settled, event, cross }) => (
        <Notice
          key={`${title}${event}`}
          tone={isFault && !settled ? "warn" : "info"}
          className={ON_PAPER}
          action={
            (event || cross) && (
              <Link href={`/review/cross/${cross ?? `${record.id}/event/${event}`}`} className="button print:hidden">
                {cross ? "Open it" : "Replay"}
              </Link>
            )
          }
        >
          <span className="flex flex-wrap items-center gap-x-2">
            <strong>{title}</strong>{" "}
            {settled && trade && (
              <span className="tag whitespace-normal text-good">
                Settled: {rulingsOn(record.cross, trade).includes(settled) ? "" : `ticket ${twin?.number} `}
                {rulingInWords(settled).verb} by {settled.official}
              </span>
            )}
          </span>{" "}
          <Figure>{detail}</Figure>{" "}
          {houseRule && (
            <span className="mt-1 block text-soft text-xs print:mt-0">
              <strong>This rests on a house rule, not the exchange's.</strong> {capitalized(houseRule)}.
            </span>
          )}
        </Notice>
      ))}
    </div>
  );
}

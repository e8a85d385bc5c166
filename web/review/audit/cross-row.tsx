import type { ReactElement } from "react";
import { formatDay } from "../../../shared/market/calendar.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { faultInWords, gapInWords, orderInWords } from "../../../shared/review/audit/describe.ts";
import { aftermathInWords } from "../../../shared/review/audit/status.ts";
import type { Audited, Gap } from "../../../shared/review/audit/verdict.ts";
import { VerdictTag } from "./verdict-tag.tsx";

function GapTable({ gaps }: { gaps: Gap[] }): ReactElement {
  return (
    <table className="data-table table-fixed">
      <thead>
        <tr>
          <th>Party</th>
          <th className="text-right">Due</th>
          <th className="text-right">Got</th>
          <th className="w-1/2 text-right md:w-2/5">Difference</th>
        </tr>
      </thead>
      <tbody>
        {gaps.map((gap, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: a party may appear twice, and the list never changes
          <tr key={index}>
            <td className="font-medium wrap-anywhere">{gap.party}</td>
            <td className="text-right">{formatQuantity(gap.due)}</td>
            <td className="text-right">{formatQuantity(gap.filled)}</td>
            <td className={`text-right font-medium ${gap.contracts < 0 ? "text-bad" : ""}`}>{gapInWords(gap)}</td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function CrossRow({ cross }: { cross: Audited }): ReactElement {
  const isRead = cross.verdict !== "unreadable";
  const place = [
    cross.date && formatDay(cross.date),
    isRead && cross.time,
    isRead && `row ${cross.row}`,
    isRead && `rule set: ${cross.ruleSet}`,
  ];
  return (
    <li className="grid gap-1.5 py-3 last:pb-0">
      <div className="flex flex-wrap items-center gap-x-2.5 gap-y-1">
        <VerdictTag verdict={cross.verdict} />
        <h3 className="min-w-0 font-semibold normal-nums wrap-anywhere">{cross.cross || "No cross number"}</h3>
        <span className="text-soft text-xs">{place.filter(Boolean).join(" · ")}</span>
      </div>
      <p className="wrap-anywhere">{isRead ? orderInWords(cross) : faultInWords(cross)}</p>
      {isRead && cross.status && <p className="font-medium wrap-anywhere">{aftermathInWords(cross)}</p>}
      {isRead && cross.note && <p className="text-soft wrap-anywhere">{cross.note}</p>}
      {cross.verdict === "barred" && <p className="text-soft wrap-anywhere">{cross.refusal.message}</p>}
      {cross.verdict === "differs" && (
        <>
          <GapTable gaps={cross.differences} />
          <p className="text-soft">
            <strong className="font-semibold text-ink">Likely cause: {cross.cause.name}.</strong>{" "}
            {cross.cause.correction}
          </p>
        </>
      )}
    </li>
  );
}

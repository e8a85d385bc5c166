import type { ReactElement } from "react";
import { Link } from "wouter";
import { capitalized, listed } from "../../../shared/base/text.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Audit } from "../../../shared/review/audit/audit.ts";
import { ruleSetsInWords } from "../../../shared/review/audit/describe.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { AuditProgress } from "./audit-progress.tsx";
import { AuditedList } from "./audited-list.tsx";
import { chooseFile, useChosenFile } from "./chosen-file.ts";
import { type ColumnChoices, ColumnForm } from "./column-form.tsx";
import { FileGuide } from "./file-guide.tsx";
import { FilePicker } from "./file-picker.tsx";
import type { Job } from "./messages.ts";
import { ShortedList } from "./shorted-list.tsx";
import { useAudit } from "./use-audit.ts";

type ResultProps = { job: Job; audit: Audit; onApply: (reading: ColumnChoices) => void };

function AuditResult({ job, audit, onApply }: ResultProps): ReactElement {
  const { layout, crosses, summary, notices } = audit;
  const used = Object.values(layout.mapping);
  const unused = layout.header.filter((name, place) => name !== "" && !used.includes(place));
  const { matches } = summary.counts;
  return (
    <>
      <section aria-label="Result" className="panel px-4 pt-4">
        <Notice
          tone={matches > 0 && matches === crosses.length ? "good" : "warn"}
          className="mb-3"
          action={
            crosses.length > 0 && (
              <Link href="/review/patterns/source=file" className="button">
                Patterns<span className="sr-only"> in this file</span>
              </Link>
            )
          }
        >
          <strong className="font-semibold">{job.file.name}</strong>:{" "}
          {layout.problem ??
            `${formatQuantity(matches)} of ${formatQuantity(crosses.length)} ${crosses.length === 1 ? "cross" : "crosses"} went as due.`}
          {summary.ruleSets.length > 0 && ` ${ruleSetsInWords(summary.ruleSets)}.`}
        </Notice>
        {notices.map(({ level, message }) => (
          <Notice key={message} tone={level === "warning" ? "warn" : "info"} className="mb-3">
            <strong className="font-semibold">{capitalized(level)}:</strong> {message}
          </Notice>
        ))}
        <Disclosure
          title="Columns and dates"
          summary={unused.length > 0 ? `Not used: ${listed(unused)}` : "Every column is used"}
          mustShow={layout.problem !== undefined}
          isOpenAtFirst={crosses.every((cross) => cross.verdict === "unreadable")}
        >
          <ColumnForm layout={layout} dateOrder={job.options.dateOrder} onApply={onApply} />
        </Disclosure>
      </section>
      {crosses.length > 0 && (
        <div className="grid items-start gap-3 lg:grid-cols-[22rem_1fr]">
          <ShortedList shorted={summary.shorted} />
          <AuditedList audit={audit} />
        </div>
      )}
    </>
  );
}

export function AuditPanel(): ReactElement {
  const { request, job, lacksSettings } = useChosenFile();
  const reply = useAudit(job);
  return (
    <div className="grid grid-cols-1 gap-3">
      <FilePicker hasFile={request !== undefined} lacksSettings={lacksSettings} />
      {job && reply?.kind === "progress" && (
        <AuditProgress
          name={job.file.name}
          done={reply.done}
          total={reply.total}
          onCancel={() => chooseFile(undefined)}
        />
      )}
      {job &&
        reply?.kind === "done" &&
        (reply.result.ok ? (
          <AuditResult
            job={job}
            audit={reply.result.value}
            onApply={(reading) => chooseFile({ file: job.file, reading })}
          />
        ) : (
          <Notice tone="bad">
            <strong className="font-semibold">{job.file.name}</strong>: {reply.result.refusal.message}
          </Notice>
        ))}
      {(!request || (reply?.kind === "done" && !reply.result.ok)) && <FileGuide />}
    </div>
  );
}

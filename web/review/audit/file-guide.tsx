import { Download } from "lucide-react";
import { Fragment, type ReactElement } from "react";
import { REQUIRED, titleOf } from "../../../shared/review/audit/file/columns.ts";
import { SAMPLE, SAMPLE_NAME, TEMPLATE } from "../../../shared/review/audit/sample.ts";
import { VERDICTS, type Verdict } from "../../../shared/review/audit/verdict.ts";
import { saveFile } from "../../ui/save-file.ts";
import { VerdictTag } from "./verdict-tag.tsx";

const MEANINGS: Record<Verdict, string> = {
  matches: "Every party got what was due.",
  differs: "Who is over or short, by how much, and the likely cause.",
  barred: "The rule does not allow this cross, and why.",
  unreadable: "The row and column to mend. The other crosses are still judged.",
};

export function FileGuide(): ReactElement {
  return (
    <div className="grid gap-3 md:grid-cols-2">
      <section className="panel grid content-start gap-3 p-4">
        <h2 className="caption">What the file needs</h2>
        <p>One row for each party in a cross, with these columns in any order. You can map other names.</p>
        <ul className="flex flex-wrap gap-1.5">
          {REQUIRED.map((column) => (
            <li key={column} className="tag text-soft">
              {titleOf(column)}
            </li>
          ))}
        </ul>
        <div className="flex flex-wrap gap-2">
          <button
            type="button"
            className="button"
            onClick={() => saveFile("fills-template.csv", [TEMPLATE], "text/csv")}
          >
            <Download size={16} /> Template
          </button>
          <button type="button" className="button" onClick={() => saveFile(SAMPLE_NAME, [SAMPLE], "text/csv")}>
            <Download size={16} /> Sample file
          </button>
        </div>
      </section>
      <section className="panel grid content-start gap-3 p-4">
        <h2 className="caption">What each cross gets</h2>
        <dl className="grid grid-cols-[auto_1fr] items-baseline gap-3">
          {VERDICTS.map((verdict) => (
            <Fragment key={verdict}>
              <dt>
                <VerdictTag verdict={verdict} />
              </dt>
              <dd>{MEANINGS[verdict]}</dd>
            </Fragment>
          ))}
        </dl>
      </section>
    </div>
  );
}

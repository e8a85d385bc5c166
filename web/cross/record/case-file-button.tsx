import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { writeCaseFile } from "../../../shared/cross/record/case-file.ts";
import type { CrossRecord } from "../../../shared/cross/record/record.ts";
import { saveFile } from "../../ui/save-file.ts";

export function CaseFileButton({ record }: { record: CrossRecord }): ReactElement {
  const name = `outcry-ticket-${record.cross.number}-${record.entries.length}-events.json`;
  return (
    <button type="button" className="button bg-panel" onClick={() => saveFile(name, [writeCaseFile(record)])}>
      <Download size={16} /> <span className="max-md:sr-only">Save the case file</span>
    </button>
  );
}

import { Download, FileUp } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MOST_MEGABYTES } from "../../../shared/review/audit/limits.ts";
import { SAMPLE, TEMPLATE } from "../../../shared/review/audit/sample.ts";
import { FileButton } from "../../ui/file-button.tsx";
import { saveFile } from "../../ui/save-file.ts";

const SAMPLE_NAME = "sample-fills.csv";

export function DropZone({ onPick }: { onPick: (file: File) => void }): ReactElement {
  const [isOver, setOver] = useState(false);
  return (
    <section
      aria-label="File of fills"
      className={`panel flex flex-wrap items-center justify-between gap-x-6 gap-y-3 border-dashed p-4 ${isOver ? "border-focus bg-focus/10" : "border-edge"}`}
      onDragOver={(event) => {
        event.preventDefault();
        setOver(true);
      }}
      onDragLeave={() => setOver(false)}
      onDrop={(event) => {
        event.preventDefault();
        setOver(false);
        const [file] = event.dataTransfer.files;
        if (file) onPick(file);
      }}
    >
      <div className="min-w-0 flex-1 basis-80">
        <h2 className="font-semibold text-base">Audit fills from another system</h2>
        <p className="mt-1 text-soft">
          Drop a CSV, TSV or xlsx file here, up to {MOST_MEGABYTES} MB, with one row for each party in a cross. It is
          judged under this device's class settings, and is not stored or sent anywhere.
        </p>
      </div>
      <div className="flex flex-wrap gap-2">
        <FileButton onPick={onPick}>
          <FileUp size={16} /> Choose a file
        </FileButton>
        <button type="button" className="button" onClick={() => onPick(new File([SAMPLE], SAMPLE_NAME))}>
          Try the sample
        </button>
        <button
          type="button"
          className="button button-quiet"
          onClick={() => saveFile("fills-template.csv", [TEMPLATE], "text/csv")}
        >
          <Download size={16} /> Template
        </button>
        <button
          type="button"
          className="button button-quiet"
          onClick={() => saveFile(SAMPLE_NAME, [SAMPLE], "text/csv")}
        >
          <Download size={16} /> Sample file
        </button>
      </div>
    </section>
  );
}

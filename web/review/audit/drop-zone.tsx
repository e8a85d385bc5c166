import { FileSpreadsheet, FileUp } from "lucide-react";
import { type ReactElement, useState } from "react";
import { MAX_MEGABYTES } from "../../../shared/review/audit/file/limits.ts";
import { SAMPLE, SAMPLE_NAME } from "../../../shared/review/audit/sample.ts";
import { FileButton } from "../../ui/form/file-button.tsx";

type Props = { isCompact: boolean; onPick: (file: File) => void };

/** The drop zone shrinks once a file is chosen, to leave room for the findings. */
export function DropZone({ isCompact, onPick }: Props): ReactElement {
  const [isOver, setOver] = useState(false);
  return (
    <section
      aria-label="File of fills"
      className={`panel flex items-center gap-4 border-dashed ${isCompact ? "justify-between p-2 md:pl-4" : "flex-col px-4 py-8 text-center md:py-12"} ${isOver ? "border-focus bg-focus/10" : "border-edge"}`}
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
      {isCompact ? (
        <p className="text-soft max-md:hidden">Drop another file here.</p>
      ) : (
        <div className="grid max-w-lg justify-items-center gap-1.5">
          <FileSpreadsheet size={32} strokeWidth={1.5} className="mb-1 text-soft" />
          <h2 className="font-semibold text-base">Drop a CSV, TSV or xlsx file here</h2>
          <p className="text-balance text-soft">
            Up to {MAX_MEGABYTES} MB. It is judged under this device's class settings, and is not stored or sent
            anywhere.
          </p>
        </div>
      )}
      <div className="grid grid-cols-2 gap-2 max-md:w-full">
        <FileButton onPick={onPick}>
          <FileUp size={16} /> Choose a file
        </FileButton>
        <button type="button" className="button" onClick={() => onPick(new File([SAMPLE], SAMPLE_NAME))}>
          Try the sample
        </button>
      </div>
    </section>
  );
}

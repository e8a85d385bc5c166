import type { ReactElement } from "react";
import { Notice } from "../../ui/notice.tsx";
import { chooseFile } from "./chosen-file.ts";
import { DropZone } from "./drop-zone.tsx";

/** Chooses the file of fills that the audit and Patterns share. */
export function FilePicker({ hasFile, lacksSettings }: { hasFile: boolean; lacksSettings: boolean }): ReactElement {
  return (
    <>
      <DropZone isCompact={hasFile} onPick={(file) => chooseFile({ file, reading: {} })} />
      {lacksSettings && (
        <Notice tone="bad">The class settings could not be read, so nothing can be judged. Reload the page.</Notice>
      )}
    </>
  );
}

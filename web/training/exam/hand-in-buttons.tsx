import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { resultFile } from "../../../shared/training/exam/files.ts";
import { titleOf } from "../../../shared/training/exam/paper.ts";
import type { HandIn } from "../../../shared/training/exam/rows.ts";
import { saveFile } from "../../ui/save-file.ts";
import { ShareLink } from "../../ui/share-link.tsx";
import { fileName } from "./file-name.ts";
import { resultPath } from "./links.ts";

export function HandInButtons({ handIn, isPrimary }: { handIn: HandIn; isPrimary?: boolean }): ReactElement {
  function save(): void {
    const name = fileName(["result", titleOf(handIn.exam), handIn.name], "json");
    saveFile(name, [JSON.stringify(resultFile(handIn), null, 2)]);
  }
  return (
    <>
      <button type="button" className={`button ${isPrimary ? "button-strong" : ""}`} onClick={save}>
        <Download size={16} /> Save my result
      </button>
      <ShareLink
        label="Link to my result"
        hint="Send all of it to your instructor. It holds your name and your answers."
        path={resultPath(handIn)}
      />
    </>
  );
}

import { Download } from "lucide-react";
import type { ReactElement } from "react";
import { Link } from "wouter";
import { type Paper, titleOf } from "../../../../shared/training/exam/paper.ts";
import { saveFile } from "../../../ui/save-file.ts";
import { ShareLink } from "../../../ui/share-link.tsx";
import { fileName } from "../file-name.ts";
import { testPath } from "../links.ts";

export function HandOut({ paper }: { paper: Paper }): ReactElement {
  return (
    <section aria-label="Hand out" className="panel flex flex-wrap content-between items-center gap-2 p-4 print:hidden">
      <p className="basis-full">
        <strong className="block text-base">Hand out the test</strong>{" "}
        <span className="text-soft">Its link and its file give the same questions, in later releases too.</span>
      </p>
      <ShareLink label="Link to this test" hint="Each student hands in a file or a link." path={testPath(paper)} />
      <button
        type="button"
        className="button"
        onClick={() => saveFile(fileName(["test", titleOf(paper)], "json"), [JSON.stringify(paper, null, 2)])}
      >
        <Download size={16} /> Save as a file
      </button>
      <Link href={testPath(paper)} className="button">
        Take this test
      </Link>
    </section>
  );
}

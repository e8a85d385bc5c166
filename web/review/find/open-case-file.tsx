import { Upload } from "lucide-react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { create } from "zustand";
import type { Result } from "../../../shared/base/result.ts";
import { notSaved } from "../../data/send.ts";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { importCaseFile, type Opened } from "./import-case-file.ts";

const useOpened = create<{ name?: string; result?: Result<Opened> }>(() => ({}));

export function OpenCaseFile(): ReactElement {
  const [, navigate] = useLocation();
  async function pick(file: File): Promise<void> {
    const result = await importCaseFile(file).catch(notSaved);
    useOpened.setState({ name: file.name, result });
    if (result.ok) navigate(`/review/cross/${result.value.id}`);
  }
  return (
    <FileButton onPick={pick}>
      <Upload size={16} /> Open a case file
    </FileButton>
  );
}

/** The result of opening the last case file. A refusal shows on the search page, and a success on that cross's page. */
export function CaseFileNotice({ id }: { id?: string }): ReactElement | undefined {
  const { name, result } = useOpened();
  if (!result || (result.ok ? result.value.id !== id : id !== undefined)) return undefined;
  if (!result.ok)
    return (
      <Notice tone="bad">
        {name} is refused. {result.refusal.message} Nothing was changed.
      </Notice>
    );
  const { added } = result.value;
  return (
    <Notice tone="good" className="print:hidden">
      {name} is intact, with {added === 0 ? "nothing" : `${added} event${added === 1 ? "" : "s"}`} new to this device.
      Compare its last hash with the receipt's.
    </Notice>
  );
}

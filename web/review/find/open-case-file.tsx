import { Upload } from "lucide-react";
import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { create } from "zustand";
import { decodeText } from "../../../shared/base/decode.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { MAX_CASE_FILE_BYTES, readCaseFile } from "../../../shared/cross/record/case-file.ts";
import { isSampleId } from "../../../shared/review/sample/ids.ts";
import { device } from "../../data/device/device.ts";
import { importRecord } from "../../data/device/import-record.ts";
import { notSaved } from "../../data/send.ts";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";

type Opened = { id: string; added: number };

const useOpened = create<{ name?: string; result?: Result<Opened> }>(() => ({}));

async function open(file: File): Promise<Result<Opened>> {
  if (file.size > MAX_CASE_FILE_BYTES)
    return refuse("unreadable", `A case file is at most ${MAX_CASE_FILE_BYTES / 1e6} MB.`);
  const record = readCaseFile(decodeText(new Uint8Array(await file.arrayBuffer())));
  if (!record.ok) return record;
  if (isSampleId(record.value.id))
    return refuse("invalid", "It was saved from the sample day, whose crosses are kept out of real records.");
  const added = await importRecord(device, record.value);
  return added.ok ? accept({ id: record.value.id, added: added.value }) : added;
}

export function OpenCaseFile(): ReactElement {
  const [, navigate] = useLocation();
  async function pick(file: File): Promise<void> {
    const result = await open(file).catch(notSaved);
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

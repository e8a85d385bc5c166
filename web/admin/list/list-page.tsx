import { useMutation } from "@tanstack/react-query";
import { Upload } from "lucide-react";
import { type ReactElement, useId, useRef, useState } from "react";
import { listed, quoted } from "../../../shared/base/text.ts";
import { MAX_LIST_BYTES } from "../../../shared/floor/people/limits.ts";
import { type ListAnswer, type Permission, problemsIn } from "../../../shared/floor/people/list.ts";
import { formatList, openList } from "../../../shared/floor/people/read-list.ts";
import { api } from "../../data/joined/browser.ts";
import { persistedStore } from "../../data/local/persisted-store.ts";
import { notSaved } from "../../data/send.ts";
import { Segmented } from "../../ui/form/field.tsx";
import { FileButton } from "../../ui/form/file-button.tsx";
import { Notice } from "../../ui/notice.tsx";
import { FloorTabs } from "../../ui/page/floor-tabs.tsx";
import { Page } from "../../ui/page/page.tsx";
import { readFile } from "../../ui/read-file.ts";
import { NumberedField } from "./numbered-field.tsx";
import { Permissions } from "./permissions.tsx";
import { PreviewRows } from "./preview-rows.tsx";
import { SheetView } from "./sheet-view.tsx";
import { type Preview, usePreview } from "./use-preview.ts";

const EXAMPLE =
  "Badge, Role, Classes, Size\nDPM, DPM, XYZ, 500\nABC, market maker, XYZ SPY, 300\nBRK, broker\nOFA, official";
const DAYS = [
  ["1", "1 day"],
  ["3", "3 days"],
  ["7", "A week"],
  ["14", "Two weeks"],
] as const;

/** The codes cannot be had again, so they outlast a reload, in this tab only. */
const useDraft = persistedStore<{ text: string; sheet?: Pick<ListAnswer, "invitations" | "address"> }>(
  "invitation-list",
  "tab",
  { text: "" },
);

function badRowsIn({ problems, rows }: Preview): number[] {
  return problemsIn([...problems, ...rows]).map(({ row }) => row);
}

/** What the button says, and whether there is anything for it to do. */
function nextStep(preview: Preview | undefined): { label: string; isReady: boolean } {
  if (!preview) return { label: "Invite them", isReady: false };
  const bad = badRowsIn(preview).length;
  if (bad > 0) return { label: `Correct ${bad === 1 ? "1 row" : `${bad} rows`} first`, isReady: false };
  const invited = preview.rows.filter(({ isInvited }) => isInvited).length;
  if (invited > 0) return { label: `Invite ${invited === 1 ? "1 person" : `${invited} people`}`, isReady: true };
  const isReady = preview.rows.some(({ changes }) => changes.length > 0);
  return { label: isReady ? "Save the changes" : "Nothing to change", isReady };
}

function selectLine(field: HTMLTextAreaElement, row: number): void {
  const lines = field.value.split("\n");
  const end = lines.slice(0, row).join("\n").length;
  field.focus();
  field.setSelectionRange(end - (lines[row - 1]?.length ?? 0), end);
  field.scrollTo(0, (field.scrollHeight * row) / lines.length - field.clientHeight / 2);
}

function ListForm(): ReactElement {
  const id = useId();
  const field = useRef<HTMLTextAreaElement>(null);
  const { text } = useDraft();
  const [allow, setAllow] = useState<Permission[]>([]);
  const [days, setDays] = useState<(typeof DAYS)[number][0]>("1");
  const [fileProblem, setFileProblem] = useState<string>();
  const { data, error, refetch } = usePreview(text, allow);
  const preview = data?.ok ? data.value : undefined;
  const { label, isReady } = nextStep(preview);
  const isCurrent = preview?.text === text && preview.allow.join() === allow.join();
  const sending = useMutation({
    mutationFn: ({ people }: Preview) =>
      api.call<ListAnswer>("POST", "people", { people, allow, days: Number(days) }).catch(notSaved),
    async onSuccess(answer) {
      if (!answer.ok || answer.value.invitations.length === 0) return void (await refetch());
      const { invitations, address } = answer.value;
      useDraft.setState({ text: "", sheet: { invitations, address } });
    },
  });

  function edit(next: string): void {
    useDraft.setState({ text: next });
    setFileProblem(undefined);
    sending.reset();
  }

  async function upload(file: File): Promise<void> {
    const bytes = await readFile(file.slice(0, MAX_LIST_BYTES + 1));
    const rows = bytes.ok ? await openList(bytes.value) : bytes;
    if (rows.ok && rows.value.length > 0) return edit(formatList(rows.value));
    setFileProblem(`${file.name}: ${rows.ok ? "It is empty." : rows.refusal.message}`);
  }

  return (
    <Page
      tabs={<FloorTabs of="administrator" current="/invite" />}
      title="Invite a list"
      actions={
        <FileButton onPick={upload}>
          <Upload size={16} /> Upload a file
        </FileButton>
      }
    >
      <div className="grid items-start gap-2 lg:grid-cols-[5fr_6fr]">
        <section className="panel flex flex-col gap-3 p-4 lg:sticky lg:top-3">
          {fileProblem && <Notice tone="bad">{fileProblem}</Notice>}
          <div>
            <label htmlFor={id} className="block font-semibold text-lg">
              The list
            </label>
            <p id={`${id}-help`} className="mb-2 text-soft">
              Paste from a spreadsheet, or type a line for each person: badge, name, role, classes and usual size, in
              any order. Write * for every class.
            </p>
            <NumberedField
              id={id}
              aria-describedby={`${id}-help`}
              badRows={preview?.text === text ? badRowsIn(preview) : []}
              ref={field}
              placeholder={EXAMPLE}
              value={text}
              onChange={(event) => edit(event.target.value)}
            />
          </div>
          <Segmented label="The codes work for" value={days} options={DAYS} onChange={setDays} />
        </section>
        <section aria-labelledby={`${id}-preview`} className="panel flex flex-col gap-2 p-4">
          <h2 id={`${id}-preview`} className="font-semibold text-lg">
            What will change
          </h2>
          {error && <Notice tone="bad">{error.message} The list cannot be checked just now.</Notice>}
          {data?.ok === false && <Notice tone="bad">{data.refusal.message}</Notice>}
          {!data && !error && (
            <p className="text-soft">
              Each row shows here as it was understood, before anything changes. A list only adds and updates, so it is
              safe to send twice. You then get a sheet of QR codes to print.
            </p>
          )}
          {preview && preview.ignored.length > 0 && (
            <Notice tone="info">Columns that are not read: {listed(preview.ignored.map(quoted))}.</Notice>
          )}
          {preview && preview.relevant.length > 0 && <Permissions {...preview} allow={allow} onChange={setAllow} />}
          {preview && (
            <PreviewRows
              rows={preview.rows}
              problems={preview.problems}
              onShow={(row) => field.current && selectLine(field.current, row)}
            />
          )}
          <div className="bottom-0 -mb-4 flex flex-col gap-2 bg-panel pt-2 pb-4 lg:sticky">
            {sending.data?.ok === false && <Notice tone="bad">{sending.data.refusal.message}</Notice>}
            {sending.data?.ok && <Notice tone="good">The changes are saved. Nobody needed an invitation.</Notice>}
            <button
              type="button"
              className="button button-strong h-12"
              disabled={!isReady || !isCurrent || sending.isPending}
              onClick={() => preview && sending.mutate(preview)}
            >
              {label}
            </button>
          </div>
        </section>
      </div>
    </Page>
  );
}

export function ListPage(): ReactElement {
  const sheet = useDraft((draft) => draft.sheet);
  function finish(): void {
    useDraft.setState({ text: "" }, true);
    location.hash = "/";
  }
  return sheet ? <SheetView {...sheet} onDone={finish} /> : <ListForm />;
}

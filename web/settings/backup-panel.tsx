import { useMutation, useQuery } from "@tanstack/react-query";
import { Download, Upload } from "lucide-react";
import { type ReactElement, use } from "react";
import { formatDay } from "../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../shared/market/exchange-time.ts";
import { askToKeepStorage, device, useSetAside } from "../data/device/device.ts";
import { backUp } from "../data/device/device-backup.ts";
import { describeFailure } from "../data/failure.ts";
import { usePreferences } from "../data/local/preferences.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { notSaved } from "../data/send.ts";
import { FileButton } from "../ui/form/file-button.tsx";
import { Notice } from "../ui/notice.tsx";
import { saveFile } from "../ui/save-file.ts";
import { restoreFile } from "./restore-file.ts";
import { RestoreReport } from "./restore-report.tsx";

async function saveBackup(): Promise<void> {
  saveFile(`outcry-backup-${exchangeDay(device.now())}.json`, await backUp(device));
  usePreferences.setState({ lastBackupAt: device.now() });
}

export function BackupPanel(): ReactElement {
  const lastBackupAt = usePreferences((preferences) => preferences.lastBackupAt);
  const isKept = useQuery({ queryKey: ["persistent"], queryFn: askToKeepStorage }).data;
  const isJoined = use(FloorSessionContext) !== undefined;
  const setAside = useSetAside().data ?? [];
  const saving = useMutation({ mutationFn: saveBackup });
  const restoring = useMutation({ mutationFn: (file: File) => restoreFile(file).catch(notSaved) });
  return (
    <section className="panel flex flex-col gap-3 p-4">
      <p className="max-w-4xl text-soft">
        {isJoined
          ? "The floor's records are backed up on its server. This is for what is only in this browser."
          : "Records live in this browser and nowhere else."}{" "}
        A backup is one file that holds them all, with your classes and training progress. Restoring adds what is
        missing and overwrites nothing.
      </p>
      <div className="flex flex-wrap items-center gap-2">
        <button
          type="button"
          className="button button-strong"
          disabled={saving.isPending}
          onClick={() => saving.mutate()}
        >
          <Download size={16} /> Save a backup
        </button>
        <FileButton onPick={(file) => restoring.mutate(file)}>
          <Upload size={16} /> Restore from a file
        </FileButton>
        <p className="text-soft md:ml-2">
          {lastBackupAt
            ? `Last backup: ${formatDay(exchangeDay(lastBackupAt))}, ${formatTime(lastBackupAt)}`
            : "No backup yet"}
        </p>
      </div>
      {saving.isError && <Notice tone="bad">{describeFailure(saving.error, "backed up")}</Notice>}
      {restoring.isPending && <Notice tone="info">Restoring…</Notice>}
      {restoring.data &&
        (restoring.data.ok ? (
          <RestoreReport {...restoring.data.value} />
        ) : (
          <Notice tone="bad">{restoring.data.refusal.message}</Notice>
        ))}
      {isKept !== undefined && (
        <Notice tone="info">
          {isKept
            ? "This browser has agreed to keep Outcry's records until you clear them."
            : "This browser may clear Outcry's records when it is idle or short of space. Install Outcry on the home screen, and back up each day. An installed app starts empty: restore a backup into it."}
        </Notice>
      )}
      {setAside.length > 0 && (
        <>
          <h2 className="caption mt-2">Set aside: kept as found, and included in backups</h2>
          <ul aria-label="Set aside">
            {setAside.map(({ id, name, cause, content }) => (
              <li key={id} className="flex items-center gap-3 border-t py-2">
                <p className="flex-1 wrap-anywhere">
                  <strong>{name}.</strong> {cause}
                </p>
                <button
                  type="button"
                  className="button"
                  onClick={() => saveFile("outcry-set-aside.json", [JSON.stringify(content, null, 2)])}
                >
                  Save a copy
                </button>
              </li>
            ))}
          </ul>
        </>
      )}
    </section>
  );
}

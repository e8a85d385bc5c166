import { useQuery } from "@tanstack/react-query";
import { digest } from "../../../shared/base/canonical.ts";
import { accept, type Result } from "../../../shared/base/result.ts";
import { check } from "../../../shared/base/schema.ts";
import { formatOf } from "../../../shared/cross/record/formats/entry.ts";
import { LATEST_PROGRESS_FORMAT } from "../../../shared/cross/record/formats/stored-progress.ts";
import { type Progress, progressSchema, toStored } from "../../../shared/training/progress.ts";
import { device } from "../../data/device/device.ts";
import { allProgress, deleteProgress, getProgress, putProgress } from "../../data/device/progress-rows.ts";
import { trackWrite } from "../../data/send.ts";

const { database } = device;

function readProgress(): Promise<Progress[]> {
  return device.write(async () => {
    const rows: Progress[] = [];
    for (const content of await allProgress(database)) {
      const row = check(progressSchema, content, "It");
      if (row.ok) rows.push(row.value);
      // A row in a newer format is skipped, not set aside.
      else if ((formatOf(content) ?? 1) <= LATEST_PROGRESS_FORMAT)
        await Promise.all([
          database.setAside.put({
            id: digest(content),
            name: "A training result",
            cause: row.refusal.message,
            content,
          }),
          deleteProgress(database, content),
        ]);
    }
    return rows;
  });
}

/**
 * This device's training progress, or undefined while it loads. It is empty if storage fails, so training still runs.
 */
export function useProgress(): Progress[] | undefined {
  const { data, isError } = useQuery({ queryKey: ["progress"], queryFn: readProgress });
  return data ?? (isError ? [] : undefined);
}

/** One transaction. The header tells of a failure, so a caller need not. */
function write(work: () => Promise<void>): Promise<Result<void>> {
  return trackWrite(() =>
    device.write(async (announce) => {
      await work();
      announce("all");
      return accept(undefined);
    }),
  );
}

async function put(row: Progress): Promise<void> {
  const stored = await getProgress(database, row.id);
  if (!stored || (row.kind !== "attempt" && row.kind !== "set" && stored.format <= LATEST_PROGRESS_FORMAT))
    await putProgress(database, toStored(row));
}

/** Saves rows together. An attempt or a day's set that is already there stays as it was: only the first of each counts. */
export function saveProgress(...rows: Progress[]): Promise<Result<void>> {
  return write(async () => {
    for (const row of rows) await put(row);
  });
}

/** Reads and writes a row in one transaction, so that two tabs cannot undo each other's changes. */
export function changeProgress(id: string, change: (row: Progress | undefined) => Progress): Promise<Result<void>> {
  return write(async () => put(change(progressSchema.safeParse(await getProgress(database, id)).data)));
}

export function removeProgress(...rows: Progress[]): Promise<Result<void>> {
  return write(async () => {
    for (const row of rows) await deleteProgress(database, toStored(row));
  });
}

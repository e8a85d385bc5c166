import * as z from "zod/mini";
import { parseJson } from "../../../shared/base/json.ts";
import { accept, type Refused, type Result, refuse } from "../../../shared/base/result.ts";
import { instantSchema } from "../../../shared/base/schema.ts";
import { FLOOR_BACKUP } from "./backup.ts";
import { lacksHeader } from "./recognize.ts";
import { type Item, itemSchema } from "./restore-items.ts";

export type Lines = AsyncIterable<string> | Iterable<string>;

export type BackupReader = {
  take(item: Item, characters: number): void | Promise<void>;
  garbled(lineNumber: number): void;
};

/** `shortfall` says what the file lacks, and `surplus` is how many more items it has than its last line counts. */
type Read = { madeAt?: number; shortfall?: string; surplus: number };

/** Enough of a file to tell what it is. */
const OPENING_CHARACTERS = 1000;

const headerSchema = z.object({
  format: z.literal(FLOOR_BACKUP.format),
  version: z.int(),
  madeAt: z.optional(z.unknown()),
});

/** `opening` is the start of a file whose first line is no header. */
function refusalFor(opening: string): Refused {
  if (opening === "") return refuse("unreadable", "it is empty");
  if (opening.includes(FLOOR_BACKUP.format))
    return refuse(
      "damaged",
      "its first line is not the header as outcry backup wrote it. Use a copy that was not edited or reformatted",
    );
  if (lacksHeader(opening))
    return refuse("damaged", "it is a backup whose first line, the header, is missing or garbled. Use a whole copy");
  return refuse(
    "unreadable",
    opening.includes("outcry-backup")
      ? "it is a device's backup. Restore it in that device's Settings"
      : "it is not a floor's backup, as made by outcry backup",
  );
}

/** Passes each item of a floor's backup to `reader`, one line at a time. */
export async function readFloorBackup(lines: Lines, reader: BackupReader): Promise<Result<Read>> {
  let madeAt: number | undefined;
  let hasHeader = false;
  let lineNumber = 0;
  let itemsRead = 0;
  let opening = "";
  let promised: number | undefined;
  for await (const raw of lines) {
    const line = raw.trim();
    lineNumber += 1;
    if (line === "") continue;
    if (!hasHeader) {
      const header = opening === "" ? z.safeParse(headerSchema, parseJson(line)).data : undefined;
      if (header && header.version > FLOOR_BACKUP.version)
        return refuse("unreadable", "it is from a newer Outcry. Update this one");
      hasHeader = header !== undefined;
      if (header) madeAt = z.safeParse(instantSchema, header.madeAt).data;
      else opening += `${line}\n`;
      if (opening.length > OPENING_CHARACTERS) break;
      continue;
    }
    const item = z.safeParse(itemSchema, parseJson(line)).data;
    if (item?.kind !== "end") itemsRead += 1;
    if (!item) reader.garbled(lineNumber);
    else if (item.kind === "end") promised = item.count;
    else await reader.take(item, line.length);
  }
  if (!hasHeader) return refusalFor(opening);
  if (promised === undefined)
    return accept({ madeAt, surplus: 0, shortfall: "The file's end is missing, so there may have been more." });
  const lost = promised - itemsRead;
  const shortfall = lost > 0 ? `${lost} of its ${promised} items ${lost === 1 ? "is" : "are"} missing.` : undefined;
  return accept({ madeAt, shortfall, surplus: Math.max(0, -lost) });
}

/** Why a file that starts like this cannot be read as a floor's backup, if it cannot. */
export async function refusalOfOpening(opening: string): Promise<Refused | undefined> {
  const read = await readFloorBackup(opening.split(/\r\n?|\n/), { take: () => undefined, garbled: () => undefined });
  return read.ok ? undefined : read;
}

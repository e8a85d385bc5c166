import { FLOOR_BACKUP_FORMAT } from "../../../shared/cross/record/backup.ts";

/** Whether a file's start has a backup's items, with no line before them that names any of Outcry's formats. */
export function lacksHeader(opening: string): boolean {
  return /^\{"kind":"[a-z-]+","/m.test(opening) && !/"format": ?"outcry-/.test(opening);
}

/** Whether a file's start is that of a floor's backup, whole or damaged. */
export function isFloorBackup(opening: string): boolean {
  // With its quotation marks, which a note inside a case file would have escaped.
  return opening.includes(`"${FLOOR_BACKUP_FORMAT}"`) || lacksHeader(opening);
}

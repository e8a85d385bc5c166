import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { readClass } from "../../../shared/cross/record/formats/stored-class.ts";
import { readDeskRules } from "../../../shared/cross/record/formats/stored-rule-sets.ts";
import { openRecord } from "../../../shared/cross/record/record.ts";
import type { BackupCounts } from "./backup.ts";
import { type Lines, readFloorBackup } from "./read-backup.ts";
import type { Item } from "./restore-items.ts";

export type Verified = BackupCounts & { faults: number; madeAt?: number };

/** Checks all that a restore would, with no database. Each fault goes to `report` as it is found. */
export async function verifyBackup(lines: Lines, report: (fault: string) => void): Promise<Result<Verified>> {
  const found: Verified = { crosses: 0, classes: 0, devices: 0, setAside: 0, faults: 0 };
  const seen = new Set<string>();
  let isNewer = false;
  function fault(text: string): void {
    found.faults += 1;
    report(text);
  }
  function checkRead(name: string, read: Result<unknown>): void {
    if (read.ok) return;
    if (read.refusal.code === "newer") isNewer = true;
    else fault(`${name}: ${read.refusal.message}`);
  }

  function checkCross(item: Extract<Item, { kind: "cross" }>): void {
    const { id, number, count, entries } = item;
    // The first release copied entries beyond the seal along with the record.
    const record = openRecord(id, entries.slice(0, count), item);
    checkRead(`Ticket ${number}`, record);
    if (record.ok && record.value.cross.number !== number)
      fault(`Ticket ${number}: its events are those of ticket ${record.value.cross.number}.`);
    if (seen.has(id)) fault(`Ticket ${number} is in the file twice.`);
    seen.add(id);
    found.crosses += 1;
    found.setAside += Math.max(0, entries.length - count);
  }

  const read = await readFloorBackup(lines, {
    garbled: (lineNumber) => fault(`Line ${lineNumber} is cut short or garbled.`),
    take(item) {
      if (item.kind === "cross") checkCross(item);
      else if (item.kind === "rule-sets") checkRead("The rule sets", readDeskRules(item.rules));
      else if (item.kind === "set-aside") found.setAside += 1;
      else if (item.kind === "seat" && item.seat.joined_at !== null && item.seat.revoked_at === null)
        found.devices += 1;
      else if (item.kind === "class") {
        found.classes += 1;
        checkRead(`Class number ${found.classes}`, readClass(item.optionClass));
      }
    },
  });
  if (!read.ok) return read;
  if (isNewer) return refuse("unreadable", "part of it is from a newer Outcry. Update this one");
  const { madeAt, shortfall, surplus } = read.value;
  if (shortfall) fault(shortfall);
  if (surplus > 0) fault(`It holds ${surplus} more ${surplus === 1 ? "item" : "items"} than its last line counts.`);
  return accept({ ...found, madeAt });
}

import { accept, type Result } from "../../../shared/base/result.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { exchangeDay } from "../../../shared/market/exchange-time.ts";
import { type Dates, validateDates } from "../../../shared/review/export/dates.ts";
import { exportParts } from "../../../shared/review/export/export-file.ts";
import { type ExportFormat, type ExportTally, emptyTally } from "../../../shared/review/export/tally.ts";
import { type CompIds, DEFAULT_COMP_IDS } from "../../../shared/review/fix/comp-ids.ts";
import { EMPTY_SEARCH } from "../../../shared/review/search.ts";
import { databaseOver } from "../engine/database.ts";
import { type StoreLocation, withEngineForReading } from "../engine/open-engine.ts";
import { migrationsOfFloor } from "../migrations/require-floor.ts";
import { readCompIds } from "./comp-ids.ts";
import { recordsToExport } from "./records-to-export.ts";

/** The dates may depend on today's, which the floor's own clock gives. An id that is left out is the floor's. */
export type ExportRequest = Partial<CompIds> & { format: ExportFormat; datesOn(today: Day): Dates };
export type Exported = ExportTally & { place: string; dates: Dates };

/** Streams an export of an existing floor to `save`. It only reads, so it works on a full or read-only database. */
export function exportFloor(
  location: StoreLocation,
  { format, datesOn, sender, target }: ExportRequest,
  save: (parts: AsyncIterable<string>) => Promise<void>,
): Promise<Result<Exported>> {
  return withEngineForReading(location, async (engine) => {
    const database = databaseOver(engine, engine.query);
    const migrations = await migrationsOfFloor(engine, database);
    const now = await engine.readClock();
    const dates = datesOn(exchangeDay(now));
    const badDates = validateDates(dates);
    if (badDates) return badDates;
    const needsSetting = format === "fix" && !(sender && target) && migrations.includes("3-settings");
    const stored = needsSetting ? await readCompIds({ database }) : accept(DEFAULT_COMP_IDS);
    if (!stored.ok) return stored;
    const compIds = { sender: sender ?? stored.value.sender, target: target ?? stored.value.target };
    const records = recordsToExport({ database }, { ...EMPTY_SEARCH, ...dates });
    const tally = emptyTally();
    await save(exportParts(records, { format, dates, compIds, now }, tally));
    return accept({ ...tally, place: engine.place, dates });
  });
}

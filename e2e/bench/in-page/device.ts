import { openDatabase } from "../../../web/data/device/database.ts";
import { pastCrosses } from "../stored.ts";

/** Stores crosses as the app does, less the answers to their commands, which opening never reads. Gives the first one's id. */
export async function store(from, count) {
  const database = openDatabase("outcry");
  const pastCross = await pastCrosses();
  const made = Array.from({ length: count }, (_, index) => pastCross(from + index));
  await database.transaction("rw", database.tables, () =>
    Promise.all([
      database.entries.bulkAdd(made.flatMap(({ entries }) => entries)),
      database.summaries.bulkAdd(made.map(({ summary }) => summary)),
    ]),
  );
  database.close();
  return made[0].summary.id;
}

import { SAMPLE_CLASS } from "../../../shared/cross/option-class.ts";
import { openDatabase } from "../../../web/data/database.ts";
import { pastCrosses } from "../stored.ts";

/** Gives the sample class a crowd of 30, and markets that outlast a benchmark. */
export async function growCrowd() {
  const database = openDatabase("outcry");
  const others = Array.from({ length: 29 }, (_, index) => ({
    badge: `M${index + 1}`,
    role: "market-maker",
    usualSize: 10,
  }));
  await database.classes.put({ ...SAMPLE_CLASS, marketLifeSeconds: 3600, roster: [SAMPLE_CLASS.roster[0], ...others] });
  database.close();
}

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

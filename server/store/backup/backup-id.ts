import { randomBytes } from "node:crypto";
import type { Store } from "../store.ts";

const KEY = "backup-id";

/**
 * The mark that this floor's scheduled backups have in their names. No backup carries it, so a new or restored floor
 * never takes another's files for its own.
 */
export function backupIdOf(store: Store): Promise<string> {
  return store.write(async ({ database }) => {
    await database
      .insertInto("settings")
      .values({ name: KEY, value: randomBytes(4).toString("hex") })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
    const row = database.selectFrom("settings").select("value").where("name", "=", KEY);
    return (await row.executeTakeFirstOrThrow()).value;
  });
}

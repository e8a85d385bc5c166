import type { ReadContext } from "../contexts.ts";

// Each process lists the members who are connected to it. A row is a lease, so a killed process's members go by themselves.

/** `badges` are separated by spaces. */
export async function putPresence(
  { database }: ReadContext,
  process: string,
  badges: string,
  at: number,
): Promise<void> {
  await database
    .insertInto("presence")
    .values({ process, badges, at })
    .onConflict((conflict) => conflict.column("process").doUpdateSet({ badges, at }))
    .execute();
}

export async function dropPresenceBefore({ database }: ReadContext, at: number): Promise<void> {
  await database.deleteFrom("presence").where("at", "<", at).execute();
}

export async function presentElsewhere({ database }: ReadContext, process: string, since: number): Promise<string[]> {
  const others = database.selectFrom("presence").where("process", "!=", process);
  const rows = await others.select("badges").where("at", ">=", since).execute();
  return rows.flatMap(({ badges }) => badges.split(" "));
}

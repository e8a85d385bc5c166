import { createHash } from "node:crypto";
import * as z from "zod/mini";
import { parseJson } from "../../../shared/base/json.ts";
import type { WriteContext } from "../contexts.ts";
import type { Tables } from "../tables.ts";

// A record ends at its seal: the count and last hash in its `crosses` row. Entries beyond the seal, called strays, come
// from a half-finished write that was never acknowledged. They are moved to the `set_aside` table.

export type EntryRow = Tables["entries"];

const typedSchema = z.object({ event: z.object({ type: z.string().check(z.regex(/^\w{1,40}$/)) }) });

function nameOf({ sequence, entry }: EntryRow): string {
  return `${sequence} (${z.safeParse(typedSchema, parseJson(entry)).data?.event.type ?? "unreadable"})`;
}

/** `number` is the ticket's, if it ever got one. */
export function describeStrays(rows: readonly EntryRow[], number: number | undefined): string {
  const owner = number === undefined ? `A ticket that was never staged (${rows[0]?.cross_id})` : `Ticket ${number}`;
  const names = rows.toSorted((a, b) => a.sequence - b.sequence).map(nameOf);
  const [noun, verb] = rows.length === 1 ? ["event", "is"] : ["events", "are"];
  return `${owner} had ${noun} ${names.join(", ")} beyond its seal, which ${verb} set aside and no part of its record.`;
}

/** Copies entries into `set_aside`. Copying the same entry again adds nothing. */
export async function keepAside({ database }: WriteContext, rows: readonly EntryRow[]): Promise<void> {
  for (const { cross_id, sequence, entry } of rows) {
    const id = createHash("sha256")
      .update(JSON.stringify([cross_id, sequence, entry]))
      .digest("hex");
    await database
      .insertInto("set_aside")
      .values({ id, cross_id, sequence, entry })
      .onConflict((conflict) => conflict.doNothing())
      .execute();
  }
}

/** Moves a cross's entries beyond its seal into `set_aside`. The cross's lock must be held. */
export async function setStraysAside(writing: WriteContext, id: string): Promise<void> {
  const { database } = writing;
  const seal = database.selectFrom("crosses").where("id", "=", id);
  const strays = await database
    .deleteFrom("entries")
    .where("cross_id", "=", id)
    .where("sequence", ">", ({ fn, lit }) => fn.coalesce(seal.select("count"), lit(0)))
    .returningAll()
    .execute();
  if (strays.length === 0) return;
  await keepAside(writing, strays);
  writing.warn(describeStrays(strays, (await seal.select("number").executeTakeFirst())?.number));
}

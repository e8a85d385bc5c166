import { groupBy } from "../../../shared/base/lists.ts";
import type { ReadContext } from "../contexts.ts";

/** Warns of the badges that a restore gave access, since they may have been revoked after the backup was made. */
export async function accessWarnings(
  { database }: ReadContext,
  admitted: readonly string[],
  madeAt: number | undefined,
): Promise<string[]> {
  if (admitted.length === 0) return [];
  // An administrator's unused links are revoked as a matter of course, so only devices that had joined count.
  const rows = await database
    .selectFrom("seats")
    .select("badge")
    .where("joined_at", "is not", null)
    .where("revoked_at", ">=", madeAt ?? 0)
    .execute();
  const revoked = new Set(rows.map(({ badge }) => badge));
  const badges = [...new Set(admitted)].sort();
  const [known, others] = [badges.filter((badge) => revoked.has(badge)), badges.filter((badge) => !revoked.has(badge))];
  const when = madeAt === undefined ? "" : `, at ${new Date(madeAt).toISOString()},`;
  const warnings = known.map(
    (badge) => `${badge} was revoked on this floor, and the backup has let them back in. Revoke ${badge} again.`,
  );
  if (others.length > 0)
    warnings.push(
      `These can now get in: ${others.join(", ")}. Any who were revoked after the backup was made${when} must be revoked again.`,
    );
  return warnings;
}

/** Warns of each of `numbers` that two tickets now share. A number is part of its record, so it cannot be changed. */
export async function numberWarnings({ database }: ReadContext, numbers: ReadonlySet<number>): Promise<string[]> {
  const shared = database
    .selectFrom("crosses")
    .select("number")
    .groupBy("number")
    .having(({ fn }) => fn.countAll(), ">", 1);
  const rows = await database
    .selectFrom("crosses")
    .select(["id", "number", "day", "root", "broker"])
    .where("number", "in", shared)
    .orderBy("number")
    .orderBy("received_at")
    .orderBy("id")
    .execute();
  const byNumber = groupBy(
    rows.filter(({ number }) => numbers.has(number)),
    ({ number }) => String(number),
  );
  return [...byNumber].map(([number, tickets]) => {
    const names = tickets.map(({ id, day, root, broker }) => `${broker}'s ${root} of ${day} (${id})`);
    return `${tickets.length} tickets have the number ${number}: ${names.join(" and ")}. Each keeps it.`;
  });
}

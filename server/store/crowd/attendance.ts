import type { Brokers } from "../../../shared/floor/protocol.ts";
import type { ReadContext } from "../contexts.ts";

export async function listBrokers({ database }: ReadContext): Promise<Brokers> {
  const seats = await database
    .selectFrom("seats")
    .select(["badge", "revoked_at"])
    .where("role", "=", "broker")
    .where("joined_at", "is not", null)
    .orderBy("badge")
    .execute();
  const joined = new Set(seats.filter((seat) => seat.revoked_at === null).map(({ badge }) => badge));
  const revoked = new Set(seats.map(({ badge }) => badge).filter((badge) => !joined.has(badge)));
  return { joined: [...joined], revoked: [...revoked] };
}

/** A revocation is never undone, so while this count stands, nobody has lost their access. */
export async function countRevocations({ database }: ReadContext): Promise<number> {
  const { count } = await database
    .selectFrom("seats")
    .select(({ fn }) => fn.countAll<number>().as("count"))
    .where("revoked_at", "is not", null)
    .executeTakeFirstOrThrow();
  return count;
}

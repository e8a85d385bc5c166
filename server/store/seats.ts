import { createHash, randomBytes } from "node:crypto";
import type { SelectQueryBuilder } from "kysely";
import type { Seat, Token } from "../../shared/floor/protocol.ts";
import { isOneOf, type Person, PROGRAMS } from "../../shared/floor/roles.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";
import type { Tables } from "./tables.ts";

const INVITATION_HOURS = 24;

/** A person on one device. */
export type Seated = Person & { id: string };

function newToken(): string {
  return randomBytes(32).toString("base64url");
}

/** Tokens are 256 random bits, so a plain hash is enough: there is nothing to guess. */
function hashOf(token: string): string {
  return createHash("sha256").update(token).digest("hex");
}

function unrevoked({ database }: ReadContext): SelectQueryBuilder<Tables, "seats", object> {
  return database.selectFrom("seats").where("revoked_at", "is", null);
}

export function seatOf(reading: ReadContext, token: string): Promise<Seated | undefined> {
  return unrevoked(reading).select(["id", "badge", "role"]).where("token_hash", "=", hashOf(token)).executeTakeFirst();
}

export function joinedSeats(reading: ReadContext): Promise<Seated[]> {
  return unrevoked(reading).select(["id", "badge", "role"]).where("joined_at", "is not", null).execute();
}

export async function isSeated(reading: ReadContext, id: string): Promise<boolean> {
  return (await unrevoked(reading).select("id").where("id", "=", id).executeTakeFirst()) !== undefined;
}

/** Those who have joined, oldest device first, and invitations that are still good. `asker` is a device's id. */
export async function listSeats(reading: ReadContext, now: number, asker?: string): Promise<Seat[]> {
  const rows = await unrevoked(reading)
    .selectAll()
    .orderBy("badge")
    .orderBy("joined_at", (order) => order.asc().nullsLast())
    .orderBy("expires_at")
    .execute();
  return rows.flatMap(({ id, badge, role, joined_at, expires_at }): Seat[] => {
    const seat = { id, badge, role, isThisDevice: id === asker };
    if (joined_at !== null) return [{ ...seat, joinedAt: joined_at }];
    return expires_at !== null && expires_at > now ? [{ ...seat, expiresAt: expires_at }] : [];
  });
}

/** Gives an invitation's token or, for a program, which has no browser to join with, its bearer token. */
export async function addSeat({ database, now }: WriteContext, { badge, role }: Person): Promise<Token> {
  const token = newToken();
  const expiresAt = isOneOf(PROGRAMS, { badge, role }) ? undefined : now() + INVITATION_HOURS * 3_600_000;
  const secret = expiresAt
    ? { invitation_hash: hashOf(token), expires_at: expiresAt }
    : { token_hash: hashOf(token), joined_at: now() };
  await database
    .insertInto("seats")
    .values({ id: randomBytes(12).toString("hex"), badge, role, ...secret })
    .execute();
  return { token, expiresAt };
}

/**
 * Exchanges an invitation for a device's token. A single UPDATE does it, so only one of several racing devices wins.
 */
export async function takeSeat(
  { database, now, lock }: WriteContext,
  invitation: string,
): Promise<{ person: Person; token: string } | undefined> {
  await lock("#seats");
  const token = newToken();
  const unused = database.updateTable("seats").where("joined_at", "is", null).where("revoked_at", "is", null);
  const person = await unused
    .set({ token_hash: hashOf(token), joined_at: now() })
    .where("invitation_hash", "=", hashOf(invitation))
    .where("expires_at", ">", now())
    .returning(["badge", "role"])
    .executeTakeFirst();
  // Every server start prints a new administrator's link until one is used. Using one revokes the rest.
  if (person?.role === "administrator")
    await unused.set({ revoked_at: now() }).where("role", "=", person.role).execute();
  return person && { person, token };
}

/**
 * Revokes one device by `id`, or all of a `badge`'s devices and invitations, and returns whose they were. Nothing is
 * announced: each process reads the seats for itself before it writes or sends.
 */
export async function revoke(
  { database, now }: WriteContext,
  by: "id" | "badge",
  value: string,
): Promise<Person | undefined> {
  const [person] = await database
    .updateTable("seats")
    .set({ revoked_at: now() })
    .where(by, "=", value)
    .where("revoked_at", "is", null)
    .returning(["badge", "role"])
    .execute();
  return person;
}

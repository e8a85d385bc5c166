import { createHash, randomBytes } from "node:crypto";
import type { SelectQueryBuilder } from "kysely";
import { groupBy } from "../../shared/base/lists.ts";
import { invariant } from "../../shared/base/result.ts";
import type { AccessChange } from "../../shared/floor/history/entry.ts";
import type { Revoked } from "../../shared/floor/people/list.ts";
import type { Seat, Token } from "../../shared/floor/protocol.ts";
import { isOneOf, type Person, PROGRAMS } from "../../shared/floor/roles.ts";
import { recordChanges } from "./admin/history.ts";
import { readNames } from "./admin/names.ts";
import type { ReadContext, WriteContext } from "./contexts.ts";
import type { Tables } from "./tables.ts";

const DAY_MILLISECONDS = 86_400_000;

/** A person on one device. `via` says whether the present request came from the app or from a program. */
export type Seated = Person & { id: string; via?: "app" | "api" };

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

/** Take this before reading the seats, if the transaction may go on to invite someone or let them join. */
export function lockSeats({ lock }: WriteContext): Promise<void> {
  return lock("#seats");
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
  const names = await readNames(reading);
  return rows.flatMap(({ id, badge, role, joined_at, expires_at }): Seat[] => {
    const seat = { id, badge, role, name: names.get(badge), isThisDevice: id === asker };
    if (joined_at !== null) return [{ ...seat, joinedAt: joined_at }];
    return expires_at !== null && expires_at > now ? [{ ...seat, expiresAt: expires_at }] : [];
  });
}

/** The badges that have had a device or an invitation revoked. They may have others that work. */
export async function revokedBadges({ database }: ReadContext): Promise<Set<string>> {
  const rows = await database
    .selectFrom("seats")
    .select("badge")
    .distinct()
    .where("revoked_at", "is not", null)
    .execute();
  return new Set(rows.map(({ badge }) => badge));
}

/** The badges whose access has ended and has not been given again, the latest first. */
export async function listRevoked(reading: ReadContext, now: number): Promise<Revoked[]> {
  const rows = await reading.database
    .selectFrom("seats")
    .select(["badge", "role", "revoked_at"])
    .where("revoked_at", "is not", null)
    .orderBy("revoked_at", "desc")
    .execute();
  const present = new Set((await listSeats(reading, now)).map(({ badge }) => badge));
  const names = await readNames(reading);
  return [...groupBy(rows, ({ badge }) => badge)].flatMap(([badge, [last]]) =>
    last && !present.has(badge)
      ? { badge, role: last.role, name: names.get(badge), endedAt: last.revoked_at ?? 0 }
      : [],
  );
}

export async function recordAccess(
  writing: WriteContext,
  what: AccessChange["what"],
  seats: readonly Seated[],
  details: Pick<AccessChange, "expiresAt" | "only"> = {},
): Promise<void> {
  const changes = [...groupBy(seats, ({ badge }) => badge).values()].flatMap((theirs): AccessChange[] => {
    const [first, devices] = [theirs[0], theirs.map(({ id }) => id)];
    return first ? [{ type: "access", what, badge: first.badge, role: first.role, devices, ...details }] : [];
  });
  await recordChanges(writing, ...changes);
}

function newSeat({ badge, role }: Person): Seated {
  return { id: randomBytes(12).toString("hex"), badge, role };
}

/** Gives each person, of at most a list's worth, an invitation. They all expire together. */
export async function addInvitations(
  writing: WriteContext,
  people: readonly Person[],
  days = 1,
): Promise<(Person & { token: string; expiresAt: number })[]> {
  if (people.length === 0) return [];
  const expiresAt = writing.now() + days * DAY_MILLISECONDS;
  const invitations = people.map(({ badge, role }) => ({ badge, role, token: newToken(), expiresAt }));
  const rows = invitations.map((each) => ({
    ...newSeat(each),
    invitation_hash: hashOf(each.token),
    expires_at: expiresAt,
  }));
  await writing.database.insertInto("seats").values(rows).execute();
  await recordAccess(writing, "invited", rows, { expiresAt });
  return invitations;
}

/** Gives an invitation's token or, for a program, which has no browser to join with, its bearer token. */
export async function addSeat(writing: WriteContext, person: Person): Promise<Token> {
  if (!isOneOf(PROGRAMS, person)) {
    const [invitation] = await addInvitations(writing, [person]);
    invariant(invitation, "each person gets an invitation");
    return { token: invitation.token, expiresAt: invitation.expiresAt };
  }
  const token = newToken();
  const row = { ...newSeat(person), token_hash: hashOf(token), joined_at: writing.now() };
  await writing.database.insertInto("seats").values(row).execute();
  await recordAccess(writing, "invited", [row]);
  return { token };
}

/** Ends these badges' unused invitations. They expire, so that no badge counts as revoked. */
export async function withdrawInvitations(writing: WriteContext, badges: readonly string[]): Promise<void> {
  if (badges.length === 0) return;
  const withdrawn = await writing.database
    .updateTable("seats")
    .set({ expires_at: 0 })
    .where("badge", "in", badges)
    .where("joined_at", "is", null)
    .where("revoked_at", "is", null)
    .where("expires_at", ">", writing.now())
    .returning(["id", "badge", "role"])
    .execute();
  await recordAccess(writing, "withdrawn", withdrawn);
}

/**
 * Exchanges an invitation for a device's token. A single UPDATE does it, so only one of several racing devices wins.
 */
export async function takeSeat(
  writing: WriteContext,
  invitation: string,
): Promise<{ person: Person; token: string } | undefined> {
  const { database, now } = writing;
  await lockSeats(writing);
  const token = newToken();
  const unused = database.updateTable("seats").where("joined_at", "is", null).where("revoked_at", "is", null);
  const seat = await unused
    .set({ token_hash: hashOf(token), joined_at: now() })
    .where("invitation_hash", "=", hashOf(invitation))
    .where("expires_at", ">", now())
    .returning(["id", "badge", "role"])
    .executeTakeFirst();
  if (!seat) return undefined;
  const { id, ...person } = seat;
  await recordAccess({ ...writing, author: { ...writing.author, ...person, device: id } }, "joined", [seat]);
  // Every server start prints a new administrator's link until one is used. Using one revokes the rest.
  if (person.role === "administrator")
    await unused.set({ revoked_at: now() }).where("role", "=", person.role).execute();
  return { person, token };
}

/**
 * Revokes one device by `id`, or all of a `badge`'s devices and invitations, and returns whose they were. Nothing is
 * announced: each process reads the seats for itself before it writes or sends.
 */
export async function revoke(writing: WriteContext, by: "id" | "badge", value: string): Promise<Person | undefined> {
  const { database, now, author } = writing;
  const seats = await database
    .updateTable("seats")
    .set({ revoked_at: now() })
    .where(by, "=", value)
    .where("revoked_at", "is", null)
    .returning(["id", "badge", "role", "joined_at"])
    .execute();
  const [first] = seats;
  const only = by === "badge" ? undefined : first?.joined_at === null ? "invitation" : "device";
  if (by === "id" && value === author.device) await recordAccess(writing, "left", seats);
  else await recordAccess(writing, "revoked", seats, { only });
  return first && { badge: first.badge, role: first.role };
}

import type { ReadContext } from "../store/contexts.ts";
import { isSeated, type Seated } from "../store/seats.ts";
import type { Store } from "../store/store.ts";

/** A write was rolled back, or an export cut short, because its device has been revoked. */
export class AccessEnded extends Error {}

export async function requireAccess(reading: ReadContext, { id, badge }: Seated): Promise<void> {
  if (!(await isSeated(reading, id))) throw new AccessEnded(`${badge}'s device has been revoked`);
}

/** Wraps a store so that its changes go into the history in this person's name. */
export function authoredStore(store: Store, { badge, role, id, via = "app" }: Seated): Store {
  const author = { via, badge, role, device: id };
  return { ...store, write: (work) => store.write((writing) => work({ ...writing, author })) };
}

/**
 * Wraps a store so that each write checks the device's access just before it commits. A write that waited for a lock
 * therefore cannot commit after a revocation.
 */
export function seatedStore(store: Store, seat: Seated): Store {
  return {
    ...store,
    write: (work) =>
      authoredStore(store, seat).write(async (writing) => {
        const value = await work(writing);
        await requireAccess(writing, seat);
        return value;
      }),
  };
}

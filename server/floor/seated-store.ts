import { isSeated, type Seated } from "../store/seats.ts";
import type { Store } from "../store/store.ts";

/** A write was rolled back because its device has been revoked. */
export class AccessEnded extends Error {}

/**
 * The store as one device may write to it. Each transaction checks the device last of all, so that one which waited
 * for a lock cannot commit on the strength of an old answer.
 */
export function seatedStore(store: Store, seat: Seated): Store {
  return {
    ...store,
    write: (work) =>
      store.write(async (writing) => {
        const value = await work(writing);
        if (!(await isSeated(writing, seat.id))) throw new AccessEnded(`${seat.badge}'s device has been revoked`);
        return value;
      }),
  };
}

import { accept } from "../../../shared/base/result.ts";
import { ADMINISTRATOR } from "../../floor/people.ts";
import { addSeat, joinedSeats } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { withStore } from "./with-store.ts";

export type AdminLinkFlags = { publicUrl: URL };

/** A new one-time invitation for the administrator, as a URL fragment. */
export async function administratorLink(store: Store): Promise<string> {
  return `#/join/${(await store.write((writing) => addSeat(writing, ADMINISTRATOR))).token}`;
}

export function runAdminLink({ publicUrl }: AdminLinkFlags): Promise<void> {
  return withStore(async (store) => {
    const link = publicUrl.href + (await administratorLink(store));
    const count = (await joinedSeats(store)).filter(({ role }) => role === ADMINISTRATOR.role).length;
    // Standard output is the link alone, for scripts.
    if (store.isNew && process.stderr.isTTY)
      console.error(
        `There was no floor at ${store.place}, so this link is to a new one. Check OUTCRY_DATA and DATABASE_URL.`,
      );
    if (count > 0)
      console.error(
        `${count === 1 ? "1 device still has" : `${count} devices still have`} the administrator's access. If one is lost, open this link, and revoke it under People, ${ADMINISTRATOR.badge}.`,
      );
    return accept([link]);
  });
}

import { createInterface } from "node:readline";
import { accept, refuse } from "../../../shared/base/result.ts";
import { ADMINISTRATOR } from "../../floor/people.ts";
import { asCommand } from "../../store/admin/history.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { NO_FLOOR, StoreFailure } from "../../store/failure.ts";
import { requireFloor } from "../../store/migrations/require-floor.ts";
import { addSeat, joinedSeats } from "../../store/seats.ts";
import type { Store } from "../../store/store.ts";
import { printable } from "../io/table.ts";
import { withStore, withStoreLocation } from "./with-store.ts";

const ANSWER_SECONDS = 30;

export type AdminLinkFlags = { publicUrl: URL };

/** A new one-time invitation for the administrator, as a URL fragment. */
export async function administratorLink(store: Store, command = "serve"): Promise<string> {
  return `#/join/${(await store.write((writing) => addSeat(asCommand(writing, command), ADMINISTRATOR))).token}`;
}

/** A script may make its floor with this command, and may run in a terminal with nobody at it. So silence is a yes. */
async function mayUse(location: StoreLocation): Promise<boolean> {
  try {
    await requireFloor(location);
    return true;
  } catch (error) {
    if (!(error instanceof StoreFailure && error.message.endsWith(NO_FLOOR))) throw error;
    console.error(printable(error.message));
  }
  const terminal = createInterface({ input: process.stdin, output: process.stderr, terminal: false });
  const silence = setTimeout(() => terminal.close(), ANSWER_SECONDS * 1000);
  process.stderr.write(`Make a new floor there? With no answer in ${ANSWER_SECONDS} seconds, one is made. (y/n) `);
  const answer = await terminal[Symbol.asyncIterator]().next();
  clearTimeout(silence);
  terminal.close();
  return answer.done === true || /^y/i.test(answer.value.trim());
}

export async function runAdminLink(flags: AdminLinkFlags): Promise<void> {
  if (process.stdin.isTTY && process.stdout.isTTY)
    await withStoreLocation(async (location) =>
      (await mayUse(location)) ? accept([]) : refuse("no-floor", "No floor was made."),
    );
  if (!process.exitCode) await printLink(flags);
}

function printLink({ publicUrl }: AdminLinkFlags): Promise<void> {
  return withStore(async (store) => {
    const link = publicUrl.href + (await administratorLink(store, "admin-link"));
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

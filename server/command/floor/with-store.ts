import { type Result, refuse } from "../../../shared/base/result.ts";
import { log, logSparingly } from "../../floor/log.ts";
import type { StoreLocation } from "../../store/engine/open-engine.ts";
import { StoreFailure, stackOf } from "../../store/failure.ts";
import { openStore, type Store, type StoreOptions } from "../../store/store.ts";
import { EXIT } from "../io/exit-codes.ts";
import { userPath } from "../io/read-file.ts";
import { printable } from "../io/table.ts";

const FOR_SERVER: StoreOptions = { warn: logSparingly, inform: log };
export const FOR_ONE_COMMAND: StoreOptions = {
  warn: (text) => console.error(printable(text)),
  inform: (text) => console.error(printable(`${text}.`)),
  listens: false,
};

function refusalFor(error: unknown): Result<string[]> {
  if (error instanceof StoreFailure) return refuse("no-floor", `Cannot use the floor's storage. ${error.message}`);
  console.error(stackOf(error));
  return refuse("internal", "That is a bug in Outcry itself.");
}

/** Runs `work`, and prints its lines or its refusal. */
export async function printOutcome(work: () => Promise<Result<string[]>>): Promise<void> {
  const result = await work().catch(refusalFor);
  if (result.ok) {
    if (result.value.length > 0) console.log(result.value.map(printable).join("\n"));
    return;
  }
  console.error(printable(result.refusal.message));
  process.exitCode = result.refusal.code === "unreadable" ? EXIT.unreadable : EXIT.refused;
}

/** Runs `work` with the store location from the environment, and prints its outcome. */
export function withStoreLocation(work: (location: StoreLocation) => Promise<Result<string[]>>): Promise<void> {
  const { OUTCRY_DATA } = process.env;
  return printOutcome(() => work({ ...process.env, OUTCRY_DATA: OUTCRY_DATA && userPath(OUTCRY_DATA) }));
}

/** As `withStoreLocation`, but opens the store, and creates it if there is none. */
export function withStore(
  work: (store: Store, location: StoreLocation) => Promise<Result<string[]>>,
  staysOpen = false,
): Promise<void> {
  return withStoreLocation(async (location) => {
    const store = await openStore(location, undefined, staysOpen ? FOR_SERVER : FOR_ONE_COMMAND);
    let result: Result<string[]> | undefined;
    try {
      result = await work(store, location);
      return result;
    } finally {
      if (!result?.ok || !staysOpen) await store.close();
    }
  });
}

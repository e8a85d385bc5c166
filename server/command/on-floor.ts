import { type Result, refuse } from "../../shared/market/result.ts";
import { openStore, type Store } from "../store/store.ts";
import { EXIT } from "./exit-codes.ts";
import { userPath } from "./read-file.ts";
import { printable } from "./table.ts";

/** Runs `work` on the floor that the environment names, and prints its lines or its refusal. */
export async function onFloor(work: (store: Store) => Promise<Result<string[]>>, staysOpen = false): Promise<void> {
  const { OUTCRY_DATA } = process.env;
  let store: Store | undefined;
  let result: Result<string[]>;
  try {
    store = await openStore({ ...process.env, OUTCRY_DATA: OUTCRY_DATA && userPath(OUTCRY_DATA) });
    result = await work(store);
  } catch (error) {
    result = refuse("no-floor", `Cannot use the floor's storage. ${(error as Error).message}`);
  }
  if (!result.ok || !staysOpen) await store?.close();
  if (result.ok) return void (result.value.length > 0 && console.log(result.value.map(printable).join("\n")));
  console.error(printable(result.refusal.message));
  process.exitCode = result.refusal.code === "unreadable" ? EXIT.unreadable : EXIT.refused;
}

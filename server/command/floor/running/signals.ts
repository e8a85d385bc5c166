import { log, logFailure } from "../../../floor/log.ts";
import { EXIT } from "../../io/exit-codes.ts";

type Running = { reload(): void; stop(): Promise<void> };

function crash(error: unknown): never {
  // Node's own report would print all of an error's fields, and a driver's can hold row values.
  logFailure("The server", error);
  process.exit(EXIT.refused);
}

/** SIGHUP reloads. SIGINT or SIGTERM stops the server in good order, and a second one ends it at once. */
export function obeySignals({ reload, stop }: Running): void {
  const endings = ["SIGINT", "SIGTERM"] as const;
  function end(signal: NodeJS.Signals): void {
    for (const each of endings) process.off(each, end);
    log("Outcry is stopping", { signal });
    stop().then(() => log("Outcry has stopped"), crash);
  }
  for (const signal of endings) process.on(signal, end);
  process.on("SIGHUP", reload);
  process.on("uncaughtException", crash);
}

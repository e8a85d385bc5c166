import { log, logFailure } from "../../../floor/log.ts";
import { EXIT } from "../../io/exit-codes.ts";

type Running = { reload(): void; stop(): Promise<void> };

function crash(error: unknown): never {
  // Node's own report would print all of an error's fields, and a driver's can hold row values.
  logFailure("The server", error);
  process.exit(EXIT.refused);
}

/** Call it before the store is opened: a migration can take minutes, and pg warns of its settings as it reads them. */
export function prepareProcess(): void {
  process.on("SIGHUP", () => log("SIGHUP was received", {}, "debug"));
  process.on("uncaughtException", crash);
  // Node's own listener prints plain text, which would break a log of JSON lines.
  process.removeAllListeners("warning").on("warning", ({ message }) => log(message, {}, "warn"));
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
}

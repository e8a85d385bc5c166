import { createReadStream, createWriteStream } from "node:fs";
import { rename, rm } from "node:fs/promises";
import { pipeline } from "node:stream/promises";
import { type Command, InvalidArgumentError } from "commander";
import { formatQuantity } from "../shared/market/quantity.ts";
import { mapResult, type Result, refuse } from "../shared/market/result.ts";
import { EXIT } from "./answer-cases.ts";
import { wholeUpTo } from "./options.ts";
import { linesIn, userPath, whyUnreadable } from "./read-file.ts";
import type { ServeOptions } from "./serve.ts";
import type { Store } from "./store/store.ts";
import { printable } from "./table.ts";

// The server and its database drivers load only for these commands, so that the others start quickly.

const PORT = 4747;

function webAddress(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol)) throw new InvalidArgumentError("Give it like https://floor.example.com");
  return new URL(url.pathname.replace(/\/?$/, "/"), url.origin);
}

/** Runs `work` on the floor that the environment names, and prints its lines or its refusal. */
async function onFloor(work: (store: Store) => Promise<Result<string[]>>, staysOpen = false): Promise<void> {
  const { openStore } = await import("./store/store.ts");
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

function isFileError(error: unknown): boolean {
  return (
    (error as NodeJS.ErrnoException).syscall !== undefined &&
    /^E(NOENT|ISDIR|ACCES|NOSPC|NOTDIR|ROFS)$/.test((error as NodeJS.ErrnoException).code ?? "")
  );
}

/** The file appears only once it is whole, so a failed backup never replaces a good one. */
async function backUp(store: Store, file: string): Promise<Result<string[]>> {
  const { backupOf } = await import("./store/backup.ts");
  const part = `${userPath(file)}.${process.pid}.part`;
  try {
    await store.snapshot((reading) =>
      pipeline(
        backupOf(reading, store.now()),
        file === "-" ? process.stdout : createWriteStream(part, { mode: 0o600, flush: true }),
      ),
    );
    if (file !== "-") await rename(part, userPath(file));
    return { ok: true, value: file === "-" ? [] : [`Backed up ${store.place} to ${file}`] };
  } catch (error) {
    await rm(part, { force: true }).catch(() => undefined);
    if (!isFileError(error)) throw error;
    const isMissing = (error as NodeJS.ErrnoException).code === "ENOENT";
    return refuse(
      "unwritable",
      `Cannot write ${file}: ${isMissing ? "there is no such folder" : whyUnreadable(error)}`,
    );
  }
}

async function restoreFrom(store: Store, file: string): Promise<Result<string[]>> {
  const { restore } = await import("./store/restore.ts");
  const unreadable = (cause: string): Result<string[]> => refuse("unreadable", `Cannot read ${file}: ${cause}.`);
  if (file === "-" && process.stdin.isTTY) return unreadable("nothing is piped to it. Name a file");
  try {
    const input = file === "-" ? process.stdin : createReadStream(userPath(file));
    const restored = await restore(store, linesIn(input));
    if (!restored.ok) return unreadable(restored.refusal.message);
    if (restored.value.faults.length > 0) process.exitCode = EXIT.refused;
    return mapResult(restored, ({ crosses, classes, seats, faults }) => [
      ...faults,
      `Added to ${store.place}. Crosses: ${formatQuantity(crosses)}. Classes: ${formatQuantity(classes)}. Devices: ${formatQuantity(seats)}.`,
    ]);
  } catch (error) {
    if (!isFileError(error)) throw error;
    return unreadable(whyUnreadable(error));
  }
}

export function addFloorCommands(program: Command): void {
  program
    .command("serve")
    .description("serve the app, and host a floor in the folder OUTCRY_DATA or the PostgreSQL at DATABASE_URL")
    .option("--port <number>", "the port; 0 picks a free one", wholeUpTo(0, 65_535), PORT)
    .option("--host <address>", "the address to listen on; 0.0.0.0 lets tablets in", "127.0.0.1")
    .option("--cert <file>", "a TLS certificate, in PEM")
    .option("--key <file>", "its private key, in PEM")
    .option("--public-url <url>", "the address that devices use, when a proxy stands in front", webAddress)
    .action((options: ServeOptions) =>
      onFloor(async (store) => (await import("./serve.ts")).serve(store, options), true),
    );

  program
    .command("backup")
    .description("copy the floor to a file, while it runs")
    .argument("<file>", "the file to write; - for standard output")
    .action((file: string) => onFloor((store) => backUp(store, file)));

  program
    .command("restore")
    .description("add to the floor what a backup has and it lacks, while it runs")
    .argument("<file>", "a file made by outcry backup; - for standard input")
    .action((file: string) => onFloor((store) => restoreFrom(store, file)));

  program
    .command("admin-link")
    .description("print a new one-time link for the floor's administrator")
    .option("--public-url <url>", "the floor's address", webAddress, new URL(`http://127.0.0.1:${PORT}/`))
    .action(({ publicUrl }: { publicUrl: URL }) =>
      onFloor(async (store) => ({
        ok: true,
        value: [publicUrl.href + (await (await import("./serve.ts")).administratorLink(store))],
      })),
    );
}

import { once } from "node:events";
import { createReadStream } from "node:fs";
import { realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { text } from "node:stream/consumers";
import { type Result, refuse } from "../../../shared/base/result.ts";
import { userPath, whyUnreadable } from "../io/read-file.ts";

export type Save = (parts: AsyncIterable<string>) => Promise<void>;

const SQLITE_MARK = "SQLite format 3\0";

export function openingOf(path: string, bytes: number): Promise<string> {
  return text(createReadStream(path, { end: bytes - 1 }));
}

/** Avoids `stream.pipeline`, which would report a database failure as an error of standard output. */
export async function saveToOutput(parts: AsyncIterable<string>): Promise<void> {
  for await (const part of parts) if (!process.stdout.write(part)) await once(process.stdout, "drain");
}

/**
 * Has `make` write to a temporary file and then renames it, so that a failure never replaces a good file. `reasonToKeep`
 * says why the file that is there must not be overwritten, if there is a reason.
 */
export async function replaceFile<Made>(
  file: string,
  make: (save: Save) => Promise<Result<Made>>,
  reasonToKeep: (path: string, made: Made) => Promise<string | undefined>,
): Promise<Result<Made>> {
  const unwritable = (cause: string): Result<Made> => refuse("unwritable", `Cannot write ${file}: ${cause}`);
  const existing = await stat(userPath(file)).catch(() => undefined);
  // A rename would put a plain file in the place of a link, a pipe or a device.
  const path = existing?.isFile() ? await realpath(userPath(file)) : userPath(file);
  const part = `${path}.${process.pid}.part`;
  try {
    if (existing && !existing.isFile()) return await make((parts) => writeFile(path, parts));
    const made = await make((parts) => writeFile(part, parts, { mode: 0o600, flush: true }));
    if (!made.ok) return made;
    if ((await stat(path).catch(() => undefined))?.isFile()) {
      const isDatabase = (await openingOf(path, SQLITE_MARK.length)) === SQLITE_MARK;
      const reason = isDatabase ? "it is a database. Name another file" : await reasonToKeep(path, made.value);
      if (reason) return unwritable(reason);
    }
    await rename(part, path);
    return made;
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (syscall === undefined) throw error;
    return unwritable(code === "ENOENT" ? "there is no such folder" : whyUnreadable(error));
  } finally {
    await rm(part, { force: true }).catch(() => undefined);
  }
}

import { readFile } from "node:fs/promises";
import { resolve } from "node:path";
import { createInterface } from "node:readline";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { decodeText, encodingOf } from "../../../shared/base/decode.ts";
import { accept, mapResult, type Result, refuse } from "../../../shared/base/result.ts";

const CAUSES: Record<string, string> = {
  ENOENT: "there is no such file",
  EISDIR: "it is a folder",
  EACCES: "permission is denied",
};

export function userPath(file: string): string {
  // `npm run` moves to the package's folder, and notes where the user was.
  return resolve(process.env.npm_lifecycle_event === "outcry" ? (process.env.INIT_CWD ?? "") : "", file);
}

export function whyUnreadable(error: unknown): string {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return CAUSES[code] ?? message;
}

export function isFileError(error: unknown): boolean {
  const { syscall, code = "" } = error as NodeJS.ErrnoException;
  return syscall !== undefined && /^E(NOENT|ISDIR|ACCES|NOSPC|NOTDIR|ROFS)$/.test(code);
}

export async function readBytes(file: string): Promise<Result<Uint8Array>> {
  if (file === "-" && process.stdin.isTTY) return refuse("unreadable", "nothing is piped to it. Name a file");
  try {
    return accept(file === "-" ? await buffer(process.stdin) : await readFile(userPath(file)));
  } catch (error) {
    return refuse("unreadable", whyUnreadable(error));
  }
}

export async function readText(file: string): Promise<Result<string>> {
  return mapResult(await readBytes(file), decodeText);
}

async function* decoded(chunks: AsyncIterable<Uint8Array>): AsyncGenerator<string> {
  let decoder: TextDecoder | undefined;
  for await (const chunk of chunks) {
    decoder ??= new TextDecoder(encodingOf(chunk));
    yield decoder.decode(chunk, { stream: true });
  }
}

/** Streams the lines of a large file. It may be UTF-16, which is what Windows PowerShell's `>` writes. */
export function linesIn(chunks: AsyncIterable<Uint8Array>): AsyncIterable<string> {
  return createInterface({ input: Readable.from(decoded(chunks)), crlfDelay: Number.POSITIVE_INFINITY });
}

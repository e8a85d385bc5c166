import { createReadStream } from "node:fs";
import { encodingOf } from "../../../shared/base/decode.ts";
import { accept, type Result, refuse } from "../../../shared/base/result.ts";
import { userPath, whyUnreadable } from "./read-file.ts";

const OPENING_BYTES = 2000;

/** Files that are taken for a backup, by their first bytes in hexadecimal. */
const LOOKALIKES: [start: string, cause: string][] = [
  ["1f8b", "it is compressed with gzip. Unpack it with gunzip, or pipe it in from gunzip -c"],
  ["425a68", "it is compressed with bzip2. Unpack it first"],
  ["fd377a585a00", "it is compressed with xz. Unpack it first"],
  ["28b52ffd", "it is compressed with zstd. Unpack it first"],
  ["504b0304", "it is a zip archive. Unpack it first"],
  ["53514c69746520666f726d61742033", "it is a SQLite database, not a backup. Make one of its floor with outcry backup"],
  ["5047444d50", "it is a dump of PostgreSQL's. Make a backup of the floor with outcry backup"],
];

/** `opening` is enough of the text to tell what the file is, and `whole` streams it from its first byte. */
export type Peeked = { opening: string; whole: AsyncIterable<Uint8Array> };

/** Reads the start of a text file, or with `-` of standard input, which may be a pipe. */
export async function peek(file: string): Promise<Result<Peeked>> {
  if (file === "-" && process.stdin.isTTY) return refuse("unreadable", "nothing is piped to it. Name a file");
  const chunks = (file === "-" ? process.stdin : createReadStream(userPath(file)))[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  try {
    while (start.length < OPENING_BYTES) {
      const next = await chunks.next();
      if (next.done) break;
      start = Buffer.concat([start, next.value]);
    }
  } catch (error) {
    return refuse("unreadable", whyUnreadable(error));
  }
  const first = start.subarray(0, OPENING_BYTES);
  const lookalike = LOOKALIKES.find(([bytes]) => first.toString("hex").startsWith(bytes));
  if (lookalike) {
    await chunks.return?.();
    return refuse("unreadable", lookalike[1]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return accept({ opening: new TextDecoder(encodingOf(start)).decode(first), whole: whole() });
}

import { createReadStream } from "node:fs";
import { buffer } from "node:stream/consumers";
import { decodeText, encodingOf } from "../../shared/base/decode.ts";
import { FLOOR_BACKUP_FORMAT } from "../../shared/cross/record/backup.ts";
import { readCaseFile } from "../../shared/cross/record/case-file.ts";
import { sealOf } from "../../shared/cross/record/record.ts";
import { EXIT } from "./io/exit-codes.ts";
import { reportUnreadable } from "./io/output.ts";
import { linesIn, userPath, whyUnreadable } from "./io/read-file.ts";
import { printable } from "./io/table.ts";

const OPENING_BYTES = 2000;
/** With its quotation marks, which a note inside a case file would have escaped. */
const BACKUP_MARK = `"${FLOOR_BACKUP_FORMAT}"`;

/** Reads the start of a stream, which may be a pipe, and gives it along with the whole. */
async function peek(input: AsyncIterable<Uint8Array>): Promise<{ opening: string; whole: AsyncIterable<Uint8Array> }> {
  const chunks = input[Symbol.asyncIterator]();
  let start = Buffer.alloc(0);
  while (start.length < OPENING_BYTES) {
    const next = await chunks.next();
    if (next.done) break;
    start = Buffer.concat([start, next.value]);
  }
  async function* whole(): AsyncGenerator<Uint8Array> {
    yield start;
    yield* { [Symbol.asyncIterator]: () => chunks };
  }
  return { opening: new TextDecoder(encodingOf(start)).decode(start.subarray(0, OPENING_BYTES)), whole: whole() };
}

function verifyCaseFile(file: string, text: string): void {
  const record = readCaseFile(text);
  if (record.ok) {
    const { count, lastHash } = sealOf(record.value.entries);
    console.log(`Ticket ${record.value.cross.number} is intact: ${count} events, last hash ${lastHash}`);
    console.log("Compare both with the receipt: whoever holds a file can rebuild its chain.");
  } else if (record.refusal.code === "damaged") {
    console.log(printable(`Not intact: ${record.refusal.message}`));
    process.exitCode = EXIT.refused;
  } else reportUnreadable(file, record.refusal.message);
}

async function verifyFloorBackup(file: string, bytes: AsyncIterable<Uint8Array>): Promise<void> {
  const [{ verifyBackup }, { describeCounts }] = await Promise.all([
    import("../store/backup/verify-backup.ts"),
    import("./floor/backup.ts"),
  ]);
  const verified = await verifyBackup(linesIn(bytes), (fault) => console.log(printable(`Not intact: ${fault}`)));
  if (!verified.ok) return reportUnreadable(file, `${verified.refusal.message}.`);
  const { madeAt, faults } = verified.value;
  const name = madeAt === undefined ? "The backup" : `The backup of ${new Date(madeAt).toISOString()}`;
  const verdict = faults === 0 ? "is intact" : `has ${faults === 1 ? "1 fault" : `${faults} faults`}`;
  console.log(`${name} ${verdict}. ${describeCounts(verified.value)}`);
  if (faults > 0) process.exitCode = EXIT.refused;
}

export async function runVerify(file: string): Promise<void> {
  if (file === "-" && process.stdin.isTTY) return reportUnreadable(file, "nothing is piped to it. Name a file");
  try {
    const { opening, whole } = await peek(file === "-" ? process.stdin : createReadStream(userPath(file)));
    if (opening.includes(BACKUP_MARK)) await verifyFloorBackup(file, whole);
    else verifyCaseFile(file, decodeText(await buffer(whole)));
  } catch (error) {
    // Node's errors of reading, and of a file too large to hold, all have a code.
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    reportUnreadable(file, whyUnreadable(error));
  }
}

import { buffer } from "node:stream/consumers";
import { decodeText } from "../../shared/base/decode.ts";
import { capitalized } from "../../shared/base/text.ts";
import { readCaseFile } from "../../shared/cross/record/case-file.ts";
import { sealOf } from "../../shared/cross/record/record.ts";
import { isFloorBackup } from "../store/backup/recognize.ts";
import { EXIT } from "./io/exit-codes.ts";
import { reportUnreadable } from "./io/output.ts";
import { peek } from "./io/peek.ts";
import { linesIn, whyUnreadable } from "./io/read-file.ts";
import { printable } from "./io/table.ts";

/** `why` is the reason that a file could not be checked. */
type Verdict = { isIntact: boolean; advice?: string } | { why: string };
type Say = (line: string) => void;

function verifyCaseFile(text: string, say: Say): Verdict {
  const record = readCaseFile(text);
  if (record.ok) {
    const { count, lastHash } = sealOf(record.value.entries);
    say(`Ticket ${record.value.cross.number} is intact: ${count} events, last hash ${lastHash}`);
    return { isIntact: true, advice: "Compare both with the receipt: whoever holds a file can rebuild its chain." };
  }
  if (record.refusal.code !== "damaged") return { why: record.refusal.message };
  say(`Not intact: ${record.refusal.message}`);
  return { isIntact: false };
}

async function verifyFloorBackup(bytes: AsyncIterable<Uint8Array>, say: Say): Promise<Verdict> {
  const [{ verifyBackup }, { describeCounts }] = await Promise.all([
    import("../store/backup/verify-backup.ts"),
    import("./floor/backup.ts"),
  ]);
  const verified = await verifyBackup(linesIn(bytes), (fault) => say(`Not intact: ${fault}`));
  if (!verified.ok) {
    const { code, message } = verified.refusal;
    if (code !== "damaged") return { why: `${message}.` };
    say(`Not intact: ${capitalized(message)}.`);
    return { isIntact: false };
  }
  const { madeAt, faults } = verified.value;
  const name = madeAt === undefined ? "The backup" : `The backup of ${new Date(madeAt).toISOString()}`;
  const verdict = faults === 0 ? "is intact" : `has ${faults === 1 ? "1 fault" : `${faults} faults`}`;
  say(`${name} ${verdict}. ${describeCounts(verified.value)}`);
  return { isIntact: faults === 0 };
}

async function verifyFile(file: string, say: Say): Promise<Verdict> {
  const peeked = await peek(file);
  if (!peeked.ok) return { why: peeked.refusal.message };
  const { opening, whole } = peeked.value;
  try {
    if (isFloorBackup(opening)) return await verifyFloorBackup(whole, say);
    return verifyCaseFile(decodeText(await buffer(whole)), say);
  } catch (error) {
    // Node's errors of reading, and of a file too large to hold, all have a code.
    if ((error as NodeJS.ErrnoException).code === undefined) throw error;
    return { why: whyUnreadable(error) };
  }
}

/** Checks every file, whatever the others hold. The exit code is the highest that any of them earns. */
export async function runVerify(files: string[]): Promise<void> {
  let advice: string | undefined;
  for (const file of files) {
    const prefix = files.length > 1 ? `${file}: ` : "";
    const verdict = await verifyFile(file, (line) => console.log(printable(prefix + line)));
    if ("why" in verdict) reportUnreadable(file, verdict.why);
    else if (verdict.isIntact) advice ??= verdict.advice;
    else process.exitCode ||= EXIT.refused;
  }
  if (advice) console.log(advice);
}

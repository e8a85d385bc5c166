import { readCaseFile } from "../../shared/cross/record/case-file.ts";
import { sealOf } from "../../shared/cross/record/record.ts";
import { EXIT } from "./io/exit-codes.ts";
import { readText } from "./io/read-file.ts";
import { printable } from "./io/table.ts";

export async function runVerify(file: string): Promise<void> {
  const text = await readText(file);
  const record = text.ok ? readCaseFile(text.value) : text;
  if (record.ok) {
    const { count, lastHash } = sealOf(record.value.entries);
    console.log(`Ticket ${record.value.cross.number} is intact: ${count} events, last hash ${lastHash}`);
    console.log("Compare both with the receipt: whoever holds a file can rebuild its chain.");
    return;
  }
  const isDamaged = record.refusal.code === "damaged";
  if (isDamaged) console.log(printable(`Not intact: ${record.refusal.message}`));
  else console.error(printable(`Cannot read ${file}: ${record.refusal.message}`));
  process.exitCode = isDamaged ? EXIT.refused : EXIT.unreadable;
}

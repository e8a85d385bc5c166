import { createReadStream } from "node:fs";
import { readFile, stat } from "node:fs/promises";
import { decodeText } from "../../shared/base/decode.ts";
import { accept, type Result, refuse } from "../../shared/base/result.ts";
import { capitalized, tidy } from "../../shared/base/text.ts";
import { noticesOf, type OpenAudit, openAudit } from "../../shared/review/audit/audit.ts";
import type { DateOrder } from "../../shared/review/audit/cells/dates.ts";
import type { Choices } from "../../shared/review/audit/file/layout.ts";
import { tooLarge } from "../../shared/review/audit/file/limits.ts";
import { type Classes, NO_CLASSES, readClasses } from "../../shared/review/audit/settings.ts";
import { AuditTally } from "../../shared/review/audit/summary.ts";
import type { Audited } from "../../shared/review/audit/verdict.ts";
import { crossLines, hasSeveralRuleSets, summaryLines } from "./audit-report.ts";
import { EXIT } from "./io/exit-codes.ts";
import { print, reportUnreadable } from "./io/output.ts";
import { userPath, whyUnreadable } from "./io/read-file.ts";
import { printable } from "./io/table.ts";

export type AuditFlags = { json?: boolean; settings?: string; column?: Choices; dates?: DateOrder };

const LINES_PER_WRITE = 500;

async function readWithinLimit(file: string): Promise<Result<Uint8Array>> {
  if (file === "-" && process.stdin.isTTY) return refuse("unreadable", "nothing is piped to it. Name a file of fills.");
  try {
    const found = file === "-" ? undefined : await stat(userPath(file));
    if (found?.isFile()) return tooLarge(found.size) ?? accept(await readFile(userPath(file)));
    const chunks: Buffer[] = [];
    let size = 0;
    const source: AsyncIterable<Buffer> = file === "-" ? process.stdin : createReadStream(userPath(file));
    // A pipe has no size until it has been read.
    for await (const chunk of source) {
      size += chunk.length;
      const overLimit = tooLarge(size);
      if (overLimit) return overLimit;
      chunks.push(chunk);
    }
    return accept(Buffer.concat(chunks));
  } catch (error) {
    return refuse("unreadable", `${whyUnreadable(error)}.`);
  }
}

async function classesIn(file: string): Promise<Result<Classes>> {
  const bytes = await readWithinLimit(file);
  if (!bytes.ok) return bytes;
  const text = decodeText(bytes.value);
  if (text.trim() === "") return refuse("unreadable", "it is empty.");
  try {
    return readClasses(JSON.parse(text));
  } catch (error) {
    const advice = "JSON has no comments, and no comma after the last entry";
    return refuse("unreadable", `it is not JSON (${tidy(whyUnreadable(error))}). ${advice}.`);
  }
}

/** Only an unreadable cross gives its row number, so that adding a title or an empty row changes no other output. */
function jsonLine(cross: Audited): string {
  if (cross.verdict === "unreadable") return JSON.stringify(cross);
  const { row: _, ...judged } = cross;
  return JSON.stringify(judged);
}

/** Prints each verdict as it comes. Notes and warnings go to standard error, which keeps the JSON to a line a cross. */
async function printAudit(audit: OpenAudit, json: boolean): Promise<void> {
  const namesRuleSet = !json && hasSeveralRuleSets(audit);
  const tally = new AuditTally();
  const lines: string[] = [];
  if (audit.notices.some(({ level }) => level === "warning")) process.exitCode = EXIT.refused;
  for (const cross of audit.verdicts()) {
    tally.add(cross);
    if (cross.verdict !== "matches") process.exitCode = EXIT.refused;
    if (json) lines.push(jsonLine(cross));
    else lines.push(...crossLines(cross, namesRuleSet).map(printable));
    if (lines.length >= LINES_PER_WRITE) await print(lines.splice(0).join("\n"));
  }
  const summary = tally.summary();
  if (!json) lines.push(...summaryLines(summary).map(printable));
  if (lines.length > 0) await print(lines.join("\n"));
  for (const { level, message } of noticesOf(audit, summary))
    console.error(printable(`${capitalized(level)}: ${message}`));
}

export async function runAudit(file: string, { json = false, settings, column, dates }: AuditFlags): Promise<void> {
  const classes = settings === undefined ? accept(NO_CLASSES) : await classesIn(settings);
  if (!classes.ok) return reportUnreadable(settings ?? "", classes.refusal.message);
  const bytes = await readWithinLimit(file);
  if (!bytes.ok) return reportUnreadable(file, bytes.refusal.message);
  const audit = await openAudit(bytes.value, { classes: classes.value, choices: column, dateOrder: dates });
  if (!audit.ok) return reportUnreadable(file, audit.refusal.message);
  const { layout } = audit.value;
  if (layout.problem)
    return reportUnreadable(file, `${layout.problem} Name a column with --column, like --column Filled=Done.`);
  await printAudit(audit.value, json);
}

import { accept, type Result, refuse } from "../../base/result.ts";
import { MAX_PAIR_SEARCHES } from "./cause.ts";
import { isLongNumber } from "./cells/cross-number.ts";
import type { DateOrder } from "./cells/dates.ts";
import { readersFor } from "./cells/readers.ts";
import { hasSettingColumns } from "./cross-settings.ts";
import { type Choices, type Layout, layoutOf } from "./file/layout.ts";
import { openSheet } from "./file/open.ts";
import { type Sheet, UnreadableFile } from "./file/sheet.ts";
import { type AuditRun, verdictOn } from "./judge.ts";
import { groupRows } from "./rows/group.ts";
import { loadFills } from "./rows/load.ts";
import { type Notice, rowOrderNotice } from "./rows/notices.ts";
import { type Classes, NO_CLASSES } from "./settings.ts";
import { type AuditSummary, AuditTally } from "./summary.ts";
import type { Audited } from "./verdict.ts";

export type AuditOptions = { classes?: Classes; choices?: Choices; dateOrder?: DateOrder };
export type AuditProgressReport = (done: number, total: number) => void;
/** While the layout has a problem, there are no crosses. */
export type Audit = { layout: Layout; crosses: Audited[]; summary: AuditSummary; notices: Notice[] };

/** A file that has been read, and whose crosses are judged one at a time as they are asked for. */
export type OpenAudit = {
  layout: Layout;
  notices: Notice[];
  count: number;
  /** False if every cross falls under one rule set, whatever its class. */
  mayMixRuleSets: boolean;
  /** `onRead` hears of a cross just before its verdict. If it hears twice, the verdict is on the later reading. */
  verdicts: (onRead?: AuditRun["onRead"]) => Iterable<Audited>;
};

const PROGRESS_EVERY = 2000;

function auditOf(sheet: Sheet, { classes = NO_CLASSES, choices, dateOrder }: AuditOptions): Result<OpenAudit> {
  const found = layoutOf(sheet, choices);
  if (!found.ok) return found;
  const layout = found.value;
  if (layout.problem) return accept({ layout, notices: [], count: 0, mayMixRuleSets: false, verdicts: () => [] });
  const loaded = loadFills(sheet, layout);
  const { table, notices } = loaded;
  const readers = readersFor(table, layout, { order: dateOrder, is1904: sheet.is1904 });
  const groups = groupRows(loaded, layout.mapping, readers);
  if (groups.count === 0) {
    const nothing = `There are no fills under the header in row ${layout.headerRow}.`;
    return refuse("unreadable", [nothing, ...notices.map(({ message }) => message)].join(" "));
  }
  const hasSettings = hasSettingColumns(layout.mapping);
  const hasLongNumbers = table.columns[layout.mapping.cross ?? -1]?.spellings.some(isLongNumber) ?? false;
  const mayMixRuleSets =
    hasSettings || [...classes.byRoot.values()].some(({ ruleSet }) => ruleSet !== classes.otherwise.ruleSet);
  function* verdicts(onRead?: AuditRun["onRead"]): Generator<Audited> {
    const pairSearches = MAX_PAIR_SEARCHES;
    const run: AuditRun = { table, layout, readers, classes, hasSettings, hasLongNumbers, pairSearches, onRead };
    for (const group of groups) yield verdictOn(group, run);
  }
  return accept({ layout, notices, count: groups.count, mayMixRuleSets, verdicts });
}

/** Reads a CSV, TSV or xlsx file of fills, to be judged under CBOE Rule 6.74. */
export async function openAudit(bytes: Uint8Array, options: AuditOptions = {}): Promise<Result<OpenAudit>> {
  try {
    return auditOf(await openSheet(bytes), options);
  } catch (error) {
    if (error instanceof UnreadableFile) return error.refused;
    throw error;
  }
}

/** All that there is to say of the file, once its crosses have been judged. */
export function noticesOf({ notices }: OpenAudit, { inRowOrder }: AuditSummary): Notice[] {
  return inRowOrder > 0 ? [...notices, rowOrderNotice(inRowOrder)] : notices;
}

/** Judges every cross in a file, and keeps every verdict. */
export async function auditFile(
  bytes: Uint8Array,
  options?: AuditOptions,
  onProgress?: AuditProgressReport,
): Promise<Result<Audit>> {
  const opened = await openAudit(bytes, options);
  if (!opened.ok) return opened;
  const { layout, count, verdicts } = opened.value;
  const crosses: Audited[] = [];
  const tally = new AuditTally();
  for (const cross of verdicts()) {
    if (crosses.length % PROGRESS_EVERY === 0) onProgress?.(crosses.length, count);
    crosses.push(cross);
    tally.add(cross);
  }
  const summary = tally.summary();
  return accept({ layout, crosses, summary, notices: noticesOf(opened.value, summary) });
}

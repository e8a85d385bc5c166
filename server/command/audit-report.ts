import { decimal } from "../../shared/market/decimal.ts";
import { formatDollars } from "../../shared/market/price.ts";
import { formatQuantity as count } from "../../shared/market/quantity.ts";
import type { OpenAudit } from "../../shared/review/audit/audit.ts";
import { faultInWords, gapInWords, orderInWords, ruleSetsInWords } from "../../shared/review/audit/describe.ts";
import { aftermathInWords } from "../../shared/review/audit/status.ts";
import type { AuditSummary } from "../../shared/review/audit/summary.ts";
import { type Audited, VERDICTS } from "../../shared/review/audit/verdict.ts";
import { table } from "./io/table.ts";

export function crossLines(cross: Audited, namesRuleSet: boolean): string[] {
  const title = [cross.cross, cross.date, cross.verdict].filter(Boolean).join("  ");
  if (cross.verdict === "unreadable") return [title, `  ${faultInWords(cross)}`];
  const heading = `${title}  ${orderInWords(cross)}${namesRuleSet ? `  (${cross.ruleSet})` : ""}`;
  const remarks = [aftermathInWords(cross), cross.note].flatMap((remark) => (remark ? `  ${remark}` : []));
  const opening = [heading, ...remarks];
  if (cross.verdict === "matches") return opening;
  if (cross.verdict === "barred") return [...opening, `  ${cross.refusal.message}`];
  const gaps = cross.differences.map((gap) => [
    gap.party,
    `due ${count(gap.due)}`,
    `got ${count(gap.filled)}`,
    gapInWords(gap),
  ]);
  return [...opening, ...table(gaps, []), `  Likely cause: ${cross.cause.name}. ${cross.cause.correction}`];
}

/** Looks ahead, since each cross names its rule set only if there are several, and no verdict is kept for later. */
export function hasSeveralRuleSets({ mayMixRuleSets, verdicts }: OpenAudit): boolean {
  if (!mayMixRuleSets) return false;
  const names = new Set<string>();
  for (const cross of verdicts()) if (cross.verdict !== "unreadable" && names.add(cross.ruleSet).size > 1) return true;
  return false;
}

export function summaryLines({ counts, shorted, ruleSets }: AuditSummary): string[] {
  const rows = shorted.map((each) => [
    each.party,
    count(each.contracts),
    formatDollars(decimal(each.dollars)),
    count(each.crosses),
    each.cause,
  ]);
  return [
    "",
    ...(ruleSets.length > 0 ? [ruleSetsInWords(ruleSets)] : []),
    VERDICTS.map((verdict) => `${count(counts[verdict])} ${verdict}`).join(", "),
    ...(rows.length > 0
      ? ["", "Shorted most", ...table([["Party", "Contracts", "Dollars", "Crosses", "Main cause"], ...rows], [1, 2, 3])]
      : []),
  ];
}

import { decimal } from "../../shared/market/decimal.ts";
import { formatDollars } from "../../shared/market/price.ts";
import { formatQuantity as count } from "../../shared/market/quantity.ts";
import type { Audit } from "../../shared/review/audit/audit.ts";
import { faultInWords, gapInWords, orderInWords, ruleSetsInWords } from "../../shared/review/audit/describe.ts";
import { aftermathInWords } from "../../shared/review/audit/status.ts";
import { type Audited, VERDICTS } from "../../shared/review/audit/verdict.ts";
import { table } from "./io/table.ts";

function crossLines(cross: Audited, namesRuleSet: boolean): string[] {
  const title = [cross.cross, cross.date, cross.verdict].filter(Boolean).join("  ");
  if (cross.verdict === "unreadable") return [title, `  ${faultInWords(cross)}`];
  const heading = `${title}  ${orderInWords(cross)}${namesRuleSet ? `  (${cross.ruleSet})` : ""}`;
  const aftermath = aftermathInWords(cross);
  const opening = aftermath ? [heading, `  ${aftermath}`] : [heading];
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

export function auditReport({ crosses, summary: { counts, shorted } }: Audit): string[] {
  const rows = shorted.map((each) => [
    each.party,
    count(each.contracts),
    formatDollars(decimal(each.dollars)),
    count(each.crosses),
    each.cause,
  ]);
  const ruleSets = ruleSetsInWords(crosses);
  return [
    ...crosses.flatMap((cross) => crossLines(cross, ruleSets.count > 1)),
    "",
    ...(ruleSets.count > 0 ? [ruleSets.text] : []),
    VERDICTS.map((verdict) => `${count(counts[verdict])} ${verdict}`).join(", "),
    ...(rows.length > 0
      ? ["", "Shorted most", ...table([["Party", "Contracts", "Dollars", "Crosses", "Main cause"], ...rows], [1, 2, 3])]
      : []),
  ];
}

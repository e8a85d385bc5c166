import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { isOverruled } from "./status.ts";
import type { Audited, Verdict } from "./verdict.ts";

/** `cause` is the one that cost the party the most contracts. */
export type Shorted = { party: string; crosses: number; contracts: number; dollars: Price; cause: string };
export type AuditSummary = { counts: Record<Verdict, number>; shorted: Shorted[] };

type Account = {
  party: string;
  crosses: Set<Audited>;
  contracts: number;
  dollars: Decimal;
  causes: Map<string, number>;
};

const MAX_SHORTED = 10;

/** How many crosses had each verdict, and who was shorted most. Being over in one cross does not make up for another. */
export function summarizeAudit(crosses: readonly Audited[]): AuditSummary {
  const counts = { matches: 0, differs: 0, barred: 0, unreadable: 0 };
  const accounts = new Map<string, Account>();
  for (const cross of crosses) {
    counts[cross.verdict]++;
    if (cross.verdict !== "differs" || isOverruled(cross)) continue;
    for (const { party, contracts, dollars } of cross.differences.filter((gap) => gap.contracts < 0)) {
      const account: Account = accounts.get(party.toUpperCase()) ?? {
        party,
        crosses: new Set(),
        contracts: 0,
        dollars: decimal(0),
        causes: new Map(),
      };
      accounts.set(party.toUpperCase(), account);
      account.crosses.add(cross);
      account.contracts -= contracts;
      account.dollars = account.dollars.minus(dollars);
      account.causes.set(cross.cause.name, (account.causes.get(cross.cause.name) ?? 0) - contracts);
    }
  }
  const shorted = [...accounts.values()]
    .sort((a, b) => b.contracts - a.contracts || b.dollars.cmp(a.dollars))
    .slice(0, MAX_SHORTED)
    .map(({ party, crosses, contracts, dollars, causes }) => ({
      party,
      crosses: crosses.size,
      contracts,
      dollars: dollars.toFixed(),
      cause: [...causes].sort((a, b) => b[1] - a[1])[0]?.[0] ?? "",
    }));
  return { counts, shorted };
}

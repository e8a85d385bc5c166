import { type Decimal, decimal, type Price } from "../../market/decimal.ts";
import { MAX_SETS_NAMED } from "./describe.ts";
import { isOverruled } from "./status.ts";
import type { Audited, Gap, Verdict } from "./verdict.ts";

/** `cause` is the one that cost the party the most contracts. */
export type Shorted = { party: string; crosses: number; contracts: number; dollars: Price; cause: string };
/** `ruleSets` names the first few that were used. `inRowOrder` counts the crosses where a missing time would decide. */
export type AuditSummary = {
  counts: Record<Verdict, number>;
  shorted: Shorted[];
  ruleSets: string[];
  inRowOrder: number;
};

type Account = {
  party: string;
  crosses: number;
  /** The last cross that it was short in, by its place among those counted. */
  lastCross: number;
  contracts: number;
  dollars: Decimal;
  causes: { name: string; contracts: number }[];
};

const MAX_SHORTED = 10;
const ZERO = decimal(0);

/**
 * Counts verdicts as they come, and keeps none of them, to tell who was shorted most. Being over in one cross does not
 * make up for another.
 */
export class AuditTally {
  private readonly counts = { matches: 0, differs: 0, barred: 0, unreadable: 0 };
  private readonly accounts = new Map<string, Account>();
  private readonly ruleSets = new Set<string>();
  private inRowOrder = 0;

  add(cross: Audited): void {
    this.counts[cross.verdict]++;
    if (cross.verdict === "unreadable") return;
    if (this.ruleSets.size <= MAX_SETS_NAMED) this.ruleSets.add(cross.ruleSet);
    if (cross.note) this.inRowOrder++;
    if (cross.verdict !== "differs" || isOverruled(cross)) return;
    for (const gap of cross.differences) if (gap.contracts < 0) this.addShortfall(gap, cross.cause.name);
  }

  summary(): AuditSummary {
    const shorted = [...this.accounts.values()]
      .sort((a, b) => b.contracts - a.contracts || b.dollars.cmp(a.dollars))
      .slice(0, MAX_SHORTED)
      .map(({ party, crosses, contracts, dollars, causes }) => ({
        party,
        crosses,
        contracts,
        dollars: dollars.toFixed(),
        cause: causes.toSorted((a, b) => b.contracts - a.contracts)[0]?.name ?? "",
      }));
    return { counts: { ...this.counts }, shorted, ruleSets: [...this.ruleSets], inRowOrder: this.inRowOrder };
  }

  private addShortfall({ party, contracts, dollars }: Gap, name: string): void {
    const key = party.toUpperCase();
    let account = this.accounts.get(key);
    if (!account) {
      account = { party, crosses: 0, lastCross: 0, contracts: 0, dollars: ZERO, causes: [{ name, contracts: 0 }] };
      this.accounts.set(key, account);
    }
    if (account.lastCross !== this.counts.differs) account.crosses++;
    account.lastCross = this.counts.differs;
    account.contracts -= contracts;
    account.dollars = account.dollars.minus(dollars);
    const cause = account.causes.find((each) => each.name === name);
    if (cause) cause.contracts -= contracts;
    else account.causes.push({ name, contracts: -contracts });
  }
}

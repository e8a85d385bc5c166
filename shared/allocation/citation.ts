/** What a step rests on. A house rule is Outcry's choice where the sources are silent, and is never shown as the exchange's. */
export type Citation = { kind: "exchange" | "house" | "rule-set"; rule: string };

export function exchangeRule(rule: string): Citation {
  return { kind: "exchange", rule };
}

export function houseRule(rule: string): Citation {
  return { kind: "house", rule };
}

/** For a figure that is not the one in the rule of 2000. A bare case may give figures without naming their set. */
export function ruleSetRule(set: { name: string } | undefined): Citation {
  return { kind: "rule-set", rule: set ? `Rule set “${set.name}”` : "The desk's rule set" };
}

export function formatCitation({ kind, rule }: Citation): string {
  return kind === "house" ? `House rule: ${rule}` : rule;
}

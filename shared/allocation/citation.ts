/** What a step rests on. A house rule is Outcry's choice where the sources are silent, and is never shown as the exchange's. */
export type Citation = { kind: "exchange"; rule: string } | { kind: "house"; rule: string };

export function exchangeRule(rule: string): Citation {
  return { kind: "exchange", rule };
}

export function houseRule(rule: string): Citation {
  return { kind: "house", rule };
}

export function formatCitation({ kind, rule }: Citation): string {
  return kind === "house" ? `House rule: ${rule}` : rule;
}

import type { RuleSet } from "../allocation/cboe/rule-set.ts";

/** The rules that progress is kept for, as they are called under the figures of 2000. */
export const TOPICS = {
  orders: "Reading an order",
  asking: "Asking and disclosing",
  customers: "Customers first",
  firm: "20% and 40%",
  dpm: "The DPM and the cap",
  "firm-is-dpm": "A firm that is the DPM",
  "no-guarantee": "Orders with no guarantee",
  late: "The balance and late arrivals",
  "two-customers": "Two customers",
  spreads: "Spreads",
  prices: "Which prices are allowed",
  lapses: "When a market lapses",
  tied: "Tied orders",
  venues: "Other venues",
} as const;
export type Topic = keyof typeof TOPICS;

export function topicTitle(topic: Topic, ruleSet?: RuleSet): string {
  if (topic !== "firm" || !ruleSet) return TOPICS[topic];
  const { firmAtMarket, firmImproved } = ruleSet.settings;
  return firmAtMarket === firmImproved ? `The firm's ${firmAtMarket}%` : `${firmAtMarket}% and ${firmImproved}%`;
}

export const LEVELS = ["easy", "medium", "hard"] as const;
export type Level = (typeof LEVELS)[number];

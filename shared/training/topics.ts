/** The rules that progress is kept for. */
export const TOPICS = {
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
  venues: "Other venues",
} as const;
export type Topic = keyof typeof TOPICS;

export const LEVELS = ["easy", "medium", "hard"] as const;
export type Level = (typeof LEVELS)[number];

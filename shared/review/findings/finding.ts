import type { Ruling } from "../../cross/model/dispute.ts";
import type { Flag } from "../../cross/record/flags.ts";

export const FLAG_NAMES: Record<Flag, string> = {
  "open-dispute": "Open dispute",
  "double-execution": "Executed twice",
  "traded-otherwise": "Traded otherwise",
  differs: "Not as due",
  "after-lapse": "After the lapse",
  "through-away": "Through another exchange",
  "skipped-customer": "Customer skipped",
  correction: "Corrected",
  "off-floor": "Crossed off the floor",
  ruled: "Ruled on",
  "did-not-trade": "Did not trade",
  "doubtful-handover": "Handed in with doubts",
  "legs-unpriced": "Legs not priced",
  "no-priority": "Legs lack priority",
  "crowd-not-heard": "Crowd not heard",
  "no-split": "No split was due",
  "other-price": "Not at the price proposed",
};

export const FINDING_NAMES = {
  "crowd-not-heard": FLAG_NAMES["crowd-not-heard"],
  "no-answers": "No answer is on record",
  differs: FLAG_NAMES.differs,
  "skipped-customer": FLAG_NAMES["skipped-customer"],
  "skipped-book": "Customer on the feed skipped",
  "after-lapse": FLAG_NAMES["after-lapse"],
  "late-entry": "A late entry, not a late trade",
  "no-split": FLAG_NAMES["no-split"],
  "other-price": FLAG_NAMES["other-price"],
  "through-away": FLAG_NAMES["through-away"],
  "legs-unpriced": FLAG_NAMES["legs-unpriced"],
  "no-leg-prices": "No leg prices make the net price",
  "no-priority": FLAG_NAMES["no-priority"],
  "did-not-trade": FLAG_NAMES["did-not-trade"],
  correction: FLAG_NAMES.correction,
  "double-execution": FLAG_NAMES["double-execution"],
  "off-floor": FLAG_NAMES["off-floor"],
  "doubtful-handover": FLAG_NAMES["doubtful-handover"],
  "engine-changed": "Today's Outcry would split this differently",
} as const;
export type FindingKind = keyof typeof FINDING_NAMES;

export type Finding = {
  kind: FindingKind;
  title: string;
  detail: string;
  /** False for what an official should know, but is nobody's breach. */
  isFault: boolean;
  /** The house rule that it rests on. The exchange's own rule might not find it. */
  houseRule?: string;
  /** The ruling that has dealt with it. */
  settled?: Ruling;
  /** Where to look in the replay. */
  event?: number;
  /** Another record to look at. */
  cross?: string;
};

type More = Partial<Pick<Finding, "title" | "houseRule" | "event" | "cross">>;

export function fault(kind: FindingKind, detail: string, more?: More): Finding {
  return { kind, title: FINDING_NAMES[kind], detail, isFault: true, ...more };
}

export function remark(kind: FindingKind, detail: string, more?: More): Finding {
  return { ...fault(kind, detail, more), isFault: false };
}

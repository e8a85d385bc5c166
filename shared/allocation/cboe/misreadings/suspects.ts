import { sum } from "../../../base/lists.ts";
import { areEqual } from "../../../market/decimal.ts";
import type { Party, PartyTotals } from "../../outcome.ts";
import { portion } from "../../sharing.ts";
import { type CheckedCase, dpmLimitOf, firmPercentOf } from "../case.ts";
import type { Misreading } from "./misreading.ts";
import { MISREADINGS } from "./misreadings.ts";

/** `leavesBalance` says that the crowd may be filled in one of the two splits, so that the firm can get more than its guarantee. */
type Evidence = { checked: CheckedCase; due: PartyTotals; given: PartyTotals; leavesBalance: boolean };
type Condition = (evidence: Evidence) => boolean;

const hasBetterPrice = ({ levels, price }: CheckedCase): boolean => levels[0]?.price !== price;
/** A percentage leaves the DPM nothing only when it is of a handful of contracts, or when the rate is as small. */
const hasDpmGuarantee: Condition = ({ checked, given }) => {
  const leastRate = Math.min(
    checked.settings.dpmRate,
    ...(checked.settings.dpmRates ?? []),
    dpmLimitOf(checked.settings),
  );
  return (
    areEqual(checked.value, checked.dpmQuote) &&
    (given.dpm > 0 || hasBetterPrice(checked) || given.crowd * leastRate < 100)
  );
};
const hasDpm: Condition = ({ checked }) => checked.rows.some(({ role }) => role === "dpm");

/** Whether the firm's figure could be `percent` of `base`. A better price or a balance hides what it was a share of. */
function firmCouldBe(base: number, percent: number, { checked, given, leavesBalance }: Evidence): boolean {
  const { claim = base, quantity = base, kind } = checked.contra;
  if (checked.ineligible || kind === "none") return false;
  const share = Math.min(portion(base, percent, 100, "down"), claim, quantity);
  return leavesBalance || hasBetterPrice(checked) || given.firm === share;
}

/** The firm's percentage at the other kind of price, of what customers left. */
function hasOtherRate(evidence: Evidence): boolean {
  const { order, settings, isBetween } = evidence.checked;
  const percent = isBetween ? settings.firmAtMarket : settings.firmImproved;
  return firmCouldBe(order.quantity - evidence.due.customer, percent, evidence);
}

/** With no guarantee for the firm, it is the DPM who is served ahead of the book. */
function hasShareOfAll(evidence: Evidence): boolean {
  const { order, ineligible, contra } = evidence.checked;
  if (ineligible || contra.kind === "none") return true;
  return firmCouldBe(order.quantity, firmPercentOf(evidence.checked), evidence);
}

/** A mistake over the DPM leaves those before it alone, unless the balance passes it on to the firm. */
const BY_PARTY: Partial<Record<Party, Condition>> = {
  customer: ({ due, given }) => given.customer !== due.customer,
  dpm: (evidence) => {
    const { due, given, leavesBalance } = evidence;
    return (leavesBalance || (given.firm === due.firm && given.customer === due.customer)) && hasDpm(evidence);
  },
};

/** What must hold for a misreading to explain a split. One that is not listed is always tried. */
const BY_ID: Record<string, Condition> = {
  "firm-before-book": (evidence) => evidence.due.customer > 0 && hasShareOfAll(evidence),
  "improved-rate-at-market": (evidence) => !evidence.checked.isBetween && hasOtherRate(evidence),
  "market-rate-between": (evidence) => evidence.checked.isBetween && hasOtherRate(evidence),
  "dpm-past-cap": hasDpmGuarantee,
  "dpm-before-firm": hasDpmGuarantee,
  "dpm-held-to-quarter": hasDpmGuarantee,
  "dpm-between": ({ checked }) => checked.isBetween,
  "dpm-forgotten": ({ given, checked, leavesBalance }) => given.dpm === 0 || leavesBalance || hasBetterPrice(checked),
  "both-guarantees": ({ checked }) => checked.contra.firmIsDpm === true,
  "dpm-off-its-quote": ({ checked }) => checked.market.dpmBid !== undefined || checked.market.dpmOffer !== undefined,
  "guarantee-not-earned": ({ checked }) => checked.ineligible !== undefined,
  "packages-counted": ({ checked }) => checked.largestLeg !== checked.order.quantity,
  "claim-ignored": ({ checked }) => checked.contra.claim !== undefined,
  "late-in-time": ({ checked }) => checked.rows.some(({ standing }) => standing === "late"),
  "other-reading": ({ checked }) => checked.isBetween,
  "better-price-skipped": ({ checked }) => hasBetterPrice(checked),
  "balance-to-firm": ({ leavesBalance }) => leavesBalance,
  "balance-forgotten": ({ leavesBalance }) => leavesBalance,
  "contra-untouched": ({ checked }) => checked.contra.kind === "customer",
  "rounded-up": ({ due, given, leavesBalance }) => leavesBalance || Math.abs(given.firm - due.firm) <= 1,
};

const SCREENED = MISREADINGS.map((misreading) => ({
  misreading,
  conditions: [BY_PARTY[misreading.party], BY_ID[misreading.id]].filter((condition) => condition !== undefined),
}));

/** The misreadings that could by themselves turn `due` into `given`. Ruling one out is far cheaper than running it. */
export function suspectsFor(checked: CheckedCase, due: PartyTotals, given: PartyTotals): Misreading[] {
  const atPrice = checked.levels.find(({ price }) => price === checked.price)?.rows ?? [];
  const crowdSize = sum(atPrice, ({ role, standing, size }) =>
    role !== "customer" && role !== "dpm" && standing === "crowd" ? size : 0,
  );
  const evidence = { checked, due, given, leavesBalance: Math.max(due.crowd, given.crowd) >= crowdSize };
  const suspects = SCREENED.filter(({ conditions }) => conditions.every((holds) => holds(evidence)));
  return suspects.map(({ misreading }) => misreading);
}

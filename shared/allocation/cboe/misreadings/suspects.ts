import { sum } from "../../../base/lists.ts";
import { areEqual } from "../../../market/decimal.ts";
import type { Party } from "../../outcome.ts";
import type { CheckedCase } from "../case.ts";
import { MISREADINGS, type Misreading } from "./misreadings.ts";

type Figures = Record<Party, number>;
/** `leavesBalance` says that the crowd may be filled in one of the two splits, so that the firm can get more than its guarantee. */
type Evidence = { checked: CheckedCase; due: Figures; given: Figures; leavesBalance: boolean };
type Condition = (evidence: Evidence) => boolean;

const hasBetterPrice = ({ levels, price }: CheckedCase): boolean => levels[0]?.price !== price;
const isAtDpmQuote: Condition = ({ checked }) => areEqual(checked.value, checked.dpmQuote);
const hasDpm: Condition = ({ checked }) => checked.rows.some(({ role }) => role === "dpm");

/** A wrong percentage or base shows in the firm's figure, unless something else sets that figure or it rounds alike. */
const mayMoveFirm: Condition = ({ checked: { contra, order, settings }, due, given, leavesBalance }) =>
  given.firm !== due.firm ||
  leavesBalance ||
  due.firm === 0 ||
  due.firm >= Math.min(contra.claim ?? order.quantity, contra.quantity ?? order.quantity) ||
  (due.customer > 0 && due.customer * Math.min(settings.firmAtMarket, settings.firmImproved) < 100);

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
  "firm-before-book": (evidence) => evidence.due.customer > 0 && mayMoveFirm(evidence),
  "improved-rate-at-market": (evidence) => !evidence.checked.isBetween && mayMoveFirm(evidence),
  "market-rate-between": (evidence) => evidence.checked.isBetween && mayMoveFirm(evidence),
  "dpm-past-cap": isAtDpmQuote,
  "dpm-before-firm": isAtDpmQuote,
  "dpm-held-to-quarter": isAtDpmQuote,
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
export function suspectsFor(checked: CheckedCase, due: Figures, given: Figures): Misreading[] {
  const atPrice = checked.levels.find(({ price }) => price === checked.price)?.rows ?? [];
  const crowdSize = sum(atPrice, ({ role, standing, size }) =>
    role !== "customer" && role !== "dpm" && standing === "crowd" ? size : 0,
  );
  const evidence = { checked, due, given, leavesBalance: Math.max(due.crowd, given.crowd) >= crowdSize };
  const suspects = SCREENED.filter(({ conditions }) => conditions.every((holds) => holds(evidence)));
  return suspects.map(({ misreading }) => misreading);
}

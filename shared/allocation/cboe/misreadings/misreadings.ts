import type { Party } from "../../outcome.ts";
import { portion } from "../../sharing.ts";
import type { CheckedCase } from "../case.ts";
import { STAGES } from "../rulebook.ts";
import { RULES } from "../steps.ts";
import {
  dpmGets,
  isAtItsQuote,
  itsRate,
  type MethodChange,
  moveAfter,
  percentOfRemainder,
  roundingUp,
  swap,
  withCase,
  withOverride,
  withSettings,
} from "./wrong-ways.ts";

export type Misreading = {
  id: string;
  name: string;
  /** What the rule really says. */
  correction: string;
  /** The house rule that it breaks, if the exchange's own text does not forbid it. */
  houseRule?: (checked: CheckedCase) => string | undefined;
  /** The first party whose figure this misreading makes wrong. */
  party: Party;
  /** People make some mistakes in more than one way. */
  ways: MethodChange[];
};

/** The usual ways to get CBOE Rule 6.74 wrong, the commonest first. Each can be run, so a wrong split can be traced to one. */
export const MISREADINGS: Misreading[] = [
  {
    id: "firm-before-book",
    name: "The firm's share taken before the book",
    correction: "Public customers trade first. The firm's percentage is of what they leave.",
    party: "firm",
    ways: [
      moveAfter(STAGES.publicCustomers, STAGES.firmGuarantee),
      moveAfter(STAGES.publicCustomers, STAGES.dpmGuarantee),
    ],
  },
  {
    id: "improved-rate-at-market",
    name: "40% at the market",
    correction: "At the crowd's bid or offer the firm gets 20%. It earns 40% only strictly between them.",
    party: "firm",
    ways: [withSettings(({ firmImproved }) => ({ firmAtMarket: firmImproved }))],
  },
  {
    id: "market-rate-between",
    name: "Only 20% between the quotes",
    correction: "A price strictly between the crowd's quotes earns the firm 40%.",
    party: "firm",
    ways: [withSettings(({ firmAtMarket }) => ({ firmImproved: firmAtMarket }))],
  },
  {
    id: "dpm-past-cap",
    name: "30% to the DPM despite the cap",
    correction:
      "Firm and DPM together are guaranteed at most 40%. Once the firm takes its 20%, that leaves the DPM 25% of the rest.",
    party: "dpm",
    ways: [
      dpmGets(isAtItsQuote, itsRate),
      dpmGets(isAtItsQuote, ({ base, settings }) => portion(base, settings.dpmRate, 100, "down")),
    ],
  },
  {
    id: "dpm-between",
    name: "A DPM guarantee between the quotes",
    correction: "The DPM has a guarantee only at its own quote. At an improved price it is one of the crowd.",
    party: "dpm",
    ways: [percentOfRemainder(25), itsRate].map((amount) => dpmGets(({ isBetween }) => isBetween, amount)),
  },
  {
    id: "dpm-before-firm",
    name: "The DPM's 25% taken before the firm's share",
    correction: "The DPM's percentage is of what is left after the firm has taken its share.",
    party: "dpm",
    ways: [dpmGets(isAtItsQuote, ({ base }) => portion(base, 25, 100, "down"))],
  },
  {
    id: "dpm-held-to-quarter",
    name: "The DPM held to 25% though the firm took less",
    correction:
      "The 25% limit applies only when the firm takes its full share. Otherwise the DPM gets its 30%, within the 40% cap.",
    party: "dpm",
    ways: [dpmGets(isAtItsQuote, percentOfRemainder(25))],
  },
  {
    id: "both-guarantees",
    name: "Both guarantees to a firm that is the DPM",
    correction: "A firm that is also the DPM gets one guarantee. If it uses its crossing right, it has no DPM right.",
    party: "dpm",
    ways: [withCase(({ contra }) => ({ contra: { ...contra, firmIsDpm: false } }))],
  },
  {
    id: "dpm-off-its-quote",
    name: "A guarantee to a DPM that quoted worse",
    correction: "The DPM's guarantee applies at its own quote. Having quoted worse, it waits behind the crowd.",
    party: "dpm",
    ways: [withCase(({ market: { bid, offer } }) => ({ market: { bid, offer } }))],
  },
  {
    id: "dpm-forgotten",
    name: "The DPM's guarantee left out",
    correction: "At its own quote the DPM has a guarantee, after the firm and ahead of the crowd.",
    party: "dpm",
    ways: [
      (method) =>
        swap(STAGES.crowd, (working) => STAGES.crowd({ ...working, dpmTook: 1 }))(
          swap(STAGES.dpmGuarantee, undefined)(method),
        ),
    ],
  },
  {
    id: "dpm-in-crowd",
    name: "The DPM filled as one of the crowd",
    correction: "At its own quote the DPM takes its guarantee, and then sits out while the rest of the crowd fills.",
    party: "dpm",
    ways: [swap(STAGES.dpmGuarantee, undefined)],
  },
  {
    id: "guarantee-not-earned",
    houseRule: ({ ineligible }) => (ineligible === "solicited" ? "a solicited order has no guarantee" : undefined),
    name: "A guarantee for an order that has none",
    correction: "Small orders, solicited orders and broad-based index options have no guarantee. The crowd goes first.",
    party: "firm",
    ways: [withOverride(() => ({ ineligible: undefined }))],
  },
  {
    id: "packages-counted",
    name: "Packages counted instead of the largest leg",
    correction: "A multi-leg order earns the guarantee if any one leg reaches the eligible size.",
    party: "firm",
    ways: [withCase(({ order }) => ({ order: { ...order, legRatios: order.legRatios?.map(() => 1) } }))],
  },
  {
    id: "claim-ignored",
    name: "The firm's smaller claim ignored",
    correction: "The firm may claim less than its guarantee, and then takes only that ahead of the crowd.",
    party: "firm",
    ways: [withCase(({ contra }) => ({ contra: { ...contra, claim: undefined } }))],
  },
  {
    id: "late-in-time",
    name: "A late order treated as in time",
    correction:
      "Whoever was not there when the market was made waits behind the crowd, the contra order and the DPM. Only the book never waits.",
    party: "crowd",
    ways: [
      withCase(({ interest }) => ({
        interest: interest?.map((row) => (row.standing === "late" ? { ...row, standing: "crowd" } : row)),
      })),
    ],
  },
  {
    id: "other-reading",
    houseRule: ({ settings }) =>
      settings.bookAtMarket === "first"
        ? "this class fills the book at the quote first, as the circular's second example does"
        : "a booked order at the quote is not reached between the quotes, although the circular's second example fills it",
    name: "The other reading of the book at the quote",
    correction:
      "Between the quotes, a booked order at the quote is not reached, unless the class fills it first as the circular's second example does.",
    party: "customer",
    ways: [withSettings(({ bookAtMarket }) => ({ bookAtMarket: bookAtMarket === "first" ? "untouched" : "first" }))],
  },
  {
    id: "customers-skipped",
    name: "Public customers passed over",
    correction: "Public customers at the price, in the book and in the crowd, trade before anyone else.",
    party: "customer",
    ways: [
      swap(STAGES.publicCustomers, undefined),
      withCase(({ interest }) => ({
        interest: interest?.filter(({ role, standing }) => role !== "customer" || standing !== "crowd"),
      })),
    ],
  },
  {
    id: "better-price-skipped",
    houseRule: () => RULES.betterPrice.rule,
    name: "A better price passed over",
    correction: "Anyone at a better price trades first, and the guarantees are of what is left.",
    party: "firm",
    ways: [swap(STAGES.betterPrices, undefined)],
  },
  {
    id: "balance-to-firm",
    houseRule: () => "the contra order and the DPM split the balance evenly",
    name: "The whole balance given to the firm",
    correction: "What the crowd leaves goes to the contra order and the DPM, evenly, up to their sizes.",
    party: "firm",
    ways: [swap(STAGES.balance, (working) => STAGES.balance({ ...working, dpm: undefined }))],
  },
  {
    id: "balance-forgotten",
    name: "The balance left out",
    correction: "A guarantee is a floor. The contra order and the DPM also take what the crowd leaves.",
    party: "firm",
    ways: [swap(STAGES.balance, undefined)],
  },
  {
    id: "contra-untouched",
    name: "The crowd kept from the second customer's order",
    correction: "Between two customers the crowd may take from either order, even if that leaves the first one short.",
    party: "firm",
    ways: [swap(STAGES.crowdTakesContra, undefined)],
  },
  {
    id: "rounded-up",
    houseRule: () => "guarantees round down",
    name: "A guarantee rounded up",
    correction: "Guarantees round down to whole contracts (house rule).",
    party: "firm",
    ways: [roundingUp],
  },
];

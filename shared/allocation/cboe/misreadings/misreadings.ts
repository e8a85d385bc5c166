import { portion } from "../../sharing.ts";
import { dpmLimitOf } from "../case.ts";
import { dpmRateOf, STAGES } from "../rulebook.ts";
import { RULES } from "../steps.ts";
import { bookCorrection, capCorrection, dpmRateInWords, noGuaranteeCorrection } from "./corrections.ts";
import type { Misreading } from "./misreading.ts";
import {
  dpmGets,
  isAtItsQuote,
  itsLimit,
  itsRate,
  moveAfter,
  roundingUp,
  swap,
  withCase,
  withOverride,
  withSettings,
} from "./wrong-ways.ts";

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
    name: ({ firmImproved }) => `${firmImproved}% at the market`,
    correction: ({ firmAtMarket, firmImproved }) =>
      `At the crowd's bid or offer the firm gets ${firmAtMarket}%. It earns ${firmImproved}% only strictly between them.`,
    party: "firm",
    ways: [withSettings(({ firmImproved }) => ({ firmAtMarket: firmImproved }))],
  },
  {
    id: "market-rate-between",
    name: ({ firmAtMarket }) => `Only ${firmAtMarket}% between the quotes`,
    correction: ({ firmImproved }) => `A price strictly between the crowd's quotes earns the firm ${firmImproved}%.`,
    party: "firm",
    ways: [withSettings(({ firmAtMarket }) => ({ firmImproved: firmAtMarket }))],
  },
  {
    id: "dpm-past-cap",
    name: (settings) => `${settings.dpmRates ? "The " : ""}${dpmRateInWords(settings)} to the DPM despite the cap`,
    correction: capCorrection,
    party: "dpm",
    ways: [
      dpmGets(isAtItsQuote, itsRate),
      dpmGets(isAtItsQuote, (working) => portion(working.base, dpmRateOf(working), 100, "down")),
    ],
  },
  {
    id: "dpm-between",
    name: "A DPM guarantee between the quotes",
    correction: "The DPM has a guarantee only at its own quote. At an improved price it is one of the crowd.",
    party: "dpm",
    ways: [itsLimit, itsRate].map((amount) => dpmGets(({ isBetween }) => isBetween, amount)),
  },
  {
    id: "dpm-before-firm",
    name: (settings) => `The DPM's ${dpmLimitOf(settings)}% taken before the firm's share`,
    correction: "The DPM's percentage is of what is left after the firm has taken its share.",
    party: "dpm",
    ways: [dpmGets(isAtItsQuote, ({ base, settings }) => portion(base, dpmLimitOf(settings), 100, "down"))],
  },
  {
    id: "dpm-held-to-quarter",
    name: (settings) => `The DPM held to ${dpmLimitOf(settings)}% though the firm took less`,
    correction: (settings) =>
      `The ${dpmLimitOf(settings)}% limit applies only when the firm takes its full share. Otherwise the DPM gets its ${dpmRateInWords(settings)}, within the ${settings.combinedCap}% cap.`,
    party: "dpm",
    ways: [dpmGets(isAtItsQuote, itsLimit)],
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
    correction: "The DPM's guarantee applies at its own quote, and this DPM quoted worse.",
    cites: RULES.quotedWorse,
    party: "dpm",
    ways: [withCase(({ market: { bid, offer } }) => ({ market: { bid, offer } }))],
  },
  {
    id: "dpm-forgotten",
    name: "The DPM's guarantee left out",
    correction: "At its own quote the DPM has a guarantee, after the firm and ahead of the crowd.",
    party: "dpm",
    ways: [
      // The crowd's stage is told that the DPM took something, so that the DPM sits out there too.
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
    houseRule: ({ ineligible }) => (ineligible === "solicited" ? RULES.solicited.rule : undefined),
    name: "A guarantee for an order that has none",
    correction: noGuaranteeCorrection,
    cites: ({ solicitedGuarantee }) => (solicitedGuarantee ? undefined : RULES.solicited),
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
        : `${RULES.bookNotReached.rule}, although the circular's second example fills it`,
    name: "The other reading of the book at the quote",
    correction: bookCorrection,
    cites: ({ bookAtMarket }) => (bookAtMarket === "first" ? RULES.bookAtMarket : RULES.bookNotReached),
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
    correction: "The guarantees are of what is left after anyone at a better price.",
    cites: RULES.betterPrice,
    party: "firm",
    ways: [swap(STAGES.betterPrices, undefined)],
  },
  {
    id: "balance-to-firm",
    houseRule: () => "the contra order and the DPM split the balance evenly",
    name: "The whole balance given to the firm",
    correction: "What the crowd leaves goes to the contra order and the DPM, up to their sizes.",
    cites: RULES.evenBalance,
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
    correction: "A guarantee is in whole contracts.",
    cites: RULES.roundDown,
    party: "firm",
    ways: [roundingUp],
  },
];

import type { Case } from "../../allocation/allocate.ts";
import type { Role } from "../../allocation/case.ts";
import {
  CBOE_DEFAULTS,
  type CboeCase,
  type CboeSettings,
  dpmLimitOf,
  withDefaults,
} from "../../allocation/cboe/case.ts";
import { styleOfCase } from "../../allocation/explain.ts";
import { capitalized, listed } from "../../base/text.ts";
import type { Price } from "../../market/decimal.ts";
import { formatMarket } from "../../market/market.ts";
import { formatPrice } from "../../market/price.ts";
import { formatQuantity as count } from "../../market/quantity.ts";
import { opposite } from "../../market/side.ts";
import { houseFacts } from "./house-facts.ts";

type Fact = string | false | undefined;

const CONTRAS = {
  facilitation: "The firm facilitates",
  customer: "The contra order is another customer's",
  solicited: "The contra order was solicited",
  none: "There is no contra order",
};
const TICKS = {
  "all-pennies": "pennies at every price",
  fractions: "eighths from $3, and sixteenths under it",
  nickels: "dimes from $3, and nickels under it",
  pennies: "nickels from $3, and pennies under it",
};

function percentagesInWords(settings: CboeSettings): string {
  const { firmAtMarket, firmImproved, dpmRate, dpmRates, combinedCap } = settings;
  const firm =
    firmAtMarket === firmImproved
      ? `${firmAtMarket}% at any price`
      : `${firmAtMarket}% at the market and ${firmImproved}% between the quotes`;
  const dpm = dpmRates
    ? `${listed(
        dpmRates.map((rate) => `${rate}%`),
        "or",
      )} beside one, two or more market makers`
    : `${dpmRate}%`;
  return `The firm gets ${firm}. The DPM gets ${dpm}, but at most ${dpmLimitOf(settings)}% after the firm's full share. Together they are capped at ${combinedCap}%.`;
}

function classFacts({ settings: given }: CboeCase): Fact[] {
  const settings = withDefaults(CBOE_DEFAULTS, given);
  const differs = (...keys: (keyof typeof settings)[]): boolean =>
    keys.some((key) => settings[key] !== CBOE_DEFAULTS[key]);
  const { ruleSet, indexGuarantee } = settings;
  return [
    settings.increments !== "any" && `The class trades in ${TICKS[settings.increments]}.`,
    settings.product === "broad-index" &&
      `These are broad-based index options${indexGuarantee ? ", which have the guarantee in this class" : ""}.`,
    ruleSet && `The class follows the rule set “${ruleSet.name}”.`,
    differs("eligibleSize") && `The class's eligible size is ${count(settings.eligibleSize)}.`,
    differs("firmAtMarket", "firmImproved", "dpmRate", "dpmRates", "dpmLimit", "combinedCap") &&
      percentagesInWords(settings),
    differs("crowdSharing") && `The crowd shares ${settings.crowdSharing === "equal" ? "equally" : "by size"}.`,
    settings.solicitedGuarantee && "This class gives solicited orders the guarantee.",
  ];
}

function venueFacts(situation: Case, show: (price: Price) => string): Fact[] {
  switch (situation.rulebook) {
    case "cboe-2000": {
      const { contra, market } = situation;
      return [
        `The crowd's market is ${formatMarket(market, styleOfCase(situation))}.`,
        market.dpmBid && `The DPM itself bid ${show(market.dpmBid)}.`,
        market.dpmOffer && `The DPM itself offered at ${show(market.dpmOffer)}.`,
        `${CONTRAS[contra.kind]}${contra.limit ? `, with a limit of ${show(contra.limit)}` : ""}.`,
        contra.firmIsDpm && "The firm is also the DPM.",
      ];
    }
    case "ise-book-2000":
      return [
        "It goes to ISE's book.",
        situation.settings?.smallOrderSize !== undefined &&
          `The small-order size is ${situation.settings.smallOrderSize}.`,
      ];
    case "ise-facilitation-2000":
      return [
        "The firm facilitates it on ISE.",
        situation.settings?.betterPriced === "facilitation-price" && "The rule is as it was before its amendment.",
      ];
    case "ise-handling-2001": {
      const { orderType = "complex", timeInForce = "day", enteredBy = "agent", elapsedSeconds = 0, contra } = situation;
      const terms = `It is a ${orderType} order on ISE (${timeInForce}), entered ${elapsedSeconds} seconds ago by an ${enteredBy.replaceAll("-", " ")}.`;
      return [terms, contra?.kind ? `${CONTRAS[contra.kind]}.` : "There is no contra order."];
    }
    case "chx-supermax-2000": {
      const { market, settings, time, manualPrice } = situation;
      return [
        `It goes to CHX's SuperMAX${settings?.enabled === false ? ", which is switched off" : ""}${time ? `, at ${time} Central` : ""}.`,
        `The market is ${formatMarket(market, "fraction")}, and the minimum spread is ${show(settings?.minimumSpread ?? "0.015625")}.`,
        settings?.maximumSize !== undefined && `It takes up to ${count(settings.maximumSize)} shares.`,
        manualPrice && `An order at ${show(manualPrice)} is presented at the post.`,
      ];
    }
  }
}

/** All that a case says, apart from its rows, in sentences. A price drill leaves out the price. */
export function factsOf(situation: Case, price: "given" | "asked" = "given"): string[] {
  const show = (value: Price): string => formatPrice(value, styleOfCase(situation));
  const { order, contra } = situation;
  const unit = situation.rulebook === "chx-supermax-2000" ? "shares" : "contracts";
  const what = (order.legRatios?.length ?? 1) > 1 ? `packages of a ${order.legRatios?.join(":")} spread` : unit;
  const claim = contra && "claim" in contra ? contra.claim : undefined;
  const facts: Fact[] = [
    capitalized(
      `a ${order.capacity ?? "customer"} ${order.side}s ${count(order.quantity)} ${what}${order.limit ? `, with a limit of ${show(order.limit)}` : ""}.`,
    ),
    ...venueFacts(situation, show),
    contra?.quantity !== undefined && `The contra order is for ${count(contra.quantity)}.`,
    claim !== undefined &&
      (claim === 0
        ? "The firm waives its crossing right."
        : `The firm claims at most ${count(claim)} under its guarantee.`),
    price === "given" &&
      situation.price &&
      situation.rulebook !== "ise-book-2000" &&
      `The cross is proposed at ${show(situation.price)}.`,
    ...(situation.rulebook === "cboe-2000" ? classFacts(situation) : []),
    ...(price === "given" ? houseFacts(situation) : []),
  ];
  return facts.flatMap((fact) => fact || []);
}

const WHO = { customer: "Customer", dpm: "DPM", "market-maker": "Market maker", "broker-dealer": "Broker-dealer" };

/** Who will trade what, in the order that they spoke. */
export function rowsInWords(situation: Case): { id: string; role: Role; who: string; does: string }[] {
  const rows = (situation.interest ?? [])
    .map((row, index) => ({ ...row, sequence: row.sequence ?? index + 1 }))
    .filter(({ size }) => size > 0);
  const isFloor = situation.rulebook === "cboe-2000";
  return rows
    .toSorted((a, b) => a.sequence - b.sequence)
    .map(({ id, role, size, price, sequence, side = opposite(situation.order.side), standing }) => {
      const isLate = standing === "late" || (standing === "book" && role !== "customer");
      let where = "";
      if (isLate) where = isFloor ? ", late" : ", responding";
      else if (role === "customer" && isFloor) where = ` in the ${standing ?? "book"}`;
      const partner = rows.find((other) => other.sequence === sequence);
      const title = role === "dpm" && !isFloor ? "PMM" : WHO[role];
      const who = `${title}${where}${partner && partner.id !== id ? `, with ${partner.id}` : ""}`;
      return { id, role, who, does: `${side}s ${count(size)} at ${formatPrice(price, styleOfCase(situation))}` };
    });
}

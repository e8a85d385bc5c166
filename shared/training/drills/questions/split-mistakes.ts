import type { Case, Outcome } from "../../../allocation/allocate.ts";
import { CBOE_DEFAULTS, withDefaults } from "../../../allocation/cboe/case.ts";
import { areSameTotals, diagnose } from "../../../allocation/cboe/misreadings/diagnose.ts";
import { iseMisreading } from "../../../allocation/ise-facilitation/misreadings.ts";
import { PARTIES, type Party, type PartyTotals } from "../../../allocation/outcome.ts";
import { sum } from "../../../base/lists.ts";
import { formatQuantity as count } from "../../../market/quantity.ts";
import { opposite } from "../../../market/side.ts";
import { mistakeOf, NO_ANSWER } from "../../mistakes.ts";
import type { Mistake } from "../../question.ts";

/** `fromContra` is missing from an answer that was not asked for it. */
export type Split = PartyTotals & { fromContra?: number };

/** What the crowd took from a second customer's order. It is no part of the first order's four figures. */
export function takenFromContra({ contraFills }: Outcome): number {
  return sum(contraFills, ({ quantity }) => quantity);
}

/** The order itself, or the contra order, counted among the customers who trade with it. */
function customerMistaken({ order, contra }: Case, { totals }: Outcome, given: PartyTotals): Mistake | undefined {
  if (given.customer === totals.customer) return undefined;
  const others = `“Other customers” are the public customers who ${opposite(order.side)} at the price`;
  const here = `Here they get ${totals.customer === 0 ? "none" : count(totals.customer)}.`;
  if (given.customer === order.quantity || given.customer === order.quantity + totals.customer)
    return {
      name: "Your own customer counted in the split",
      correction: `The ${count(order.quantity)} is the order that is being shared out. ${others}, opposite that order. ${here}`,
      topic: "customers",
    };
  if (contra?.kind !== "customer" || given.firm > 0 || given.customer !== totals.customer + totals.firm)
    return undefined;
  return {
    name: "The contra order counted among other customers",
    correction: `The second customer's order is the contra order, and stands where a firm would. ${others} in the book or the crowd. ${here}`,
    topic: "two-customers",
  };
}

function contraMistaken(outcome: Outcome, given: Split): Mistake | undefined {
  const { totals } = outcome;
  const taken = takenFromContra(outcome);
  const both = `The crowd trades ${count(totals.crowd)} with the first order and ${count(taken)} with the contra order.`;
  if (taken > 0 && areSameTotals(given, { ...totals, crowd: totals.crowd + taken }))
    return {
      name: "The crowd's two trades added together",
      correction: `${both} They are on opposite sides, so each has its own figure.`,
      topic: "two-customers",
    };
  if (!areSameTotals(given, totals)) return undefined;
  return {
    name: "The crowd's trade with the contra order misjudged",
    correction: `Between two customers the crowd may also take what the contra order has left after its guarantee. ${both}`,
    topic: "two-customers",
  };
}

function misreadings(situation: Case, { totals, steps }: Outcome, given: PartyTotals, addsUp: boolean): Mistake[] {
  if (situation.rulebook !== "cboe-2000") {
    const right = steps.find((step) => step.kind === "facilitation-right");
    const found =
      right && given.customer === totals.customer && given.firm !== totals.firm && iseMisreading(right, given.firm);
    return found ? [{ ...found, topic: "venues" }] : [];
  }
  const found = diagnose(situation, totals, given);
  // A figure that is 0 in a split that falls short was more likely left empty than worked out.
  const isGuess = !found?.isExact && !addsUp && found?.misreadings.some(({ party }) => given[party] === 0);
  if (!found || isGuess) return [];
  return found.misreadings
    .map((misreading) => mistakeOf(misreading, withDefaults(CBOE_DEFAULTS, situation.settings)))
    .map((mistake) => (found.isExact ? mistake : { ...mistake, name: `Likely: ${mistake.name}` }));
}

/** Nothing for the right split. Otherwise the misreadings that give these figures or, failing that, where they first go wrong. */
export function mistakesIn(situation: Case, outcome: Outcome, given: Split, labels: Record<Party, string>): Mistake[] {
  const { totals } = outcome;
  const taken = takenFromContra(outcome);
  if (areSameTotals(given, totals) && (given.fromContra ?? taken) === taken) return [];
  const [total, traded] = [sum(PARTIES, (party) => given[party]), situation.order.quantity - totals.unfilled];
  if (total === 0 && traded > 0 && !given.fromContra) return [NO_ANSWER];
  const confusion = customerMistaken(situation, outcome, given) ?? contraMistaken(outcome, given);
  const named = confusion ? [confusion] : misreadings(situation, outcome, given, total === traded);
  if (named.length > 0) return named;
  const first = PARTIES.find((party) => given[party] !== totals[party]) ?? "crowd";
  return [
    {
      name:
        total === traded
          ? "No usual misreading gives this split"
          : `These add up to ${count(total)}, and ${count(traded)} trade`,
      correction: `The first figure that differs is ${labels[first]}: ${count(totals[first])}, not ${count(given[first])}. Follow the steps from there.`,
      isSlip: true,
    },
  ];
}

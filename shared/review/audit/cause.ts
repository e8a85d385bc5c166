import type { CboeSettings } from "../../allocation/cboe/case.ts";
import { areSameTotals, diagnose, singleMisreading } from "../../allocation/cboe/misreadings/diagnose.ts";
import { describeMisreading, type Misreading } from "../../allocation/cboe/misreadings/misreading.ts";
import { runStages, STAGES } from "../../allocation/cboe/rulebook.ts";
import { partyOf, type Totals, totalsOf } from "../../allocation/outcome.ts";
import { SHARING_METHODS } from "../../allocation/sharing.ts";
import { sum } from "../../base/lists.ts";
import { memoize } from "../../base/memoize.ts";
import { isReported } from "./gaps.ts";
import type { ReadCross } from "./read-cross.ts";
import type { Cause, Gap } from "./verdict.ts";

/** Trying misreadings in pairs costs as much as judging a thousand crosses, so a file gets this many such searches. */
export const MAX_PAIR_SEARCHES = 100;

const SHARED = { sequence: "in time order", equal: "equally", "pro-rata": "by size" };
const CAUSES = {
  price: {
    id: "wrong-price",
    name: "A fill at another price",
    correction: "Each party trades at its own price, and the contra order at the cross price.",
  },
  overfilled: {
    id: "overfilled",
    name: "More contracts than the order",
    correction: "The fills add up to more than was ordered. Look for a repeated row.",
  },
  priority: {
    id: "priority",
    name: "Priority among equals not followed",
    correction: "Customers, firm, DPM and crowd each got their total, but it went to the wrong parties.",
  },
  underfilled: {
    id: "underfilled",
    name: "Contracts left unfilled",
    correction: "The fills add up to less than was due. Look for a missing row.",
  },
  unknown: {
    id: "unknown",
    name: "No usual mistake explains it",
    correction: "Check the sizes, the time order and the class's settings.",
  },
} satisfies Record<string, Cause>;

function causeOf(misreadings: Misreading[], settings: CboeSettings): Cause {
  const described = misreadings.map((misreading) => describeMisreading(misreading, settings));
  return {
    id: misreadings.map(({ id }) => id).join("+"),
    name: described.map(({ name }) => name).join("; "),
    correction: described.map(({ correction }) => correction).join(" "),
  };
}

const causesUnder = memoize((settings: CboeSettings) =>
  memoize((misreading: Misreading) => causeOf([misreading], settings)),
);

function reportedTotals({ parties, given: { order } }: ReadCross): Totals {
  const against = [...parties.values()].filter(({ side }) => side !== order.side);
  return totalsOf(
    order.quantity,
    against.map(({ role, fills }) => ({ party: partyOf(role), quantity: sum(fills, (fill) => fill.quantity) })),
  );
}

function otherSharing(cross: ReadCross): Cause | undefined {
  const { checked } = cross;
  const method = SHARING_METHODS.find((crowdSharing) => {
    if (crowdSharing === checked.settings.crowdSharing) return false;
    const split = runStages({ ...checked, settings: { ...checked.settings, crowdSharing } }, Object.values(STAGES));
    return isReported(cross, split);
  });
  const correction = `In this class the crowd shares ${SHARED[checked.settings.crowdSharing]}.`;
  return method && { id: `shared-${method}`, name: `The crowd shared ${SHARED[method]}`, correction };
}

/** The search for two misreadings is slow, so it comes last, and each one is counted against the file's `budget`. */
export function likelyCause(cross: ReadCross, due: Totals, gaps: Gap[], budget: { pairSearches: number }): Cause {
  if (gaps.every(({ contracts }) => contracts === 0)) return CAUSES.price;
  const got = reportedTotals(cross);
  if (got.unfilled < 0) return CAUSES.overfilled;
  if (areSameTotals(due, got)) return otherSharing(cross) ?? CAUSES.priority;
  const single = singleMisreading(cross.given, cross.checked, due, got);
  if (single) return causesUnder(cross.checked.settings)(single);
  if (gaps.every(({ contracts }) => contracts <= 0)) return CAUSES.underfilled;
  // Another way of sharing moves contracts only within the crowd and to or from the DPM.
  const sharing = got.customer === due.customer && got.firm === due.firm ? otherSharing(cross) : undefined;
  if (sharing) return sharing;
  const diagnosis = budget.pairSearches-- > 0 ? diagnose(cross.given, due, got) : undefined;
  return diagnosis ? causeOf(diagnosis.misreadings, cross.checked.settings) : CAUSES.unknown;
}

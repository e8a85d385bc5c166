import { prepareCase } from "../../allocation/cboe/case.ts";
import { areSameTotals, diagnose } from "../../allocation/cboe/misreadings/diagnose.ts";
import { type Method, MISREADINGS, type Misreading } from "../../allocation/cboe/misreadings/misreadings.ts";
import { runStages, STAGES } from "../../allocation/cboe/rulebook.ts";
import { partyOf, type Totals, totalsOf } from "../../allocation/outcome.ts";
import { SHARING_METHODS } from "../../allocation/sharing.ts";
import { sum } from "../../base/lists.ts";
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

function causeOf(misreadings: Misreading[]): Cause {
  return {
    id: misreadings.map(({ id }) => id).join("+"),
    name: misreadings.map(({ name }) => name).join("; "),
    correction: misreadings.map(({ correction }) => correction).join(" "),
  };
}

function reportedTotals({ parties, given: { order } }: ReadCross): Totals {
  const against = [...parties.values()].filter(({ side }) => side !== order.side);
  return totalsOf(
    order.quantity,
    against.map(({ role, fills }) => ({ party: partyOf(role), quantity: sum(fills, (fill) => fill.quantity) })),
  );
}

function otherSharing(cross: ReadCross): Cause | undefined {
  const { checked: situation } = cross;
  const method = SHARING_METHODS.find((crowdSharing) =>
    isReported(
      cross,
      runStages({ ...situation, settings: { ...situation.settings, crowdSharing } }, Object.values(STAGES)),
    ),
  );
  const correction = `In this class the crowd shares ${SHARED[situation.settings.crowdSharing]}.`;
  return method && { id: `shared-${method}`, name: `The crowd shared ${SHARED[method]}`, correction };
}

/** The first pass of the trainer's `diagnose`, without checking the case again for each misreading. */
function oneMisreading(
  { given, checked: situation }: ReadCross,
  due: Totals,
  got: Totals,
  suspects: Misreading[],
): Misreading | undefined {
  const right: Method = { situation: given, settings: situation.settings, override: {}, stages: Object.values(STAGES) };
  let nearest: Misreading | undefined;
  for (const misreading of suspects) {
    for (const way of misreading.ways) {
      const wrong = way(right);
      const read =
        wrong.situation === given && wrong.settings === right.settings
          ? undefined
          : prepareCase(wrong.situation, wrong.settings);
      if (read && !read.ok) continue;
      const facts = read?.value ?? situation;
      const { totals } = runStages(
        wrong.override === right.override ? facts : { ...facts, ...wrong.override },
        wrong.stages,
      );
      if (areSameTotals(totals, got)) return misreading;
      // One wrong figure is often taken from the crowd, with nothing else reworked.
      const { party } = misreading;
      if (!nearest && totals[party] === got[party] && totals[party] !== due[party]) {
        if (areSameTotals({ ...due, crowd: due.crowd + due[party] - totals[party], [party]: totals[party] }, got))
          nearest = misreading;
      }
    }
  }
  return nearest;
}

/** `budget` is spent as the slow search is used. */
export function likelyCause(cross: ReadCross, due: Totals, gaps: Gap[], budget: { pairSearches: number }): Cause {
  if (gaps.every(({ contracts }) => contracts === 0)) return CAUSES.price;
  const got = reportedTotals(cross);
  if (got.unfilled < 0) return CAUSES.overfilled;
  if (areSameTotals(due, got)) return otherSharing(cross) ?? CAUSES.priority;
  // A misreading seldom leaves its own party's figure right, so those that would have to are tried last.
  const isSuspect = ({ party }: Misreading): boolean => got[party] !== due[party];
  const single =
    oneMisreading(cross, due, got, MISREADINGS.filter(isSuspect)) ??
    oneMisreading(
      cross,
      due,
      got,
      MISREADINGS.filter((each) => !isSuspect(each)),
    );
  if (single) return causeOf([single]);
  if (gaps.every(({ contracts }) => contracts <= 0)) return CAUSES.underfilled;
  const sharing = otherSharing(cross);
  if (sharing) return sharing;
  const diagnosis = budget.pairSearches-- > 0 ? diagnose(cross.given, due, got) : undefined;
  return diagnosis ? causeOf(diagnosis.misreadings) : CAUSES.unknown;
}

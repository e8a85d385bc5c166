import { isSame } from "../../base/canonical.ts";
import { pairUp } from "../../base/lists.ts";
import { type Cross, tradeOf } from "../../cross/model/state.ts";
import type { CrossRecord, Entry } from "../../cross/record/record.ts";
import { statesOf } from "../timeline.ts";
import { type Booking, bookingsOf } from "./bookings.ts";

// A report depends only on the entries up to the one that caused it. So a longer record gives the same reports, and then more.

export type Report = {
  action: "new" | "replace" | "cancel";
  id: string;
  tradeId: string;
  /** The report that this one replaces or cancels. */
  refersTo?: string;
  /** A cancel repeats the booking that it takes back. */
  booking: Booking;
  cause: Entry;
  /** False for the reports that first tell of a trade. */
  isCorrection: boolean;
};

/** The reports that one entry sends about a trade, and those that are then neither replaced nor cancelled. */
type Revision = { sent: Report[]; standing: Report[] };

function firstReports(tradeId: string, bookings: Booking[], cause: Entry): Revision {
  const sent = bookings.map(
    (booking): Report => ({
      action: "new",
      id: `${tradeId}-${booking.place}`,
      tradeId,
      booking,
      cause,
      isCorrection: false,
    }),
  );
  return { sent, standing: sent };
}

function saysTheSame(one: Booking, other: Booking): boolean {
  return isSame([one.terms, one.principals], [other.terms, other.principals]);
}

/** A party's report is replaced if its terms change. Contracts that go to another party are a cancel and a new report. */
function corrections(tradeId: string, before: Report[], bookings: Booking[], cause: Entry): Revision {
  const pairs = pairUp(before, bookings, [
    ({ booking: was }, is) => was.between === is.between && was.price === is.price,
    ({ booking: was }, is) => was.between === is.between,
  ]);
  const sent: Report[] = [];
  const standing: Report[] = [];
  function send(action: Report["action"], booking: Booking, refersTo?: string): Report {
    const id = `${tradeId}-e${cause.sequence}-${sent.length + 1}`;
    const report = { action, id, tradeId, refersTo, booking, cause, isCorrection: true };
    sent.push(report);
    return report;
  }
  for (const [was, is] of pairs) if (was && !is) send("cancel", was.booking, was.id);
  for (const [was, is] of pairs) {
    if (!is) continue;
    standing.push(was && saysTheSame(was.booking, is) ? was : send(was ? "replace" : "new", is, was?.id));
  }
  return { sent, standing };
}

/** Every report that a record has given rise to, in the order of its entries. */
export function reportHistory({ id, entries }: CrossRecord): Report[] {
  const reports: Report[] = [];
  const standingByRound = new Map<number, Report[]>();
  let before: Cross | undefined;
  for (const [index, cross] of statesOf(entries).entries()) {
    const cause = entries[index];
    // A floor gives a new number to a ticket that is handed in.
    const mayDiffer = cross.trades !== before?.trades || cross.number !== before.number;
    before = cross;
    if (!cause || !mayDiffer) continue;
    // Undo can take a trade out of the record's state altogether.
    for (const round of new Set([...standingByRound.keys(), ...cross.trades.map((trade) => trade.round.number)])) {
      const tradeId = `${id}-${round}`;
      const trade = tradeOf(cross, round);
      const bookings = trade ? bookingsOf(id, cross, trade) : [];
      const earlier = standingByRound.get(round);
      const { sent, standing } = earlier
        ? corrections(tradeId, earlier, bookings, cause)
        : firstReports(tradeId, bookings, cause);
      reports.push(...sent);
      standingByRound.set(round, standing);
    }
  }
  return reports;
}

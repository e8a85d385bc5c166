import { allocateChecked } from "../../allocation/cboe/rulebook.ts";
import { partyOf } from "../../allocation/outcome.ts";
import { accept, type Result, refuse } from "../../base/result.ts";
import { rootOf } from "../../market/legs.ts";
import { type AuditOptions, openAudit } from "../audit/audit.ts";
import { unguarded } from "../audit/cells/formula.ts";
import { BETWEEN_LEGS, orderInWords } from "../audit/describe.ts";
import type { ReadCross } from "../audit/read-cross.ts";
import type { Audited } from "../audit/verdict.ts";
import { type Dates, isWithin } from "../export/dates.ts";
import { FINDING_NAMES } from "../findings/finding.ts";
import { emptyPage, type FactsPage, type TradeFacts, tooMany } from "./facts.ts";
import { type Lot, measure } from "./stakes.ts";

type Judged = Exclude<Audited, { verdict: "unreadable" }>;
type Measured = ReturnType<typeof measure> & { firm: string };

function measured({ checked, given, parties, multiplier }: ReadCross): Measured {
  const { side } = given.order;
  const all = [...parties.values()];
  const traded = all.flatMap(({ name, role, fills, side: own }) =>
    fills.map((fill): Lot => ({ ...fill, id: name.shown, party: partyOf(role), isFromContra: own === side })),
  );
  const due = allocateChecked(checked);
  const named = (lot: Lot): Lot => ({ ...lot, id: parties.get(lot.id)?.name.shown ?? lot.id });
  const contra = all.find(({ role }) => role === "firm")?.name.shown;
  return {
    // Only a facilitation's contra order is the originating firm's own.
    firm: given.contra.kind === "facilitation" ? (contra ?? "") : "",
    ...measure({
      side,
      multiplier,
      market: given.market,
      contra: given.contra.kind === "none" ? undefined : contra,
      due: due.ok
        ? {
            ...due,
            lots: [...due.fills, ...due.contraFills.map((fill) => ({ ...fill, isFromContra: true }))].map(named),
          }
        : undefined,
      traded,
      standing: traded,
      present: all.map(({ name, role }) => ({ id: name.shown, party: partyOf(role) })),
    }),
  };
}

/** A cross that was not as due is counted under that, and again under its likely cause. */
function findingsOf(cross: Judged): TradeFacts["findings"] {
  if (cross.verdict === "matches") return [];
  const names = cross.verdict === "barred" ? ["Barred by the rule"] : [FINDING_NAMES.differs, cross.cause.name];
  return names.map((name) => ({ name, isFault: true, isSettled: cross.status !== undefined }));
}

function factsOf(cross: Judged, read: ReadCross): TradeFacts {
  const { row, date: day, time, symbol } = cross;
  return {
    row,
    name: cross.cross,
    day,
    time,
    order: orderInWords(cross),
    class: rootOf(symbol.split(BETWEEN_LEGS).map((leg) => ({ symbol: leg }))),
    broker: read.broker && unguarded(read.broker),
    ...measured(read),
    findings: findingsOf(cross),
    register: [],
  };
}

const CROSSES_PER_PAGE = 1000;

/**
 * Audits a file, and hands over the facts of its crosses on these dates, each as it was made. The answer is what the
 * audit has to say of the file as a whole.
 */
export async function readFileFacts(
  bytes: Uint8Array,
  options: AuditOptions,
  dates: Dates,
  onPage: (page: FactsPage, total: number) => void,
): Promise<Result<string[]>> {
  const audit = await openAudit(bytes, options);
  if (!audit.ok) return audit;
  const { layout, count, verdicts, notices } = audit.value;
  if (layout.problem) return refuse("unreadable", layout.problem);
  let page = emptyPage();
  let found = 0;
  const readings: ReadCross[] = [];
  for (const cross of verdicts((read) => readings.push(read))) {
    const read = readings.splice(0).at(-1);
    if (cross.date === undefined || isWithin(dates, cross.date)) {
      const overLimit = tooMany(++found);
      if (overLimit) return overLimit;
      if (cross.verdict === "unreadable") page.unreadable++;
      else if (read) page.trades.push(factsOf(cross, read));
    }
    if (++page.read < CROSSES_PER_PAGE) continue;
    onPage(page, count);
    page = emptyPage();
  }
  onPage(page, count);
  return accept(notices.map(({ message }) => message));
}

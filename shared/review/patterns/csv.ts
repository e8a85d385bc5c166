import { PARTIES, type Party } from "../../allocation/outcome.ts";
import { capitalized } from "../../base/text.ts";
import { decimal } from "../../market/decimal.ts";
import { exchangeDay, formatTime } from "../../market/exchange-time.ts";
import { type Cell, type Column, csvOf, linesOf } from "../export/csv-table.ts";
import type { TradeFacts } from "./facts.ts";
import { Figures, type Flow, type Ledger, median, percentOf, volumeOf } from "./figures.ts";
import { DIMENSIONS } from "./groups.ts";
import type { Group, Patterns } from "./patterns.ts";
import { ACT_NAMES, type RegisterLine } from "./register.ts";

/** A file tells nothing of the time given or rulings. */
export type Source = "records" | "file";
export const NOT_IN_FILE = "Not in the file";

function nameOfParty(party: Party): string {
  return party === "dpm" ? "DPM" : capitalized(party);
}

function ofRecords<Row>(source: Source, columns: Column<Row>[]): Column<Row>[] {
  return source === "records" ? columns : columns.map(([title]) => [title, () => NOT_IN_FILE]);
}

function through<Row, Part>(partOf: (row: Row) => Part, columns: Column<Part>[]): Column<Row>[] {
  return columns.map(([title, cell]) => [title, (row) => cell(partOf(row))]);
}

function flowColumns(gained: string, lost: string, cause: string): Column<Flow>[] {
  return [
    [`Contracts ${gained}`, (flow) => flow.gained.contracts],
    [`Dollars ${gained}`, (flow) => flow.gained.dollars],
    [`Contracts ${lost}`, (flow) => flow.lost.contracts],
    [`Dollars ${lost}`, (flow) => flow.lost.dollars],
    [`Gained on Price ${cause}`, (flow) => flow.gainedOnPrice],
    [`Lost on Price ${cause}`, (flow) => flow.lostOnPrice],
  ];
}

function ledgerColumns(source: Source): Column<Ledger>[] {
  const moved = flowColumns("Given by Rulings", "Taken by Rulings", "by Rulings");
  return [
    ...through((ledger: Ledger) => ledger.off, flowColumns("Over", "Short", "as Traded")),
    ...through((ledger: Ledger) => ledger.moved, ofRecords(source, moved)),
  ];
}

function secondsOf({ givenMilliseconds }: Figures): Cell {
  const middle = median(givenMilliseconds);
  return middle === undefined ? undefined : decimal(middle).div(1000);
}

function figureColumns(source: Source): Column<Figures>[] {
  const percent = (part: number, whole: number): Cell =>
    whole ? percentOf(part, whole).toDecimalPlaces(2) : undefined;
  return [
    ["Contracts", volumeOf],
    ...PARTIES.map((party): Column<Figures> => [`As ${nameOfParty(party)}`, ({ volume }) => volume[party]]),
    ["Traded against a Guarantee", ({ share }) => share.traded],
    ["Firm Took", ({ share }) => (share.traded ? share.took : undefined)],
    ["Firm Guarantee", ({ share }) => (share.traded ? share.guarantee : undefined)],
    ["Firm Took %", ({ share }) => percent(share.took, share.traded)],
    ["Firm Guarantee %", ({ share }) => percent(share.guarantee, share.traded)],
    ["Improvement Dollars", ({ improvement }) => (improvement.priced ? improvement.dollars : undefined)],
    ...ofRecords<Figures>(source, [["Seconds Given to Crowd", secondsOf]]),
    ...through((figures: Figures) => figures.ledger, ledgerColumns(source)),
  ];
}

/** The total, and then every broker, firm, member, class, period and band of time, with a column for each finding. */
export function figuresCsv({ total, by, unit, periods, bands }: Patterns, source: Source): string {
  const lists: [string, Pick<Group, "name" | "figures">[]][] = [
    ["All", [{ name: "", figures: total }]],
    ...DIMENSIONS.map((dimension): [string, Group[]] => [capitalized(dimension), by[dimension]]),
    [capitalized(unit), periods.map(({ key, figures }) => ({ name: key.replace(/T(\d\d)/, " $1:00"), figures }))],
    ["Time given", source === "records" ? bands : []],
  ];
  const rows = lists.flatMap(([kind, groups]) => groups.map((group) => ({ kind, ...group })));
  const figures: Column<Figures>[] = [
    ["Crosses", ({ crosses }) => crosses],
    ...figureColumns(source),
    ["Crosses Improved", ({ improvement }) => improvement.improved],
    ["Crosses with a Fault", ({ faults }) => faults],
    ...[...total.findings.keys()]
      .sort()
      .map((name): Column<Figures> => [`Finding: ${name}`, ({ findings }) => findings.get(name)?.crosses ?? 0]),
  ];
  type Row = (typeof rows)[number];
  return csvOf<Row>(
    [["By", ({ kind }) => kind], ["Name", ({ name }) => name], ...through((row: Row) => row.figures, figures)],
    rows,
  );
}

export function accountsCsv({ accounts }: Patterns, source: Source): string {
  type Row = (typeof accounts)[number];
  return csvOf<Row>(
    [
      ["Party", ({ name }) => name],
      ["Role", ({ party }) => nameOfParty(party)],
      ...through((row: Row) => row.ledger, ledgerColumns(source)),
    ],
    accounts,
  );
}

function tradeColumns(): Column<TradeFacts>[] {
  return [
    ["Cross", ({ name }) => name],
    ["Date", ({ day }) => day],
    ["Time", ({ time }) => time],
    ["Order", ({ order }) => order],
    ["Class", (trade) => trade.class],
    ["Broker", ({ broker }) => broker ?? NOT_IN_FILE],
    ["Firm", ({ firm }) => firm],
  ];
}

const CROSSES_PER_STEP = 500;

/** The list may be long, so it awaits `pause` now and then. */
export async function crossesCsv(
  trades: readonly TradeFacts[],
  source: Source,
  pause?: () => Promise<void>,
): Promise<string> {
  type Row = { trade: TradeFacts; figures: Figures };
  const columns: Column<Row>[] = [
    ...through((row: Row) => row.trade, tradeColumns()),
    ...through((row: Row) => row.figures, figureColumns(source)),
    [
      "Findings",
      ({ trade }) => trade.findings.map(({ name, isSettled }) => (isSettled ? `${name} (settled)` : name)).join(" | "),
    ],
  ];
  let csv = csvOf(columns, []);
  for (let from = 0; from < trades.length; from += CROSSES_PER_STEP) {
    const rows = trades
      .slice(from, from + CROSSES_PER_STEP)
      .map((trade) => ({ trade, figures: new Figures().add(trade) }));
    csv += linesOf(columns, rows);
    await pause?.();
  }
  return csv;
}

export function registerCsv(register: readonly RegisterLine[]): string {
  const yesOrNo = (isSo: boolean): string => (isSo ? "Yes" : "No");
  return csvOf<RegisterLine>(
    [
      ["Entry Date", ({ at }) => exchangeDay(at)],
      ["Entry Time", ({ at }) => formatTime(at)],
      ["Entry", ({ act }) => ACT_NAMES[act]],
      ["Official", ({ official }) => official],
      ["Effect", ({ effect }) => effect],
      ["Reasons", ({ reasons }) => reasons],
      ["Reversed Since", ({ isReversed }) => yesOrNo(isReversed)],
      ["Dispute", ({ dispute }) => dispute],
      ["Opened By", ({ by }) => by],
      ["Own Motion", ({ isOwnMotion }) => yesOrNo(isOwnMotion)],
      ["Question", ({ question }) => capitalized(question)],
      ["Claim", ({ claim }) => claim],
      ...through((line: RegisterLine) => line.trade, tradeColumns()),
    ],
    register,
  );
}

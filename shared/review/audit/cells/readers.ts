import { MIN_ELIGIBLE_SIZE } from "../../../allocation/cboe/case.ts";
import { memoizeText } from "../../../base/memoize.ts";
import { accept, allOf, mapResult, type Result, refuse } from "../../../base/result.ts";
import { quoted, tidy } from "../../../base/text.ts";
import { type Day, formatDay } from "../../../market/calendar.ts";
import type { Price } from "../../../market/decimal.ts";
import { MAX_LEGS } from "../../../market/legs.ts";
import { MAX_CONTRACTS } from "../../../market/quantity.ts";
import { symbolOf } from "../../../market/series.ts";
import type { Side } from "../../../market/side.ts";
import { parseRoot } from "../../../notation/instrument.ts";
import { parseSeries } from "../../../notation/parse-order.ts";
import { parseQuantity, parseThreePercents } from "../../../notation/parse-quantity.ts";
import { BETWEEN_LEGS } from "../describe.ts";
import type { Column } from "../file/columns.ts";
import type { Layout } from "../file/layout.ts";
import type { Table } from "../rows/table.ts";
import { type Reader, WORDS } from "./choices.ts";
import { type DateStyle, orderOfDates, readDate } from "./dates.ts";
import { spreadsheetError } from "./errors.ts";
import { unguarded } from "./formula.ts";
import { hasDecimalCommas, readCount, readPrice, readSignedCount } from "./numbers.ts";
import { readDay, readTime, readTimeInDate, type WrittenTime } from "./times.ts";
import { zoneInTitle } from "./zones.ts";

/** `expiry` is the earliest of the legs'. */
type Instrument = { symbol: string; root: string; legs: number; expiry: Day | undefined };
export type Name = { shown: string; key: string };
/** Undefined for an empty cell. */
export type CellReader<Value> = (text: string) => Result<Value> | undefined;

type WordReaders = { [Kind in keyof typeof WORDS]: (text: string) => ReturnType<(typeof WORDS)[Kind]> | undefined };
export type Readers = Record<
  "count" | "signedQuantity" | "signedCount" | "sequence" | "percent" | "multiplier" | "eligibleSize",
  CellReader<number>
> & {
  words: WordReaders;
  name: CellReader<Name>;
  day: CellReader<Day>;
  time: CellReader<WrittenTime | undefined>;
  timeInDate: CellReader<WrittenTime | undefined>;
  ratios: CellReader<number[]>;
  rates: CellReader<number[]>;
  price: Record<Side, CellReader<Price>>;
  /** Null for an order at the market. */
  limit: Record<Side, CellReader<Price | null>>;
  instrumentOn: (day: Day) => CellReader<Instrument>;
};

const PRICES: readonly Column[] = ["bid", "offer", "price", "partyPrice", "fillPrice", "limit", "dpmBid", "dpmOffer"];
const MAX_CACHED = 50_000;

/** A file repeats a few spellings many times over, so each is read once. */
export function cached<Value>(work: (text: string) => Value): (text: string) => Value {
  return memoizeText(MAX_CACHED, work);
}

/** Without the wrapping that keeps a spreadsheet from changing a value: ="0012", or quotes after a space. */
export function cleaned(cell: string): string {
  if (/^[\w./-]{1,100}$/.test(cell)) return cell;
  return tidy(unguarded(cell.replace(/^(?:=| +)"([^"]*)" *$/, "$1")).replaceAll("\0", ""));
}

/** Makes a reader take raw cells: it cleans each one, passes over an empty one, and reads each spelling once. */
function ofCells<Value>(read: Reader<Value>): CellReader<Value> {
  const known = cached((cell) => {
    const text = cleaned(cell);
    // Cache a copy: if objects made by `accept` live long, V8 allocates all later ones in old space, which is slow.
    return text === "" ? undefined : { ...(spreadsheetError(text) ?? read(text)) };
  });
  let lastCell = "";
  let last: Result<Value> | undefined;
  return (cell) => {
    if (cell !== lastCell) {
      lastCell = cell;
      last = cell === "" ? undefined : known(cell);
    }
    return last;
  };
}

function readInstrument(text: string, day: Day): Result<Instrument> {
  const parts = text.split("&");
  const legs = parts.map((part): Result<{ symbol: string; root: string; expiry?: Day }> => {
    const stock = parts.length > 1 ? parseRoot(part) : undefined;
    if (stock?.ok) return accept({ symbol: stock.value, root: stock.value });
    return mapResult(parseSeries(part, day), (series) => ({
      symbol: symbolOf(series),
      root: series.root,
      expiry: series.expiry,
    }));
  });
  return mapResult(allOf(legs), (read) => ({
    symbol: read.map(({ symbol }) => symbol).join(BETWEEN_LEGS),
    root: read[0]?.root ?? "",
    legs: read.length,
    expiry: read.flatMap(({ expiry }) => expiry ?? []).sort()[0],
  }));
}

function unlessExpired(read: Result<Instrument> | undefined, day: Day): Result<Instrument> | undefined {
  if (!read?.ok || !read.value.expiry || read.value.expiry >= day) return read;
  const what = read.value.legs > 1 ? "A leg" : "This series";
  const dates = `${formatDay(read.value.expiry)}, before the trade on ${formatDay(day)}`;
  return refuse("expired", `${what} expired on ${dates}. Check the symbol and the date.`);
}

function readRatios(text: string): Result<number[]> {
  const ratios = allOf(text.split(/[x×:]/i).map((part) => parseQuantity(part)));
  if (ratios.ok && ratios.value.length <= MAX_LEGS) return ratios;
  return refuse("not-ratios", `${quoted(text)} is not a list of up to ${MAX_LEGS} ratios, like 1x2x1.`);
}

/** Readers for one file. Its decimal mark and its order of dates are settled from all of its rows. */
export function readersFor({ columns }: Table, { header, mapping }: Layout, chosen: DateStyle): Readers {
  const spellingsIn = (column: Column): string[] => columns[mapping[column] ?? -1]?.spellings ?? [];
  const isCommaDecimal = hasDecimalCommas(PRICES.flatMap(spellingsIn));
  const style = { ...chosen, order: chosen.order ?? orderOfDates(spellingsIn("date")) };
  const dates = cached((text) => ({ ...readDate(text, style) }));
  const [inDate, inTime] = [mapping.date, mapping.time].map((index = -1) => zoneInTitle(header[index] ?? ""));
  const [dateStyle, timeStyle] = [
    { readDate: dates, zone: inDate },
    { readDate: dates, zone: inTime },
  ];
  const signed = (least: number): CellReader<number> =>
    ofCells((text) => readSignedCount(text, least, MAX_CONTRACTS, isCommaDecimal));
  const whole = (least: number, most: number): CellReader<number> =>
    ofCells((text) => readCount(text, least, most, isCommaDecimal));
  const price = (side: Side): CellReader<Price> => ofCells((text) => readPrice(text, side, isCommaDecimal));
  const limit = (side: Side): CellReader<Price | null> =>
    ofCells<Price | null>((text) =>
      /^(?:mkt|market)$/i.test(text) ? accept(null) : readPrice(text, side, isCommaDecimal),
    );
  // Only a series written without its year depends on the day.
  const dated = ofCells((text) =>
    accept(/\d{6}[CP]\d/i.test(text) && !text.includes("&") ? readInstrument(text, "2000-01-01") : undefined),
  );
  return {
    words: Object.fromEntries(
      Object.entries(WORDS).map(([kind, read]) => [kind, ofCells<string>(read)]),
    ) as WordReaders,
    signedQuantity: signed(1),
    signedCount: signed(0),
    count: whole(0, MAX_CONTRACTS),
    sequence: whole(0, Number.MAX_SAFE_INTEGER),
    multiplier: whole(1, 10_000),
    eligibleSize: whole(MIN_ELIGIBLE_SIZE, Number.MAX_SAFE_INTEGER),
    percent: ofCells((text) => readCount(text.replace(/ ?%$/, ""), 0, 100, isCommaDecimal)),
    name: ofCells((shown) => accept({ shown, key: shown.toUpperCase() })),
    day: ofCells((text) => readDay(text, dateStyle)),
    time: ofCells((text) => readTime(text, timeStyle)),
    timeInDate: ofCells((text) => readTimeInDate(text, dateStyle)),
    ratios: ofCells(readRatios),
    rates: ofCells(parseThreePercents),
    price: { buy: price("buy"), sell: price("sell") },
    limit: { buy: limit("buy"), sell: limit("sell") },
    instrumentOn: cached((day) => {
      const undated = ofCells((text) => readInstrument(text, day));
      return (cell) => {
        const known = dated(cell);
        return unlessExpired((known?.ok && known.value) || undated(cell), day);
      };
    }),
  };
}

import { accept, mapResult, type Result, refuse } from "../base/result.ts";
import { tidy } from "../base/text.ts";
import { type Day, isDay } from "../market/calendar.ts";
import type { Leg } from "../market/legs.ts";
import { productOf } from "../market/products.ts";
import { type Series, seriesOf } from "../market/series.ts";
import { type Goal, readLine } from "./grammar.ts";
import { type Calendar, parseRoot } from "./instrument.ts";
import type { Order } from "./order-terms.ts";

// The readers of typed orders. All use the one grammar, and differ only in which words they allow.

/** Each root on the calendar that the product table gives it. */
export function listedCalendar(today: Day): Calendar {
  return { today, calendarOf: (root) => productOf(root).calendar };
}

function parse(typed: string, goal: Goal, calendar: Calendar): Result<Partial<Order>> {
  if (!isDay(calendar.today)) return refuse("invalid", "Today's date must be a real day, written YYYY-MM-DD.", "today");
  const { order, problem } = readLine(typed, goal, calendar);
  return problem ? refuse(goal === "order" ? "not-a-ticket" : "not-a-series", problem) : accept(order);
}

/** Reads a whole order from one line, such as "B 1000 XYZ SEP 80 C @ 5 1/4" or "SPY Jan 600p 2500x 4.33 bid". */
export function parseOrder(typed: string, today: Day): Result<Order> {
  // A reading with no problem has every part.
  return parse(typed, "order", listedCalendar(today)) as Result<Order>;
}

/** Reads one series or a package, such as "XYZ SEP 80/85 CS". */
export function parseLegs(typed: string, calendar: Calendar): Result<Leg[]> {
  return mapResult(parse(typed, "legs", calendar), ({ legs = [] }) => legs);
}

function parseSymbol(typed: string, calendar: Calendar): Result<string> {
  return mapResult(parse(typed, "series", calendar), ({ legs }) => legs?.[0]?.symbol ?? "");
}

/** Reads an option symbol, or a series in words such as "XYZ SEP 80 C". */
export function parseSeries(typed: string, today: Day): Result<Series> {
  return mapResult(parseSymbol(typed, listedCalendar(today)), seriesOf);
}

/** One leg's symbol: a series, or a root for its stock. */
export function parseLegSymbol(typed: string, calendar: Calendar): Result<string> {
  const root = parseRoot(tidy(typed).replace(/ (stock|shares)$/i, ""));
  return root.ok ? root : parseSymbol(typed, calendar);
}

import { accept, mapResult, type Result, refuse } from "../base/result.ts";
import { quoted, tidy } from "../base/text.ts";
import type { Day } from "../market/calendar.ts";
import { decimal } from "../market/decimal.ts";
import { commonDivisor, type Leg, optionsIn, SHARES_PER_CONTRACT, validateLegs } from "../market/legs.ts";
import { symbolOf } from "../market/series.ts";
import { parseRoot, parseSeries } from "./parse-series.ts";

/** A leg of a shape: how many its buyer buys (or sells, if negative), of which strike, lowest first. */
type Part = [count: number, strike: number, right: "C" | "P"];
export type Shape = { name: string; words: string[]; parts: Part[]; shares?: number };

/** The strategies that have a shorthand. They are also the ticket's templates. */
export const SHAPES: Shape[] = [
  {
    name: "Call spread",
    words: ["CS", "CALL SPREAD"],
    parts: [
      [1, 0, "C"],
      [-1, 1, "C"],
    ],
  },
  {
    name: "Put spread",
    words: ["PS", "PUT SPREAD"],
    parts: [
      [1, 1, "P"],
      [-1, 0, "P"],
    ],
  },
  {
    name: "Straddle",
    words: ["STRADDLE", "STRD"],
    parts: [
      [1, 0, "C"],
      [1, 0, "P"],
    ],
  },
  {
    name: "Strangle",
    words: ["STRANGLE", "STRG"],
    parts: [
      [1, 0, "P"],
      [1, 1, "C"],
    ],
  },
  {
    name: "Combination",
    words: ["COMBO", "COMBINATION"],
    parts: [
      [1, 0, "C"],
      [-1, 0, "P"],
    ],
  },
  {
    name: "Collar",
    words: ["COLLAR"],
    parts: [
      [1, 0, "P"],
      [-1, 1, "C"],
    ],
  },
  {
    name: "Call ratio, 1 by 2",
    words: ["CALL RATIO"],
    parts: [
      [1, 0, "C"],
      [-2, 1, "C"],
    ],
  },
  {
    name: "Put ratio, 1 by 2",
    words: ["PUT RATIO"],
    parts: [
      [1, 1, "P"],
      [-2, 0, "P"],
    ],
  },
  {
    name: "Call butterfly",
    words: ["CF", "CALL FLY", "CALL BUTTERFLY", "FLY", "BUTTERFLY"],
    parts: [
      [1, 0, "C"],
      [-2, 1, "C"],
      [1, 2, "C"],
    ],
  },
  {
    name: "Put butterfly",
    words: ["PF", "PUT FLY", "PUT BUTTERFLY"],
    parts: [
      [1, 2, "P"],
      [-2, 1, "P"],
      [1, 0, "P"],
    ],
  },
  {
    name: "Call condor",
    words: ["CONDOR", "CALL CONDOR"],
    parts: [
      [1, 0, "C"],
      [-1, 1, "C"],
      [-1, 2, "C"],
      [1, 3, "C"],
    ],
  },
  {
    name: "Box",
    words: ["BOX"],
    parts: [
      [1, 0, "C"],
      [-1, 0, "P"],
      [-1, 1, "C"],
      [1, 1, "P"],
    ],
  },
  { name: "Buy-write", words: ["BW", "BUY-WRITE", "BUY WRITE"], parts: [[-1, 0, "C"]], shares: SHARES_PER_CONTRACT },
];

const STRATEGY = new RegExp(
  String.raw`^(.+?) (\$?[\d.]+(?: ?[/-] ?\$?[\d.]+)*) ?(?:([1-9]\d?) ?[X×] ?([1-9]\d?) )?(${SHAPES.flatMap(({ words }) => words).join("|")})S?$`,
);
const CALENDAR = /^(.+) ([A-Z]{3,9}) ?\/ ?([A-Z]{3,9}) (.+)$/;

export function strikesIn({ parts }: Shape): number {
  return Math.max(...parts.map(([, strike]) => strike)) + 1;
}

function legOf(series: string, count: number, today: Day): Result<Leg> {
  return mapResult(parseSeries(series, today), (read) => ({
    symbol: symbolOf(read),
    side: count > 0 ? "buy" : "sell",
    ratio: Math.abs(count),
  }));
}

function together(results: Result<Leg>[]): Result<Leg[]> {
  const legs = results.flatMap((leg) => (leg.ok ? [leg.value] : []));
  return results.find((leg) => !leg.ok) ?? validateLegs(legs) ?? accept(legs);
}

/** `head` is a root and an expiry. `ratio` replaces a two-legged shape's counts. */
export function legsOfShape(
  shape: Shape,
  head: string,
  strikes: string[],
  today: Day,
  ratio?: number[],
): Result<Leg[]> {
  const needed = strikesIn(shape);
  if (strikes.length !== needed) {
    const example = ["75", "80", "85", "90"].slice(0, needed).join("/");
    return refuse(
      "not-a-series",
      `A ${shape.name.toLowerCase()} has ${needed === 1 ? "one strike" : `${needed} strikes`}, like ${example}.`,
    );
  }
  if (ratio && (shape.parts.length !== 2 || commonDivisor(ratio) > 1)) {
    return refuse("not-a-series", "A ratio goes with two option legs, in its lowest terms, like 80/85 1x2 CS.");
  }
  const malformed = strikes.find((strike) => !/^(\d+\.?\d*|\.\d+)$/.test(strike));
  if (malformed) return refuse("not-a-series", `${quoted(malformed)} is not a strike.`);
  const rising = strikes.toSorted((a, b) => decimal(a).cmp(b));
  if (new Set(rising.map((strike) => decimal(strike).toFixed())).size < needed)
    return refuse("not-a-series", "Two of the strikes are the same.");
  const legs = together(
    shape.parts.map(([count, strike, right], index) =>
      legOf(
        `${head} ${rising[strike]} ${right}`,
        (count * (ratio?.[index] ?? 1)) / (ratio ? Math.abs(count) : 1),
        today,
      ),
    ),
  );
  const { shares } = shape;
  return mapResult(legs, (options) =>
    shares ? [{ symbol: optionsIn(options)[0]?.root ?? "", side: "buy", ratio: shares }, ...options] : options,
  );
}

/** Reads one series, a calendar such as "XYZ SEP/DEC 80 C", or a strategy such as "XYZ SEP 80/85 CS". */
export function parseLegs(typed: string, today: Day): Result<Leg[]> {
  const text = tidy(typed).toUpperCase();
  const [, head = "", strikes = "", first, second, word = ""] = STRATEGY.exec(text) ?? [];
  const shape = SHAPES.find(({ words }) => words.includes(word));
  if (shape)
    return legsOfShape(
      shape,
      head,
      strikes.replaceAll("$", "").split(/ ?[/-] ?/),
      today,
      first ? [Number(first), Number(second)] : undefined,
    );
  const [, root, near, far, rest] = CALENDAR.exec(text) ?? [];
  if (root) {
    // Its buyer buys the farther month, whichever is typed first.
    const months = together([near, far].map((month) => legOf(`${root} ${month} ${rest}`, 1, today)));
    return mapResult(months, (legs) =>
      legs
        .toSorted((a, b) => b.symbol.localeCompare(a.symbol))
        .map((leg, index) => ({ ...leg, side: index ? "sell" : "buy" })),
    );
  }
  if (/ [\d.]+\/[\d./]+( |$)/.test(text) && !/\d+\/\d+\/\d+ \S+ ?[CP]|\d \d+\/\d+ ?[CP]/.test(text)) {
    return refuse(
      "not-a-series",
      `${quoted(text)} needs a strategy after its strikes, such as CS, PS, strangle or collar.`,
    );
  }
  return together([legOf(text, 1, today)]);
}

/** One leg's symbol: a series, or a root for its stock. */
export function parseLegSymbol(typed: string, today: Day): Result<string> {
  const root = parseRoot(tidy(typed).replace(/ (stock|shares)$/i, ""));
  return root.ok ? root : mapResult(parseSeries(typed, today), symbolOf);
}

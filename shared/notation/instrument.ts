import { accept, allOf, mapResult, type Result, refuse } from "../base/result.ts";
import { capitalized, quoted, tidy } from "../base/text.ts";
import type { Day, ExpiryCalendar } from "../market/calendar.ts";
import { type Decimal, decimal } from "../market/decimal.ts";
import type { Leg } from "../market/legs.ts";
import { type Right, ROOT, symbolOf } from "../market/series.ts";
import { daysMeant, type TypedExpiry } from "./expiry.ts";
import {
  expiriesIn,
  legsOfShape,
  mayHaveTwoExpiries,
  type PackageTerms,
  rightsIn,
  SHAPES,
  type Shape,
  strikesIn,
} from "./packages.ts";
import { parsePrice } from "./parse-price.ts";
import type { Token } from "./tokens.ts";

/** What a line is read against. */
export type Calendar = { today: Day; calendarOf: (root: string) => ExpiryCalendar };

/** A series or a package. `text` spells it so that it reads only this way. */
export type Instrument = { legs: Leg[]; text: string };

/** The words of one reading that say what is traded. */
export type InstrumentWords = {
  root?: string;
  expiries: TypedExpiry[];
  strikes: string[];
  rights: Right[];
  ratio?: number[];
  over?: Right;
  shape?: Shape;
  /** The parts that were not typed, such as "an expiry". */
  missing: string[];
  /** Why the parts that were typed make no instrument together. */
  misfit?: string;
  /** Two strikes and a right, with no strategy. It may be a spread, but Outcry does not guess. */
  isUnnamedSpread?: boolean;
};

/** BRK.B, BRK/B and BRK B are all BRKB. */
export function parseRoot(typed: string): Result<string> {
  const text = tidy(typed).toUpperCase();
  const root = text.replace(/[./ -](?=[A-Z]$)/, "");
  if (ROOT.test(root)) return accept(root);
  const advice = "A symbol is up to six letters and digits, like XYZ.";
  return refuse(
    "not-a-series",
    text === "" ? "Enter a symbol, like XYZ." : `${quoted(text)} is not a symbol. ${advice}`,
  );
}

function parseStrike(text: string): Result<Decimal> {
  const strike = parsePrice(/^[1-9]\d?,\d{3}$/.test(text) ? text.replace(",", "") : text);
  if (!strike.ok) return refuse("not-a-series", `${quoted(text)} is not a strike.`);
  const isListable = strike.value.gt(0) && strike.value.lt(100_000) && strike.value.decimalPlaces() <= 3;
  return isListable
    ? strike
    : refuse("not-a-series", "A strike is above zero and under 100,000, with at most three decimals.");
}

/** An option symbol's strike is eight digits of thousandths. Brokers' short forms give it in dollars, or after "US." in thousandths. */
function compactWords({ text, root = "", compact = "" }: Token): InstrumentWords {
  const [, century = "", year, month = "", date, right, digits = ""] =
    /^(20)?(\d\d)(\d\d)(\d\d)([CP])(.+)$/.exec(compact) ?? [];
  const hasCountry = /^US\../.test(root);
  const isPadded = !hasCountry && /^(0\d+|\d{6,})$/.test(digits);
  const strike = isPadded || hasCountry ? decimal(digits).div(1000).toFixed() : digits;
  return {
    root: hasCountry ? root.slice(3) : root,
    expiries: [{ text: `${century}${year}${month}${date}`, year, month, date }],
    strikes: [strike],
    rights: [right === "C" ? "call" : "put"],
    missing: [],
    misfit:
      isPadded && digits.length !== 8
        ? `${quoted(text)} has ${digits.length} digits for its strike. An option symbol has 8.`
        : undefined,
  };
}

/** "Spread", a ratio or two months need no other word to say which package is meant. */
function impliedStrategy(said: string | undefined, { expiries, strikes, ratio }: InstrumentWords): string | undefined {
  if (expiries.length > 1 && strikes.length === 1 && (said === "spread" || !said)) return "calendar";
  return said ?? (ratio?.length === 2 ? "spread" : undefined);
}

function misfitOf(shape: Shape, { expiries, strikes, rights, over }: InstrumentWords): string | undefined {
  const a = capitalized(`${/^[AEIOU]/.test(shape.name) ? "an" : "a"} ${shape.name.toLowerCase()}`);
  const needed = strikesIn(shape);
  if (strikes.length > 0 && strikes.length !== needed) {
    const example = ["75", "80", "85", "90"].slice(0, needed).join("/");
    return `${a} has ${needed === 1 ? "one strike" : `${needed} strikes`}, like ${example}.`;
  }
  if (expiries.length === 1 && expiriesIn(shape) === 2) return `${a} has two expiries, like JAN/MAR.`;
  if (expiries.length > 1 && !mayHaveTwoExpiries(shape))
    return `${a} has one expiry.${shape.strategy === "spread" ? " With two, call it a diagonal." : ""}`;
  const [own, typed] = [rightsIn(shape), new Set(rights)];
  if (own.length === 1 && [...typed].some((right) => right !== own[0])) return `${a} has only ${own[0]}s.`;
  if (own.length === 2 && typed.size === 1) return `${a} has both calls and puts.`;
  const isOneOverOther = shape.parts.length === 2 && own.length === 2 && shape.parts.some(({ count }) => count < 0);
  return over && !isOneOverOther
    ? `“${capitalized(over)} over” goes with a risk reversal, not with ${a.toLowerCase()}.`
    : undefined;
}

/** Gathers a reading's tokens, and says what they lack or how they clash. */
export function instrumentWords(tokens: Token[]): InstrumentWords {
  const compact = tokens.find((token) => token.compact);
  if (compact) return compactWords(compact);
  const words: InstrumentWords = {
    root: tokens.find(({ root }) => root)?.root,
    expiries: tokens.flatMap(({ expiry }) => expiry ?? []),
    strikes: tokens.flatMap(({ strikes }) => strikes ?? []),
    rights: tokens.flatMap(({ rights }) => rights ?? []),
    ratio: tokens.find(({ ratio }) => ratio)?.ratio,
    over: tokens.find(({ over }) => over)?.over,
    missing: [],
  };
  const { root, expiries, strikes, rights } = words;
  const strategy = impliedStrategy(tokens.find((token) => token.strategy)?.strategy, words);
  const isUnnamedSpread = !strategy && strikes.length === 2 && rights.length === 1 && expiries.length < 2;
  const shapes = SHAPES.filter((each) => each.strategy === (isUnnamedSpread ? "spread" : strategy));
  const shape = shapes.find((each) => rightsIn(each)[0] === rights[0]) ?? shapes[0];
  // A butterfly or a condor is in calls unless puts are named.
  const needsRight =
    shapes.length !== 1 && strategy !== "butterfly" && strategy !== "condor" && (shape || strikes.length < 2);
  const missing = [
    !root && "a symbol",
    expiries.length === 0 && "an expiry",
    strikes.length === 0 && "a strike",
    rights.length === 0 && needsRight && "call or put",
  ].filter((part) => part !== false && part !== undefined);
  const isSeries = strikes.length < 2 && expiries.length < 2 && !words.ratio && !words.over;
  const unnamed = isSeries
    ? rights.length > 1 && "It has more than one call or put. Name the package, such as straddle or combo."
    : "It needs a strategy, such as CS, PS, strangle, butterfly or diagonal.";
  return { ...words, shape, missing, isUnnamedSpread, misfit: shape ? misfitOf(shape, words) : unnamed || undefined };
}

function spelled(shape: Shape | undefined, { root, expiries, strikes, rights, ratio, over }: PackageTerms): string {
  const isEachNamed = !shape || (new Set(rights).size === 2 && strikes.length === rights.length);
  const named = strikes.map((strike, index) => `${strike}${isEachNamed ? (rights[index] === "call" ? "C" : "P") : ""}`);
  const words = [
    root,
    expiries.join(" / "),
    named.join("/"),
    ratio?.join("x"),
    shape?.name.toLowerCase(),
    over && `${over} over`,
  ];
  return words.filter(Boolean).join(" ");
}

function instrumentOf(shape: Shape | undefined, terms: PackageTerms): Result<Instrument> {
  const {
    root,
    expiries: [expiry = ""],
    strikes: [strike = decimal(0)],
    rights: [right = "call"],
  } = terms;
  const legs = shape
    ? legsOfShape(shape, terms)
    : accept<Leg[]>([{ symbol: symbolOf({ root, expiry, right, strike }), side: "buy", ratio: 1 }]);
  return mapResult(legs, (value) => ({ legs: value, text: spelled(shape, terms) }));
}

/** The instruments that whole and fitting words could mean. There are several only if an expiry reads two ways. */
export function instrumentsOf(words: InstrumentWords, { today, calendarOf }: Calendar): Result<Instrument[]> {
  const root = parseRoot(words.root ?? "");
  if (!root.ok) return root;
  const days = allOf(words.expiries.map((typed) => daysMeant(typed, today, calendarOf(root.value))));
  if (!days.ok) return days;
  const strikes = allOf(words.strikes.map(parseStrike));
  if (!strikes.ok) return strikes;
  const [first = [], second] = days.value;
  const choices = first.flatMap((day) => second?.map((other) => [day, other]) ?? [[day]]);
  return allOf(
    choices.map((expiries) =>
      instrumentOf(words.shape, { ...words, root: root.value, expiries, strikes: strikes.value }),
    ),
  );
}

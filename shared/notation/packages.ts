import { accept, type Result, refuse } from "../base/result.ts";
import type { Day } from "../market/calendar.ts";
import type { Decimal } from "../market/decimal.ts";
import { commonDivisor, type Leg, SHARES_PER_CONTRACT, validateLegs } from "../market/legs.ts";
import { type Right, symbolOf } from "../market/series.ts";
import { opposite } from "../market/side.ts";

/** A leg of a shape: how many its buyer buys (sells, if negative), its right, and which strike and expiry, lowest first. */
type Part = { count: number; right: Right; strike: number; expiry: number };

/** A kind of package. `name` also reads back as its strategy in a typed order. */
export type Shape = { name: string; strategy: string; parts: Part[]; shares?: number };

/** `legs` is such as "+1C0 -1C1": the count, the right, the strike's rank, and a final "f" for the farther expiry. */
function shape(name: string, strategy: string, legs: string, shares?: number): Shape {
  const parts = legs.split(" ").map(
    (leg): Part => ({
      count: Number(leg.slice(0, 2)),
      right: leg[2] === "C" ? "call" : "put",
      strike: Number(leg[3]),
      expiry: leg.endsWith("f") ? 1 : 0,
    }),
  );
  return { name, strategy, parts, shares };
}

/** The packages that can be typed by name, as their buyers trade them. They are also the ticket's templates. */
export const SHAPES: Shape[] = [
  shape("Call spread", "spread", "+1C0 -1C1"),
  shape("Put spread", "spread", "+1P1 -1P0"),
  shape("Straddle", "straddle", "+1C0 +1P0"),
  shape("Strangle", "strangle", "+1P0 +1C1"),
  shape("Combination", "combination", "+1C0 -1P0"),
  shape("Risk reversal", "risk reversal", "-1P0 +1C1"),
  shape("Collar", "collar", "+1P0 -1C1"),
  shape("Call ratio", "ratio", "+1C0 -2C1"),
  shape("Put ratio", "ratio", "+1P1 -2P0"),
  shape("Call backspread", "backspread", "-1C0 +2C1"),
  shape("Put backspread", "backspread", "-1P1 +2P0"),
  shape("Call butterfly", "butterfly", "+1C0 -2C1 +1C2"),
  shape("Put butterfly", "butterfly", "+1P2 -2P1 +1P0"),
  shape("Iron butterfly", "iron butterfly", "-1P0 +1P1 +1C1 -1C2"),
  shape("Call condor", "condor", "+1C0 -1C1 -1C2 +1C3"),
  shape("Put condor", "condor", "+1P3 -1P2 -1P1 +1P0"),
  shape("Iron condor", "iron condor", "-1P0 +1P1 +1C2 -1C3"),
  shape("Box", "box", "+1C0 -1P0 -1C1 +1P1"),
  shape("Call calendar", "calendar", "+1C0f -1C0"),
  shape("Put calendar", "calendar", "+1P0f -1P0"),
  shape("Call diagonal", "diagonal", "+1C1f -1C0"),
  shape("Put diagonal", "diagonal", "+1P0f -1P1"),
  shape("Jelly roll", "jelly roll", "+1C0f -1P0f -1C0 +1P0"),
  shape("Buy-write", "buy-write", "-1C0", SHARES_PER_CONTRACT),
];

export function strikesIn({ parts }: Shape): number {
  return Math.max(...parts.map(({ strike }) => strike)) + 1;
}

export function expiriesIn({ parts }: Shape): number {
  return Math.max(...parts.map(({ expiry }) => expiry)) + 1;
}

export function rightsIn({ parts }: Shape): Right[] {
  return [...new Set(parts.map(({ right }) => right))];
}

/** A two-legged package of a call and a put may have each in a month of its own. */
export function mayHaveTwoExpiries(shape: Shape): boolean {
  return (
    expiriesIn(shape) === 2 || (shape.parts.length === 2 && strikesIn(shape) === 2 && rightsIn(shape).length === 2)
  );
}

/** A package's terms, each list in the order typed. `over` is the right that the buyer buys, if that was said. */
export type PackageTerms = {
  root: string;
  expiries: Day[];
  strikes: Decimal[];
  rights: Right[];
  ratio?: number[];
  over?: Right;
};

/** For each part of the shape, the place of its strike among those typed. */
function strikePlaces(shape: Shape, { strikes, expiries, rights }: PackageTerms): number[] {
  if (shape.strategy === "diagonal") return shape.parts.map(({ expiry }) => expiryPlace(expiries, expiry));
  const isEachNamed = shape.parts.length === 2 && strikes.length === 2 && new Set(rights).size === 2;
  if (isEachNamed) return shape.parts.map(({ right }) => rights.indexOf(right));
  const rising = [...strikes.entries()].sort(([, a], [, b]) => a.cmp(b)).map(([place]) => place);
  return shape.parts.map(({ strike }) => rising[strike] ?? 0);
}

function expiryPlace(expiries: Day[], rank: number): number {
  return expiries.indexOf(expiries.toSorted()[rank] ?? "");
}

function validateRatio({ parts, name, shares }: Shape, ratio: number[]): string | undefined {
  if (shares || ratio.length !== parts.length || name.startsWith("Iron"))
    return `The ratio ${ratio.join("x")} does not fit a ${name.toLowerCase()}, which has ${parts.length + (shares ? 1 : 0)} legs.`;
  return commonDivisor(ratio) > 1 ? "Give a ratio in its lowest terms, like 80/85 1x2 CS." : undefined;
}

/** The legs of a package, as its buyer trades them. The terms have as many strikes and expiries as the shape takes. */
export function legsOfShape(shape: Shape, terms: PackageTerms): Result<Leg[]> {
  const { root, expiries, strikes, rights, ratio, over } = terms;
  const fail = (message: string): Result<Leg[]> => refuse("not-a-series", message);
  const badRatio = ratio && validateRatio(shape, ratio);
  if (badRatio) return fail(badRatio);
  if (new Set(strikes.map(String)).size < strikes.length) return fail("Two of the strikes are the same.");
  if (new Set(expiries).size < expiries.length) return fail("The two expiries are the same.");

  const places = strikePlaces(shape, terms);
  const isTurned = shape.parts.some(({ right, count }) => right === over && count < 0);
  const legs: Leg[] = [];
  for (const [index, part] of shape.parts.entries()) {
    const strikeAt = places[index] ?? 0;
    const expiryAt = expiriesIn(shape) === 2 ? expiryPlace(expiries, part.expiry) : strikeAt % expiries.length;
    const [strike, expiry] = [strikes[strikeAt], expiries[expiryAt]];
    if (!strike || !expiry) return fail(`A ${shape.name.toLowerCase()} needs more strikes or expiries.`);
    // Rights typed with an iron condor's strikes go with them in order: one each, or one for each pair.
    const named = rights.length > 1 && strikes.length === 4 && rights[Math.floor((strikeAt * rights.length) / 4)];
    if (named && named !== part.right)
      return fail(`An ${shape.name.toLowerCase()} has its puts below its calls, so ${strike} cannot be a ${named}.`);
    // A ratio follows the strikes as typed, or the expiries where there is one strike.
    const ratioAt =
      strikes.length === shape.parts.length ? strikeAt : expiries.length === shape.parts.length ? expiryAt : index;
    const side = part.count > 0 ? "buy" : "sell";
    legs.push({
      symbol: symbolOf({ root, expiry, right: part.right, strike }),
      side: isTurned ? opposite(side) : side,
      ratio: ratio?.[ratioAt] ?? Math.abs(part.count),
    });
  }
  const stock: Leg[] = shape.shares ? [{ symbol: root, side: "buy", ratio: shape.shares }] : [];
  return validateLegs(legs) ?? accept([...stock, ...legs]);
}

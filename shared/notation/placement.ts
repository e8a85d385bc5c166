import type { Day } from "../market/calendar.ts";
import { isListedYear } from "./expiry.ts";
import type { Token } from "./tokens.ts";

// Words may come in any order, but a bare number or word means something only in some places. Each function here gives
// how unusual a token's place is: 0 for a usual one, and NEVER for one where it cannot have that meaning.

export const NEVER = Number.POSITIVE_INFINITY;
/** Whole-number costs choose the reading. Fractions only choose the error message. */
const UNUSUAL = 1;
const SLIGHT = 0.01;

/** A token among the others of one reading. `before` and `after` are set only if no stray word lies between. */
type Place = { token: Token; before?: Token; after?: Token; tokens: Token[]; today: Day; isKeyword: boolean };

const describesSeries = (token: Token | undefined): boolean =>
  Boolean(token && (token.expiry || token.strikes || token.rights || token.strategy || token.ratio || token.compact));
const isInstrument = (token: Token): boolean => describesSeries(token) || token.root !== undefined;
const isWhole = ({ text }: Token): boolean => /^\d+$/.test(text);
const isLoneRight = (token: Token | undefined): boolean => Boolean(token?.rights && !token.strikes && !token.strategy);

const countOf = (tokens: Token[], key: keyof Token): number => tokens.filter((token) => token[key]).length;

/** The strategies whose months or strikes may be typed apart, with no slash. */
const TYPED_APART = ["calendar", "diagonal", "jelly roll", "risk reversal", "collar", "strangle"];

/** Whether a bare number could be a strike's rival, as the 250 is in "15 JAN 27 CALL 250". */
function couldBeTheStrike({ before, tokens }: Place): boolean {
  const strike = tokens.find(({ strikes }) => strikes);
  return isLoneRight(before) && /^(\d|[0-3]\d|20\d\d)$/.test(strike?.text ?? "");
}

/** A size with no mark follows the side, starts the line, comes just before the symbol, or stands between the series and a limit. */
function sizePlace(place: Place): number {
  const { token, before, after, tokens } = place;
  if (before?.side || before?.position) return 0;
  if (/\.\d*[1-9]\d*$/.test(token.text)) return NEVER;
  if (token.start === 0) return 0;
  const isBeforeInstrument = tokens.find(isInstrument) === after && (after?.root || after?.strategy);
  if (isBeforeInstrument) return 0;
  const limit = tokens.find((other) => other.limit && other.start > token.start);
  const isLimitPlain = limit && (!limit.bare || !isWhole(limit) || after?.side);
  const endsSeries =
    before && before === tokens.findLast(isInstrument) && (before.rights || before.strategy || before.compact);
  return isLimitPlain && endsSeries && !couldBeTheStrike(place) ? 0 : NEVER;
}

/** A limit without @ follows the strike and the right. With a decimal point, it may also precede the whole instrument. */
function limitPlace({ token, before, tokens, today }: Place): number {
  // A whole number after the side is the size, unless the size came just before the side.
  const followsSize = tokens.some(({ bare, end }) => bare === "size" && end + 1 === before?.start);
  if (isWhole(token) && (before?.side || before?.position) && !before.size && !followsSize) return NEVER;
  const later = tokens.filter((other) => other.start > token.start && isInstrument(other));
  const couldBeYear = before?.expiry && !before.expiry.year && isListedYear(token.text, today);
  // In "85P 15 JAN 27" and "85P JAN 2028" the last number is the year. In "85P JAN 27" it may as well be the limit.
  if (later.length === 0)
    return couldBeYear && (token.text.length === 4 || !/^[A-Z.]+$/.test(before.text)) ? UNUSUAL : 0;
  if (!/\.|[A-Z]/.test(token.text)) return NEVER;
  if (later.every(({ expiry, root, compact }) => expiry || (root && !compact))) return 0;
  return later.length === tokens.filter(isInstrument).length ? UNUSUAL : NEVER;
}

function strikePlace({ token, before, after, tokens }: Place): number {
  if (/^0\d/.test(token.text)) return NEVER;
  // Strikes that are typed apart each have their own month or right beside them, as in "feb 75 apr 90".
  if (countOf(tokens, "strikes") > 1) {
    const hasOwnMonth = before?.expiry && countOf(tokens, "expiry") > 1;
    return hasOwnMonth || (isLoneRight(after) && countOf(tokens, "rights") > 1) ? 0 : NEVER;
  }
  const couldBeDay = isWhole(token) && Number(token.text) <= 31 && after?.expiry && /^[A-Z]/.test(after.text);
  if (couldBeDay) return 2 * UNUSUAL;
  if (describesSeries(before) || describesSeries(after)) return 0;
  return before?.side ? NEVER : UNUSUAL;
}

/** A ticker that is also a keyword, such as S or AON, is taken for the symbol only ahead of its series. */
function rootPlace({ token, before, after, tokens, isKeyword }: Place): number {
  const leadsSeries = describesSeries(after) || after?.bare === "multiplier" || /^(US|\(.*)$/.test(after?.text ?? "");
  if (!isKeyword) return (token.start === 0 || before?.size ? 0 : SLIGHT) + (after?.expiry ? 0 : 2 * SLIGHT);
  if (!leadsSeries && !(before?.size && after)) return NEVER;
  const isFirst = tokens.find((other) => isInstrument(other) && !other.strategy) === token;
  return (isFirst && leadsSeries && !token.text.includes(" ") ? 0 : UNUSUAL) + 4 * SLIGHT;
}

function expiryPlace({ token, before, after, tokens, today }: Place): number {
  const { year, dayOrYear } = token.expiry ?? {};
  if (token.bare === "first-expiry" && !after?.expiry) return NEVER;
  if (Number(dayOrYear) > 31 && !isListedYear(dayOrYear ?? "", today) && token.text.includes(" ")) return NEVER;
  if (year && token.text.endsWith(` ${year}`) && !isListedYear(year, today)) return UNUSUAL;
  // The usual order of month, strike and right always means just that: MAR 5 C is the 5 call, and MAR 5 1/2 C the 5½.
  const couldBeStrike =
    isLoneRight(after) || (after?.strategy && !after.strikes) || /^\d+\/\d+[CP]?$/.test(after?.text ?? "");
  if (dayOrYear && token.text.includes(" ") && couldBeStrike)
    return isLoneRight(after) && countOf(tokens, "limit") === 0 ? NEVER : UNUSUAL;
  if (year && /^\d+[/-]\d+[/-]\d\d$/.test(token.text) && !isListedYear(year, today)) return 2 * UNUSUAL;
  // In "82 1/2 P" the fraction belongs to the strike, and is not January 2.
  if (before?.bare === "strike" && isWhole(before) && /^1\/[248]$/.test(token.text)) return UNUSUAL;
  return 0;
}

function oddityOf(place: Place): number {
  const { token, before, after, tokens } = place;
  if (token.expiry) return expiryPlace(place);
  // A date with a four-digit year is never a list of strikes.
  if (token.strikes && /^(20\d\d-\d\d-\d\d|\d\d?\/\d\d?\/20\d\d)$/.test(token.text)) return NEVER;
  // Of two pairs of numbers, as in 12/24 10/15 CS, the strikes are the pair beside the strategy.
  const isBesideStrategy = [before, after].some((other) => other?.strategy || other?.ratio || isLoneRight(other));
  const hasDateInFigures = tokens.some(({ expiry }) => /^\d+[/-]/.test(expiry?.text ?? ""));
  if ((token.strikes?.length ?? 0) > 1 && hasDateInFigures && !isBesideStrategy && !token.rights?.length)
    return UNUSUAL;
  // The 6k in "JAN 6k P" is no size.
  if (token.size?.endsWith("K") && before?.expiry && isLoneRight(after)) return NEVER;
  switch (token.bare) {
    case "size":
      return sizePlace(place);
    case "for-size":
      return before?.side || (tokens.some(({ side, limit }) => side && limit) && !isWhole(token)) ? 0 : NEVER;
    case "limit":
      return limitPlace(place);
    case "strike":
      return strikePlace(place);
    case "root":
      return rootPlace(place);
    case "side":
      // "Bid" and "offer" give the side only where there is a price.
      return tokens.some(({ limit, bare }) => limit && !bare) ? 0 : NEVER;
    case "multiplier":
      // thinkorswim puts the multiplier between the root and the date, as in "XYZ 100 (Weeklys) 15 JAN 27".
      return before?.root && (/^[([]/.test(after?.text ?? "") || /^\d\d? [A-Z]{3} \d\d\/?$/.test(after?.text ?? ""))
        ? 0
        : NEVER;
    default:
      // A lone B after a symbol is a share class, as in BRK B, unless a size follows it.
      return token.text === "B" && before?.root && !before.compact && !after?.size && after ? NEVER : 0;
  }
}

/** How unusual one reading of a line is, by where its tokens stand. `keywords` holds the offsets of words that can be something other than a ticker. */
export function oddity(tokens: Token[], keywords: Set<number>, today: Day): number {
  const hasLooseMonths = countOf(tokens, "expiry") > 1 && !tokens.some(({ bare }) => bare === "first-expiry");
  const mayBeApart = tokens.some(({ strategy = "" }) => TYPED_APART.includes(strategy));
  const hasLooseStrikes =
    countOf(tokens, "strikes") > 1 && !(countOf(tokens, "strategy") && countOf(tokens, "rights") > 1);
  if ((hasLooseMonths || hasLooseStrikes) && !mayBeApart) return NEVER;
  let total = 0;
  for (const [index, token] of tokens.entries()) {
    const [previous, next] = [tokens[index - 1], tokens[index + 1]];
    const before = previous && token.start - previous.end <= 1 ? previous : undefined;
    const after = next && next.start - token.end <= 1 ? next : undefined;
    total += oddityOf({ token, before, after, tokens, today, isKeyword: keywords.has(token.start) });
  }
  return total;
}

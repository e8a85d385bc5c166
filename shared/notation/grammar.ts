import { canonical } from "../base/canonical.ts";
import { listed } from "../base/text.ts";
import { formatDay } from "../market/calendar.ts";
import { expiriesOf } from "../market/legs.ts";
import { formatPrice } from "../market/price.ts";
import { formatLegs } from "../market/strategy.ts";
import { type Calendar, type InstrumentWords, instrumentsOf, instrumentWords } from "./instrument.ts";
import { formatOrder, missingTerms, type Order, readTerms } from "./order-terms.ts";
import { NEVER, oddity } from "./placement.ts";
import { type Stray, strayInWords } from "./stray.ts";
import { type Meaning, normalize, type Token, tokensAt } from "./tokens.ts";

// A line is read by trying every way to cover its words with tokens. Each cover has a cost: much for a word left over
// or a part left out, and a little for an unusual order. The cheapest is the reading, unless another is as cheap.

const STRAY_COST = 10;
const MISSING_COST = 8;
const MAX_STRAYS = 3;
/** Far more than any real order takes. It keeps a line of nothing but numbers from holding up the screen. */
const MAX_STEPS = 20_000;

/** What to parse: a whole order, only its legs, or one series. */
export type Goal = "order" | "legs" | "series";

/** One way to read a line. `text` spells it so that it reads only this way. */
type Reading = { order: Partial<Order>; text: string };

export type LineReading = {
  /** As much as could be read. It is whole if there is no `problem`. */
  order: Partial<Order>;
  problem?: string;
  /** The readings to choose from, if the line is unclear. */
  choices: { text: string; summary: string }[];
};

type Cover = { tokens: Token[]; strays: Stray[] };
type Judged = Cover & { cost: number; words: InstrumentWords; missing: string[] };

/** A reading has at most one of each of these. */
const SINGLE: (keyof Meaning)[] = [
  "position",
  "size",
  "limit",
  "allOrNone",
  "tiePrice",
  "delta",
  "root",
  "strategy",
  "ratio",
  "over",
];

const EXAMPLES: Record<Goal, string> = { order: "B 1000 XYZ SEP 80 C", legs: "XYZ SEP 80 C", series: "XYZ SEP 80 C" };

function fits(token: Token, taken: Token[]): boolean {
  if (SINGLE.some((key) => token[key] !== undefined && taken.some((other) => other[key] !== undefined))) return false;
  // A side may be said again with the price, as in "sell 500 … 1.15 offer".
  const sided = taken.find(({ side }) => side);
  if (token.side && sided && (token.side !== sided.side || !(token.limit || sided.limit))) return false;
  const describes = (each: Token): boolean =>
    Boolean(each.expiry || each.strikes || each.rights || each.strategy || each.ratio || each.over);
  if (token.compact) return !taken.some(describes);
  if (describes(token) && taken.some(({ compact }) => compact)) return false;
  const count = (key: "expiry" | "strikes"): number => taken.filter((other) => other[key]).length;
  return !(token.expiry && count("expiry") === 2) && !(token.strikes && count("strikes") === 2);
}

/** The covers of one line. */
class Search {
  /** The starts of the words that mean something besides a symbol. */
  readonly keywords = new Set<number>();
  private readonly tokens = new Map<number, Token[]>();
  private readonly text: string;
  private readonly goal: Goal;
  private steps = 0;

  constructor(text: string, goal: Goal) {
    this.text = text;
    this.goal = goal;
  }

  get isExhausted(): boolean {
    return this.steps > MAX_STEPS;
  }

  /** Every cover of the text from `from` on that leaves exactly `strays` words unmatched. */
  *covers(strays: number, from = 0, cover: Cover = { tokens: [], strays: [] }): Generator<Cover> {
    const start = this.text[from] === " " ? from + 1 : from;
    if (start >= this.text.length && strays === 0) yield cover;
    if (start >= this.text.length || this.steps++ > MAX_STEPS) return;
    const candidates = this.tokensFrom(start);
    for (const token of candidates)
      if (fits(token, cover.tokens))
        yield* this.covers(strays, token.end, { ...cover, tokens: [...cover.tokens, token] });
    if (strays === 0) return;
    const wordEnd = `${this.text} `.indexOf(" ", start);
    for (const end of new Set([...candidates.filter(({ bare }) => !bare).map((token) => token.end), wordEnd])) {
      const stray = { text: this.text.slice(start, end), meanings: candidates.filter((token) => token.end === end) };
      yield* this.covers(strays - 1, end, { ...cover, strays: [...cover.strays, stray] });
    }
  }

  private tokensFrom(start: number): Token[] {
    let tokens = this.tokens.get(start);
    if (!tokens) {
      tokens = tokensAt(this.text, start, this.goal === "order");
      if (tokens.some(({ root }) => !root)) this.keywords.add(start);
      this.tokens.set(start, tokens);
    }
    return tokens;
  }
}

function judge(cover: Cover, search: Search, goal: Goal, { today }: Calendar): Judged | undefined {
  const odd = oddity(cover.tokens, search.keywords, today);
  if (odd === NEVER) return undefined;
  const words = instrumentWords(cover.tokens);
  if (goal === "series" && words.shape) words.misfit = "It is a package. Enter one series, like XYZ SEP 80 C.";
  const missing = [...(goal === "order" ? missingTerms(cover.tokens) : []), ...words.missing];
  const cost = odd + STRAY_COST * cover.strays.length + MISSING_COST * (missing.length + (words.misfit ? 1 : 0));
  return { cost, words, missing, ...cover };
}

/** The cheapest covers, the likeliest first. Fractions of a cost only rank error messages, so such covers tie. */
function cheapestCovers(search: Search, goal: Goal, calendar: Calendar): Judged[] {
  const judged: Judged[] = [];
  for (let strays = 0; strays <= MAX_STRAYS && (judged[0]?.cost ?? NEVER) >= strays * STRAY_COST; strays++) {
    for (const cover of search.covers(strays)) {
      const one = judge(cover, search, goal, calendar);
      if (one) judged.push(one);
    }
    judged.sort((a, b) => a.cost - b.cost);
  }
  return judged.filter(({ cost }) => Math.floor(cost) === Math.floor(judged[0]?.cost ?? 0));
}

/** `isSound` means that each part which was typed has a valid value. */
type Interpretation = { readings: Reading[]; terms: Partial<Order>; isSound: boolean; problem?: string };

function meaningOfCover({ tokens, strays, words, missing }: Judged, goal: Goal, calendar: Calendar): Interpretation {
  const isWhole = words.missing.length === 0 && !words.misfit;
  const instruments = isWhole ? instrumentsOf(words, calendar) : undefined;
  const { terms, fault } = readTerms(tokens, words.shape !== undefined || words.strikes.length > 1);
  const readings = (instruments?.ok ? instruments.value : []).map(({ legs, text }) => ({
    order: { ...terms, legs },
    text: formatOrder(terms, text),
  }));
  const badValue = instruments?.ok === false ? instruments.refusal.message : fault;
  const [stray] = strays;
  const example = missing.every((part) => part.includes("tie")) ? "vs 81.17 28d" : EXAMPLES[goal];
  const problem =
    (stray && strayInWords(stray, tokens, missing)) ??
    badValue ??
    words.misfit ??
    (missing.length > 0 ? `It needs ${listed(missing)}, as in ${example}.` : undefined) ??
    (words.isUnnamedSpread ? "It needs a strategy after its strikes, such as CS or PS." : undefined);
  return { readings, terms, isSound: badValue === undefined, problem };
}

/** A reading in words, with whatever tells it from the others. */
function choiceOf(
  { order: { legs = [], quantity, limit }, text }: Reading,
  all: Reading[],
): LineReading["choices"][number] {
  const size = all.every(({ order }) => order.quantity === quantity) ? "" : `${quantity} of `;
  const days = expiriesOf(legs).map(formatDay);
  const name = legs.length > 1 ? `${formatLegs(legs)} of ${listed(days)}` : formatLegs(legs);
  return { text, summary: `${size}${name}${limit ? ` at ${formatPrice(limit)}` : ""}` };
}

/** The terms that every reading agrees on. */
function common([first, ...others]: Reading[]): Partial<Order> {
  const isShared = ([key, value]: [string, unknown]): boolean =>
    others.every(({ order }) => canonical(order[key as keyof Order]) === canonical(value));
  return Object.fromEntries(Object.entries(first?.order ?? {}).filter(isShared));
}

/** Reads a line with its words in any order. No word is dropped, and a line that reads two ways is never guessed at. */
export function readLine(typed: string, goal: Goal, calendar: Calendar): LineReading {
  const text = normalize(typed);
  const unread = (problem: string): LineReading => ({ order: {}, problem, choices: [] });
  if (text === "") return unread(`Enter ${goal === "order" ? "an order" : "a series"}, like ${EXAMPLES[goal]}.`);
  const search = new Search(text, goal);
  const covers = cheapestCovers(search, goal, calendar);
  const meant = covers.map((cover) => meaningOfCover(cover, goal, calendar));
  const sound = meant.filter(({ isSound }) => isSound);
  const best = sound.find(({ problem }) => !problem) ?? sound[0] ?? meant[0];
  if (!best || (search.isExhausted && !best.problem))
    return unread(`Too many of its words cannot be placed. Type it like ${EXAMPLES[goal]}.`);
  const { terms, readings, problem } = best;
  if (covers[0]?.strays.length || readings.length === 0)
    return { order: { ...terms, ...common(readings) }, problem, choices: [] };

  const [only] = readings;
  if (only && !problem && sound.length === 1 && readings.length === 1) return { order: only.order, choices: [] };

  const distinct = new Map(sound.flatMap((each) => each.readings).map((each) => [canonical(each.order), each]));
  const rivals = [...distinct.values()];
  const choices = rivals.map((each) => choiceOf(each, rivals));
  if (rivals.length > 1) {
    const ways = listed(
      choices.map(({ summary }) => summary),
      "or",
    );
    return {
      order: common(rivals),
      problem: `It reads ${rivals.length > 2 ? "several" : "two"} ways: ${ways}.`,
      choices,
    };
  }
  const isGuess = covers[meant.indexOf(best)]?.words.isUnnamedSpread;
  return isGuess ? { order: terms, problem, choices } : { order: common(readings), problem, choices: [] };
}

import { tidy } from "../base/text.ts";
import { DECISIONS, rulingInWords } from "../cross/model/dispute.ts";
import { MONTHS } from "../market/calendar.ts";
import { type Decimal, decimal } from "../market/decimal.ts";
import { DENOMINATORS } from "../market/price.ts";
import { parsePrice } from "../notation/parse-price.ts";
import { FACT, wordsIn } from "./search-words.ts";

// A search is not an order: it may give any part of a cross, and "80" may be a ticket, a strike or a price. So the order
// grammar, which picks one reading of a whole line, does not serve. Here every reading of each phrase is kept.

/** Substrings of which a cross's words must hold at least one. */
export type Term = string[];

type Groups = Partial<Record<string, string>>;
/** A kind of phrase. `read` gives its terms, or nothing if the text only looks like one. */
type Phrase = { pattern: RegExp; read(groups: Groups): Term[] | undefined };

/** Fewer letters than this are only the start of a name: MA is a badge, and MAR may be March. */
const MIN_LETTERS = 3;

const FRACTION = String.raw`\d+/(?:${DENOMINATORS.join("|")})(?!\d)`;
const NUMBER = String.raw`(?:(?:\d+[ -])?${FRACTION}|\d{1,3}(?:,\d{3})+(?:\.\d+)?|\d+\.?\d*|\.\d+)`;
const MONTH = `(?<month>(?:${MONTHS.map((name) => name.slice(0, 3).toUpperCase()).join("|")})[A-Z]*)\\.?`;
const RIGHT = "(?<right>C(?:A|AL|ALLS?)?|P(?:U|UTS?)?)";
const SHORT_STRATEGIES: Partial<Record<string, Term[]>> = {
  CS: [[FACT.right("call")], [FACT.strategy("SPREAD")]],
  PS: [[FACT.right("put")], [FACT.strategy("SPREAD")]],
  FLY: [[FACT.strategy("BUTTERFLY")]],
  COMBO: [[FACT.strategy("COMBINATION")]],
};

const twoDigits = (number: string | number): string => String(number).padStart(2, "0");
const fullYear = (year: string): string => (year.length === 2 ? `20${year}` : year);
const rightFact = (typed: string): string => FACT.right(typed.startsWith("C") ? "call" : "put");

function phrase(pattern: string, read: Phrase["read"]): Phrase {
  return { pattern: new RegExp(`^(?:${pattern})(?![^ ,])`), read };
}

function amountOf(typed = ""): Decimal | undefined {
  const amount = parsePrice(/^\d{1,3}(,\d{3})+$/.test(typed) ? typed.replaceAll(",", "") : typed);
  return amount.ok ? amount.value : undefined;
}

function monthOf(typed = ""): string | undefined {
  const index = MONTHS.findIndex((name) => name.toUpperCase().startsWith(typed));
  return typed.length >= MIN_LETTERS && index >= 0 ? twoDigits(index + 1) : undefined;
}

/** All that a bare number may be: a ticket, a strike, a price, a year, a size with its comma, or a date such as 3/16. */
function numberFacts(typed: string): Term {
  const amount = amountOf(typed);
  const [, month, date] = /^(\d\d?)\/(\d\d?)$/.exec(typed) ?? [];
  return [
    ...(amount ? [FACT.strike(amount), FACT.price(amount)] : []),
    ...(amount && typed.includes(",") ? [FACT.size(amount.toNumber())] : []),
    ...(/^\d+$/.test(typed) ? [` #${typed} `] : []),
    ...(/^20\d\d$/.test(typed) ? [FACT.day(`${typed}-`)] : []),
    ...(month && date ? [FACT.date(twoDigits(month), twoDigits(date))] : []),
  ];
}

function wordFacts(word: string): Term {
  const month = monthOf(word.replace(/\.$/, ""));
  const starts = (whole: string): boolean => word.length >= MIN_LETTERS && whole.toUpperCase().startsWith(word);
  return [
    ...(month ? [FACT.month(month)] : []),
    ...(starts("calls") || starts("puts") ? [rightFact(word)] : []),
    ...(starts("buy") ? [FACT.side("buy")] : starts("sell") ? [FACT.side("sell")] : []),
    ...DECISIONS.filter((decision) => starts(rulingInWords({ decision }).verb)).map(FACT.ruling),
    ...(word.length >= MIN_LETTERS
      ? [FACT.strategy(word.replace(/(?<=...)S$/, "")), FACT.finding(word)]
      : [FACT.finding(`${word},`)]),
  ];
}

/** Without "am" or "pm", 2:15 is either. A time with fewer digits covers all that begin with it. */
function readTime({ hour = "", rest = "", half }: Groups): Term[] | undefined {
  if (!half && !rest) return undefined;
  const typed = Number(hour);
  const isEither = typed < 12 && !hour.startsWith("0");
  const hours =
    half && typed <= 12 ? [(typed % 12) + (half === "P" ? 12 : 0)] : isEither ? [typed, typed + 12] : [typed];
  return [hours.map((each) => FACT.time(`${twoDigits(each)}${rest || ":"}`))];
}

function readSymbol({ root = "", series = "", strike = "" }: Groups): Term[] {
  const thousandths = /^\d{8}$/.test(strike) ? strike : decimal(strike).times(1000).toFixed().padStart(8, "0");
  return [[root ? FACT.symbol(root + series + thousandths) : `${series}${thousandths},`]];
}

function readDay({ year = "", month = "", date = "" }: Groups): Term[] | undefined {
  const number = monthOf(month) ?? (Number(month) <= 12 ? twoDigits(month) : undefined);
  return number ? [[FACT.day(`${fullYear(year)}-${number}-${twoDigits(date)},`)]] : undefined;
}

/** In "Sep 27" the number may be a day or a year, or have nothing to do with the month. */
function readMonthAndNumber({ month: name, number = "", right }: Groups): Term[] | undefined {
  const month = monthOf(name);
  if (!month) return undefined;
  const together = [FACT.date(month, twoDigits(number)), FACT.month(month, `${fullYear(number)},`)];
  return [
    [...together, FACT.month(month), ` ${name}`],
    [...together, ...numberFacts(number), ` ${number}`],
    ...(right ? [[rightFact(right), ` ${right}`]] : []),
  ];
}

/** One strike or several, as in 80/85, with or without a call or put. */
function readStrikes({ strikes = "", right }: Groups): Term[] | undefined {
  // A fraction in its lowest terms has an odd top, so 30/32 is two strikes.
  const whole = /^\d*[02468]\//.test(strikes) ? undefined : amountOf(strikes);
  const amounts = whole ? [whole] : strikes.split("/").map(amountOf);
  if (amounts.includes(undefined) || (whole && !right)) return undefined;
  // Without a call or put, 12/24 may as well be a date, and 2/8 a price.
  const otherwise = right ? [] : numberFacts(strikes);
  const terms = amounts.flatMap((amount) => (amount ? [[FACT.strike(amount), ...otherwise]] : []));
  return right ? [...terms, [rightFact(right)]] : terms;
}

function readPrice({ price }: Groups): Term[] | undefined {
  const amount = amountOf(price);
  return amount && [[FACT.price(amount)]];
}

/** In the order that they are tried. */
const PHRASES: Phrase[] = [
  phrase(
    String.raw`(?:O:|[.-])?(?<root>\d?[A-Z][A-Z\d]{0,5}?)?(?<series>\d{6}[CP])(?<strike>\d{1,8}(?:\.\d+)?)`,
    readSymbol,
  ),
  phrase(
    String.raw`(?:(?:@|AT) ?)?(?<hour>\d\d?)(?<rest>(?::\d{0,2}){0,2})(?:(?<=:\d\d:\d\d)\.\d*)?(?: ?(?<half>[AP])(?:\.?M\.?|(?<=:.*)))?`,
    readTime,
  ),
  phrase(String.raw`(?<year>\d{4})-(?<month>\d\d)-(?<date>\d\d)`, readDay),
  phrase(String.raw`(?<month>\d\d?)/(?<date>\d\d?)/(?<year>20\d\d|[2-3]\d)`, readDay),
  phrase(String.raw`${MONTH} ?(?<date>\d\d?)(?:,? (?=20\d\d)| ?['’])(?<year>20\d\d|\d\d)`, readDay),
  phrase(String.raw`(?<date>\d\d?)-?${MONTH}-?(?<year>20\d\d|\d\d)`, readDay),
  phrase(
    String.raw`${MONTH}[ -]?['’]?(?<number>\d\d?|20\d\d)(?:ST|ND|RD|TH)?(?! ${FRACTION})(?: ${RIGHT})?`,
    readMonthAndNumber,
  ),
  phrase(`${MONTH}/(?<other>[A-Z]+)`, ({ month, other }) => [month, other].map((name = "") => wordFacts(name))),
  phrase(String.raw`(?:@|AT) ?\$?-?(?<price>${NUMBER})(?: ?(?:CR|CREDIT|DB|DR|DEBIT))?`, readPrice),
  phrase(String.raw`\$?(?<price>${NUMBER}) ?(?:CR|CREDIT|DB|DR|DEBIT)`, readPrice),
  phrase(`-(?<price>${NUMBER})`, readPrice),
  phrase(String.raw`(?:TICKET|NO\.?) ?#?(?<number>\d+)`, ({ number }) => [[` #${number} `]]),
  phrase("EVEN", () => readPrice({ price: "0" })),
  phrase(
    String.raw`(?<side>B|BUY|S|SELL) (?<size>\d{1,3}(?:,\d{3})+|\d+)(?! ${FRACTION})`,
    ({ side = "", size = "" }) => [
      [FACT.side(side.startsWith("B") ? "buy" : "sell"), ` ${side}`],
      [FACT.size(Number(size.replaceAll(",", ""))), ...numberFacts(size), ` ${size}`],
    ],
  ),
  phrase(String.raw`(?<size>\d[\d,]*)X`, ({ size = "" }) => [[FACT.size(Number(size.replaceAll(",", "")))]]),
  phrase(String.raw`\$?(?<strikes>${NUMBER}|[\d.]+(?:/[\d.]+)+)(?: ?${RIGHT})?`, readStrikes),
  phrase(String.raw`\$?(?<number>${NUMBER})`, ({ number = "" }) =>
    amountOf(number) ? [numberFacts(number)] : undefined,
  ),
  phrase("(?<word>[A-Z]+)", ({ word = "" }) => SHORT_STRATEGIES[word]),
];

/** The terms of the phrase that `text` starts with, and how long it is. */
function firstPhrase(text: string): { terms: Term[]; length: number } {
  for (const { pattern, read } of PHRASES) {
    const match = pattern.exec(text);
    const terms = match && read(match.groups ?? {});
    if (!terms) continue;
    // Whatever a phrase means, it may also be a name, such as the account 9:31 or the badge SEP.
    const asName = ` ${wordsIn(match[0]).join(" ")}`;
    return { terms: terms.map((term) => [...term, asName]), length: match[0].length };
  }
  const [word = ""] = text.split(/[ ,]/);
  return { terms: [word.startsWith("#") ? [` ${word} `] : [` ${word}`, ...wordFacts(word)]], length: word.length };
}

/** Reads a search as typed. A cross matches if its words satisfy every term. */
export function searchTerms(typed: string): Term[] {
  const terms: Term[] = [];
  // An "@" at the end waits for the price that is about to be typed.
  let rest = tidy(typed.replace(/\p{Cc}/gu, " "))
    .toUpperCase()
    .replace(/^[ ,]+|(?<![^ ])@$/g, "");
  while (rest !== "") {
    const first = firstPhrase(rest);
    terms.push(...first.terms);
    rest = rest.slice(first.length).replace(/^[ ,]+/, "");
  }
  return terms;
}

import { tidy } from "../base/text.ts";
import type { Right } from "../market/series.ts";
import type { Side } from "../market/side.ts";
import { EXPIRY_SPELLINGS, type TypedExpiry } from "./expiry.ts";

export type Position = "open" | "close";

/** What a run of words says, with its numbers still as typed. */
export type Meaning = {
  side?: Side;
  position?: Position;
  size?: string;
  /** The side that a size's sign gives, as in -10. */
  sign?: Side;
  limit?: string;
  allOrNone?: true;
  tiePrice?: string;
  delta?: string;
  root?: string;
  /** An option symbol's date, right and strike, such as 270115C00080000. */
  compact?: string;
  expiry?: TypedExpiry;
  strikes?: string[];
  rights?: Right[];
  strategy?: string;
  ratio?: number[];
  over?: Right;
};

/** A token of these kinds is only a number or a word, so its place in the line decides whether it means that. */
type Bare = "size" | "for-size" | "limit" | "strike" | "side" | "root" | "multiplier" | "first-expiry";

/** One meaning of the text from `start` to `end`. A word may be in several tokens: 15 is a size, a strike or a day. */
export type Token = Meaning & { text: string; start: number; end: number; bare?: Bare };

type Rule = { pattern: RegExp; read: (found: RegExpExecArray) => Meaning; bare?: Bare };

/** A pattern matches whole words only. */
function rule(pattern: string, read: Rule["read"] | Meaning, bare?: Bare): Rule {
  return {
    pattern: new RegExp(`(?:${pattern})(?= |$)`, "y"),
    read: typeof read === "function" ? read : () => read,
    bare,
  };
}

const FRACTION = String.raw`(?:\d+(?: ?- ?| ))?\d+ ?/ ?\d+`;
const AMOUNT = String.raw`(?:\$ ?)?(?:${FRACTION}|[\d.,]*\d\.?)`;
const PRICE = String.raw`(?:\$?[-+] ?)?${AMOUNT}(?: ?(?:CR|CREDIT|DB|DR|DEBIT)\.?)?|\$?\(${AMOUNT}\)|EVEN(?: MONEY)?`;
const FLOOR_FRACTION = String.raw`\d\d?/(?:2|4|8|16|32|64)`;
const WHOLE_PRICE = String.raw`[-+]?\$?(?:[\d,]*\.\d+|[\d,]*\d(?! ${FLOOR_FRACTION}(?: |$)))`;
const COUNT = String.raw`[\d.,]*\dK?`;
const SPACED_COUNT = String.raw`\d{1,3}(?: \d{3})+`;
const RIGHT = "CALLS?|PUTS?|C|P";
const STRIKE = String.raw`\$?[\d.,]*\d\.?`;
const WHO = "(?:(?:PAPER|CUSTOMER|CUST|CLIENT) )?";
const BUYS = "BUYS?|BUYING|BOUGHT|BOT|B";
const SELLS = "SELLS?|SELLING|SOLD|SLD|S";
const BIDS = "BIDS?|PAYS?|PAYING|PAID";
const OFFERS = "OFFERS?|OFFERED|OFFERING|OFR|ASK";

const rightsOf = (text = ""): Right[] =>
  (text.match(/CALLS?|PUTS?|C|P/g) ?? []).map((word) => (word.startsWith("C") ? "call" : "put"));
const strikesOf = (text = ""): string[] => text.match(/[\d.,]+/g) ?? [];
const ratioOf = (text = ""): number[] => (text.match(/\d+/g) ?? []).map(Number);
const signOf = (mark = ""): Side | undefined => (mark === "+" ? "buy" : mark === "-" ? "sell" : undefined);

/** A price may span words, as "5 1/4" does, so each pattern is also tried with a price of one word. */
function priced(pattern: (price: string) => string, meaning: Meaning, bare?: Bare): Rule[] {
  return [PRICE, WHOLE_PRICE].map((price) => rule(pattern(`(${price})`), ([, limit]) => ({ ...meaning, limit }), bare));
}

function sideRules(side: Side, verbs: string, quotes: string, letter: string): Rule[] {
  const initial = side === "buy" ? "B" : "S";
  return [
    rule(`${WHO}(?:TO )?(?:${verbs})`, { side }),
    rule(`${initial}TO`, { side, position: "open" }),
    rule(`${initial}TC`, { side, position: "close" }),
    rule(`(?:${verbs})(${COUNT})`, ([, size]) => ({ side, size })),
    rule(`${WHO}(?:${quotes})`, { side }, "side"),
    ...priced((price) => `${WHO}(?:${quotes}) ${price}`, { side }),
    ...priced((price) => `(?:@ )?${price}(?: ?(?:${quotes})|${letter})`, { side }),
  ];
}

const STRATEGY_WORDS: [strategy: string, words: string, right?: Right][] = [
  ["spread", "SPREAD|SPRD|SPD|VERTICAL|VERT"],
  ["spread", "CS", "call"],
  ["spread", "PS", "put"],
  ["ratio", "RATIO"],
  ["backspread", "BACK ?RATIO|BACK ?SPREAD"],
  ["straddle", "STRADDLE|STRD"],
  ["strangle", "STRANGLE|STRG"],
  ["combination", "COMBO|COMBINATION"],
  ["risk reversal", "RISK[ -]?REVERSAL|RISKY|RISKIE|RR"],
  ["collar", "COLLAR"],
  ["butterfly", "~?BUTTERFLY|FLY|(?:BUTTER)?FLIES"],
  ["butterfly", "CF|CFLY", "call"],
  ["butterfly", "PF|PFLY", "put"],
  ["iron butterfly", "IRON ?(?:BUTTER)?FL(?:Y|IES)"],
  ["condor", "CONDOR"],
  ["iron condor", "IRON ?CONDOR|IC"],
  ["box", "BOX|BOXES"],
  ["calendar", "CALENDAR|CAL|TIME(?= SPREAD)"],
  ["diagonal", "DIAGONAL|DIAG"],
  ["jelly roll", "JELLY[ -]?ROLL"],
  ["buy-write", "BW|BUY[ -]?WRITE"],
];

/** The words that say what is traded. */
const INSTRUMENT_RULES: Rule[] = [
  rule(
    String.raw`(?:[.+-]|O:)?((?:US\.)?[1-4]?[A-Z][A-Z0-9./-]*?(?: [A-Z])?) ?((?:20)?\d{6}[CP]\d+(?:\.\d+)?)`,
    ([, root, compact]) => ({ root, compact }),
  ),
  ...[...EXPIRY_SPELLINGS.named, ...EXPIRY_SPELLINGS.figures].map((spelling) =>
    rule(spelling, ({ 0: text, groups }) => ({ expiry: { text, month: "", ...groups } })),
  ),
  // The first of two expiries takes the slash between them. The second may follow it with no space.
  ...[...EXPIRY_SPELLINGS.named, ...EXPIRY_SPELLINGS.figures].map(
    (spelling, index): Rule => ({
      pattern: new RegExp(`(${spelling})${index < EXPIRY_SPELLINGS.named.length ? " ?/" : " /"}`, "y"),
      read: ({ 1: text = "", groups }) => ({ expiry: { text, month: "", ...groups } }),
      bare: "first-expiry",
    }),
  ),
  // The first strike of "JAN 80/MAR 85" takes the slash, as the first of two expiries does.
  {
    pattern: new RegExp(`${STRIKE}(?:${RIGHT})? ?/(?= ?[A-Z]{3})`, "y"),
    read: ([text]) => ({ strikes: strikesOf(text), rights: rightsOf(text) }),
    bare: "strike",
  },
  rule(STRIKE, ([text]) => ({ strikes: strikesOf(text) }), "strike"),
  rule(String.raw`\$?(\d+[ -]${FLOOR_FRACTION})(${RIGHT})?`, ([, strike = "", right]) => ({
    strikes: [strike],
    rights: rightsOf(right),
  })),
  rule(
    `${STRIKE}(?:${RIGHT})?(?: ?[/-] ?${STRIKE}(?:${RIGHT})?)+|${STRIKE}(?:${RIGHT})|(?:${RIGHT})${STRIKE}`,
    ([text]) => ({
      strikes: strikesOf(text),
      rights: rightsOf(text),
    }),
  ),
  rule(`(?:${RIGHT})(?:/(?:${RIGHT}))*`, ([text]) => ({ rights: rightsOf(text) })),
  ...STRATEGY_WORDS.map(([strategy, words, right]) =>
    rule(`(?:${words})S?(?: SPREADS?)?`, { strategy, rights: right && [right] }),
  ),
  rule(String.raw`[1-9]\d?(?:(?:X|×|BY|:| (?:X|×|BY) )[1-9]\d?)+`, ([text]) => ({ ratio: ratioOf(text) })),
  rule("[1-9](?:/[1-9])+(?= (?:BACKRATIO|~BUTTERFLY))", ([text]) => ({ ratio: ratioOf(text) })),
  rule("(CALL|PUT)S? OVER", ([, word]) => ({ over: rightsOf(word)[0] })),
  // Bloomberg's and thinkorswim's words, which add nothing to the series.
  rule(String.raw`US|EQUITY|INDEX|\((?:WEEKLYS|QUARTERLYS|EOM)\)|\[(?:AM|PM)\]`, {}),
  rule("100", {}, "multiplier"),
];

/** The words that say how it is traded. */
const ORDER_RULES: Rule[] = [
  ...sideRules("buy", BUYS, BIDS, "B"),
  ...sideRules("sell", SELLS, OFFERS, "O"),
  rule("(?:TO )?OPEN|OPENING", { position: "open" }),
  rule("(?:TO )?CLOSE|CLOSING", { position: "close" }),
  rule(`([-+])?(${COUNT}) ?(?:X|×|LOTS?|CONTRACTS?|TIMES)`, ([, mark, size]) => ({ size, sign: signOf(mark) })),
  rule(String.raw`X?([\d.]*\dK)|X(${COUNT})`, ([, thousands, size]) => ({ size: thousands ?? size })),
  rule(String.raw`([-+])(\d[\d,]*|[\d.]+K)`, ([, mark, size]) => ({ size, sign: signOf(mark) })),
  ...[COUNT, SPACED_COUNT].map((count) => rule(count, ([size]) => ({ size }), "size")),
  rule(`FOR (${COUNT})X?`, ([, size]) => ({ size }), "for-size"),
  ...priced((price) => price, {}, "limit"),
  ...priced((price) => `(?:@|AT|FOR|LIMIT|LMT)(?: AN?)? ${price}`, {}),
  rule(String.raw`@ (\S+)`, ([, limit]) => ({ limit })),
  rule("(?:(?:@|AT|AT THE) )?(?:MKT|MARKET)", { limit: "MKT" }),
  rule("(?:(?:@|AT|FOR) )?(?:CAB|CABINET)", { limit: "CAB" }),
  rule("AON|ALL[ -]OR[ -]NONE", { allOrNone: true }),
  rule("LMT|LIMIT|DAY|PAPER|CUSTOMER", {}),
  rule(String.raw`(?:VS\.?|V|TT|TIED(?: TO)?|REF) ?(${AMOUNT})`, ([, tiePrice]) => ({ tiePrice })),
  rule(String.raw`(?:(?:ON|WITH)(?: AN?)? )?[-+]?([\d.]*\d%?) ?(?:D|DELTA|Δ)`, ([, delta]) => ({ delta })),
];

/** A share class may follow a space, as in BRK B. S, C and P never count as one. */
const ROOT_RULES: Rule[] = [
  rule(String.raw`\$?([1-4]?[A-Z][A-Z0-9]{0,9}(?:[./-][A-Z])?)`, ([, root]) => ({ root }), "root"),
  rule("([A-Z]+ (?![SCP])[A-Z])", ([, root]) => ({ root }), "root"),
];

const GLUED_STRATEGY = new RegExp(
  String.raw`(?<=(?:^| )\$?[\d.][\d./$X-]*)(?=(?:${STRATEGY_WORDS.map(([, words]) => words).join("|")})S?(?: |$))`,
  "g",
);

/** Typed text in capitals, with one space between words. Commas between words go, and @ is a word of its own. */
export function normalize(typed: string): string {
  return tidy(typed)
    .toUpperCase()
    .replace(/ ?@ ?/g, " @ ")
    .replace(/[,;](?= |$)/g, "")
    .replace(GLUED_STRATEGY, " ")
    .replace(/ +/g, " ")
    .trim();
}

/** Every token that starts at `start` of normalized text. */
export function tokensAt(text: string, start: number, hasOrderWords: boolean): Token[] {
  const tokens = new Map<string, Token>();
  for (const rules of [INSTRUMENT_RULES, hasOrderWords ? ORDER_RULES : [], ROOT_RULES]) {
    for (const { pattern, read, bare } of rules) {
      pattern.lastIndex = start;
      const found = pattern.exec(text);
      if (!found) continue;
      const meaning = read(found);
      const token = { text: found[0], start, end: start + found[0].length, bare, ...meaning };
      // Two rules may say the same of the same words. The first stands.
      const key = `${token.end} ${Object.keys(meaning)}`;
      if (!tokens.has(key)) tokens.set(key, token);
    }
  }
  return [...tokens.values()];
}

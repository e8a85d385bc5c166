import { accept, type Result, refuse } from "../../../base/result.ts";
import { listed, quoted, tidy } from "../../../base/text.ts";
import { bareName } from "../file/columns.ts";

export type Reader<Value> = (text: string) => Result<Value>;

/** A reader of one word from a set, each given with its other spellings. */
function oneOf<Word extends string>(spellings: Record<Word, string>): Reader<Word> {
  const words = Object.keys(spellings) as Word[];
  const known = new Map<string, Word>(
    words.flatMap((word) =>
      [word, ...spellings[word].split(" ").filter(Boolean)].map((each) => [bareName(each), word] as const),
    ),
  );
  return (text) => {
    const word = known.get(bareName(text));
    return word ? accept(word) : refuse("unknown-word", `${quoted(tidy(text))} is not ${listed(words, "or")}.`);
  };
}

/** A side's spellings, alone and with the position that it opens or closes: "Buy to Open", "Closing sale", BTO, S/C. */
function withPositions(verbs: string[]): string {
  const positions = ["o", "c", "open", "close", "opening", "closing", "cover", "short", "long"];
  const phrases = verbs.flatMap((verb) =>
    positions.flatMap((position) => [verb + position, `${verb}t${position}`, `${verb}to${position}`, position + verb]),
  );
  return [...verbs, ...phrases].join(" ");
}

export const WORDS = {
  side: oneOf({
    buy: withPositions(["buy", "b", "bought", "bot", "purchase"]),
    sell: `${withPositions(["sell", "s", "sold", "sld", "sale"])} ss sell-short-exempt`,
  }),
  contra: oneOf({
    facilitation: "fac facil facilitated firm",
    customer: "cust public-customer",
    solicited: "sol solicitation",
    none: "no-contra",
  }),
  role: oneOf({
    customer: "cust public-customer public book",
    firm: "contra originating-firm",
    dpm: "designated-primary-market-maker specialist",
    "market-maker": "mm crowd",
    // A professional's resting order has no customer's priority.
    "broker-dealer": "bd professional",
  }),
  standing: oneOf({ book: "booked", crowd: "in-crowd", late: "" }),
  capacity: oneOf({
    customer: "cust public-customer public c",
    professional: "pro professional-customer",
    "broker-dealer": "bd",
  }),
  yesOrNo: oneOf({ yes: "y true t 1 x", no: "n false f 0" }),
  product: oneOf({ equity: "", "narrow-index": "", "broad-index": "" }),
  crowdSharing: oneOf({ sequence: "", equal: "", "pro-rata": "" }),
  increments: oneOf({ any: "", fractions: "", nickels: "", pennies: "", "all-pennies": "" }),
  bookAtMarket: oneOf({ untouched: "", first: "" }),
};

/** `spellings` finds the word in a lesson's text. */
export type GlossaryEntry = { term: string; spellings: string; meaning: string };

export const GLOSSARY: GlossaryEntry[] = [
  {
    term: "Balance",
    spellings: "balance",
    meaning:
      "What is left of an order after the crowd has taken all that it wants. The contra order and the DPM share it.",
  },
  { term: "Bid", spellings: "bids?", meaning: "The price at which someone will buy. The best bid is the highest." },
  {
    term: "Book",
    spellings: "book",
    meaning:
      "Public customers' limit orders, left with the exchange. They trade first at their price, whenever they arrived.",
  },
  // Call and put are verbs too. As options they follow a number.
  {
    term: "Call",
    spellings: "(?<=\\d )calls?",
    meaning:
      "An option to buy the underlying at a set price, the strike, until it expires. An 80 call has a strike of 80.",
  },
  {
    term: "Cap",
    spellings: "cap",
    meaning: "The most that the firm and the DPM can be guaranteed together: 40% of what customers leave.",
  },
  {
    term: "Claim",
    spellings: "claim(?:s|ing)?",
    meaning: "How much of its guarantee the firm takes. It may take less than all of it, or none.",
  },
  {
    term: "Class",
    spellings: "class",
    meaning: "All the options on one underlying. Each class has its own crowd and its own settings.",
  },
  {
    term: "Contra order",
    spellings: "contra order",
    meaning:
      "The order that the broker holds on the other side: the firm's own, another customer's, or a solicited one.",
  },
  {
    term: "Cross",
    spellings: "cross",
    meaning: "A trade between two orders that one broker holds. The crowd must first have its chance at them.",
  },
  {
    term: "Crowd",
    spellings: "crowd",
    meaning: "The market makers and brokers who stand in the pit where an option class trades.",
  },
  {
    term: "DPM",
    spellings: "DPM",
    meaning:
      "The designated primary market maker. It must keep a market in its classes, and in return has a guaranteed share at its own quote.",
  },
  {
    term: "Eligible size",
    spellings: "eligible size",
    meaning: "The smallest order that earns the firm a guarantee. CBOE first set it at 500 contracts.",
  },
  {
    term: "Facilitation",
    spellings: "facilitat(?:es?|ion)",
    meaning: "A firm taking the other side of its own public customer's order.",
  },
  {
    term: "Firm",
    spellings: "firm(?! while)",
    meaning: "The originating firm: the member that the customer's order came from.",
  },
  {
    term: "Floor broker",
    spellings: "floor broker",
    meaning: "The member who carries other people's orders into the crowd. Here, you.",
  },
  {
    term: "Guarantee",
    spellings: "guaranteed?",
    meaning: "Contracts that a party may take ahead of the crowd. It can get more if the crowd leaves some.",
  },
  {
    term: "Improve",
    spellings: "improve[sd]?",
    meaning: "To bid higher or offer lower than the market. Any price strictly between the quotes improves it.",
  },
  {
    term: "Ladder",
    spellings: "ladder",
    meaning: "The list of prices from offer to bid, with the firm's guarantee and the customer's saving at each.",
  },
  {
    term: "Lapse",
    spellings: "lapse[sd]?",
    meaning:
      "The end of a market: by time, by a move in the underlying, by an improvement, or by a retreat. You must then ask again.",
  },
  {
    term: "Late",
    spellings: "late",
    meaning: "Not represented in the crowd when the market was made. Late orders trade last.",
  },
  { term: "Leg", spellings: "legs?", meaning: "One series, or the stock, in an order that has several." },
  {
    term: "Market",
    spellings: "market(?! maker)",
    meaning: "The crowd's best bid and best offer. Once it is in, those who made it must honour it until it lapses.",
  },
  {
    term: "Market maker",
    spellings: "market makers?",
    meaning: "A member who trades for their own account, and quotes both a bid and an offer on request.",
  },
  {
    term: "Net price",
    spellings: "net price",
    meaning: "The one price for a whole package of legs: what is paid for some, less what is received for the others.",
  },
  {
    term: "Offer",
    spellings: "offers?",
    meaning: "The price at which someone will sell. The best offer is the lowest.",
  },
  {
    term: "Order Book Official",
    spellings: "Order Book Official",
    meaning: "The exchange's keeper of the book, who must hear every request for a market.",
  },
  {
    term: "Package",
    spellings: "packages?",
    meaning: "One unit of a spread. A package of a 1x2 is one contract of the first leg and two of the second.",
  },
  {
    term: "Pit",
    spellings: "pit",
    meaning: "The place on the floor where a class trades by open outcry, with every bid and offer called aloud.",
  },
  { term: "PMM", spellings: "PMM", meaning: "ISE's primary market maker, its counterpart to the DPM." },
  {
    term: "Public customer",
    spellings: "public customers?",
    meaning: "Anyone who is not a broker-dealer. Their orders go ahead of professionals' at the same price.",
  },
  {
    term: "Put",
    spellings: "(?<=\\d )puts?",
    meaning: "An option to sell the underlying at a set price, the strike, until it expires.",
  },
  {
    term: "Retreat",
    spellings: "retreat",
    meaning:
      "Going back to a worse price after someone has answered your improved proposal. It ends the market (house rule).",
  },
  {
    term: "Series",
    spellings: "series",
    meaning: "All the options of a class with one type, expiry and strike, such as the XYZ September 80 calls.",
  },
  {
    term: "Solicited order",
    spellings: "solicited",
    meaning: "A contra order that the firm went out and found. It has no guarantee.",
  },
  {
    term: "Spread",
    spellings: "spread",
    meaning: "An order to buy some options and sell others of the same class, at one net price.",
  },
  { term: "Underlying", spellings: "underlying", meaning: "The stock or index that the option is on." },
];

const PATTERN = new RegExp(GLOSSARY.map(({ spellings }) => `\\b(${spellings})\\b`).join("|"), "gi");

/** Text in pieces, with the first use of each floor word marked. */
export function withFloorWords(text: string): { text: string; at: number; entry?: GlossaryEntry }[] {
  const pieces: ReturnType<typeof withFloorWords> = [];
  let at = 0;
  for (const match of text.matchAll(PATTERN)) {
    const entry = GLOSSARY[match.slice(1).findIndex(Boolean)];
    if (pieces.some((piece) => piece.entry === entry)) continue;
    pieces.push({ text: text.slice(at, match.index), at }, { text: match[0], at: match.index, entry });
    at = match.index + match[0].length;
  }
  return [...pieces, { text: text.slice(at), at }].filter((piece) => piece.text !== "");
}

import { PROCEDURE_RULES } from "./allocation/cboe/procedure.ts";
import { RULES, SHARING_RULES } from "./allocation/cboe/steps.ts";
import type { Citation } from "./allocation/citation.ts";

/** `spellings` finds the word in a text. `rules` are those that its meaning rests on. */
export type GlossaryEntry = { term: string; spellings: string; meaning: string; rules: Citation[] };

function word(term: string, spellings: string, meaning: string, ...rules: Citation[]): GlossaryEntry {
  return { term, spellings, meaning, rules };
}

// Call and put are verbs too. As options they follow a number.
// biome-ignore format: one word to a line
export const GLOSSARY: GlossaryEntry[] = [
  word("All or none", "all or none", "A contingency: the order trades in full, or not at all."),
  word("Badge", "badges?", "The short name that a member wears on the floor, such as ABC. The crowd has a button for each."),
  word("Balance", "balance", "What is left of an order after the crowd has taken all that it wants. The contra order and the DPM may take it.", RULES.balance, RULES.evenBalance),
  word("Bid", "bids?", "The price at which someone will buy. The best bid is the highest."),
  word("Blotter", "blotter", "The list of the day's tickets."),
  word("Book", "book", "Public customers' limit orders, left with the exchange. They trade first at their price, whenever they arrived.", RULES.customers),
  word("Broker-dealer", "broker-dealers?", "A firm or a market maker that trades for its own account. It has no customer's priority, and cannot be facilitated.", PROCEDURE_RULES.publicCustomer),
  word("Call", "(?<=\\d )calls?", "An option to buy the underlying at a set price, the strike, until it expires. An 80 call has a strike of 80."),
  word("Cap", "cap", "The most that the firm and the DPM can be guaranteed together: 40% of what customers leave.", RULES.dpm),
  word("Circular", "circular", "CBOE's notice to its members of June 23, 2000. It explains the crossing rule, with two examples."),
  word("Claim", "claim(?:s|ing)?", "How much of its guarantee the firm takes. It takes all of it, unless the broker taps Claim less and gives a smaller number."),
  word("Class", "class", "All the options on one underlying. Each class has its own crowd and its own settings."),
  word("Contingency", "contingency", "A condition on an order, such as all or none. A facilitated ticket must show every one.", PROCEDURE_RULES.disclosure),
  word("Contra order", "contra order", "The order that the broker holds on the other side: the firm's own, one from another of its customers, or a solicited one."),
  word("Contract", "contracts", "One option, which usually covers 100 shares. Prices are in dollars a share, so a contract at 5 1/4 costs $525."),
  word("Cross", "cross", "A trade between two orders that one broker holds. The crowd must first have its chance at them.", PROCEDURE_RULES.request),
  word("Crowd", "crowd", "The market makers and brokers who stand in the pit where an option class trades. Those who make the market go ahead of anyone later, and fill in the order that they spoke.", RULES.crowd, SHARING_RULES.sequence),
  word("Delta", "delta", "How many shares one contract behaves like. A 40 delta option is hedged by 40 shares."),
  word("DPM", "DPM", "The designated primary market maker. It must keep a market in its classes, and in return has a guaranteed share at its own quote.", RULES.dpm),
  word("Eligible size", "eligible size", "The smallest order that earns the firm a guarantee. CBOE first set it at 500 contracts, and it may never be under 50.", RULES.crossing),
  word("Elsewhere", "Elsewhere", "The best bid and offer on other exchanges. Outcry warns when a cross would be worse for the order than that."),
  word("Facilitation", "facilitat(?:e[sd]?|ion)", "A firm taking the other side of its own public customer's order.", PROCEDURE_RULES.publicCustomer),
  word("Firm", "firm(?! while)", "The originating firm: the member that the customer's order came from. The examples call it FRM."),
  word("Floor broker", "floor broker", "The member who carries other people's orders into the crowd."),
  word("Floor Official", "floor officials?", "A member whom the exchange appoints to settle disputes. It takes two to decide that a move in the underlying was significant.", PROCEDURE_RULES.marketInEffect),
  word("Guarantee", "guaranteed?", "Contracts that a party may take ahead of the crowd. It can get more if the crowd leaves some. The firm's is for large orders in options on a stock or a narrow-based index.", RULES.crossing),
  word("House rule", "house rules?", "A choice that Outcry makes where the exchange's text is silent. It is always marked, and a desk can change many of them."),
  word("Improve", "improve[sd]?", "To bid higher or offer lower than the market. Any price strictly between the quotes improves it."),
  word("Increment", "increments?", "The smallest step between two prices in a class, such as an eighth or a nickel.", PROCEDURE_RULES.increments),
  word("Ladder", "ladder", "The list of prices from offer to bid, with the firm's guarantee and the customer's saving at each."),
  word("Lapse", "lapse[sd]?", "The end of a market: after a reasonable time, on a significant move in the underlying, or by an improvement. The broker must then ask again.", PROCEDURE_RULES.marketInEffect, PROCEDURE_RULES.marketLife, PROCEDURE_RULES.moveThreshold),
  word("Late", "late", "Not represented in the crowd when the market was made. Late orders trade last, unless they improve on the market.", RULES.crowd),
  word("Leg", "legs?", "One series, or the stock, in an order that has several."),
  word("Limit", "limits?", "The worst price that an order will accept: the most for a buyer, and the least for a seller."),
  word("Market", "market(?! maker)", "The crowd's best bid and best offer. Once it is in, those who made it must honour it until it lapses.", PROCEDURE_RULES.marketInEffect),
  word("Market maker", "market makers?", "A member who trades for their own account, and quotes both a bid and an offer on request."),
  word("Net price", "net price", "The one price for a whole package of legs: what is paid for some, less what is received for the others."),
  word("Offer", "offers?", "The price at which someone will sell. The best offer is the lowest."),
  word("Order Book Official", "Order Book Official", "The exchange's keeper of the book, who must hear every request for a market.", PROCEDURE_RULES.request),
  word("Package", "packages?", "One unit of a spread. A package of a 1x2 is one contract of the first leg and two of the second."),
  word("Pit", "pit", "The place on the floor where a class trades by open outcry, with every bid and offer called aloud."),
  word("PMM", "PMM", "ISE's primary market maker, its counterpart to the DPM."),
  word("Public customer", "public customers?", "Anyone who is not a broker-dealer. Their orders go first at their price. The customers in a split are those who trade with the broker's order, never its own.", RULES.customers),
  word("Put", "(?<=\\d )puts?", "An option to sell the underlying at a set price, the strike, until it expires."),
  word("Quote", "quotes?", "A member's bid and offer, each for so many contracts."),
  word("Request", "(?<=(?:a|the|your) )request", "The broker's call for a bid and an offer, which the whole crowd must hear. It gives the series and the size, and not the side.", PROCEDURE_RULES.request, PROCEDURE_RULES.sideUntold),
  word("Retreat", "retreat", "Going back to a worse price after someone has answered your improved proposal. It ends the market.", PROCEDURE_RULES.retreat),
  word("Series", "series", "All the options of a class with one type, expiry and strike, such as the XYZ September 80 calls."),
  word("Solicited order", "solicited", "A contra order that the firm went out and found. Outcry gives it no guarantee, unless the class says otherwise.", RULES.solicited),
  word("Split", "(?<=(?:the|a) )split", "Who trades with the order, and how many contracts each: other customers, the firm, the DPM and the crowd."),
  word("Spread", "spread", "An order to buy some options and sell others of the same class, at one net price."),
  word("Strike", "strike", "The price at which an option's owner may buy or sell the underlying."),
  word("Ticket", "ticket", "The broker's record of one order, and of all that is done with it. To stage a ticket is to start that record."),
  word("Tied order", "tied", "An options order that comes with a hedge in stock, at a set price and delta.", PROCEDURE_RULES.tiedStock),
  word("Underlying", "underlying", "The stock or index that the option is on."),
];

const PATTERN = new RegExp(GLOSSARY.map(({ spellings }) => `\\b(${spellings})\\b`).join("|"), "gi");

/** Text in pieces, with the first use of each floor word marked. `tail` is what must stay on that word's line. */
export function withFloorWords(text: string): { text: string; at: number; entry?: GlossaryEntry; tail?: string }[] {
  const pieces: ReturnType<typeof withFloorWords> = [];
  let at = 0;
  for (const match of text.matchAll(PATTERN)) {
    const entry = GLOSSARY[match.slice(1).findIndex(Boolean)];
    if (pieces.some((piece) => piece.entry === entry)) continue;
    const end = match.index + match[0].length;
    const [tail = ""] = /^(?:'s)?[,.:;!?”)]*/.exec(text.slice(end)) ?? [];
    pieces.push({ text: text.slice(at, match.index), at }, { text: match[0], at: match.index, entry, tail });
    at = end + tail.length;
  }
  return [...pieces, { text: text.slice(at), at }].filter((piece) => piece.text !== "");
}

/** Each column's title, and then the other names that systems give it. */
const NAMES = {
  cross: [
    "Cross",
    "cross id",
    "cross no",
    "cross number",
    "ticket",
    "ticket no",
    "ticket number",
    "ticket id",
    "trade id",
    "cross ref",
    "trade no",
    "trade number",
    "reference",
  ],
  date: [
    "Date",
    "trade date",
    "cross date",
    "execution date",
    "exec date",
    "date/time",
    "date and time",
    "trade date/time",
    "day",
  ],
  time: ["Time", "trade time", "execution time", "exec time", "timestamp", "transact time"],
  symbol: [
    "Symbol",
    "series",
    "option",
    "option symbol",
    "osi",
    "osi symbol",
    "instrument",
    "contract",
    "occ symbol",
    "ticker",
    "security",
  ],
  side: ["Side", "order side", "buy/sell", "b/s", "direction"],
  quantity: ["Quantity", "qty", "order qty", "order quantity", "order size"],
  contra: ["Contra", "contra kind", "contra type", "cross type", "contra order"],
  bid: ["Bid", "bid price", "market bid", "bid px"],
  offer: ["Offer", "ask", "offer price", "ask price", "market offer", "offer px", "ask px"],
  price: ["Price", "cross price", "trade price", "cross px", "px"],
  party: ["Party", "badge", "participant", "member", "counterparty", "party id", "party name", "trader"],
  role: ["Role", "party role", "party type", "participant type"],
  partyPrice: ["Party Price", "party px", "quote price", "quoted price", "response price"],
  size: ["Size", "party size", "quote size", "quoted size", "response size"],
  filled: [
    "Filled",
    "fill",
    "filled qty",
    "filled quantity",
    "qty filled",
    "quantity filled",
    "fills",
    "executed qty",
    "executed quantity",
    "fill qty",
    "fill quantity",
    "executed",
    "exec qty",
    "last qty",
    "allocated",
  ],
  fillPrice: ["Fill Price", "fill px", "last px"],
  partySide: ["Party Side"],
  standing: ["Standing"],
  sequence: ["Sequence", "seq"],
  capacity: ["Capacity", "order capacity"],
  limit: ["Limit", "limit price", "order limit"],
  claim: ["Claim", "firm claim"],
  firmIsDpm: ["Firm is DPM"],
  contraNumber: ["Contra Number", "contra no"],
  dpmBid: ["DPM Bid"],
  dpmOffer: ["DPM Offer", "dpm ask"],
  legRatios: ["Leg Ratios", "ratios"],
  multiplier: ["Multiplier"],
  eligibleSize: ["Eligible Size"],
  firmAtMarket: ["Firm at Market"],
  firmImproved: ["Firm Improved"],
  dpmRate: ["DPM Rate"],
  combinedCap: ["Combined Cap"],
  product: ["Product Kind"],
  crowdSharing: ["Crowd Sharing"],
  increments: ["Increments"],
  bookAtMarket: ["Book at Market"],
  solicitedGuarantee: ["Solicited Guarantee"],
  dpmLimit: ["DPM Limit"],
  dpmRates: ["DPM Rates"],
  indexGuarantee: ["Index Guarantee"],
  ruleSet: ["Rule Set"],
  status: ["Status"],
  originalFill: ["Original Fill"],
  originalFillPrice: ["Original Fill Price"],
  originalPrice: ["Original Price"],
  official: ["Official"],
  broker: ["Broker", "floor broker", "executing broker"],
} as const;

export type Column = keyof typeof NAMES;
/** Where each column is in a row, counting from 0. */
export type Mapping = Partial<Record<Column, number>>;

export const COLUMNS = Object.keys(NAMES) as Column[];
export const REQUIRED: readonly Column[] = [
  "cross",
  "date",
  "symbol",
  "side",
  "quantity",
  "contra",
  "bid",
  "offer",
  "price",
  "party",
  "role",
  "partyPrice",
  "size",
  "filled",
];
const BESIDE_ORIGINAL_FILL: readonly Column[] = ["status", "originalFillPrice", "originalPrice", "official"];

export function titleOf(column: Column): string {
  return NAMES[column][0];
}

/** A name without its case, spacing, punctuation or a unit in brackets. */
export function bareName(name: string): string {
  return name
    .normalize("NFKC")
    .toLowerCase()
    .replace(/\([^()]*\)|[^\p{L}\p{N}]/gu, "");
}

const BY_NAME = new Map<string, Column>(
  COLUMNS.flatMap((column) => NAMES[column].map((name) => [bareName(name), column] as const)),
);

/** A column of dates or times may end with its zone, like "Time UTC". */
function withZone(name: string): Column | undefined {
  const column = BY_NAME.get(bareName(name.replace(/[ _[-](?:UTC|GMT|[ECMP][SD]?T)\]?\s*$/i, "")));
  return column === "date" || column === "time" ? column : undefined;
}

export function columnNamed(name: string): Column | undefined {
  if (name.length > 100) return undefined;
  return BY_NAME.get(bareName(name)) ?? withZone(name);
}

/** The columns that a header could mean. Our own title beats another name for it. */
export function candidatesIn(header: readonly string[]): Map<Column, number[]> {
  const named = header.map(columnNamed);
  const candidates = new Map<Column, number[]>();
  for (const column of COLUMNS) {
    const places = named.flatMap((each, place) => (each === column ? [place] : []));
    const titled = places.filter((place) => bareName(header[place] ?? "") === bareName(titleOf(column)));
    if (places.length > 0) candidates.set(column, titled.length > 0 ? titled : places);
  }
  // No verdict needs the broker, so two such columns are no reason to stop and ask.
  if (candidates.get("broker")?.[1] !== undefined) candidates.delete("broker");
  // Many systems have a Status, with meanings of their own.
  if (!candidates.has("originalFill")) for (const column of BESIDE_ORIGINAL_FILL) candidates.delete(column);
  return candidates;
}

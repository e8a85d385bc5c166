import * as z from "zod/mini";

// Format 1 of the record and of a stored class, as released. Never change this file, and import nothing of ours into
// it: a limit that moved, or a default added on reading, would turn sound records into damaged ones.

function whole(least: number, most = 1_000_000): z.ZodMiniType<number> {
  const error = `must be a whole number from ${least.toLocaleString("en-US")} to ${most.toLocaleString("en-US")}`;
  return z.int({ error }).check(z.gte(least, { error }), z.lte(most, { error }));
}

function text(most: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(most, { error: `must be at most ${most} characters` }));
}

function event<Type extends string, Fields extends z.core.$ZodLooseShape>(
  type: Type,
  fields: Fields,
): z.ZodMiniObject<{ type: z.ZodMiniLiteral<Type> } & Fields, z.core.$strict> {
  return z.strictObject({ type: z.literal(type), ...fields });
}

const count = whole(0, Number.MAX_SAFE_INTEGER);
const percent = whole(0, 100);
const instant = whole(0, 4_102_444_800_000);
const price = z.string().check(z.regex(/^-?\d{1,15}(\.\d{1,25})?$/, { error: "must be a plain decimal" }));
const id = z.string().check(z.regex(/^[\w-]{1,64}$/));
const badge = z.string().check(z.regex(/^(?!BOOK$|CUST$)[A-Z0-9]{1,6}$/));
const [name, note, reasons] = [text(40), text(300), text(2000)];
const side = z.enum(["buy", "sell"]);
const party = z.enum(["customer", "firm", "dpm", "crowd"]);
const role = z.enum(["dpm", "market-maker", "broker-dealer"]);
const capacity = z.enum(["customer", "broker-dealer"]);
const contraKind = z.enum(["facilitation", "customer", "solicited"]);
const identity = z.enum(["self-declared", "floor"]);
const market = z.strictObject({ bid: price, offer: price });

const settings = z.strictObject({
  eligibleSize: whole(50, Number.MAX_SAFE_INTEGER),
  firmAtMarket: percent,
  firmImproved: percent,
  dpmRate: percent,
  combinedCap: percent,
  product: z.enum(["equity", "narrow-index", "broad-index"]),
  crowdSharing: z.enum(["sequence", "equal", "pro-rata"]),
  increments: z.enum(["any", "fractions", "nickels", "pennies"]),
  bookAtMarket: z.enum(["untouched", "first"]),
  solicitedGuarantee: z.boolean(),
});

export const classV1 = z.strictObject({
  root: z.string().check(z.regex(/^[A-Z][A-Z0-9]{0,5}$/)),
  settings,
  multiplier: whole(1, 10_000),
  marketLifeSeconds: whole(5, 3600),
  moveThresholdPercent: price,
  roster: z.array(z.strictObject({ badge, role, usualSize: whole(1) })).check(z.maxLength(100)),
});

const leg = z.strictObject({
  symbol: z.string().check(z.regex(/^[A-Z][A-Z0-9]{0,5}(\d{6}[CP]\d{8})?$/)),
  side,
  ratio: whole(1),
  delta: z.optional(price),
});

const ticket = z.strictObject({
  legs: z.array(leg).check(z.minLength(1), z.maxLength(16)),
  side,
  quantity: whole(1),
  limit: z.optional(price),
  capacity,
  position: z.enum(["open", "close"]),
  allOrNone: z.boolean(),
  account: name,
  firm: name,
  giveUp: name,
  contingencies: note,
  related: note,
  contra: z.strictObject({
    kind: contraKind,
    quantity: z.optional(whole(1)),
    limit: z.optional(price),
    account: name,
    firmIsDpm: z.boolean(),
  }),
});

const interestRow = z.strictObject({
  id: z.string().check(z.minLength(1)),
  role: z.enum(["customer", "dpm", "market-maker", "broker-dealer"]),
  price,
  size: whole(0),
  side: z.optional(side),
  standing: z.optional(z.enum(["book", "crowd", "late"])),
  sequence: z.optional(z.number()),
});

const situation = z.strictObject({
  rulebook: z.literal("cboe-2000"),
  settings: z.optional(z.partial(settings)),
  order: z.strictObject({
    side,
    quantity: whole(1),
    limit: z.optional(price),
    capacity: z.optional(capacity),
    legRatios: z.optional(z.array(whole(1)).check(z.minLength(1), z.maxLength(16))),
  }),
  interest: z.optional(z.array(interestRow).check(z.maxLength(1000))),
  contra: z.strictObject({
    kind: contraKind,
    quantity: z.optional(whole(1)),
    limit: z.optional(price),
    claim: z.optional(whole(0)),
    firmIsDpm: z.optional(z.boolean()),
  }),
  market: z.strictObject({ bid: price, offer: price, dpmBid: z.optional(price), dpmOffer: z.optional(price) }),
  price,
  name: z.optional(z.unknown()),
  source: z.optional(z.unknown()),
  note: z.optional(z.unknown()),
  expect: z.optional(z.unknown()),
});

// An outcome and a ground are checked for what is read from them. Their other fields are free.
const dueFills = z.array(z.object({ id: z.string(), quantity: count, price, party, step: count }));
const cited = z.object({ rule: z.string() });
const outcome = z.object({
  totals: z.record(z.enum(["customer", "firm", "dpm", "crowd", "unfilled"]), count),
  fills: dueFills,
  contraFills: dueFills,
  steps: z.array(z.object({ kind: z.string(), base: count, quantity: count, price, rules: z.array(cited) })),
});
const due = z.strictObject({ situation, revision: count, outcome });

const legMarket = z.strictObject({
  bid: price,
  offer: price,
  customerBid: z.optional(z.boolean()),
  customerOffer: z.optional(z.boolean()),
  price: z.optional(price),
});
const ground = z.object({ kind: z.string(), legs: z.array(count), rule: cited });
const legPricing = z.strictObject({
  markets: z.array(legMarket),
  nets: z.array(z.strictObject({ net: price, legPrices: z.array(price), priority: z.boolean(), ground })),
});

const half = z.optional(z.strictObject({ price, size: whole(1) }));
const quote = { badge, role, bid: half, offer: half, place: count };
const customerOrder = { id: name, standing: z.enum(["book", "crowd"]), side, price, size: whole(0), place: count };
const fills = z.array(z.strictObject({ id: name, party, quantity: whole(1), price })).check(z.maxLength(1000));
const continues = z.strictObject({ cross: id, number: whole(1, Number.MAX_SAFE_INTEGER), filled: whole(0) });

const events = z.discriminatedUnion("type", [
  event("TicketStaged", {
    number: count,
    ticket,
    offFloor: z.optional(z.strictObject({ continues: z.optional(continues) })),
  }),
  event("TicketAmended", { ticket }),
  event("MarketRequested", {
    optionClass: classV1,
    quantity: whole(1),
    quotes: z.array(z.strictObject(quote)),
    customers: z.array(z.strictObject(customerOrder)),
  }),
  event("QuoteEntered", quote),
  event("CustomerOrderNoted", customerOrder),
  event("UnderlyingNoted", { price }),
  event("AwayMarketNoted", { market: z.optional(market) }),
  event("LegMarketNoted", { leg: count, market: legMarket }),
  event("MarketEstablished", { market, deadline: instant }),
  event("MarketLapsed", {
    cause: z.enum(["timer", "underlying", "improved", "retreat", "clock-set-back"]),
    by: z.optional(name),
    price: z.optional(price),
  }),
  event("CrossProposed", {
    price,
    throughAway: z.optional(price),
    awaiting: z.optional(z.strictObject({ badges: z.array(badge), until: instant })),
  }),
  event("ResponseEntered", { badge, role, side, price, size: whole(0), place: count }),
  event("ClaimSet", { claim: z.optional(count) }),
  event("CrossExecuted", { due, legPricing: z.optional(legPricing), throughAway: z.optional(price) }),
  event("TradedOtherwise", {
    price,
    fills,
    tradedAt: instant,
    reason: note,
    due: z.optional(due),
    legPricing: z.optional(legPricing),
  }),
  event("TicketCancelled", {}),
  event("EntryReversed", { sequence: count, changedSplit: z.optional(z.boolean()) }),
  event("DisputeOpened", {
    round: whole(1),
    question: z.enum(["allocation", "move", "other"]),
    claim: reasons,
    party: z.optional(name),
    identity,
  }),
  event("MoveJudged", { dispute: whole(1), isSignificant: z.boolean(), reasons, identity }),
  event("DisputeRuled", {
    dispute: whole(1),
    decision: z.enum(["uphold", "adjust", "nullify"]),
    reasons,
    fills: z.optional(fills),
    identity,
  }),
  event("HandedToFloor", { number: count, isDouble: z.boolean() }),
  event("ContinuedOffFloor", { cross: id, number: count, isDouble: z.boolean() }),
]);

export const entryV1 = z.strictObject({
  format: z.literal(1),
  cross: text(64),
  sequence: whole(1),
  at: instant,
  clock: z.optional(instant),
  actor: z.strictObject({ role: z.enum(["broker", "crowd", "clock", "party", "official", "feed"]), name }),
  event: events,
  hash: z.string(),
});

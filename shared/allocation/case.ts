import * as z from "zod/mini";
import { groupBy } from "../base/lists.ts";
import { accept, type Result } from "../base/result.ts";
import { check, invalid, wholeNumber } from "../base/schema.ts";
import { quoted } from "../base/text.ts";
import { type Decimal, decimal, type Price } from "../market/decimal.ts";
import { MAX_LEGS } from "../market/legs.ts";
import { priceSchema, sideSchema } from "../market/schemas.ts";
import { opposite, type Side } from "../market/side.ts";

export const CONTRA_ID = "contra";
export const MAX_ROWS = 1000;
const ROLES = ["customer", "dpm", "market-maker", "broker-dealer"] as const;
const STANDINGS = ["book", "crowd", "late"] as const;
export const CAPACITIES = ["customer", "professional", "broker-dealer"] as const;
export const CONTRA_KINDS = ["facilitation", "customer", "solicited"] as const;
/** Only CBOE's rulebook takes "none": the order then trades with the crowd alone. */
export const CBOE_CONTRA_KINDS = [...CONTRA_KINDS, "none"] as const;

export type Role = (typeof ROLES)[number];
export type Standing = (typeof STANDINGS)[number];
export type ContraKind = (typeof CBOE_CONTRA_KINDS)[number];

export const percentSchema = wholeNumber(0, 100);

const LEG_COUNT = { error: `must list 1 to ${MAX_LEGS} legs` };

const orderSchema = z.strictObject({
  side: sideSchema,
  quantity: wholeNumber(1),
  limit: z.optional(priceSchema),
  capacity: z.optional(z.enum(CAPACITIES)),
  legRatios: z.optional(z.array(wholeNumber(1)).check(z.minLength(1, LEG_COUNT), z.maxLength(MAX_LEGS, LEG_COUNT))),
});

export const contraSchema = z.strictObject({
  kind: z.enum(CONTRA_KINDS),
  quantity: z.optional(wholeNumber(1)),
  limit: z.optional(priceSchema),
  claim: z.optional(wholeNumber(0)),
  firmIsDpm: z.optional(z.boolean()),
});

export const crowdMarketSchema = z.strictObject({
  bid: priceSchema,
  offer: priceSchema,
  dpmBid: z.optional(priceSchema),
  dpmOffer: z.optional(priceSchema),
});

const rowSchema = z.strictObject({
  id: z.string().check(z.minLength(1, { error: "must not be empty" })),
  role: z.enum(ROLES),
  price: priceSchema,
  size: wholeNumber(0),
  side: z.optional(sideSchema),
  standing: z.optional(z.enum(STANDINGS)),
  sequence: z.optional(z.number()),
});

/** Fields that a case file may carry for its readers. The rulebooks ignore them. */
export const ignoredFields = {
  name: z.optional(z.unknown()),
  source: z.optional(z.unknown()),
  note: z.optional(z.unknown()),
  expect: z.optional(z.unknown()),
};

/** The fields of every case, whatever its rulebook. */
export const commonFields = {
  order: orderSchema,
  interest: z.optional(z.array(rowSchema).check(z.maxLength(MAX_ROWS, { error: "must have at most 1,000 rows" }))),
  ...ignoredFields,
};

export type Order = z.infer<typeof orderSchema>;
export type InterestRow = z.infer<typeof rowSchema>;

/** A row of interest once checked, with its defaults filled in. */
export type Row = {
  id: string;
  role: Role;
  /** In its shortest form, so equal prices are equal strings. */
  price: Price;
  value: Decimal;
  size: number;
  side: Side;
  standing: Standing;
  sequence: number;
};

export function isNetOrder(order: Order): boolean {
  return (order.legRatios?.length ?? 1) > 1;
}

/** The rows that have size, in time order. The sort is stable, so the list's order breaks ties. */
function readRows(order: Order, isNet: boolean, interest: readonly InterestRow[] = []): Result<Row[]> {
  const rows: Row[] = [];
  const ids = new Set<string>();
  const prices = new Map<string, { price: Price; value: Decimal }>();
  let hasDpm = false;
  for (const [index, row] of interest.entries()) {
    if (row.size === 0) continue;
    const { id, role, size } = row;
    if (id === CONTRA_ID)
      return invalid(`interest[${index}].id`, `cannot be ${quoted(id)}, which names the contra order`);
    if (ids.has(id)) return invalid(`interest[${index}].id`, `repeats ${quoted(id)}`);
    if (role === "dpm" && hasDpm)
      return invalid(`interest[${index}].role`, "is a second DPM, and a class has only one");
    ids.add(id);
    hasDpm ||= role === "dpm";
    let level = prices.get(row.price);
    if (!level) {
      const value = decimal(row.price);
      if (value.lt(0) && !isNet) return invalid(`interest[${index}].price`, "cannot be negative");
      level = { price: value.toFixed(), value };
      prices.set(row.price, level);
    }
    const given = row.standing ?? (role === "customer" ? "book" : "crowd");
    const standing = given === "book" && role !== "customer" ? "late" : given;
    const side = row.side ?? opposite(order.side);
    rows.push({
      id,
      role,
      price: level.price,
      value: level.value,
      size,
      side,
      standing,
      sequence: row.sequence ?? index + 1,
    });
  }
  return accept(rows.sort((a, b) => a.sequence - b.sequence));
}

type Common = { order: Order; interest?: InterestRow[]; market?: z.infer<typeof crowdMarketSchema>; price?: Price };

/** Checks what every rulebook checks, and gives the case with its rows. */
export function readCase<Shape extends Common>(
  schema: z.ZodMiniType<Shape>,
  input: unknown,
  hasNetPrices = (shape: Shape): boolean => isNetOrder(shape.order),
): Result<Shape & { rows: Row[] }> {
  const checked = check(schema, input, "A case");
  if (!checked.ok) return checked;
  const rows = rowsOfCase(checked.value, hasNetPrices(checked.value));
  return rows.ok ? accept({ ...checked.value, rows: rows.value }) : rows;
}

/** The checks that a schema cannot make, and then the rows. */
export function rowsOfCase({ order, interest, market, price }: Common, isNet: boolean): Result<Row[]> {
  if (market) {
    const bid = decimal(market.bid);
    if (bid.gt(decimal(market.offer))) return invalid("market.bid", "is above the offer");
    if (!isNet && bid.lt(0)) return invalid("market.bid", "cannot be negative");
    if (market.dpmBid && bid.lt(market.dpmBid)) return invalid("market.dpmBid", "is better than the market's bid");
    if (market.dpmOffer && decimal(market.dpmOffer).lt(market.offer))
      return invalid("market.dpmOffer", "is better than the market's offer");
  }
  if (!isNet && price !== undefined && decimal(price).lte(0))
    return invalid("price", "must be above zero for a single option");
  return readRows(order, isNet, interest);
}

export type PriceLevel = { price: Price; value: Decimal; rows: Row[] };

/** The interest opposite an order on `side`, by price, the best for the order first. */
export function levelsAgainst(side: Side, rows: readonly Row[]): PriceLevel[] {
  const against = rows.filter((row) => row.side !== side);
  return [...groupBy(against, (row) => row.price)]
    .map(([price, rows]) => ({ price, value: rows[0]?.value ?? decimal(price), rows }))
    .sort((a, b) => (side === "buy" ? a.value.cmp(b.value) : b.value.cmp(a.value)));
}

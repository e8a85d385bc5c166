import * as z from "zod/mini";
import { PARTIES } from "../../allocation/outcome.ts";
import { type Refused, refuse } from "../../base/result.ts";
import { instantSchema } from "../../base/schema.ts";
import { DECISIONS, DISPUTE_QUESTIONS } from "../../cross/model/dispute.ts";
import { formatQuantity } from "../../market/quantity.ts";
import { daySchema } from "../../market/schemas.ts";

// What Patterns needs of a trade, whether it comes from a record or from a file. A field that is absent is not known.

/** The most tickets, or crosses of a file, that Patterns reads at once. */
export const MAX_CROSSES = 100_000;

export function tooMany(crosses: number): Refused | undefined {
  const message = `Patterns reads at most ${formatQuantity(MAX_CROSSES)} crosses at once, and these dates have more. Narrow them.`;
  return crosses > MAX_CROSSES ? refuse("too-large", message) : undefined;
}

const dollarsSchema = z.string();

/**
 * How one party's fills changed. `contracts` were gained or lost, and `dollars` is their premium. `onPrice` is what the
 * party gained on contracts that it kept, but at another price.
 */
const shiftSchema = z.object({ contracts: z.int(), dollars: dollarsSchema, onPrice: dollarsSchema });
export type Shift = z.infer<typeof shiftSchema>;

/** One party's part in a trade. `off` leads from what was due to what traded, and `moved` from there to what stands. */
const stakeSchema = z.object({
  name: z.string(),
  party: z.enum(PARTIES),
  contracts: z.int(),
  off: z.optional(shiftSchema),
  moved: z.optional(shiftSchema),
});
export type Stake = z.infer<typeof stakeSchema>;

/** A ruling, a reversal, or a dispute that has had no ruling yet. `by` opened the dispute. */
const registerEntrySchema = z.object({
  dispute: z.int(),
  act: z.enum([...DECISIONS, "reverse", "open"]),
  at: instantSchema,
  official: z.optional(z.string()),
  reasons: z.optional(z.string()),
  /** What it did to the trade, in words. */
  effect: z.string(),
  isReversed: z.boolean(),
  by: z.string(),
  isOwnMotion: z.boolean(),
  question: z.enum(DISPUTE_QUESTIONS),
  claim: z.string(),
});
export type RegisterEntry = z.infer<typeof registerEntrySchema>;

const factsSchema = z.object({
  /** The record's id. A file's cross has a `row` instead. */
  id: z.optional(z.string()),
  row: z.optional(z.int()),
  name: z.string(),
  day: daySchema,
  time: z.optional(z.string()),
  order: z.string(),
  class: z.string(),
  broker: z.optional(z.string()),
  firm: z.string(),
  /** The contracts against the order that stand after any ruling. */
  volume: z.record(z.enum(PARTIES), z.int()),
  /** Before any ruling: the contracts that traded, those that the contra order took, and those guaranteed to it. */
  share: z.optional(z.object({ traded: z.int(), took: z.int(), guarantee: z.int() })),
  /** What the order saved against the crowd's quote, on the fills that stand. */
  improvement: z.optional(dollarsSchema),
  givenMilliseconds: z.optional(z.number()),
  findings: z.array(z.object({ name: z.string(), isFault: z.boolean(), isSettled: z.boolean() })),
  stakes: z.array(stakeSchema),
  register: z.array(registerEntrySchema),
});
export type TradeFacts = z.infer<typeof factsSchema>;

/** Some of the trades in a range of dates. It covers `read` tickets or crosses, of which `unreadable` gave no facts. */
const factsPageSchema = z.object({ trades: z.array(factsSchema), read: z.int(), unreadable: z.int() });
export type FactsPage = z.infer<typeof factsPageSchema>;

/** `total` counts the tickets from this page on. If there are more, the next page has those numbered below `next`. */
export const floorFactsPageSchema = z.extend(factsPageSchema, { total: z.int(), next: z.optional(z.int()) });
export type FloorFactsPage = z.infer<typeof floorFactsPageSchema>;

export function emptyPage(): FactsPage {
  return { trades: [], read: 0, unreadable: 0 };
}

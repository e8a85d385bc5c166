import * as z from "zod/mini";
import type { RefusalCode } from "../base/refusal-code.ts";
import { idSchema, instantSchema, shortText, tagged } from "../base/schema.ts";
import { commandSchema } from "../cross/model/commands.ts";
import { badgeSchema, optionClassSchema, underlyingSchema } from "../cross/model/option-class.ts";
import { entrySchema } from "../cross/record/formats/entry.ts";
import { summarySchema } from "../cross/record/summary.ts";
import { priceSchema } from "../market/schemas.ts";
import { quoteNewsSchema, requestSchema } from "./request.ts";
import { INVITED, personSchema } from "./roles.ts";

/** A feed that has said nothing of a symbol for this long is stale, and its price or quote is not used. */
export const FEED_STALE_MILLISECONDS = 10_000;

/** The socket's close code for someone whose access has ended. */
export const CLOSED_AS_REVOKED = 4401;

export const rootSchema = optionClassSchema.shape.root;

/** A command as a device sends it. The server supplies the actor and the time. */
export const commandRequestSchema = z.strictObject({ id: idSchema, cross: idSchema, command: commandSchema });
export type CommandRequest = z.infer<typeof commandRequestSchema>;

/** Any code is taken, since a newer floor may send one that this build does not know. */
const codeSchema = z.string() as z.ZodMiniType<RefusalCode>;

export const refusalSchema = z.object({ code: codeSchema, message: z.string(), field: z.optional(z.string()) });

/** `count` is the record's length after the command. The crowd is not told it. */
export const acknowledgementSchema = z.object({ count: z.optional(z.int()) });
export type Acknowledgement = z.infer<typeof acknowledgementSchema>;

export const recordSchema = z.object({ id: idSchema, entries: z.array(entrySchema) });

export const MAX_PERSON_NAME_LENGTH = 80;
export const nameSchema = shortText(MAX_PERSON_NAME_LENGTH).check(
  z.refine((name) => !/[\p{Cc}\p{Cs}]/u.test(name), { error: "must be one line of text" }),
);

export const invitationSchema = z.strictObject({
  badge: badgeSchema,
  name: z.optional(nameSchema),
  role: z.enum(INVITED),
  /** The classes on whose rosters a market maker or DPM is put. */
  classes: z.optional(z.array(rootSchema).check(z.maxLength(1000))),
  /** The present DPMs of those classes whom a new DPM takes off their rosters. */
  replaces: z.optional(z.array(badgeSchema).check(z.maxLength(1000))),
});

/** With no `base`, the class replaces whatever is stored. */
export const classSaveSchema = z.extend(optionClassSchema, {
  base: z.optional(z.union([z.literal("new"), optionClassSchema], { error: 'must be a whole class, or "new"' })),
});

/** `address` is where tablets reach the floor, which may not be where its administrator does. */
export const tokenSchema = z.object({
  token: shortText(100),
  address: z.optional(z.string()),
  expiresAt: z.optional(instantSchema),
});
export type Token = z.infer<typeof tokenSchema>;

/** One row for each device: joined, or invited until `expiresAt`. */
export const seatSchema = z.extend(personSchema, {
  id: idSchema,
  name: z.optional(z.string()),
  isThisDevice: z.boolean(),
  joinedAt: z.optional(instantSchema),
  expiresAt: z.optional(instantSchema),
});
export type Seat = z.infer<typeof seatSchema>;

/** `root` is the underlying's ticker. */
const fedPriceSchema = z.object({ root: underlyingSchema, price: priceSchema, at: instantSchema });
export type FedPrice = z.infer<typeof fedPriceSchema>;

/** The crowd members who have joined the floor, by whether any of their devices answers now. */
const presenceSchema = z.object({ connected: z.array(badgeSchema), away: z.array(badgeSchema) });
export type Presence = z.infer<typeof presenceSchema>;

/** `joined` may be given a ticket. `revoked` have had a device, and have none left. */
export const brokersSchema = z.object({ joined: z.array(badgeSchema), revoked: z.array(badgeSchema) });
export type Brokers = z.infer<typeof brokersSchema>;

export const deviceMessageSchema = z.discriminatedUnion("type", [
  tagged("ping", { sent: z.number() }),
  tagged("command", commandRequestSchema.shape),
]);
export type DeviceMessage = z.infer<typeof deviceMessageSchema>;

export const floorMessageSchema = z.discriminatedUnion("type", [
  /**
   * `isStoring` is false while the floor's database does not answer. `messagesBefore` counts all that was sent on this
   * socket before the pong, so that a device can tell that it has missed nothing. A broker gets `presence` whenever
   * it has changed.
   */
  tagged("pong", {
    sent: z.number(),
    now: instantSchema,
    isStoring: z.boolean(),
    messagesBefore: z.optional(z.int()),
    presence: z.optional(presenceSchema),
  }),
  /** A refusal with the code `unavailable` leaves the outcome unknown. */
  tagged("answer", { id: z.string(), receipt: z.optional(acknowledgementSchema), refusal: z.optional(refusalSchema) }),
  /** For those who read records: the entries that this socket has not been sent yet. */
  tagged("cross", { summary: summarySchema, entries: z.array(entrySchema) }),
  tagged("changed", { what: z.enum(["classes", "all"]) }),
  tagged("prices", { prices: z.array(fedPriceSchema) }),
  /** For the crowd: all that they may see, and then each change. With no `request`, it is withdrawn. */
  tagged("requests", { requests: z.array(requestSchema) }),
  tagged("request", { id: z.string(), request: z.optional(requestSchema) }),
  /** In place of `request`, when another member quotes. Only a socket that was opened with `?quotes=changes` gets it. */
  tagged("quote", { id: z.string(), ...quoteNewsSchema.shape }),
]);
export type FloorMessage = z.infer<typeof floorMessageSchema>;

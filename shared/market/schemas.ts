import * as z from "zod/mini";
import { PLAIN_DECIMAL } from "./decimal.ts";
import { SIDES } from "./side.ts";

const NOT_PLAIN = 'must be a plain decimal in a string, like "5.25"';

export const priceSchema = z.string({ error: NOT_PLAIN }).check(z.regex(PLAIN_DECIMAL, { error: NOT_PLAIN }));

export const daySchema = z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/, { error: "must be a date, like 2026-12-21" }));

export const sideSchema = z.enum(SIDES);

export const marketSchema = z.strictObject({ bid: priceSchema, offer: priceSchema });

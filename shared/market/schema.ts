import * as z from "zod/mini";
import { PLAIN_DECIMAL } from "./decimal.ts";
import { formatQuantity, MOST_CONTRACTS } from "./quantity.ts";
import { accept, type Refused, type Result, refuse } from "./result.ts";
import { SIDES } from "./side.ts";
import { listed, quoted } from "./text.ts";

export function wholeNumber(least: number, most: number = MOST_CONTRACTS): z.ZodMiniType<number> {
  const error = `must be a whole number from ${formatQuantity(least)} to ${formatQuantity(most)}`;
  return z.int({ error }).check(z.gte(least, { error }), z.lte(most, { error }));
}

export function shortText(most: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(most, { error: `must be at most ${most} characters` }));
}

const NOT_PLAIN = 'must be a plain decimal in a string, like "5.25"';

export const priceSchema = z.string({ error: NOT_PLAIN }).check(z.regex(PLAIN_DECIMAL, { error: NOT_PLAIN }));
export const daySchema = z.string().check(z.regex(/^\d{4}-\d\d-\d\d$/, { error: "must be a date, like 2026-12-21" }));
export const sideSchema = z.enum(SIDES);
export const marketSchema = z.strictObject({ bid: priceSchema, offer: priceSchema });

function complaint(issue: z.core.$ZodRawIssue): string {
  if (issue.code === "invalid_value") return `must be ${listed(issue.values.map(String), "or")}`;
  if (issue.code !== "invalid_type") return "is not valid";
  if (issue.expected === "boolean") return "must be true or false";
  return `must be ${/^[aeiou]/.test(issue.expected) ? "an" : "a"} ${issue.expected}`;
}

function fieldName(path: readonly PropertyKey[]): string {
  return path.map((key, index) => (typeof key === "number" ? `[${key}]` : (index ? "." : "") + String(key))).join("");
}

export function invalid(field: string, complaint: string): Refused {
  return refuse("invalid", `${field} ${complaint}.`, field);
}

let prepared = (schema: z.ZodMiniType): z.ZodMiniType => schema;

export function prepareSchemasWith(prepare: typeof prepared): void {
  prepared = prepare;
}

/** Checks outside data, and names the first field at fault. `whole` names the data itself. */
export function check<Value>(schema: z.ZodMiniType<Value>, input: unknown, whole: string): Result<Value> {
  const parsed = z.safeParse(prepared(schema) as typeof schema, input, { error: complaint, reportInput: true });
  if (parsed.success) return accept(parsed.data);
  // A misspelt key also leaves its field missing. The key is the more useful thing to name.
  const issue = parsed.error.issues.find(({ code }) => code === "unrecognized_keys") ?? parsed.error.issues[0];
  if (issue?.code === "unrecognized_keys") {
    const field = fieldName([...issue.path, issue.keys[0] ?? ""]);
    return refuse("invalid", `${quoted(field)} is not a known field.`, field);
  }
  if (!issue || issue.path.length === 0) return refuse("invalid", `${whole} ${issue?.message}.`);
  return invalid(fieldName(issue.path), issue.input === undefined ? "is missing" : issue.message);
}

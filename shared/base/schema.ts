import * as z from "zod/mini";
import { accept, type Refused, type Result, refuse } from "./result.ts";
import { groupDigits, listed, quoted } from "./text.ts";

export function wholeNumber(least: number, most = 1_000_000): z.ZodMiniType<number> {
  const error = `must be a whole number from ${groupDigits(String(least))} to ${groupDigits(String(most))}`;
  return z.int({ error }).check(z.gte(least, { error }), z.lte(most, { error }));
}

export function shortText(most: number): z.ZodMiniString<string> {
  return z.string().check(z.maxLength(most, { error: `must be at most ${most} characters` }));
}

function describeIssue(issue: z.core.$ZodRawIssue): string {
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

/** Checks outside data, and names the first field at fault. `whole` names the data itself. */
export function check<Value>(schema: z.ZodMiniType<Value>, input: unknown, whole: string): Result<Value> {
  const parsed = z.safeParse(schema, input, { error: describeIssue, reportInput: true });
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

/** Milliseconds since 1970, up to the year 2100. */
export const instantSchema = wholeNumber(0, 4_102_444_800_000);

export const idSchema = z
  .string()
  .check(z.regex(/^[\w-]{1,64}$/, { error: "must be 1 to 64 letters, digits, - or _" }));

/** A command or an event: its type, and its fields. */
export function tagged<Type extends string, Fields extends z.core.$ZodLooseShape>(
  type: Type,
  fields: Fields,
): z.ZodMiniObject<{ type: z.ZodMiniLiteral<Type> } & Fields, z.core.$strict> {
  return z.strictObject({ type: z.literal(type), ...fields });
}

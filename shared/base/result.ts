import type { RefusalCode } from "./refusal-code.ts";
/** Why something was not done. `field` is the path of the input at fault, where there is one. */
export type Refusal = { code: RefusalCode; message: string; field?: string };
export type Refused = { ok: false; refusal: Refusal };
export type Result<Value> = { ok: true; value: Value } | Refused;

export function accept<Value>(value: Value): { ok: true; value: Value } {
  return { ok: true, value };
}

export function refuse(code: RefusalCode, message: string, field?: string): Refused {
  return { ok: false, refusal: field === undefined ? { code, message } : { code, message, field } };
}

export function mapResult<From, To>(result: Result<From>, change: (value: From) => To): Result<To> {
  return result.ok ? accept(change(result.value)) : result;
}

/** All the values, or the first refusal. */
export function allOf<Value>(results: readonly Result<Value>[]): Result<Value[]> {
  return results.find((each) => !each.ok) ?? accept(results.flatMap((each) => (each.ok ? [each.value] : [])));
}

export class BrokenInvariant extends Error {}

/** For what cannot be false unless Outcry itself is wrong. Bad input gets a refusal instead. */
export function invariant(condition: unknown, message: string): asserts condition {
  if (!condition) throw new BrokenInvariant(`Outcry invariant broken: ${message}`);
}

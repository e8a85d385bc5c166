import type { Result } from "../../../shared/base/result.ts";

/** Messages by the name of their field. */
export type Errors = Partial<Record<string, string>>;

/** Reads a form's fields one by one, so that every bad field gets its message at once. */
export class FormReader {
  readonly errors: Errors = {};

  get isClean(): boolean {
    return Object.keys(this.errors).length === 0;
  }

  take<Value>(field: string, result: Result<Value>): Value | undefined {
    return result.ok ? result.value : this.reject(field, result.refusal.message);
  }

  reject(field: string, message: string): undefined {
    this.errors[field] = message;
  }

  optional<Value>(field: string, text: string, parse: (text: string) => Result<Value>): Value | undefined {
    return text.trim() === "" ? undefined : this.take(field, parse(text));
  }
}

/**
 * Turns a refusal into errors. A message that starts with the field's path says "This" instead, as it is shown there.
 */
export function besideField({ field, message }: { field?: string; message: string }): Errors {
  return {
    [field ?? "form"]: field && message.startsWith(`${field} `) ? `This${message.slice(field.length)}` : message,
  };
}

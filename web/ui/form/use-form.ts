import { type FormEvent, useState } from "react";
import { flushSync } from "react-dom";
import type { Refusal, Result } from "../../../shared/base/result.ts";
import { besideField, type Errors, FormReader } from "./form-reader.ts";

type Options<Value> = {
  /** Parses the fields. The value is sent only if `reader` has noted no error. */
  read(reader: FormReader): Value | undefined;
  /** Stores the value. A form that stores nothing leaves this out. */
  send?(value: Value): Promise<Result<unknown> | undefined>;
  /** Chooses where a refusal from `send` is shown. By default that is the field it names, or else `errors.form`. */
  errorsFor?(refusal: Refusal): Errors;
  onSuccess?(value: Value): void;
};

type Form = {
  errors: Errors;
  /** For clearing messages as their fields are edited. */
  setErrors(errors: Errors): void;
  isPending: boolean;
  submit(event: FormEvent<HTMLFormElement>): Promise<void>;
};

/** Submits a form, one attempt at a time: reads it, sends it, shows any errors and focuses the first invalid field. */
export function useForm<Value>({ read, send, errorsFor = besideField, onSuccess }: Options<Value>): Form {
  const [errors, setErrors] = useState<Errors>({});
  const [isPending, setPending] = useState(false);

  async function attempt(): Promise<Errors> {
    const reader = new FormReader();
    const value = read(reader);
    if (value === undefined || !reader.isClean) return reader.errors;
    const answer = await send?.(value);
    if (answer?.ok === false) return errorsFor(answer.refusal);
    onSuccess?.(value);
    return {};
  }

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isPending) return;
    const form = event.currentTarget;
    setPending(true);
    const found = await attempt().finally(() => setPending(false));
    // The errors must be rendered before the first invalid field can be found.
    flushSync(() => setErrors(found));
    form.querySelector<HTMLElement>("[aria-invalid]")?.focus();
  }

  return { errors, setErrors, isPending, submit };
}

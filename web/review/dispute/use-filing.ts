import { type FormEvent, useState } from "react";
import type { Command } from "../../../shared/cross/model/commands.ts";
import type { Actor } from "../../../shared/cross/model/events.ts";
import { formSender } from "../../data/form-sender.ts";
import { newId } from "../../data/ids.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { besideField, type Errors, FormReader, focusFirstError } from "../../ui/form/form-reader.ts";

type Filing = { actor: Actor; command: Command };

/** A form that files one command in someone's name. */
export function useFiling(
  cross: string,
  read: (reader: FormReader) => Filing,
  onFiled: () => void,
): [Errors, (event: FormEvent<HTMLFormElement>) => Promise<void>] {
  const store = useCrossStore();
  const [send] = useState(formSender);
  const [errors, setErrors] = useState<Errors>({});
  async function file(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const reader = new FormReader();
    const filing = read(reader);
    const answer = reader.isClean ? await send(store, { id: newId(), cross, ...filing }) : undefined;
    setErrors(!answer ? reader.errors : answer.ok ? {} : besideField(answer.refusal));
    if (answer?.ok) onFiled();
    else focusFirstError(form);
  }
  return [errors, file];
}

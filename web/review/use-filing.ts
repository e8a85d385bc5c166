import { type FormEvent, useRef, useState } from "react";
import { isSame } from "../../shared/cross/canonical.ts";
import type { Command } from "../../shared/cross/commands.ts";
import type { Actor } from "../../shared/cross/events.ts";
import type { Submission } from "../../shared/cross/submit.ts";
import { useHome } from "../data/home-provider.tsx";
import { newId } from "../data/ids.ts";
import { send } from "../data/send.ts";
import { besideField, type Errors, FormReader, focusFirstError } from "../ui/form-errors.ts";

type Filing = { actor: Actor; command: Command };

/** A form that files one command in someone's name. Filing the same thing twice reuses its id, so it lands once. */
export function useFiling(
  cross: string,
  read: (reader: FormReader) => Filing,
  onFiled: () => void,
): [Errors, (event: FormEvent<HTMLFormElement>) => Promise<void>] {
  const home = useHome();
  const last = useRef<Submission>(undefined);
  const [errors, setErrors] = useState<Errors>({});
  async function file(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    const reader = new FormReader();
    const filing = read(reader);
    const { id = newId() } =
      last.current && isSame([last.current.actor, last.current.command], [filing.actor, filing.command])
        ? last.current
        : {};
    last.current = { id, cross, ...filing };
    const answer = reader.isClean ? await send(home, last.current) : undefined;
    setErrors(!answer ? reader.errors : answer.ok ? {} : besideField(answer.refusal));
    if (answer?.ok) onFiled();
    else focusFirstError(form);
  }
  return [errors, file];
}

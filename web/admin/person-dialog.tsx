import { type ReactElement, useState } from "react";
import { DEFAULT_USUAL_SIZE } from "../../shared/cross/model/option-class.ts";
import { readName } from "../../shared/floor/people/cells.ts";
import type { PersonChange } from "../../shared/floor/people/list.ts";
import { rootsOf } from "../../shared/floor/people/roster.ts";
import type { Seat } from "../../shared/floor/protocol.ts";
import { CROWD, FLOOR_ROLE_NAMES, isOneOf } from "../../shared/floor/roles.ts";
import { parseQuantity } from "../../shared/notation/parse-quantity.ts";
import { api } from "../data/joined/browser.ts";
import { useClasses } from "../data/queries.ts";
import { notSaved } from "../data/send.ts";
import { Dialog } from "../ui/dialog.tsx";
import { TextField } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";
import { Notice } from "../ui/notice.tsx";
import { ClassPicker } from "./class-picker.tsx";

type Props = { person: Seat; onSaved(): void; onClose(): void };

/** A person's name and classes. Only what was changed here is sent, so a change made meanwhile is kept. */
export function PersonDialog({ person, onSaved, onClose }: Props): ReactElement {
  const { badge, role } = person;
  const classes = useClasses().data ?? [];
  const [opened] = useState(() => rootsOf(classes, badge));
  const [chosen, setChosen] = useState(opened);
  const [name, setName] = useState(person.name ?? "");
  const [size, setSize] = useState("");
  const [replaces, setReplaces] = useState<string[]>([]);
  const { errors, isPending, submit } = useForm<PersonChange>({
    read(reader) {
      const usualSize = reader.optional("size", size, parseQuantity);
      return {
        badge,
        name: name === (person.name ?? "") ? undefined : reader.take("name", readName(name)),
        join: chosen.filter((root) => usualSize || !opened.includes(root)),
        leave: opened.filter((root) => !chosen.includes(root)),
        usualSize,
        replaces,
      };
    },
    send: (change) => api.call("PUT", "people", change).catch(notSaved),
    errorsFor: ({ message }) => ({ form: message }),
    onSuccess: onSaved,
  });
  return (
    <Dialog title={`${badge}, ${FLOOR_ROLE_NAMES[role]}`} onClose={onClose}>
      <form className="flex flex-col gap-3" onSubmit={submit}>
        <TextField label="Name" placeholder="Optional" value={name} error={errors.name} onChange={setName} />
        {isOneOf(CROWD, person) && (
          <>
            <ClassPicker
              person={person}
              chosen={chosen}
              replaces={replaces}
              onChange={setChosen}
              onReplace={setReplaces}
            />
            <TextField
              label="Usual size in all of these"
              placeholder="As it is"
              hint={`Left empty, sizes stay as they are, and start at ${DEFAULT_USUAL_SIZE} in a new class.`}
              inputMode="numeric"
              value={size}
              error={errors.size}
              onChange={setSize}
            />
          </>
        )}
        {errors.form && <Notice tone="bad">{errors.form}</Notice>}
        <button type="submit" className="button button-strong h-12" disabled={isPending}>
          Save
        </button>
      </form>
    </Dialog>
  );
}

import { type FormEvent, type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import { parseRoot } from "../../shared/notation/parse-series.ts";
import { notSaved } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { TextField } from "../ui/form/field.tsx";

export function AddClass({ classes }: { classes: OptionClass[] }): ReactElement {
  const store = useCrossStore();
  const [, navigate] = useLocation();
  const [text, setText] = useState("");
  const [error, setError] = useState<string>();

  async function add(event: FormEvent): Promise<void> {
    event.preventDefault();
    const root = parseRoot(text);
    if (!root.ok) return setError(root.refusal.message);
    const isNew = classes.every((each) => each.root !== root.value);
    const saved = isNew ? await store.saveClass(defaultClass(root.value), "new").catch(notSaved) : root;
    if (!saved.ok) return setError(saved.refusal.message);
    setText("");
    navigate(`/settings/${root.value}`);
  }

  return (
    <form className="flex w-full items-start gap-1.5" onSubmit={add}>
      <TextField
        label="New class's symbol"
        isLabelHidden
        className="flex-1"
        placeholder="New symbol"
        autoCapitalize="characters"
        value={text}
        error={error}
        onChange={(next) => {
          setText(next);
          setError(undefined);
        }}
      />
      <button type="submit" className="button">
        Add
      </button>
    </form>
  );
}

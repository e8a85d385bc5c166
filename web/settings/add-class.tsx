import { type ReactElement, useState } from "react";
import { useLocation } from "wouter";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import { parseRoot } from "../../shared/notation/instrument.ts";
import { notSaved } from "../data/send.ts";
import { useCrossStore } from "../data/store-provider.tsx";
import { TextField } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";

export function AddClass({ classes }: { classes: OptionClass[] }): ReactElement {
  const store = useCrossStore();
  const [, navigate] = useLocation();
  const [text, setText] = useState("");
  const { errors, setErrors, submit } = useForm({
    read: (reader) => reader.take("root", parseRoot(text)),
    async send(root) {
      const isNew = classes.every((each) => each.root !== root);
      if (!isNew) return undefined;
      return store
        .readRuleSets()
        .then((rules) => store.saveClass(defaultClass(root, rules), "new"))
        .catch(notSaved);
    },
    errorsFor: ({ message }) => ({ root: message }),
    onSuccess(root) {
      setText("");
      navigate(`/settings/${root}`);
    },
  });

  return (
    <form className="ml-auto flex w-52 items-start gap-1.5 lg:w-full" onSubmit={submit}>
      <TextField
        label="New class's symbol"
        isLabelHidden
        className="flex-1"
        placeholder="New symbol"
        autoCapitalize="characters"
        value={text}
        error={errors.root}
        onChange={(next) => {
          setText(next);
          setErrors({});
        }}
      />
      <button type="submit" className="button">
        Add
      </button>
    </form>
  );
}

import { useQuery } from "@tanstack/react-query";
import { type ReactElement, use, useState } from "react";
import { accept } from "../../shared/base/result.ts";
import { check } from "../../shared/base/schema.ts";
import { type CompIds, compIdSchema } from "../../shared/review/fix/comp-ids.ts";
import { describeFailure } from "../data/failure.ts";
import { api } from "../data/joined/browser.ts";
import { useCompIds } from "../data/local/comp-ids.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { notSaved } from "../data/send.ts";
import { TextField } from "../ui/form/field.tsx";
import { useForm } from "../ui/form/use-form.ts";
import { Notice } from "../ui/notice.tsx";

const FIELDS = [
  ["sender", "Sender id", "SenderCompID, tag 49: who the reports are from."],
  ["target", "Target id", "TargetCompID, tag 56: the back office that reads them."],
] as const;

export function FixPanel(): ReactElement {
  const role = use(FloorSessionContext)?.person.role;
  const mayChange = role === undefined || role === "administrator";
  const [draft, setDraft] = useState<Partial<CompIds>>({});
  const [isSaved, setSaved] = useState(false);
  const { data: stored, error } = useQuery({
    queryKey: ["fix-ids"],
    queryFn: () => (role ? api.call<CompIds>("GET", "fix-ids") : accept(useCompIds.getState())),
    gcTime: 0,
  });
  const texts = { sender: "", target: "", ...(stored?.ok && stored.value), ...draft };
  const { errors, setErrors, isPending, submit } = useForm<CompIds>({
    read(reader) {
      const [sender, target] = FIELDS.map(([name]) =>
        reader.take(name, check(compIdSchema, texts[name].trim(), "This")),
      );
      return sender && target ? { sender, target } : undefined;
    },
    send: async (ids) => (role ? api.call("PUT", "fix-ids", ids).catch(notSaved) : void useCompIds.setState(ids)),
    onSuccess(ids) {
      setDraft(ids);
      setSaved(true);
    },
  });
  const unread = error ? describeFailure(error, "read") : stored?.ok === false && stored.refusal.message;
  const failure = errors.form ?? (!isSaved && unread);
  return (
    <form className="panel grid gap-4 p-4 md:grid-cols-2" onSubmit={submit}>
      <p className="col-span-full text-soft">
        These ids head every report that {role ? "the floor" : "this device"} exports.{" "}
        {mayChange ? "Your back office will tell you which to use." : "The floor's administrator sets them."}
      </p>
      {FIELDS.map(([name, label, hint]) => (
        <TextField
          key={name}
          label={label}
          hint={hint}
          autoCapitalize="characters"
          readOnly={!mayChange}
          value={texts[name]}
          error={errors[name]}
          onChange={(text) => {
            setDraft({ ...draft, [name]: text });
            setErrors({});
            setSaved(false);
          }}
        />
      ))}
      {failure && (
        <Notice tone="bad" className="col-span-full">
          {failure}
        </Notice>
      )}
      {mayChange && (
        <div className="col-span-full flex items-center gap-3">
          <button type="submit" className="button button-strong" disabled={isPending}>
            Save
          </button>
          <p role="status" className="text-soft">
            {isSaved && "Saved."}
          </p>
        </div>
      )}
    </form>
  );
}

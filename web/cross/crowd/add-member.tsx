import { type ReactElement, useState } from "react";
import { type CrowdRole, type Member, type OptionClass, parseBadge } from "../../../shared/cross/model/option-class.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { useForm } from "../../ui/form/use-form.ts";
import { Notice } from "../../ui/notice.tsx";
import { CROWD_ROLE_NAMES, optionsOf } from "../labels.ts";

type Props = {
  optionClass: OptionClass;
  isRosterOutOfReach: boolean;
  onAdd: (member: Member) => void;
  onClose: () => void;
};

/** Adds a member to the crowd, and to the class's roster too unless the floor server that holds it is unreachable. */
export function AddMember({ optionClass, isRosterOutOfReach, onAdd, onClose }: Props): ReactElement {
  const store = useCrossStore();
  const [draft, setDraft] = useState({ badge: "", role: "market-maker" as CrowdRole, size: "100" });
  const { roster } = optionClass;
  const roles = optionsOf(CROWD_ROLE_NAMES).filter(
    ([role]) => role !== "dpm" || !roster.some((member) => member.role === "dpm"),
  );

  const { errors, submit } = useForm({
    read(reader): Member | undefined {
      const badge = reader.take("badge", parseBadge(draft.badge));
      if (roster.some((member) => member.badge === badge))
        return reader.reject("badge", `${badge} is already in the crowd.`);
      const usualSize = reader.take("size", parseQuantity(draft.size));
      return badge && usualSize ? { badge, role: draft.role, usualSize } : undefined;
    },
    async send(member) {
      if (isRosterOutOfReach) return undefined;
      return store.saveClass({ ...optionClass, roster: [...roster, member] }, optionClass).catch(notSaved);
    },
    errorsFor: ({ message }) => ({ form: message }),
    onSuccess(member) {
      onAdd(member);
      onClose();
    },
  });

  return (
    <Dialog title="Add to the crowd" onClose={onClose}>
      <form className="grid grid-cols-2 gap-3" onSubmit={submit}>
        <TextField
          label="Badge"
          autoCapitalize="characters"
          value={draft.badge}
          error={errors.badge}
          onChange={(badge) => setDraft({ ...draft, badge })}
        />
        <TextField
          label="Usual size"
          inputMode="numeric"
          value={draft.size}
          error={errors.size}
          onChange={(size) => setDraft({ ...draft, size })}
        />
        <Segmented
          label="Role"
          className="col-span-2"
          value={draft.role}
          options={roles}
          onChange={(role) => setDraft({ ...draft, role })}
        />
        {errors.form && (
          <Notice tone="bad" className="col-span-2">
            {errors.form}
          </Notice>
        )}
        {isRosterOutOfReach && (
          <Notice tone="info" className="col-span-2">
            The floor is out of reach, so {optionClass.root}'s roster stays as it is.
          </Notice>
        )}
        <button type="submit" className="button button-strong col-span-2">
          {isRosterOutOfReach ? "Add for this ticket" : `Add to ${optionClass.root}'s crowd`}
        </button>
      </form>
    </Dialog>
  );
}

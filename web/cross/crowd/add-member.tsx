import { type ReactElement, useState } from "react";
import { type CrowdRole, type Member, type OptionClass, parseBadge } from "../../../shared/cross/model/option-class.ts";
import { parseQuantity } from "../../../shared/notation/parse-quantity.ts";
import { notSaved } from "../../data/send.ts";
import { useCrossStore } from "../../data/store-provider.tsx";
import { Dialog } from "../../ui/dialog.tsx";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { type Errors, FormReader } from "../../ui/form/form-reader.ts";
import { Notice } from "../../ui/notice.tsx";
import { CROWD_ROLE_NAMES, optionsOf } from "../labels.ts";

type Props = {
  optionClass: OptionClass;
  isRosterOutOfReach: boolean;
  onAdd: (member: Member) => void;
  onClose: () => void;
};

/** Someone walks into the crowd. They join the class's roster too, unless that is on a floor which is out of reach. */
export function AddMember({ optionClass, isRosterOutOfReach, onAdd, onClose }: Props): ReactElement {
  const store = useCrossStore();
  const [draft, setDraft] = useState({ badge: "", role: "market-maker" as CrowdRole, size: "100" });
  const [errors, setErrors] = useState<Errors>({});
  const { roster } = optionClass;
  const roles = optionsOf(CROWD_ROLE_NAMES).filter(
    ([role]) => role !== "dpm" || !roster.some((member) => member.role === "dpm"),
  );

  async function add(): Promise<void> {
    const reader = new FormReader();
    const badge = reader.take("badge", parseBadge(draft.badge));
    const usualSize = reader.take("size", parseQuantity(draft.size));
    if (roster.some((member) => member.badge === badge))
      return setErrors({ badge: `${badge} is already in the crowd.` });
    if (!badge || !usualSize) return setErrors(reader.errors);
    const member = { badge, role: draft.role, usualSize };
    if (!isRosterOutOfReach) {
      const saved = await store.saveClass({ ...optionClass, roster: [...roster, member] }, optionClass).catch(notSaved);
      if (!saved.ok) return setErrors({ form: saved.refusal.message });
    }
    onAdd(member);
    onClose();
  }

  return (
    <Dialog title="Add to the crowd" onClose={onClose}>
      <form
        className="grid grid-cols-2 gap-3"
        onSubmit={(event) => {
          event.preventDefault();
          void add();
        }}
      >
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

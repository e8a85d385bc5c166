import { ArrowDown, ArrowUp, X } from "lucide-react";
import type { ReactElement, ReactNode } from "react";
import { partyOf } from "../../../shared/allocation/outcome.ts";
import { type SupposedParty, withoutParty, withPartyMoved } from "../../../shared/review/what-if.ts";
import { Swatch } from "../../cross/split/party.tsx";
import { TextField } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";

type Props = {
  party: SupposedParty;
  parties: SupposedParty[];
  errors: Errors;
  onChange: (parties: SupposedParty[]) => void;
  /** The party's other facts, given the way to change them. */
  children: (set: (changes: Partial<SupposedParty>) => void) => ReactNode;
};

/** One party's size and place in time. */
export function PartyRow({ party, parties, errors, onChange, children }: Props): ReactElement {
  const { id, role, size } = party;
  const index = parties.indexOf(party);
  const set = (changes: Partial<SupposedParty>): void => onChange(parties.with(index, { ...party, ...changes }));
  // An arrow at the end of the list is not disabled, which would take the keyboard's focus from it.
  const arrow = (by: -1 | 1, label: string, icon: ReactElement): ReactElement => (
    <button
      type="button"
      aria-label={label}
      aria-disabled={!parties[index + by]}
      className="button px-0 aria-disabled:opacity-45"
      onClick={() => onChange(withPartyMoved(parties, index, by))}
    >
      {icon}
    </button>
  );
  return (
    <li className="border-t py-1.5">
      <fieldset aria-label={id} className="flex min-w-0 flex-col gap-1">
        <div className="flex items-start gap-1">
          <strong className="flex min-h-11 min-w-0 flex-1 items-center gap-1.5 wrap-anywhere">
            <Swatch party={partyOf(role)} /> {id}
          </strong>
          <TextField
            label="Size"
            isLabelHidden
            className="w-22"
            inputMode="numeric"
            placeholder="Size"
            autoFocus={size === ""}
            value={size}
            error={errors[`${id} size`]}
            onChange={(size) => set({ size })}
          />
          {arrow(-1, `${id} earlier`, <ArrowUp size={16} />)}
          {arrow(1, `${id} later`, <ArrowDown size={16} />)}
          <button
            type="button"
            aria-label={`Remove ${id}`}
            className="button button-quiet px-0"
            onClick={() => onChange(withoutParty(parties, index))}
          >
            <X size={16} />
          </button>
        </div>
        <div className="flex flex-wrap items-start gap-x-3 text-[13px]">{children(set)}</div>
      </fieldset>
    </li>
  );
}

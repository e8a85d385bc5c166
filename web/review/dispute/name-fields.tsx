import { type ReactElement, use, useState } from "react";
import { partiesTo } from "../../../shared/cross/model/parties.ts";
import type { Cross, Trade } from "../../../shared/cross/model/state.ts";
import { MAX_NAME_LENGTH } from "../../../shared/cross/model/ticket.ts";
import { FloorSessionContext } from "../../data/membership.ts";
import { SelectField, TextField } from "../../ui/form/field.tsx";
import { Notice } from "../../ui/notice.tsx";

type Props = { value: string; error?: string; onChange: (name: string) => void };

/** No name has a line break. */
const SOMEONE_ELSE = "\n";

/** Whose words these are: a party to the trade, a member of the class, or anyone else by name. */
export function PartyField(props: Props & { label: string; cross: Cross; trade: Trade }): ReactElement {
  const { label, cross, trade, value, error, onChange } = props;
  const roster = trade.round.optionClass.roster.map(({ badge }) => badge);
  const names = [...new Set([...partiesTo(cross, trade), ...roster])];
  const [isOther, setOther] = useState(value !== "" && !names.includes(value));
  return (
    <div className="grid auto-cols-fr grid-flow-col gap-2">
      <SelectField
        label={label}
        value={isOther ? SOMEONE_ELSE : value}
        error={isOther ? undefined : error}
        options={[["", "Choose…"], ...names.map((name) => [name, name] as const), [SOMEONE_ELSE, "Someone else…"]]}
        onChange={(name) => {
          setOther(name === SOMEONE_ELSE);
          onChange(name.trim());
        }}
      />
      {isOther && (
        <TextField label="Their badge" maxLength={MAX_NAME_LENGTH} value={value} error={error} onChange={onChange} />
      )}
    </div>
  );
}

/** A floor knows who its official is, so there it shows only what is wrong. */
export function OfficialField({ value, error, onChange }: Props): ReactElement | undefined {
  if (use(FloorSessionContext)) return error ? <Notice tone="bad">{error}</Notice> : undefined;
  return (
    <TextField
      label="Official"
      placeholder="Name or badge"
      maxLength={MAX_NAME_LENGTH}
      value={value}
      error={error}
      onChange={onChange}
    />
  );
}

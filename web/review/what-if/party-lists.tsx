import { Plus } from "lucide-react";
import { type ReactElement, useState } from "react";
import type { Trade } from "../../../shared/cross/model/state.ts";
import {
  absentMembers,
  type SupposedParty,
  type Supposition,
  withCustomer,
  withMember,
} from "../../../shared/review/what-if.ts";
import { SelectField, TextField, Toggle } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";
import { PartyRow } from "./party-row.tsx";

type Props = { trade: Trade; facts: Supposition; errors: Errors; onChange: (changes: Partial<Supposition>) => void };
type FactProps = { party: SupposedParty; set: (changes: Partial<SupposedParty>) => void };

function InTime({ party, set }: FactProps): ReactElement {
  return (
    <Toggle
      label="In time"
      isOn={party.standing !== "late"}
      onChange={(isOn) => set({ standing: isOn ? "crowd" : "late" })}
    />
  );
}

function SideField({ party, set, suffix = "" }: FactProps & { suffix?: string }): ReactElement {
  return (
    <SelectField
      label="Side"
      isLabelHidden
      className="w-24"
      value={party.side}
      options={[
        ["buy", `Buys${suffix}`],
        ["sell", `Sells${suffix}`],
      ]}
      onChange={(side) => set({ side })}
    />
  );
}

function Add({ label, onClick }: { label: string; onClick: () => void }): ReactElement {
  return (
    <button type="button" aria-label={`Add ${label}`} className="button gap-1 px-2.5" onClick={onClick}>
      <Plus size={14} /> {label}
    </button>
  );
}

export function CustomerList({ trade, facts, errors, onChange }: Props): ReactElement {
  const list = { parties: facts.customers, errors, onChange: (customers: SupposedParty[]) => onChange({ customers }) };
  return (
    <section aria-labelledby="customers">
      <h3 id="customers" className="caption mb-1.5">
        Public customers, earliest first
      </h3>
      <ol>
        {facts.customers.map((party) => (
          <PartyRow key={party.id} party={party} {...list}>
            {(set) => (
              <>
                <SideField party={party} set={set} suffix=" at" />
                <TextField
                  label="At the price"
                  isLabelHidden
                  className="-ml-2 w-22"
                  value={party.price ?? ""}
                  error={errors[`${party.id} price`]}
                  onChange={(price) => set({ price })}
                />
                {party.standing !== "book" && <InTime party={party} set={set} />}
              </>
            )}
          </PartyRow>
        ))}
      </ol>
      <div className="flex flex-wrap gap-1">
        <Add label="Book order" onClick={() => onChange(withCustomer(trade, facts, "book"))} />
        <Add label="Customer in the crowd" onClick={() => onChange(withCustomer(trade, facts, "crowd"))} />
      </div>
    </section>
  );
}

export function MemberList({ trade, facts, errors, onChange }: Props): ReactElement {
  const [typed, setTyped] = useState<{ badge: string; error?: string }>({ badge: "" });
  const list = { parties: facts.members, errors, onChange: (members: SupposedParty[]) => onChange({ members }) };
  function add(badge: string): void {
    const next = withMember(trade, facts, badge);
    if (next.ok) onChange(next.value);
    setTyped(next.ok ? { badge: "" } : { badge, error: next.refusal.message });
  }
  return (
    <section aria-labelledby="members">
      <h3 id="members" className="caption mb-1.5">
        The crowd, in the order that it spoke
      </h3>
      <ol>
        {facts.members.map((party, index) => (
          <PartyRow key={party.id} party={party} {...list}>
            {(set) => (
              <>
                {(facts.kind === "customer" || party.side === trade.ticket.side) && (
                  <SideField party={party} set={set} />
                )}
                <InTime party={party} set={set} />
                {index > 0 && (
                  <Toggle
                    label={`Together with ${facts.members[index - 1]?.id}`}
                    isOn={party.isTogether}
                    onChange={(isTogether) => set({ isTogether })}
                  />
                )}
              </>
            )}
          </PartyRow>
        ))}
      </ol>
      <div className="flex flex-wrap items-start gap-1">
        {absentMembers(trade, facts).map(({ badge }) => (
          <Add key={badge} label={badge} onClick={() => add(badge)} />
        ))}
      </div>
      <form
        className="mt-1 flex items-start gap-1"
        onSubmit={(event) => {
          event.preventDefault();
          add(typed.badge);
        }}
      >
        <TextField
          label="Another badge"
          isLabelHidden
          className="flex-1"
          placeholder="Another badge"
          value={typed.badge}
          error={typed.error}
          onChange={(badge) => setTyped({ badge })}
        />
        <button type="submit" className="button">
          Add
        </button>
      </form>
    </section>
  );
}

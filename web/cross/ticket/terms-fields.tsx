import type { ReactElement } from "react";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Segmented, TextField, Toggle } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";
import { CAPACITY_NAMES, optionsOf } from "../labels.ts";
import type { TicketDraft } from "./ticket-draft.ts";
import { WithMessage } from "./with-message.tsx";

/** Gives a field its value, its message and the way to change it. */
export type Bind = <Field extends keyof TicketDraft>(
  field: Field,
) => { value: TicketDraft[Field]; error?: string; onChange: (value: TicketDraft[Field]) => void };

type Props = { draft: TicketDraft; errors: Errors; bind: Bind; isOpenAtFirst: boolean };

const ACCOUNTS = ["account", "firm", "giveUp"];
const CONTRA = ["contra.account", "contra.quantity", "contra.limit"];
const NOTES = ["contingencies", "related"];

/** The fields that most tickets leave as they are. */
export function TermsFields({ draft, errors, bind, isOpenAtFirst }: Props): ReactElement {
  const errorIn = (fields: string[]): string | undefined => fields.map((field) => errors[field]).find(Boolean);
  const summary = [
    draft.firm,
    draft.giveUp && `give-up ${draft.giveUp}`,
    draft.position === "open" ? "opening trade" : "closing trade",
    draft.allOrNone && "all or none",
  ];
  return (
    <Disclosure
      title="Accounts and terms"
      summary={summary.filter(Boolean).join(" · ")}
      isOpenAtFirst={isOpenAtFirst}
      mustShow={errorIn([...ACCOUNTS, ...CONTRA, ...NOTES]) !== undefined}
    >
      <WithMessage error={errorIn(ACCOUNTS)} room="h-6" className="grid grid-cols-3 gap-3">
        <TextField label="Account" {...bind("account")} />
        <TextField label="Originating firm" autoCapitalize="characters" {...bind("firm")} />
        <TextField label="Give-up" autoCapitalize="characters" {...bind("giveUp")} />
      </WithMessage>
      <WithMessage error={errorIn(CONTRA)} room="h-9 md:h-6" className="grid grid-cols-3 gap-3">
        <TextField label="Contra account" {...bind("contra.account")} />
        <TextField
          label="Contra size"
          inputMode="numeric"
          placeholder="The order's"
          inputClassName="max-md:px-2"
          {...bind("contra.quantity")}
        />
        <TextField label="Contra limit" placeholder="None" {...bind("contra.limit")} />
      </WithMessage>
      <WithMessage error={errorIn(NOTES)} room="h-6" className="grid gap-x-3 gap-y-6 md:grid-cols-2">
        <Segmented label="Capacity" options={optionsOf(CAPACITY_NAMES)} {...bind("capacity")} />
        <Segmented label="Position" options={optionsOf({ open: "Open", close: "Close" })} {...bind("position")} />
        <TextField label="Contingencies" {...bind("contingencies")} />
        <TextField label="Related transactions" {...bind("related")} />
      </WithMessage>
      <div className="grid grid-cols-2 gap-3">
        <Toggle label="All or none" isOn={draft.allOrNone} onChange={bind("allOrNone").onChange} />
        <Toggle
          label="The firm is the DPM"
          isOn={draft["contra.firmIsDpm"]}
          onChange={bind("contra.firmIsDpm").onChange}
        />
      </div>
    </Disclosure>
  );
}

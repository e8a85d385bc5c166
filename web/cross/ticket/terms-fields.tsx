import type { ReactElement } from "react";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Segmented, TextField, Toggle } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";
import { CAPACITY_NAMES, optionsOf, SIDE_NAMES } from "../labels.ts";
import { ContraFields } from "./contra-fields.tsx";
import type { Bind, TicketDraft } from "./ticket-draft.ts";
import { WithMessage } from "./with-message.tsx";

type Props = { draft: TicketDraft; errors: Errors; bind: Bind; isOpenAtFirst: boolean; asksForStockSide: boolean };

/** For a row of choices whose first has the longest name. */
const LONG_FIRST_CHOICE = "[&_label:first-child]:grow-[1.4]!";

const ACCOUNTS = ["account", "firm", "giveUp"];
const TIE = ["tie.price", "tie.delta", "tie.stock"];
const NOTES = ["contingencies", "related"];

/** The fields that most tickets leave as they are. */
export function TermsFields({ draft, errors, bind, isOpenAtFirst, asksForStockSide }: Props): ReactElement {
  const errorIn = (fields: string[]): string | undefined => fields.map((field) => errors[field]).find(Boolean);
  const contraFields = Object.keys(errors).filter((field) => field.startsWith("contra."));
  const summary = [
    draft.firm,
    draft.giveUp && `give-up ${draft.giveUp}`,
    draft.position === "open" ? "opening trade" : "closing trade",
    draft["tie.price"] && "tied",
    draft["contra.others"].length > 0 && `${draft["contra.others"].length + 1} contra orders`,
    draft.allOrNone && "all or none",
  ];
  return (
    <Disclosure
      title="Accounts and terms"
      summary={summary.filter(Boolean).join(" · ")}
      isOpenAtFirst={isOpenAtFirst}
      mustShow={errorIn([...ACCOUNTS, ...contraFields, ...TIE, ...NOTES]) !== undefined}
    >
      <WithMessage error={errorIn(ACCOUNTS)} room="h-6" className="grid grid-cols-3 gap-3">
        <TextField label="Account" {...bind("account")} />
        <TextField label="Originating firm" autoCapitalize="characters" {...bind("firm")} />
        <TextField label="Give-up" autoCapitalize="characters" {...bind("giveUp")} />
      </WithMessage>
      {draft["contra.kind"] !== "none" && <ContraFields draft={draft} errors={errors} bind={bind} />}
      <WithMessage error={errorIn(TIE)} room="h-9 md:h-6" className="grid grid-cols-3 gap-3">
        <TextField label="Tied to stock at" inputMode="decimal" placeholder="Not tied" {...bind("tie.price")} />
        <TextField label="Delta" inputMode="decimal" placeholder="Like 28" {...bind("tie.delta")} />
        {asksForStockSide && (
          <Segmented label="Customer's stock" options={optionsOf(SIDE_NAMES)} {...bind("tie.stock")} />
        )}
      </WithMessage>
      <WithMessage error={errorIn(NOTES)} room="h-6" className="grid gap-x-3 gap-y-6 md:grid-cols-3">
        <Segmented
          label="Capacity"
          className={`md:col-span-2 ${LONG_FIRST_CHOICE}`}
          options={optionsOf(CAPACITY_NAMES)}
          {...bind("capacity")}
        />
        <Segmented label="Position" options={optionsOf({ open: "Open", close: "Close" })} {...bind("position")} />
        <TextField label="Contingencies" className="md:col-span-2" {...bind("contingencies")} />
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

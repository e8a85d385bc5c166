import { type FormEvent, type ReactElement, type ReactNode, useState } from "react";
import { isNet, type Ticket } from "../../../shared/cross/ticket.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { formatPrice, payOrReceive } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import type { Result } from "../../../shared/market/result.ts";
import { formatLegs } from "../../../shared/market/strategy.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { Segmented, TextField, Toggle } from "../../ui/field.tsx";
import { type Errors, focusFirstError } from "../../ui/form-errors.ts";
import { Notice } from "../../ui/notice.tsx";
import { CAPACITY_NAMES, CONTRA_NAMES, optionsOf, SIDE_NAMES } from "../words.ts";
import { LegFields } from "./leg-fields.tsx";
import { readDraft, type TicketDraft, withLine } from "./ticket-draft.ts";

type Props = {
  draft: TicketDraft;
  today: Day;
  submitLabel: string;
  /** A new ticket starts with the one-line shorthand and keeps the rest folded away. */
  isNew?: boolean;
  onChange: (draft: TicketDraft) => void;
  onSubmit: (ticket: Ticket) => Promise<Result<unknown>>;
  children?: ReactNode;
};

const FOLDED = [
  "account",
  "firm",
  "giveUp",
  "contingencies",
  "related",
  "contra.quantity",
  "contra.limit",
  "contra.account",
];
const IN_THE_LINE = ["side", "quantity", "limit"];
const CONTRA_HINTS = {
  facilitation: "The originating firm takes the other side.",
  customer: "Another customer's order takes the other side.",
  solicited: "An order that the firm went out and found takes the other side.",
};

function echo({ side, quantity, legs, limit }: Ticket): string {
  const terms =
    limit === undefined
      ? "no limit"
      : legs.length > 1
        ? `limit: ${payOrReceive(side, limit)}`
        : `limit ${formatPrice(limit)}`;
  return `${SIDE_NAMES[side]} ${formatQuantity(quantity)} ${formatLegs(legs)}, ${terms}`;
}

export function TicketForm({ draft, today, submitLabel, isNew, onChange, onSubmit, children }: Props): ReactElement {
  const [errors, setErrors] = useState<Errors>({});
  const [isBusy, setBusy] = useState(false);
  const { ticket, errors: faults } = readDraft(draft, today);

  function bind<Field extends keyof TicketDraft>(
    field: Field,
  ): { value: TicketDraft[Field]; error?: string; onChange: (value: TicketDraft[Field]) => void } {
    return {
      value: draft[field],
      error: errors[field],
      onChange(value) {
        setErrors({ ...errors, [field]: undefined, form: undefined });
        onChange({ ...draft, [field]: value, line: IN_THE_LINE.includes(field) ? "" : draft.line });
      },
    };
  }

  async function submit(event: FormEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    const form = event.currentTarget;
    if (isBusy) return;
    setBusy(true);
    const answer = ticket && (await onSubmit(ticket));
    setBusy(false);
    const refusal = answer?.ok === false ? answer.refusal : undefined;
    setErrors(
      refusal ? { [refusal.field && refusal.field in draft ? refusal.field : "form"]: refusal.message } : faults,
    );
    focusFirstError(form);
  }

  const sentOn = [
    draft.firm,
    draft.giveUp && `give-up ${draft.giveUp}`,
    draft.position === "open" ? "opening trade" : "closing trade",
    draft.allOrNone && "all or none",
  ]
    .filter(Boolean)
    .join(" · ");
  return (
    <form aria-label="Ticket" className="flex flex-col gap-3 lg:**:scroll-mb-24" onSubmit={submit}>
      {isNew && (
        <TextField
          label="Order in one line"
          placeholder="Like B 1000 XYZ SEP 80 C"
          autoCapitalize="characters"
          inputClassName="h-14 text-xl font-medium"
          value={draft.line}
          error={errors.line}
          hint={ticket ? echo(ticket) : "Side, quantity, series and any limit. Or fill in the fields below."}
          onChange={(line) => {
            setErrors({});
            onChange(withLine(draft, line, today));
          }}
        />
      )}
      <div className="grid grid-cols-3 gap-3">
        <Segmented label="Side" options={optionsOf(SIDE_NAMES)} {...bind("side")} />
        <TextField label="Quantity" inputMode="numeric" {...bind("quantity")} />
        <TextField
          label={draft.legRows.length > 0 ? "Net limit" : "Limit"}
          placeholder={draft.legRows.length > 0 ? "Like 2.10 cr" : "None"}
          {...bind("limit")}
        />
      </div>
      <LegFields
        draft={draft}
        today={today}
        errors={errors}
        onChange={(changes) => {
          setErrors({});
          onChange({ ...draft, ...changes, line: "" });
        }}
      />
      {ticket && isNet(ticket) && draft.line === "" && (
        <p role="status" className="text-soft text-xs">
          {echo(ticket)}
        </p>
      )}
      <Segmented
        label="Contra order"
        options={optionsOf(CONTRA_NAMES)}
        hint={CONTRA_HINTS[draft["contra.kind"]]}
        {...bind("contra.kind")}
      />
      {children}
      <Disclosure
        title="Accounts and terms"
        summary={sentOn}
        isOpenAtFirst={!isNew}
        mustShow={FOLDED.some((field) => errors[field])}
      >
        <div className="grid grid-cols-2 gap-3 md:grid-cols-6 md:*:col-span-2">
          <TextField label="Account" {...bind("account")} />
          <TextField label="Originating firm" autoCapitalize="characters" {...bind("firm")} />
          <TextField label="Give-up" autoCapitalize="characters" {...bind("giveUp")} />
          <TextField label="Contra account" {...bind("contra.account")} />
          <TextField label="Contra size" inputMode="numeric" placeholder="The order's" {...bind("contra.quantity")} />
          <TextField label="Contra limit" placeholder="None" {...bind("contra.limit")} />
        </div>
        <div className="mt-3 grid gap-3 md:grid-cols-2">
          <Segmented label="Capacity" options={optionsOf(CAPACITY_NAMES)} {...bind("capacity")} />
          <Segmented
            label="Position"
            options={[
              ["open", "Open"],
              ["close", "Close"],
            ]}
            {...bind("position")}
          />
          <TextField label="Contingencies" {...bind("contingencies")} />
          <TextField label="Related transactions" {...bind("related")} />
          <Toggle label="All or none" isOn={draft.allOrNone} onChange={bind("allOrNone").onChange} />
          <Toggle
            label="The firm is the DPM"
            isOn={draft["contra.firmIsDpm"]}
            onChange={bind("contra.firmIsDpm").onChange}
          />
        </div>
      </Disclosure>
      {errors.form && <Notice tone="bad">{errors.form}</Notice>}
      <button
        type="submit"
        className={`button button-strong -mt-2 h-14 rounded-xl text-lg ${isNew ? "lg:sticky lg:bottom-2 lg:ring-8 lg:ring-panel" : ""}`}
      >
        {submitLabel}
      </button>
    </form>
  );
}

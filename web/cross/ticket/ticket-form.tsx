import type { ReactElement, ReactNode } from "react";
import type { Refusal, Result } from "../../../shared/base/result.ts";
import type { Ticket } from "../../../shared/cross/model/ticket.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { FormReader } from "../../ui/form/form-reader.ts";
import { useForm } from "../../ui/form/use-form.ts";
import { CONTRA_NAMES, optionsOf, SIDE_NAMES } from "../labels.ts";
import { LegFields } from "./leg-fields.tsx";
import { readBack } from "./read-back.ts";
import { type Bind, TermsFields } from "./terms-fields.tsx";
import { readTicketDraft, type TicketDraft, withLine } from "./ticket-draft.ts";
import { WithMessage } from "./with-message.tsx";

type Props = {
  draft: TicketDraft;
  today: Day;
  submitLabel: string;
  /** A new ticket starts with the one-line shorthand and keeps the rest folded away. */
  isNew?: boolean;
  onChange: (draft: TicketDraft) => void;
  onSubmit: (ticket: Ticket) => Promise<Result<unknown>>;
  /** A field that stands beside the contra order. */
  children?: ReactNode;
};

const IN_THE_LINE = ["side", "quantity", "limit"];
const CONTRA_HINTS = {
  facilitation: "The originating firm takes the other side.",
  customer: "Another customer takes the other side.",
  solicited: "An order that the firm went out and found.",
};

/** Equal widths, since a choice that turns bold would otherwise push its neighbours. */
const STEADY_CHOICES = "[&_label:has([type=radio])]:flex-1 [&_label:has([type=radio])]:px-0";

/** A refusal that names a text field is shown at that field. Any other is shown under the submit button. */
function placeOf({ field }: Refusal, draft: TicketDraft): string {
  return field && field in draft && field !== "contra.kind" ? field : "form";
}

export function TicketForm({ draft, today, submitLabel, isNew, onChange, onSubmit, children }: Props): ReactElement {
  const ticket = readTicketDraft(draft, today, new FormReader());
  const { errors, setErrors, submit } = useForm({
    read: (reader) => readTicketDraft(draft, today, reader),
    send: onSubmit,
    errorsFor: (refusal) => ({ [placeOf(refusal, draft)]: refusal.message }),
  });

  const bind: Bind = (field) => ({
    value: draft[field],
    error: errors[field],
    onChange(value) {
      setErrors({ ...errors, [field]: undefined, form: undefined });
      onChange({ ...draft, [field]: value, line: IN_THE_LINE.includes(field) ? "" : draft.line });
    },
  });

  const lineHint = ticket ? readBack(ticket) : "Side, quantity, series and any limit. Or fill in the fields below.";
  const contraHint = CONTRA_HINTS[draft["contra.kind"]];
  return (
    <form aria-label="Ticket" className={`flex flex-col gap-1 md:**:scroll-mb-32 ${STEADY_CHOICES}`} onSubmit={submit}>
      {isNew ? (
        <WithMessage error={errors.line} hint={lineHint} room="h-13 md:h-6 lg:h-9">
          <TextField
            label="Order in one line"
            placeholder="Like B 1000 XYZ SEP 80 C"
            autoCapitalize="characters"
            inputClassName="h-14 text-xl font-medium"
            value={draft.line}
            error={errors.line}
            hint={lineHint}
            onChange={(line) => {
              setErrors({});
              onChange(withLine(draft, line, today));
            }}
          />
        </WithMessage>
      ) : (
        <p role="status" className="h-12 overflow-y-auto text-soft text-xs md:h-8">
          {ticket && readBack(ticket)}
        </p>
      )}
      <WithMessage error={errors.quantity ?? errors.limit} className="grid grid-cols-3 gap-3">
        <Segmented label="Side" options={optionsOf(SIDE_NAMES)} {...bind("side")} />
        <TextField label="Quantity" inputMode="numeric" {...bind("quantity")} />
        <TextField
          label={draft.legRows.length > 0 ? "Net limit" : "Limit"}
          placeholder={draft.legRows.length > 0 ? "Like 2.10 cr" : "None"}
          {...bind("limit")}
        />
      </WithMessage>
      <LegFields
        draft={draft}
        today={today}
        errors={errors}
        onChange={(changes) => {
          setErrors({});
          onChange({ ...draft, ...changes, line: "" });
        }}
      />
      <div className="mt-3 grid gap-x-3 gap-y-1 md:auto-cols-fr md:grid-flow-col">
        <WithMessage hint={contraHint} room="h-6">
          <Segmented
            label="Contra order"
            options={optionsOf(CONTRA_NAMES)}
            hint={contraHint}
            {...bind("contra.kind")}
          />
        </WithMessage>
        {children}
      </div>
      <TermsFields draft={draft} errors={errors} bind={bind} isOpenAtFirst={!isNew} />
      <div className={`-mt-1 -mb-3 bg-panel md:pt-2 ${isNew ? "md:sticky md:bottom-0" : ""}`}>
        <button type="submit" className="button button-strong h-14 w-full rounded-xl text-lg">
          {submitLabel}
        </button>
        <div className="h-13 pt-1 md:h-7 lg:h-9">
          {errors.form && (
            <p role="alert" className="relative bg-panel font-medium text-bad text-xs wrap-anywhere">
              {errors.form}
            </p>
          )}
        </div>
      </div>
    </form>
  );
}

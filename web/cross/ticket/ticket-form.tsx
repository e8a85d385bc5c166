import type { ReactElement, ReactNode } from "react";
import type { Refusal, Result } from "../../../shared/base/result.ts";
import { readBack } from "../../../shared/cross/entry/read-back.ts";
import { calendarOfClasses, defaultClass } from "../../../shared/cross/model/option-class.ts";
import type { Ticket } from "../../../shared/cross/model/ticket.ts";
import { hedgeOf } from "../../../shared/cross/model/tie.ts";
import type { Day } from "../../../shared/market/calendar.ts";
import { rootOf } from "../../../shared/market/legs.ts";
import { useClasses, useRuleSets } from "../../data/queries.ts";
import { Segmented, TextField } from "../../ui/form/field.tsx";
import { FormReader } from "../../ui/form/form-reader.ts";
import { useForm } from "../../ui/form/use-form.ts";
import { CONTRA_NAMES, optionsOf, SIDE_NAMES } from "../labels.ts";
import { LegFields } from "./leg-fields.tsx";
import { OrderLine } from "./order-line.tsx";
import { readTicketDraft } from "./read-draft.ts";
import { TermsFields } from "./terms-fields.tsx";
import { type Bind, legsIn, type TicketDraft, withLine } from "./ticket-draft.ts";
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

/** Editing one of these clears the typed line, which would no longer agree with it. */
const FIELDS_SET_BY_LINE = ["side", "quantity", "limit", "tie.price", "tie.delta"];
/** Each choice is as wide as its word asks, and stays so when it turns bold. */
const CONTRA_WIDTHS =
  "[&_label:nth-child(1)]:grow-[1.25]! [&_label:nth-child(2)]:grow-[1.08]! [&_label:nth-child(4)]:grow-[0.68]!";
const CONTRA_HINTS = {
  facilitation: "The originating firm takes the other side.",
  customer: "Another customer takes the other side.",
  solicited: "An order that the firm went out and found.",
  none: "It trades with the crowd alone.",
};

/** Equal widths, since a choice that turns bold would otherwise push its neighbours. */
const STEADY_CHOICES = "[&_label:has([type=radio])]:flex-1 [&_label:has([type=radio])]:px-0";

/** A refusal that names a text field is shown at that field. Any other is shown under the submit button. */
function placeOf({ field }: Refusal, draft: TicketDraft): string {
  return field && (field in draft || field.startsWith("contra.others")) && field !== "contra.kind" ? field : "form";
}

export function TicketForm({ draft, today, submitLabel, isNew, onChange, onSubmit, children }: Props): ReactElement {
  const classes = useClasses().data;
  const rules = useRuleSets().data;
  const calendar = calendarOfClasses(today, classes);
  const preview = new FormReader();
  const ticket = readTicketDraft(draft, calendar, preview);
  const legs = legsIn(draft, calendar, new FormReader());
  const root = rootOf(legs ?? []);
  const understood =
    ticket && readBack(ticket, classes?.find((each) => each.root === root) ?? defaultClass(root, rules), today);
  const { errors, setErrors, submit } = useForm({
    read: (reader) => readTicketDraft(draft, calendar, reader),
    send: onSubmit,
    errorsFor: (refusal) => ({ [placeOf(refusal, draft)]: refusal.message }),
  });

  const bind: Bind = (field) => ({
    value: draft[field],
    error: errors[field],
    onChange(value) {
      const isAboutOthers = ([name]: [string, unknown]): boolean =>
        !name.startsWith(field) && name !== "form" && name !== "line";
      setErrors(Object.fromEntries(Object.entries(errors).filter(isAboutOthers)));
      onChange({ ...draft, [field]: value, line: FIELDS_SET_BY_LINE.includes(field) ? "" : draft.line });
    },
  });

  const contraHint = CONTRA_HINTS[draft["contra.kind"]];
  return (
    <form aria-label="Ticket" className={`flex flex-col gap-1 md:**:scroll-mb-32 ${STEADY_CHOICES}`} onSubmit={submit}>
      {isNew ? (
        <OrderLine
          line={draft.line}
          calendar={calendar}
          readBack={understood}
          lacking={Object.values(preview.errors).find(Boolean)}
          error={errors.line}
          onChange={(line) => {
            setErrors({});
            onChange(withLine(draft, line, calendar));
          }}
        />
      ) : (
        <p role="status" className="h-12 overflow-y-auto text-soft text-xs md:h-8">
          {understood?.warning && <strong className="font-semibold text-warn">{understood.warning} </strong>}
          {understood?.text}
        </p>
      )}
      <WithMessage error={errors.side ?? errors.quantity ?? errors.limit} className="grid grid-cols-3 gap-3">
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
        calendar={calendar}
        errors={errors}
        onChange={(changes) => {
          setErrors({});
          onChange({ ...draft, ...changes, line: "" });
        }}
      />
      <div className="mt-3 md:mt-1 grid gap-x-3 gap-y-1 md:grid-flow-col md:grid-cols-[3fr_2fr] md:has-[>:only-child]:grid-cols-1">
        <WithMessage hint={contraHint} room="h-6">
          <Segmented
            label="Contra order"
            className={CONTRA_WIDTHS}
            options={optionsOf(CONTRA_NAMES)}
            hint={contraHint}
            {...bind("contra.kind")}
          />
        </WithMessage>
        {children}
      </div>
      <TermsFields
        draft={draft}
        errors={errors}
        bind={bind}
        isOpenAtFirst={!isNew}
        asksForStockSide={draft["tie.price"] !== "" && legs !== undefined && !hedgeOf(legs)}
      />
      <div className={`-mt-1 -mb-3 bg-panel md:pt-2 ${isNew ? "md:sticky md:bottom-0" : ""}`}>
        <button type="submit" className="button button-strong h-14 w-full rounded-xl text-lg">
          {submitLabel}
        </button>
        <div className="h-13 pt-1 md:h-7 xl:h-9">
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

import { type ReactElement, useState } from "react";
import type { AuditOptions } from "../../../shared/review/audit/audit.ts";
import type { DateOrder } from "../../../shared/review/audit/cells/dates.ts";
import { COLUMNS, type Column, type Mapping, REQUIRED, titleOf } from "../../../shared/review/audit/file/columns.ts";
import type { Layout } from "../../../shared/review/audit/file/layout.ts";
import { Disclosure } from "../../ui/disclosure.tsx";
import { SelectField } from "../../ui/form/field.tsx";

export type ColumnChoices = Pick<AuditOptions, "choices" | "dateOrder">;
type Props = { layout: Layout; dateOrder: DateOrder | undefined; onApply: (reading: ColumnChoices) => void };

const OPTIONAL = COLUMNS.filter((column) => !REQUIRED.includes(column));
const GRID = "grid grid-cols-2 gap-3 md:grid-cols-4 lg:grid-cols-5";
const ORDERS = [
  ["", "Tell from the file"],
  ["mdy", "Month first"],
  ["dmy", "Day first"],
] as const;

export function ColumnForm({ layout, dateOrder, onApply }: Props): ReactElement {
  const [mapping, setMapping] = useState<Mapping>(layout.mapping);
  const [order, setOrder] = useState<DateOrder | "">(dateOrder ?? "");
  // What the user must settle comes first, where a phone shows it without scrolling.
  const needed = REQUIRED.toSorted((a, b) => Number(a in layout.mapping) - Number(b in layout.mapping));
  const options = [
    ["", "Not in the file"] as const,
    ...layout.header.map((name, place) => [String(place), name || `Column ${place + 1}`] as const),
  ];
  const choose = (column: Column, choice: string): void => {
    const place = choice === "" ? undefined : Number(choice);
    const others = Object.entries(mapping).filter(([, taken]) => taken !== place);
    setMapping({ ...Object.fromEntries(others), [column]: place });
  };
  const field = (column: Column): ReactElement => {
    const place = mapping[column];
    const example = place === undefined ? "" : layout.example[place]?.slice(0, 24);
    return (
      <SelectField
        key={column}
        label={titleOf(column)}
        value={String(place ?? "")}
        options={options}
        hint={example ? `Like ${example}` : undefined}
        error={place === undefined && REQUIRED.includes(column) ? "Choose a column." : undefined}
        onChange={(choice) => choose(column, choice)}
      />
    );
  };
  return (
    <form
      className="grid gap-3"
      onSubmit={(event) => {
        event.preventDefault();
        const choices = Object.fromEntries(COLUMNS.map((column) => [column, mapping[column] ?? null]));
        onApply({ choices, dateOrder: order || undefined });
      }}
    >
      <div className={GRID}>
        {needed.map(field)}
        <SelectField<DateOrder | ""> label="Order of dates" value={order} options={ORDERS} onChange={setOrder} />
      </div>
      <Disclosure title="Optional columns">
        <div className={GRID}>{OPTIONAL.map(field)}</div>
      </Disclosure>
      <button type="submit" className="button button-strong justify-self-start">
        Audit with these columns
      </button>
    </form>
  );
}

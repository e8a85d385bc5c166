import { X } from "lucide-react";
import type { ReactElement } from "react";
import { opposite, type Side } from "../../../shared/market/side.ts";
import { TextField } from "../../ui/form/field.tsx";
import type { Errors } from "../../ui/form/form-reader.ts";
import { SIDE_NAMES } from "../labels.ts";
import type { LegRow } from "./leg-rows.ts";

type Props = {
  row: LegRow;
  index: number;
  side: Side;
  hasDelta: boolean;
  errors: Errors;
  onChange: (row: LegRow | undefined) => void;
};

export function LegRowFields({ row, index, side, hasDelta, errors, onChange }: Props): ReactElement {
  const does = side === "buy" ? row.side : opposite(row.side);
  const errorOf = (key: string): string | undefined => errors[`legs[${index}].${key}`];
  const field = (
    key: "ratio" | "symbol" | "delta",
    label: string,
    className: string,
    placeholder?: string,
  ): ReactElement => (
    <TextField
      label={label}
      isLabelHidden
      className={className}
      inputClassName="px-2"
      autoCapitalize="characters"
      placeholder={placeholder}
      value={row[key]}
      error={errorOf(key)}
      onChange={(text) => onChange({ ...row, [key]: text })}
    />
  );
  return (
    <fieldset aria-label={`Leg ${index + 1}`} className="min-w-0 max-md:border-b max-md:pb-2">
      <div className="flex gap-1.5 max-md:flex-wrap">
        <button
          type="button"
          className={`button w-14 shrink-0 px-0 font-semibold ${does === "buy" ? "text-good" : "text-bad"}`}
          onClick={() => onChange({ ...row, side: opposite(row.side) })}
        >
          {SIDE_NAMES[does]}
        </button>
        {field("ratio", "Number to a package", "w-13 shrink-0")}
        {field(
          "symbol",
          "Series or stock",
          "flex-1 max-md:order-last max-md:basis-full",
          "Series, or a symbol for stock",
        )}
        {hasDelta && field("delta", "Delta", "w-16 shrink-0", "Delta")}
        <button
          type="button"
          className="button button-quiet ml-auto px-0"
          aria-label={`Remove leg ${index + 1}`}
          onClick={() => onChange(undefined)}
        >
          <X size={17} />
        </button>
      </div>
    </fieldset>
  );
}

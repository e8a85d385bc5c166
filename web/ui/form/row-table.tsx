import { Plus, X } from "lucide-react";
import type { ReactElement } from "react";
import type { Errors } from "./form-reader.ts";
import type { RowTexts, Spec, Texts } from "./spec.ts";
import { SpecField, WIDTHS } from "./spec-fields.tsx";

export type RowLayout = {
  /** Where the rows go in the value, which is also how their messages are named. */
  path: string;
  noun: string;
  specs: readonly Spec[];
  /** The columns' widths, as in `grid-template-columns`. Without them, each row is a block with its own labels. */
  columns?: string;
  maxRows: number;
  /** What a new row starts as, given those above it. */
  blank: (rows: readonly RowTexts[]) => Texts;
};

const MAX_PHONE_COLUMNS = 3;
const SHAPES = {
  narrow: { grid: "grid-cols-(--columns) gap-x-1", heading: "", row: "[&_label]:sr-only" },
  wide: {
    grid: "grid-cols-[1fr_1.25fr_1fr] md:grid-cols-(--columns) md:gap-1",
    heading: "max-md:hidden",
    row: "max-md:border-t max-md:py-2 md:[&_label]:sr-only",
  },
  blocks: { grid: "grid-cols-2 md:grid-cols-6", heading: "", row: "border-t py-2 text-xs" },
};

type Props = { layout: RowLayout; rows: RowTexts[]; errors: Errors; onChange: (rows: RowTexts[]) => void };

/** Rows of like fields. Where there is no room for a table, each row is a block with its own labels. */
export function RowTable({
  layout: { path, noun, specs, columns, maxRows, blank },
  rows,
  errors,
  onChange,
}: Props): ReactElement {
  const style = { "--columns": `${columns} 2.75rem` } as Record<string, string>;
  const shape = SHAPES[columns ? (specs.length > MAX_PHONE_COLUMNS ? "wide" : "narrow") : "blocks"];
  const grid = `grid items-start gap-1.5 ${shape.grid}`;
  const add = (): void =>
    onChange([...rows, { key: Math.max(-1, ...rows.map(({ key }) => key)) + 1, texts: blank(rows) }]);
  return (
    <div className="flex flex-col gap-1.5" style={style}>
      {columns && rows.length > 0 && (
        <div aria-hidden className={`${grid} font-medium text-soft text-xs ${shape.heading}`}>
          {specs.map((spec) => (
            <span key={spec.path}>{spec.label}</span>
          ))}
        </div>
      )}
      {rows.map((row, index) => {
        const errorOf = (spec: Spec): string | undefined => errors[`${path}[${index}].${spec.path}`];
        return (
          <fieldset
            key={row.key}
            aria-label={`${noun} ${index + 1}`}
            className={`${grid} min-w-0 [&_.input]:px-2 [&_p]:sr-only ${shape.row}`}
          >
            {specs.map((spec) => (
              <SpecField
                key={spec.path}
                spec={spec}
                text={row.texts[spec.path]}
                error={errorOf(spec)}
                className={spec.width ? WIDTHS[spec.width] : ""}
                onChange={(text) => onChange(rows.with(index, { ...row, texts: { ...row.texts, [spec.path]: text } }))}
              />
            ))}
            <button
              type="button"
              className="button button-quiet col-end-[-1] self-end justify-self-end px-0"
              aria-label={`Remove ${noun.toLowerCase()} ${index + 1}`}
              onClick={() => onChange(rows.toSpliced(index, 1))}
            >
              <X size={17} />
            </button>
            {specs.filter(errorOf).map((spec) => (
              <span key={spec.path} aria-hidden className="col-span-full font-medium text-bad text-xs">
                {spec.label}: {errorOf(spec)}
              </span>
            ))}
          </fieldset>
        );
      })}
      <button type="button" className="button self-start" disabled={rows.length >= maxRows} onClick={add}>
        <Plus size={16} /> Add a {noun.toLowerCase()}
      </button>
    </div>
  );
}

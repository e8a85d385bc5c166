import type { ReactElement } from "react";
import { Segmented, SelectField, TextField, Toggle } from "./field.tsx";
import type { Errors } from "./form-reader.ts";
import { type Spec, type Texts, textsOf } from "./spec.ts";

export const WIDTHS = { 2: "col-span-2", 3: "col-span-2 md:col-span-3", 4: "col-span-full" };

type FieldProps = {
  spec: Spec;
  text: string | undefined;
  error?: string;
  className?: string;
  onChange: (text: string) => void;
};

export function SpecField({ spec, text, error, className, onChange }: FieldProps): ReactElement {
  const value = text ?? textsOf([spec], undefined, "decimal")[spec.path] ?? "";
  const common = { label: spec.label, hint: spec.hint, className, error, value, onChange };
  switch (spec.kind) {
    case "toggle":
      return (
        <Toggle
          label={spec.label}
          className={`self-end ${className}`}
          isOn={value === "true"}
          onChange={(isOn) => onChange(String(isOn))}
        />
      );
    case "choice":
      return <SelectField {...common} options={spec.options} />;
    case "segments":
      return <Segmented {...common} options={spec.options} />;
    default:
      return (
        <TextField {...common} placeholder={spec.whenEmpty} inputMode={spec.kind === "whole" ? "numeric" : undefined} />
      );
  }
}

type Props = { specs: readonly Spec[]; texts: Texts; errors: Errors; onChange: (texts: Texts) => void };

export function SpecFields({ specs, texts, errors, onChange }: Props): ReactElement {
  return (
    <div className="grid grid-cols-2 gap-3 md:grid-cols-4">
      {specs.map((spec) => (
        <SpecField
          key={spec.path}
          spec={spec}
          text={texts[spec.path]}
          error={errors[spec.path]}
          className={spec.width ? WIDTHS[spec.width] : ""}
          onChange={(text) => onChange({ ...texts, [spec.path]: text })}
        />
      ))}
    </div>
  );
}

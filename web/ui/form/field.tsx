import { type ComponentProps, type ReactElement, useId } from "react";

export type Option<Value extends string = string> = readonly [value: Value, label: string];

type Labelled = { label: string; className?: string; error?: string; hint?: string; isLabelHidden?: boolean };

const LABEL = "mb-1 block text-xs font-medium text-soft";

function Help({ id, error, hint }: { id: string; error?: string; hint?: string }): ReactElement | null {
  if (!error && !hint) return null;
  return (
    <p
      id={id}
      role={error ? "alert" : undefined}
      className={`mt-1 text-xs wrap-anywhere ${error ? "font-medium text-bad" : "text-soft"}`}
    >
      {error ?? hint}
    </p>
  );
}

type ControlProps = Pick<ComponentProps<"input">, "id" | "aria-invalid" | "aria-describedby">;
type FieldProps = Labelled & { children: (control: ControlProps) => ReactElement };

/** A label, a control, and its hint or error. `children` is given the attributes that tie the control to both. */
export function Field({ label, className = "", error, hint, isLabelHidden, children }: FieldProps): ReactElement {
  const id = useId();
  const helpId = error || hint ? `${id}-help` : undefined;
  return (
    <div className={`min-w-0 ${className}`}>
      <label htmlFor={id} className={isLabelHidden ? "sr-only" : LABEL}>
        {label}
      </label>
      {children({ id, "aria-invalid": error ? true : undefined, "aria-describedby": helpId })}
      <Help id={`${id}-help`} error={error} hint={hint} />
    </div>
  );
}

type TextProps = Labelled &
  Omit<ComponentProps<"input">, "onChange" | "value"> & {
    value: string;
    onChange: (text: string) => void;
    inputClassName?: string;
  };

export function TextField({
  label,
  className,
  inputClassName = "",
  error,
  hint,
  isLabelHidden,
  onChange,
  ...input
}: TextProps): ReactElement {
  return (
    <Field label={label} className={className} error={error} hint={hint} isLabelHidden={isLabelHidden}>
      {(control) => (
        <input
          {...control}
          className={`input ${inputClassName}`}
          autoComplete="off"
          autoCorrect="off"
          spellCheck={false}
          onChange={(event) => onChange(event.target.value)}
          {...input}
        />
      )}
    </Field>
  );
}

type ChoiceProps<Value extends string> = Labelled & {
  value: Value;
  options: readonly Option<Value>[];
  onChange: (value: Value) => void;
};

export function SelectField<Value extends string>({
  value,
  options,
  onChange,
  ...field
}: ChoiceProps<Value>): ReactElement {
  return (
    <Field {...field}>
      {(control) => (
        <select
          {...control}
          className="input"
          value={value}
          onChange={(event) => onChange(options[event.target.selectedIndex]?.[0] ?? value)}
        >
          {options.map(([option, text]) => (
            <option key={option} value={option}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}

/** A few choices, all in view and one tap each. */
export function Segmented<Value extends string>({
  label,
  className = "",
  error,
  hint,
  isLabelHidden,
  value,
  options,
  onChange,
}: ChoiceProps<Value>): ReactElement {
  const id = useId();
  return (
    <fieldset className={`min-w-0 ${className}`} aria-describedby={error || hint ? `${id}-help` : undefined}>
      <legend className={isLabelHidden ? "sr-only" : LABEL}>{label}</legend>
      <div className="flex rounded-lg bg-raised inset-ring inset-ring-line">
        {options.map(([option, text]) => (
          <label
            key={option}
            className="relative flex min-h-11 min-w-11 flex-auto items-center justify-center rounded-lg px-2.5 text-center font-medium text-soft leading-tight outline-focus outline-offset-1 has-checked:bg-pressed has-checked:font-semibold has-checked:text-ink has-checked:inset-ring has-checked:inset-ring-edge has-focus-visible:outline-2"
          >
            <input
              type="radio"
              name={id}
              className="absolute inset-0 size-full cursor-pointer opacity-0"
              checked={option === value}
              onChange={() => onChange(option)}
            />
            {text}
          </label>
        ))}
      </div>
      <Help id={`${id}-help`} error={error} hint={hint} />
    </fieldset>
  );
}

type ToggleProps = { label: string; className?: string; isOn: boolean; onChange: (isOn: boolean) => void };

export function Toggle({ label, className = "", isOn, onChange }: ToggleProps): ReactElement {
  return (
    <button
      type="button"
      role="switch"
      aria-checked={isOn}
      onClick={() => onChange(!isOn)}
      className={`flex min-h-11 items-center gap-2 rounded-lg text-left leading-tight ${className}`}
    >
      <span
        className={`flex h-5 w-9 shrink-0 items-center rounded-full px-0.5 ${isOn ? "justify-end bg-ink" : "bg-edge"}`}
      >
        <span className="size-4 rounded-full bg-panel" />
      </span>
      {label}
    </button>
  );
}

import { Minus, Plus } from "lucide-react";
import { type KeyboardEvent, type ReactElement, useId } from "react";
import { formatQuantity, MAX_CONTRACTS } from "../../shared/market/quantity.ts";
import { parseQuantity } from "../../shared/notation/parse-quantity.ts";
import { TextField } from "../ui/form/field.tsx";

type Props = {
  label: string;
  text: string;
  error?: string;
  inputMode: "decimal" | "numeric" | "text";
  /** The field that Enter moves on to. Without one, Enter sends the form. */
  nextLabel?: string;
  /** The text one step away, if there is such a step. */
  stepped(direction: 1 | -1): string | undefined;
  onChange(text: string): void;
};

/** A figure that is typed, or stepped with a thumb. */
export function Stepper({ label, text, error, inputMode, nextLabel, stepped, onChange }: Props): ReactElement {
  const errorId = useId();
  function moveOn(event: KeyboardEvent<HTMLInputElement>): void {
    const next = event.key === "Enter" && nextLabel && event.currentTarget.form?.elements.namedItem(nextLabel);
    if (!(next instanceof HTMLInputElement)) return;
    event.preventDefault();
    next.focus();
  }
  function button(direction: 1 | -1): ReactElement {
    const next = stepped(direction);
    return (
      <button
        type="button"
        className="button px-0"
        aria-label={`${label} ${direction === 1 ? "up" : "down"}`}
        disabled={next === undefined}
        onClick={() => onChange(next ?? text)}
      >
        {direction === 1 ? <Plus size={18} /> : <Minus size={18} />}
      </button>
    );
  }
  return (
    <div className="grid grid-cols-[3rem_3.5rem_1fr_3.5rem] items-start gap-1.5">
      <span aria-hidden className="font-medium text-soft leading-11">
        {label}
      </span>
      {button(-1)}
      <TextField
        label={label}
        isLabelHidden
        inputMode={inputMode}
        inputClassName="text-center text-lg! font-semibold"
        value={text}
        name={label}
        enterKeyHint={nextLabel ? "next" : "send"}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && errorId}
        onChange={onChange}
        onKeyDown={moveOn}
        onFocus={(event) => event.target.select()}
      />
      {button(1)}
      {error && (
        <p id={errorId} role="alert" className="col-span-3 col-start-2 font-medium text-bad text-xs wrap-anywhere">
          {error}
        </p>
      )}
    </div>
  );
}

export function SizeStepper({ text, error, onChange }: Pick<Props, "text" | "error" | "onChange">): ReactElement {
  function stepped(direction: 1 | -1): string | undefined {
    const size = parseQuantity(text || "0", 0);
    if (!size.ok) return undefined;
    const step = size.value + direction > 100 ? 50 : 10;
    const round = direction === 1 ? Math.floor : Math.ceil;
    const next = (round(size.value / step) + direction) * step;
    return next > 0 && next <= MAX_CONTRACTS ? formatQuantity(next) : undefined;
  }
  return <Stepper label="Size" inputMode="numeric" text={text} error={error} stepped={stepped} onChange={onChange} />;
}

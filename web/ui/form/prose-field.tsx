import { type KeyboardEvent, type ReactElement, useId } from "react";
import { MAX_REASONS_LENGTH } from "../../../shared/cross/model/dispute.ts";

type Props = { label: string; placeholder?: string; value: string; error?: string; onChange(text: string): void };

function sendOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** A claim or reasons: one paragraph, all of it in view, since it cannot be changed once it is on the record. */
export function ProseField({ label, placeholder, value, error, onChange }: Props): ReactElement {
  const id = useId();
  return (
    <div className="min-w-0">
      <label htmlFor={id} className="mb-1 block font-medium text-soft text-xs">
        {label}
      </label>
      <textarea
        id={id}
        className="input field-sizing-content block h-auto max-h-60 min-h-17 resize-none py-2"
        enterKeyHint="send"
        maxLength={MAX_REASONS_LENGTH}
        placeholder={placeholder}
        value={value}
        aria-invalid={error ? true : undefined}
        aria-describedby={error && `${id}-error`}
        onChange={(event) => onChange(event.target.value.replace(/\n+/g, " "))}
        onKeyDown={sendOnEnter}
      />
      {error && (
        <p id={`${id}-error`} role="alert" className="mt-1 font-medium text-bad text-xs">
          {error}
        </p>
      )}
    </div>
  );
}

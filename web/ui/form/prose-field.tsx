import type { KeyboardEvent, ReactElement } from "react";
import { MAX_REASONS_LENGTH } from "../../../shared/cross/model/dispute.ts";
import { Field } from "./field.tsx";

type Props = { label: string; placeholder?: string; value: string; error?: string; onChange(text: string): void };

function sendOnEnter(event: KeyboardEvent<HTMLTextAreaElement>): void {
  if (event.key !== "Enter" || event.nativeEvent.isComposing) return;
  event.preventDefault();
  event.currentTarget.form?.requestSubmit();
}

/** A claim or reasons: one paragraph, all of it in view, since it cannot be changed once it is on the record. */
export function ProseField({ label, placeholder, value, error, onChange }: Props): ReactElement {
  return (
    <Field label={label} error={error}>
      {(control) => (
        <textarea
          {...control}
          className="input field-sizing-content block h-auto max-h-60 min-h-17 resize-none py-2"
          enterKeyHint="send"
          maxLength={MAX_REASONS_LENGTH}
          placeholder={placeholder}
          value={value}
          onChange={(event) => onChange(event.target.value.replace(/\n+/g, " "))}
          onKeyDown={sendOnEnter}
        />
      )}
    </Field>
  );
}

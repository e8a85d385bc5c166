import type { ReactElement } from "react";
import type { ReadBack } from "../../../shared/cross/entry/read-back.ts";
import { readLine } from "../../../shared/notation/grammar.ts";
import type { Calendar } from "../../../shared/notation/instrument.ts";
import { TextField } from "../../ui/form/field.tsx";

type Props = {
  line: string;
  calendar: Calendar;
  readBack?: ReadBack;
  /** What the fields below still need. */
  lacking?: string;
  error?: string;
  onChange: (line: string) => void;
};

const INVITATION = "Type or paste the order as it came, in any word order. Or fill in the fields below.";

/** The typed order, over what Outcry makes of it so far. A line that reads two ways offers both. */
export function OrderLine({ line, calendar, readBack, lacking, error, onChange }: Props): ReactElement {
  const { problem, choices } = line.trim() ? readLine(line, "order", calendar) : { problem: undefined, choices: [] };
  const hint = problem ?? readBack?.text ?? ((line.trim() && lacking) || INVITATION);
  const warning = problem ? undefined : readBack?.warning;
  return (
    <div className="min-w-0">
      <div className="[&_p]:sr-only">
        <TextField
          label="Order in one line"
          placeholder="Like B 1000 XYZ SEP 80 C"
          autoCapitalize="characters"
          inputClassName="h-14 text-base md:text-xl font-medium"
          value={line}
          error={error}
          hint={[warning, hint].filter(Boolean).join(" ")}
          onChange={onChange}
        />
      </div>
      {choices.length > 0 ? (
        <fieldset aria-label="Readings" className="flex min-h-17 gap-1.5 py-1 md:min-h-9 xl:min-h-12">
          {choices.map(({ text, summary }) => (
            <button
              key={text}
              type="button"
              className="button min-w-0 flex-1 whitespace-normal border-warn px-2 text-xs leading-tight"
              onClick={() => onChange(text)}
            >
              {summary}?
            </button>
          ))}
        </fieldset>
      ) : (
        <p
          aria-hidden
          className={`h-17 overflow-y-auto pt-1 text-xs wrap-anywhere md:h-9 xl:h-12 ${error ? "font-medium text-bad" : readBack ? "" : "text-soft"}`}
        >
          {warning && !error && <strong className="font-semibold text-warn">{warning} </strong>}
          {error ?? hint}
        </p>
      )}
    </div>
  );
}

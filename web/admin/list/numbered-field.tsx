import { type ComponentProps, type ReactElement, useRef } from "react";

type Props = ComponentProps<"textarea"> & { value: string; badRows: readonly number[] };

/** A text area with a number beside each line, so that the row that a message names can be found. */
export function NumberedField({ badRows, ...field }: Props): ReactElement {
  const gutter = useRef<HTMLDivElement>(null);
  const rows = field.value.split("\n").map((_, index) => index + 1);
  const bad = new Set(badRows);
  return (
    <div className="relative">
      <textarea
        {...field}
        className="input block h-56 py-2 pl-13 leading-6 [tab-size:20] lg:h-72"
        wrap="off"
        autoCapitalize="off"
        autoCorrect="off"
        spellCheck={false}
        onScroll={({ currentTarget }) => gutter.current?.scrollTo(0, currentTarget.scrollTop)}
      />
      <div
        ref={gutter}
        aria-hidden
        className="pointer-events-none absolute inset-y-0.5 left-0.5 w-11 overflow-hidden rounded-l-md bg-raised pt-1.75 pb-10 text-right text-soft text-xs leading-6"
      >
        {rows.map((row) => (
          <div key={row} className={`pr-2 ${bad.has(row) ? "bg-bad font-bold text-panel" : ""}`}>
            {row}
          </div>
        ))}
      </div>
    </div>
  );
}

import { memo, type ReactElement, useEffect, useLayoutEffect, useRef } from "react";
import { Term } from "../../ui/words/term.tsx";
import { useModel, useScreen } from "../screen-context.ts";
import { Keypad } from "./keypad.tsx";
import { CELL_ERROR_ID, type CellModel, padOf } from "./pad-model.ts";

const CELL = "relative h-full min-w-11 flex-1 basis-0 rounded-lg border";
const CELL_LABEL = "pointer-events-none absolute top-1 left-2 truncate text-[11px] text-soft leading-4";
/**
 * An editor with this many cells has no button. One with fewer reserves room for a button, so that its cells never
 * move.
 */
const MAX_CELLS = 4;

/** By editor's title. A tap on these words elsewhere opens the editor, so it is the title that explains them. */
const GLOSSARY_TERMS: Partial<Record<string, string>> = {
  "Firm's claim": "Claim",
  "Other exchanges": "Elsewhere",
  DPM: "DPM",
  Book: "Book",
  BOOK: "Book",
};

const CellInput = memo(function CellInput({ cell, index }: { cell: CellModel; index: number }): ReactElement {
  const { tap } = useScreen();
  const { label, text, placeholder, isChoice, isTyped, isActive, isInvalid } = cell;
  const onTap = (): void => tap({ place: "cell", index });
  if (isChoice)
    return (
      <button type="button" className={`${CELL} bg-raised pt-4 text-left indent-2 font-semibold`} onClick={onTap}>
        <span className={`${CELL_LABEL} indent-0`}>{label}</span> {text}
      </button>
    );
  return (
    <label
      className={`${CELL} ${isInvalid ? "border-bad ring-1 ring-bad" : isActive ? "border-focus ring-1 ring-focus" : "border-edge/60"}`}
    >
      <span className={CELL_LABEL}>{label}</span>
      <input
        inputMode="none"
        autoComplete="off"
        data-active={isActive || undefined}
        aria-invalid={isInvalid || undefined}
        aria-describedby={isInvalid ? CELL_ERROR_ID : undefined}
        value={text}
        placeholder={placeholder}
        className={`size-full rounded-lg pt-4 pl-2 font-semibold outline-none placeholder:font-normal placeholder:text-soft ${text.length > 6 ? "text-base tracking-tight" : "text-lg"} ${isTyped ? "text-focus" : ""}`}
        onFocus={(event) => {
          event.target.select();
          if (!isActive) onTap();
        }}
        onClick={onTap}
        onChange={(event) => tap({ place: "text", index, text: event.target.value })}
        onKeyDown={(event) => event.key === "Enter" && tap({ place: "confirm" })}
      />
    </label>
  );
});

function focusActiveCell(pad: HTMLElement | null): void {
  pad?.querySelector<HTMLElement>("[data-active]")?.focus();
}

/** The cells of whatever is selected, over the keypad that fills them. */
export function EntryPad(): ReactElement {
  const { tap } = useScreen();
  const { title, cells, button, hint, prompt, farSubject, keypad } = useModel(padOf);
  const ref = useRef<HTMLFieldSetElement>(null);
  const activeKey = cells.find(({ isActive }) => isActive)?.key;

  // A digit typed anywhere on the screen goes to the active cell.
  useEffect(() => {
    function redirect(event: KeyboardEvent): void {
      const isBusy = event.target instanceof Element && event.target.closest("input, select, dialog");
      if (!isBusy && /^[\d.-]$/.test(event.key) && !event.ctrlKey && !event.metaKey) focusActiveCell(ref.current);
    }
    document.addEventListener("keydown", redirect);
    return () => document.removeEventListener("keydown", redirect);
  }, []);

  useLayoutEffect(() => {
    const { activeElement } = document;
    if (activeKey && activeElement instanceof HTMLInputElement && ref.current?.contains(activeElement))
      focusActiveCell(ref.current);
  }, [activeKey]);

  // On a phone the pad may be below the fold.
  useLayoutEffect(() => {
    if (farSubject) ref.current?.scrollIntoView({ block: "nearest" });
  }, [farSubject]);

  return (
    <fieldset
      ref={ref}
      aria-label={title ? `Entry for ${title}` : "Entry"}
      className={`flex min-w-0 shrink-0 scroll-my-36 flex-col gap-2 short:gap-1.5 border-t p-3 short:py-2 max-md:py-2 ${title || prompt ? "" : "max-md:hidden"}`}
    >
      {title ? (
        <div className="flex h-13 short:h-12 items-center gap-1.5">
          <p className="w-15 shrink-0 font-bold text-xs leading-tight tracking-tight">
            {GLOSSARY_TERMS[title] ? (
              <Term of={GLOSSARY_TERMS[title]} className="text-[11px] text-focus decoration-focus">
                {title}
              </Term>
            ) : (
              title
            )}
          </p>
          {cells.map((cell, index) => (
            <CellInput key={cell.key} cell={cell} index={index} />
          ))}
          {cells.length < MAX_CELLS && (
            <div className="h-full w-16 shrink-0">
              {button && (
                <button
                  type="button"
                  className="button size-full px-0 text-[13px]"
                  onClick={() => tap({ place: "cell-button" })}
                >
                  {button}
                </button>
              )}
            </div>
          )}
        </div>
      ) : (
        <p
          role={prompt && "status"}
          className={`flex h-13 short:h-12 items-center justify-center rounded-lg border px-3 text-center ${prompt ? "border-warn font-semibold text-warn" : "border-dashed text-soft"}`}
        >
          {prompt ?? hint}
        </p>
      )}
      <Keypad model={keypad} />
    </fieldset>
  );
}

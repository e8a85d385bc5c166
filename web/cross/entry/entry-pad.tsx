import { type ReactElement, useEffect, useId, useRef } from "react";
import { useStore } from "zustand";
import type { Cell } from "../../../shared/cross/entry/editor.ts";
import { editorFor, subjectIn } from "../../../shared/cross/entry/editors.ts";
import { isNet } from "../../../shared/cross/ticket.ts";
import type { View } from "../../../shared/cross/view.ts";
import { Figure } from "../../ui/figure.tsx";
import { useReveal } from "../../ui/use-reveal.ts";
import { type Controls, nextCell } from "./controls.ts";
import { Keypad } from "./keypad.tsx";

type CellProps = { cell: Cell; typed: string | undefined; isActive: boolean; errorId?: string; controls: Controls };

const CELL = "relative h-13 min-w-11 flex-1 rounded-lg border";
const CELL_LABEL = "pointer-events-none absolute top-1 left-2 truncate text-[11px] text-soft";

function CellInput({ cell, typed, isActive, errorId, controls }: CellProps): ReactElement {
  const text = typed ?? cell.text;
  if (cell.kind === "choice") {
    const next = cell.options[(cell.options.indexOf(text) + 1) % cell.options.length] ?? text;
    return (
      <button
        type="button"
        className={`${CELL} bg-raised px-2 pt-4 text-left font-semibold`}
        onClick={() => controls.choose(cell.key, next)}
      >
        <span className={CELL_LABEL}>{cell.label}</span> {text}
      </button>
    );
  }
  return (
    <label
      className={`${CELL} ${errorId ? "border-bad ring-1 ring-bad" : isActive ? "border-focus ring-1 ring-focus" : "border-edge/60"}`}
    >
      <span className={CELL_LABEL}>{cell.label}</span>
      <input
        inputMode="none"
        autoComplete="off"
        data-active={isActive || undefined}
        aria-invalid={errorId ? true : undefined}
        aria-describedby={errorId}
        value={text}
        placeholder={cell.placeholder}
        className={`size-full rounded-lg px-2 pt-4 font-semibold outline-none placeholder:font-normal placeholder:text-soft ${text.length > 6 ? "text-base tracking-tight" : "text-lg"} ${typed === undefined ? "" : "text-focus"}`}
        onFocus={(event) => {
          event.target.select();
          controls.focusCell(cell.key);
        }}
        onClick={() => controls.focusCell(cell.key)}
        onChange={(event) => controls.type(cell.key, event.target.value)}
        onKeyDown={(event) => event.key === "Enter" && controls.confirm()}
      />
    </label>
  );
}

/** The cells of whatever is selected, over the keypad that fills them. */
export function EntryPad({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const state = useStore(controls.store);
  const ref = useRef<HTMLFieldSetElement>(null);
  const errorId = useId();
  const editor = editorFor(view, subjectIn(view, state.subject), state.typed);
  const active =
    editor?.cells.find(({ key }) => key === state.cell) ?? editor?.cells.find(({ key }) => key === editor.startAt);
  const { button } = editor ?? {};

  // A digit typed anywhere on the screen goes to the active cell.
  useEffect(() => {
    function redirect(event: KeyboardEvent): void {
      const isBusy = event.target instanceof Element && event.target.closest("input, select, dialog");
      if (!isBusy && /^[\d.-]$/.test(event.key) && !event.ctrlKey && !event.metaKey)
        ref.current?.querySelector<HTMLElement>("[data-active]")?.focus();
    }
    document.addEventListener("keydown", redirect);
    return () => document.removeEventListener("keydown", redirect);
  }, []);

  // biome-ignore lint/correctness/useExhaustiveDependencies: focus follows the active cell, which is found in the page
  useEffect(() => {
    if (document.activeElement instanceof HTMLInputElement && ref.current?.contains(document.activeElement)) {
      ref.current.querySelector<HTMLElement>("[data-active]")?.focus();
    }
  }, [active?.key]);

  // On a phone the pad may be below the fold.
  useEffect(() => {
    if (state.subject && state.subject.kind !== "member") ref.current?.scrollIntoView({ block: "nearest" });
  }, [state.subject]);
  useReveal(ref, state.cellError !== undefined, "nearest");

  return (
    <fieldset
      ref={ref}
      aria-label={editor ? `Entry for ${editor.title}` : "Entry"}
      className={`flex min-w-0 shrink-0 scroll-my-40 flex-col gap-2 border-t p-3 ${editor ? "" : "max-md:hidden"}`}
    >
      {state.cellError && editor && (
        <div className="flex items-center justify-between gap-2">
          <p id={errorId} role="alert" className="font-medium text-[13px] text-bad leading-tight">
            <Figure>{state.cellError.message}</Figure>
          </p>
          {state.cellError.code !== "unfinished" && (
            <button type="button" className="button shrink-0" onClick={() => controls.discard()}>
              Discard
            </button>
          )}
        </div>
      )}
      {editor ? (
        <div className="flex items-center gap-1.5">
          <p className="min-w-12 max-w-20 shrink-0 pr-1 font-bold leading-tight">{editor.title}</p>
          {editor.cells.map((cell) => (
            <CellInput
              key={cell.key}
              cell={cell}
              typed={state.typed[cell.key]}
              isActive={cell === active}
              errorId={state.cellError && cell === active ? errorId : undefined}
              controls={controls}
            />
          ))}
          {button && (
            <button
              type="button"
              className="button h-13 shrink-0 px-2.5"
              onClick={() => controls.actInstead(button.action)}
            >
              {button.label}
            </button>
          )}
        </div>
      ) : (
        <p className="flex h-13 items-center justify-center rounded-lg border border-dashed px-3 text-center text-soft">
          {view.open ? "Tap a badge or an order to change it." : "The keypad is for quotes, sizes and prices."}
        </p>
      )}
      <Keypad
        style={view.style}
        all={view.open?.quantity ?? view.cross.ticket.quantity}
        isNet={isNet(view.cross.ticket)}
        controls={controls}
        kind={active?.kind}
        confirmLabel={editor && nextCell(editor, { ...state, cell: active?.key }) ? "Next" : "Set"}
      />
    </fieldset>
  );
}

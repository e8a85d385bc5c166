import { activeCell, nextCell } from "../../../shared/cross/entry/editing.ts";
import type { Cell } from "../../../shared/cross/entry/editors/editor.ts";
import { editorOf } from "../../../shared/cross/entry/editors/editors.ts";
import { presetsFor } from "../../../shared/cross/entry/editors/keys.ts";
import { wantsAnswers } from "../../../shared/cross/entry/next-step.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";

/** The id of the element that shows a cell's error, above the primary button. */
export const CELL_ERROR_ID = "cell-error";

export type CellModel = Pick<Cell, "key" | "label" | "text" | "placeholder"> & {
  isChoice: boolean;
  isTyped: boolean;
  isActive: boolean;
  isInvalid: boolean;
};

export type KeypadModel = { presets: { text: string; name: string }[]; confirm: string; isIdle: boolean };

export type PadModel = {
  /** Absent while the keypad has nothing to change. */
  title?: string;
  cells: CellModel[];
  button?: string;
  hint: string;
  /** Takes the hint's place when the broker has something to ask the crowd. */
  prompt?: string;
  /**
   * The title of a subject that, on a phone, may be far from the keypad. When it changes, the keypad scrolls into view.
   */
  farSubject?: string;
  keypad: KeypadModel;
};

export function padOf({ view, state }: Screen): PadModel {
  const editor = editorOf(view, state);
  const active = editor && activeCell(editor, state);
  const isFar = state.subject && !["member", "opening"].includes(state.subject.kind);
  return {
    title: editor?.title,
    cells: (editor?.cells ?? []).map((cell) => ({
      key: cell.key,
      label: cell.label,
      placeholder: cell.placeholder,
      text: state.typed[cell.key] ?? cell.text,
      isChoice: cell.kind === "choice",
      isTyped: state.typed[cell.key] !== undefined,
      isActive: cell === active,
      isInvalid: cell === active && state.cellError !== undefined,
    })),
    button: editor?.button?.label,
    hint: view.open ? "Tap a badge or an order to change it." : "The keypad is for quotes, sizes and prices.",
    prompt: wantsAnswers(view) ? "Who matches this price? Tap each member who answers." : undefined,
    farSubject: isFar ? editor?.title : undefined,
    keypad: {
      presets: presetsFor(view, active, state.typed).map(({ text, name = text }) => ({ text, name })),
      confirm: editor && nextCell(editor, state) ? "Next" : "Set",
      isIdle: !editor,
    },
  };
}

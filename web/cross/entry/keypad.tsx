import { Delete, Minus, Plus } from "lucide-react";
import { memo, type ReactElement, type ReactNode } from "react";
import type { Cell } from "../../../shared/cross/entry/editor.ts";
import type { Key } from "../../../shared/cross/entry/keys.ts";
import type { PriceStyle } from "../../../shared/market/price.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { Figure } from "../../ui/figure.tsx";
import type { Controls } from "./controls.ts";

const SIZES = [25, 50, 100, 200, 250, 300, 500, 1000];
const EIGHTHS = ["1/8", "1/4", "3/8", "1/2", "5/8", "3/4", "7/8"];
const CENTS = [".10", ".20", ".25", ".30", ".40", ".50", ".75"];

type Preset = { text: string; name?: string; key: Key };
/** `all` is the order's whole size. Nothing here changes with a tap, so the keys are not redrawn for one. */
type Layout = { kind: Cell["kind"] | undefined; style: PriceStyle; all: number; isNet: boolean };
type Props = Layout & { controls: Controls; confirmLabel: string };

function presetsFor({ kind, style, all, isNet }: Layout): Preset[] {
  if (!kind || kind === "size") {
    const sizes = SIZES.map((size): Preset => ({ text: formatQuantity(size), key: { kind: "size", size } }));
    return [...sizes, { text: "All", key: { kind: "size", size: all } }];
  }
  const isFraction = style === "fraction" && kind !== "stock";
  const last: Preset[] = isNet && kind === "price" ? [{ text: "±", name: "Change sign", key: { kind: "sign" } }] : [];
  const parts = isFraction ? [...EIGHTHS, "1/16", "3/16"] : [".05", ...CENTS, ".80"];
  return [
    ...parts.slice(0, 9 - last.length).map((part): Preset => ({ text: part, key: { kind: "part", part } })),
    ...last,
  ];
}

/** The app's own keys, so that the system keyboard never covers the split. A keyboard types into the cells instead. */
export const Keypad = memo(function Keypad({ controls, confirmLabel, ...layout }: Props): ReactElement {
  const button = (face: ReactNode, name: string, onTap: () => void, className = ""): ReactElement => (
    <button
      key={name}
      type="button"
      tabIndex={-1}
      aria-label={name}
      className={`button px-0 ${className}`}
      onClick={onTap}
      onMouseDown={(event) => event.preventDefault()}
    >
      {face}
    </button>
  );
  const keyed = (face: ReactNode, name: string, key: Key, className?: string): ReactElement =>
    button(face, name, () => controls.press(key), className);
  return (
    <fieldset aria-label="Keypad" disabled={!layout.kind} className="grid min-w-0 grid-cols-2 gap-2.5">
      <div className="grid grid-cols-3 gap-1 text-lg">
        {[..."789456123.0"].map((digit) => keyed(digit, digit === "." ? "Point" : digit, { kind: "digit", digit }))}
        {keyed(<Delete size={19} />, "Delete", { kind: "back" })}
      </div>
      <div className="grid grid-cols-3 gap-1">
        {presetsFor(layout).map(({ text, name = text, key }) =>
          keyed(<Figure>{text}</Figure>, name, key, text.includes("/") ? "bg-panel text-xl" : "bg-panel"),
        )}
        {keyed(<Minus size={18} />, "Step down", { kind: "step", direction: -1 })}
        {keyed(<Plus size={18} />, "Step up", { kind: "step", direction: 1 })}
        {button(confirmLabel, confirmLabel, () => controls.confirm(), "border-edge bg-pressed font-semibold")}
      </div>
    </fieldset>
  );
});

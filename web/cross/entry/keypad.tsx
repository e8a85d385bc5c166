import { Delete, Minus, Plus } from "lucide-react";
import { memo, type ReactElement, type ReactNode } from "react";
import type { Tap } from "../../../shared/cross/entry/tap.ts";
import { Figure } from "../../ui/figure.tsx";
import { useScreen } from "../screen-context.ts";
import type { KeypadModel } from "./pad-model.ts";

/**
 * An on-screen keypad, so that the system keyboard never covers the split. A hardware keyboard types into the cells.
 * Keys are never remounted or disabled, since either would lose a touch that had already begun.
 */
export const Keypad = memo(function Keypad({ model }: { model: KeypadModel }): ReactElement {
  const { tap } = useScreen();
  const key = (place: Tap, name: string, face: ReactNode, className = ""): ReactElement => (
    <button
      key={Object.values(place).join()}
      type="button"
      tabIndex={-1}
      aria-label={name}
      className={`button px-0 ${className}`}
      onClick={() => tap(place)}
      onMouseDown={(event) => event.preventDefault()}
    >
      {face}
    </button>
  );
  return (
    <fieldset aria-label="Keypad" className={`grid min-w-0 grid-cols-2 gap-2.5 ${model.isIdle ? "text-soft" : ""}`}>
      <div className="grid grid-cols-3 gap-1 text-lg">
        {[..."789456123.0"].map((digit) => key({ place: "digit", digit }, digit === "." ? "Point" : digit, digit))}
        {key({ place: "delete" }, "Delete", <Delete size={19} />)}
      </div>
      <div className="grid grid-cols-3 gap-1">
        {model.presets.map(({ text, name }, index) =>
          key(
            { place: "preset", index },
            name,
            <Figure>{text}</Figure>,
            `bg-panel ${text.includes("/") ? "text-xl" : ""}`,
          ),
        )}
        {key({ place: "step", direction: -1 }, "Step down", <Minus size={18} />)}
        {key({ place: "step", direction: 1 }, "Step up", <Plus size={18} />)}
        {key(
          { place: "confirm" },
          model.confirm,
          model.confirm,
          model.isIdle ? "" : "border-edge bg-pressed font-semibold",
        )}
      </div>
    </fieldset>
  );
});

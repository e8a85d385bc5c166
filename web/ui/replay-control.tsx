import { ChevronLeft, ChevronRight } from "lucide-react";
import type { ReactElement } from "react";

type Props = {
  labels: { earlier: string; slider: string; later: string };
  /** From 1 to `count`. */
  position: number;
  count: number;
  /** What a screen reader says for the current position. */
  valueText: string | undefined;
  onChange: (position: number) => void;
};

/** A slider between two step buttons. At either end a button is only marked disabled, so that it keeps the focus. */
export function ReplayControl({ labels, position, count, valueText, onChange }: Props): ReactElement {
  const stepButton = (label: string, target: number, icon: ReactElement): ReactElement => {
    const isInRange = target >= 1 && target <= count;
    return (
      <button
        type="button"
        className="button px-0 aria-disabled:opacity-45"
        aria-label={label}
        aria-disabled={!isInRange}
        onClick={() => isInRange && onChange(target)}
      >
        {icon}
      </button>
    );
  };
  return (
    <div className="flex items-center gap-2">
      {stepButton(labels.earlier, position - 1, <ChevronLeft size={18} />)}
      <input
        type="range"
        aria-label={labels.slider}
        aria-valuetext={valueText}
        min={1}
        max={count}
        value={position}
        className="h-11 min-w-0 flex-1 accent-ink"
        onChange={(event) => onChange(Number(event.target.value))}
      />
      {stepButton(labels.later, position + 1, <ChevronRight size={18} />)}
    </div>
  );
}

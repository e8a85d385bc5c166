import { memo, type ReactElement, use } from "react";
import type { Party } from "../../../shared/allocation/outcome.ts";
import { Figure } from "../../ui/figure.tsx";
import { Practice } from "../practice.ts";
import { Swatch } from "../split/party.tsx";

export type Standing = { isIn: boolean; size?: string; detail: string; mark?: string };
type Props = Standing & {
  name: string;
  party: Party;
  isSelected: boolean;
  isDisabled: boolean;
  isDense?: boolean;
  onTap: (name: string) => void;
};

export const Badge = memo(function Badge({
  name,
  party,
  isIn,
  size,
  detail,
  mark,
  isSelected,
  isDisabled,
  isDense,
  onTap,
}: Props): ReactElement {
  const look = isIn ? "border-edge bg-pressed" : "border-edge/60 border-dashed text-soft";
  const shout = use(Practice)?.shouts[name];
  const isLate = mark?.includes("late");
  // In a large crowd, or with long figures, the size goes under the name and the rest is left to the keypad's cells.
  // A customer's order widens instead, as its side and price decide the split.
  const isStacked = isDense || (party !== "customer" && name.length + (size?.length ?? 0) > 8);
  const nameColour = isDisabled && !isIn ? "" : "text-ink";
  return (
    <button
      type="button"
      disabled={isDisabled}
      aria-current={isSelected || undefined}
      onClick={() => onTap(name)}
      className={`relative flex select-none flex-col justify-center rounded-lg border text-left leading-tight aria-[current]:border-focus aria-[current]:border-solid aria-[current]:inset-ring aria-[current]:inset-ring-focus ${isDense ? "h-11 px-1" : "h-14 px-2"} ${look}`}
    >
      <span
        className={`flex w-full items-center ${isDense ? "gap-1 text-xs tracking-tight" : "gap-1 text-sm md:gap-1.5 md:text-[15px]"}`}
      >
        {isIn && !(isDense && name.length > 4) && <Swatch party={party} />}
        <span className={`truncate font-bold ${nameColour}`}>{name}</span>{" "}
        {!isStacked && <span className="ml-auto font-semibold">{size}</span>}
      </span>{" "}
      <span className="mt-0.5 flex w-full justify-between gap-1 whitespace-nowrap text-soft text-xs">
        {isStacked && size && (
          <span className={`font-semibold ${isLate && isDense ? "text-warn" : "text-ink"}`}>{size}</span>
        )}{" "}
        <span className={isDense || (isStacked && size) ? "sr-only" : "truncate"}>
          <Figure>{detail}</Figure>
        </span>{" "}
        <span
          className={isDense && (size?.length ?? 0) > 3 ? "sr-only" : isLate ? "truncate font-semibold text-warn" : ""}
        >
          {mark}
        </span>
      </span>
      {shout && (
        <span className="absolute inset-x-1 bottom-1 truncate rounded-md rounded-tl-none bg-ink px-1.5 py-1 font-bold text-[13px] text-panel leading-none">
          <Figure>{shout}</Figure>
        </span>
      )}
    </button>
  );
});

import type { ReactElement } from "react";
import type { Party } from "../../../shared/allocation/outcome.ts";
import { Figure } from "../../ui/figure.tsx";
import { Swatch } from "../split/party.tsx";

export type Standing = { isIn: boolean; size?: string; detail: string; mark?: string };
type Props = Standing & { name: string; party: Party; isSelected: boolean; isDisabled: boolean; onTap: () => void };

export function Badge({ name, party, isIn, size, detail, mark, isSelected, isDisabled, onTap }: Props): ReactElement {
  const look = isIn ? "border-edge bg-pressed" : "border-edge/60 border-dashed text-soft";
  return (
    <button
      type="button"
      disabled={isDisabled}
      aria-current={isSelected || undefined}
      onClick={onTap}
      className={`flex h-14 min-w-0 select-none flex-col justify-center rounded-lg border px-2 text-left aria-[current]:border-focus aria-[current]:border-solid aria-[current]:inset-ring aria-[current]:inset-ring-focus ${look}`}
    >
      <span className="flex w-full items-center gap-1.5">
        {isIn && <Swatch party={party} />}
        <span
          className={`font-bold ${name.length + (size?.length ?? 0) > 9 ? "text-[11px]" : "text-[15px]"} ${isDisabled && !isIn ? "" : "text-ink"}`}
        >
          {name}
        </span>{" "}
        <span
          className={`ml-auto font-semibold ${name.length + (size?.length ?? 0) > 9 ? "text-[11px]" : "text-[15px]"}`}
        >
          {size}
        </span>
      </span>{" "}
      <span className="flex w-full justify-between gap-1 whitespace-nowrap text-soft text-xs">
        <span className="truncate">
          <Figure>{detail}</Figure>
        </span>{" "}
        <span className={mark?.includes("late") ? "font-semibold text-warn" : ""}>{mark}</span>
      </span>
    </button>
  );
}

import { memo, type ReactElement, use } from "react";
import type { MemberPresence } from "../../data/joined/client.ts";
import { Figure } from "../../ui/figure.tsx";
import { Practice } from "../practice.ts";
import { Swatch } from "../split/party.tsx";
import type { BadgeModel } from "./badge-model.ts";

const LOOKS = {
  in: "border-edge bg-pressed",
  off: "border-warn",
  out: "border-edge/60 border-dashed text-soft",
};
const ABSENCES = { connected: "", away: "Away", left: "Left" };
/** From this width a badge has its size beside its name. */
export const ROOMY_PIXELS = 108;
/** The approximate width of one character in a badge's second line. */
const CHARACTER_PIXELS = 6.2;
/** Splits "2nd" or "part late" in two, so that a narrow badge can show just "2" or "late". */
const MARK_PARTS = /(?<=^\d+)(?=\D)|(?<=^part )/;

/** `width` is in pixels. Without it, the badge is as wide as its content. */
type Props = {
  model: BadgeModel;
  presence?: MemberPresence | "left";
  width?: number;
  isDisabled: boolean;
  onTap: (name: string) => void;
};

export const Badge = memo(function Badge({ model, presence, width, isDisabled, onTap }: Props): ReactElement {
  // With nothing else to say of a member, the badge says in a word that they are not there.
  const absence = model.look === "out" && !model.price && presence && ABSENCES[presence];
  const shown = absence ? { ...model, before: "", price: absence } : model;
  const { name, party, look, size = "", before = "", price = "", after = "", mark = "", isSelected } = shown;
  const shout = use(Practice)?.shouts[name];
  // M and W are about twice as wide as a digit.
  const isRoomy =
    width === undefined || (width >= ROOMY_PIXELS && name.replace(/[MW]/g, "MM").length + size.length <= 8);
  const room = width === undefined ? Number.POSITIVE_INFINITY : (width - (isRoomy ? 20 : 12)) / CHARACTER_PIXELS;
  // A fraction is about two characters wide.
  const lengthOf = (text: string): number => text.replace(/ ?\d+\/\d+/g, "00").trimStart().length;
  const fits = (...texts: string[]): boolean => lengthOf(texts.join(" ")) <= room;
  const beside = isRoomy ? mark : size;
  const showsAll = fits(before + price + after, beside);
  // With room for only one, a member off the market shows their price, and one on it their size.
  const showsPrice = fits(price, beside) || look !== "in";
  const showsSize = isRoomy || !showsPrice || fits(price, size);
  const textSize = isRoomy && width !== undefined ? "text-sm md:text-[15px]" : "text-[13px] tracking-tight";
  const aside = showsAll ? "" : "sr-only";
  return (
    <button
      type="button"
      data-control={`badge ${name}`}
      disabled={isDisabled}
      aria-current={isSelected || undefined}
      onClick={() => onTap(name)}
      className={`relative grid min-h-11 select-none content-center items-baseline whitespace-nowrap rounded-lg border text-left text-xs leading-tight aria-[current]:inset-ring aria-[current]:inset-ring-focus aria-[current]:border-focus aria-[current]:border-solid ${isRoomy ? `badge-roomy ${width ? "px-2" : "px-1.5"}` : "badge-narrow px-1"} ${LOOKS[look]}`}
    >
      <span
        className={`flex min-w-0 items-center font-bold [grid-area:name] gap-1 ${textSize} ${isDisabled && look === "out" ? "" : "text-ink"}`}
      >
        {look === "in" && (isRoomy || fits("000", name, mark)) && <Swatch party={party} />}
        <span className="truncate">{name}</span>
      </span>{" "}
      <span
        className={`font-semibold [grid-area:size] ${isRoomy ? `text-right ${textSize}` : ""} ${showsSize ? "" : "sr-only"}`}
      >
        {size}
      </span>{" "}
      <span
        className={`[grid-area:detail] ${!isRoomy && size && showsSize ? "text-right" : ""} ${look === "off" ? "font-semibold text-warn" : "text-soft"} ${showsPrice ? "" : "sr-only"}`}
      >
        <span className={aside}>
          <Figure>{before}</Figure>
        </span>
        <Figure>{price}</Figure>
        <span className={aside}>
          <Figure>{after}</Figure>
        </span>
      </span>{" "}
      <span
        className={`text-right [grid-area:mark] ${isRoomy ? "" : "text-[11px] tracking-tight"} ${mark.includes("late") ? "font-semibold text-warn" : "text-soft"}`}
      >
        {mark.split(MARK_PARTS).map((part) => (
          <span key={part} className={isRoomy || fits(name, mark, "") || /^(\d+|late)$/.test(part) ? "" : "sr-only"}>
            {part}
          </span>
        ))}
      </span>
      {look === "off" && <span className="sr-only"> off the market</span>}
      {presence && (
        <span data-presence={presence} className="badge-presence">
          {!absence && <span className="sr-only"> {presence}</span>}
        </span>
      )}
      {shout && (
        <span className="absolute inset-x-1 bottom-1 truncate rounded-md rounded-tl-none bg-ink px-1.5 py-1 font-bold text-[13px] text-panel leading-none">
          <Figure>{shout}</Figure>
        </span>
      )}
    </button>
  );
});

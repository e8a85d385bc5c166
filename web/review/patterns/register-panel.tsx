import { type ReactElement, use } from "react";
import { Link } from "wouter";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../../shared/market/exchange-time.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { registerCsv } from "../../../shared/review/patterns/csv.ts";
import { ACT_NAMES, type RegisterLine } from "../../../shared/review/patterns/register.ts";
import { Figure } from "../../ui/figure.tsx";
import { EmptyNote, SaveCsv, Section, useShowMore } from "./section.tsx";
import { ViewContext } from "./view-context.tsx";

const TITLE = "Register of rulings";
const LINES_AT_FIRST = 10;
const TONES: Record<RegisterLine["act"], string> = {
  uphold: "text-good",
  adjust: "text-warn",
  nullify: "text-warn",
  reverse: "text-focus",
  open: "text-bad",
};

function Line({ line }: { line: RegisterLine }): ReactElement {
  const { trade, act, at, official, reasons, effect, isReversed, by, isOwnMotion, claim } = line;
  return (
    <Link
      href={`/review/cross/${trade.id}`}
      className="-mx-2 grid gap-x-4 gap-y-1 rounded-lg px-2 py-2.5 normal-nums wrap-anywhere hover:bg-raised md:grid-cols-[11rem_1fr_1fr]"
    >
      <span>
        <span className="flex flex-wrap items-center gap-1.5 font-medium">
          <span className={`tag ${isReversed ? "text-soft line-through" : TONES[act]}`}>{ACT_NAMES[act]}</span>{" "}
          {official}
        </span>{" "}
        <span className="mt-0.5 block text-soft text-xs">
          {formatDay(exchangeDay(at))} {formatTime(at)}
        </span>
      </span>{" "}
      <span>
        <span className="block font-medium">
          <span className="font-normal text-soft">{trade.name}</span> <Figure>{trade.order}</Figure>
        </span>{" "}
        <span className="line-clamp-2 text-soft text-xs">
          {isOwnMotion ? `Review on ${by}'s own motion` : `Disputed by ${by}`}: “{claim}”
        </span>
      </span>{" "}
      {reasons !== undefined && (
        <span>
          <span className="block">
            {isReversed && <strong className="font-semibold">Reversed since. </strong>}
            <Figure>{effect}</Figure>
          </span>{" "}
          <span className="line-clamp-2 text-soft text-xs">“{reasons}”</span>
        </span>
      )}
    </Link>
  );
}

function countsInWords(register: RegisterLine[]): string {
  const counts: [RegisterLine["act"], string][] = [
    ["uphold", "upheld"],
    ["adjust", "adjusted"],
    ["nullify", "nullified"],
    ["reverse", "reversed"],
    ["open", "open"],
  ];
  return counts
    .flatMap(([act, word]) => {
      const { length } = register.filter((line) => line.act === act && !line.isReversed);
      return length > 0 ? `${formatQuantity(length)} ${word}` : [];
    })
    .join(" · ");
}

export function RegisterPanel({ register }: { register: RegisterLine[] }): ReactElement {
  const { source } = use(ViewContext);
  const [lines, more] = useShowMore(register, LINES_AT_FIRST);
  if (register.length === 0)
    return (
      <Section title={TITLE}>
        <EmptyNote>
          {source === "file"
            ? "A file of fills does not hold disputes or their rulings. Its figures are of the trades as they were made."
            : "None of these crosses has been disputed or reviewed."}
        </EmptyNote>
      </Section>
    );
  return (
    <Section
      title={TITLE}
      note={countsInWords(register)}
      actions={<SaveCsv what="register of rulings" make={() => registerCsv(register)} />}
    >
      <ul className="divide-y border-t">
        {lines.map((line, index) => (
          // biome-ignore lint/suspicious/noArrayIndexKey: an entry has no id, and a line holds no state
          <li key={index}>
            <Line line={line} />
          </li>
        ))}
      </ul>
      {more}
    </Section>
  );
}

import type { ReactElement } from "react";
import { capitalized, listed } from "../../../shared/base/text.ts";
import { agreedMove, type Dispute, type Ruling, rulingInWords } from "../../../shared/cross/model/dispute.ts";
import type { Trade } from "../../../shared/cross/model/state.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatAge, formatTime } from "../../../shared/market/exchange-time.ts";
import { changesBy } from "../../../shared/review/adjustment.ts";
import { QUESTION_NAMES } from "../../cross/labels.ts";
import { useClock } from "../../data/queries.ts";

type Words = { who: string; at: number; sequence: number; text: string; isReversed?: boolean };

function rulingWords(ruling: Ruling, reversedOn?: Trade): Words {
  const { verb, object } = rulingInWords(ruling);
  // The findings say what a standing ruling changed. Nothing else says it of one that was reversed.
  const changes =
    reversedOn && ruling.decision === "adjust" ? ` (It changed ${listed(changesBy(reversedOn, ruling))}.)` : "";
  const isReversed = reversedOn !== undefined;
  return {
    who: `${ruling.official} ${verb} the ${object}`,
    at: ruling.at,
    sequence: ruling.sequence,
    text: ruling.reasons + changes,
    isReversed,
  };
}

/** All that was said in a dispute, in the order that it was said. */
function wordsIn(
  { by, isOwnMotion, at, claim, statements, opinions, reversed, ruling }: Dispute,
  trade: Trade,
): Words[] {
  return [
    { who: isOwnMotion ? `${by} opens a review on their own motion` : `${by} claims`, at, sequence: 0, text: claim },
    ...statements.map(({ by, ...said }) => ({ who: `${by} says`, ...said })),
    ...opinions.map(({ official, isSignificant, reasons, ...said }) => ({
      who: `${official} finds the move ${isSignificant ? "" : "not "}significant`,
      ...said,
      text: reasons,
    })),
    ...reversed.flatMap(({ ruling, official, reasons, ...said }) => [
      rulingWords(ruling, trade),
      { who: `${official} reversed that ruling`, ...said, text: reasons },
    ]),
    ...(ruling ? [rulingWords(ruling)] : []),
  ].sort((one, other) => one.sequence - other.sequence);
}

function OpenFor({ since }: { since: number }): ReactElement {
  return <>Open for {useClock((now) => formatAge(now - since))}</>;
}

export function DisputeStory({ dispute, trade }: { dispute: Dispute; trade: Trade }): ReactElement {
  const { number, question, at, ruling } = dispute;
  const { verb = "", object = "" } = ruling ? rulingInWords(ruling) : {};
  const agreed = agreedMove(dispute);
  return (
    <div className="flex flex-col gap-2 print:gap-1">
      <h2 className="caption flex break-after-avoid items-center justify-between">
        Dispute {number}
        {question !== "other" && ` · ${QUESTION_NAMES[question]}`}{" "}
        <span className={`tag normal-case tracking-normal ${ruling ? "text-good" : "text-bad"}`}>
          {ruling ? `${capitalized(object)} ${verb}` : <OpenFor since={at} />}
        </span>
      </h2>
      {wordsIn(dispute, trade).map(({ who, at, sequence, text, isReversed }) => (
        <p key={sequence} className={`break-inside-avoid wrap-anywhere ${isReversed ? "text-soft" : ""}`}>
          <strong className={isReversed ? "line-through" : ""}>{who}</strong>{" "}
          <span className="text-soft text-xs">
            {formatDay(exchangeDay(at))} {formatTime(at)}
          </span>{" "}
          <span className="block print:ml-1 print:inline">{text}</span>
        </p>
      ))}
      {agreed && (
        <p className="font-medium">
          {listed(agreed.officials)} agree: the move was {agreed.isSignificant ? "" : "not "}significant.
        </p>
      )}
      <p className="text-soft text-xs">
        {dispute.identity === "floor" && ruling?.identity !== "self-declared"
          ? "The floor server vouches for who entered each of these."
          : "These names are self-declared. Nothing has checked them."}
      </p>
    </div>
  );
}

import type { ReactElement } from "react";
import { capitalized, listed } from "../../../shared/base/text.ts";
import { agreedMove, type Dispute, rulingInWords } from "../../../shared/cross/model/dispute.ts";
import { formatDay } from "../../../shared/market/calendar.ts";
import { exchangeDay, formatTime } from "../../../shared/market/exchange-time.ts";
import { QUESTION_NAMES } from "../../cross/labels.ts";

function Said({ who, at, children }: { who: string; at: number; children: string }): ReactElement {
  return (
    <p className="wrap-anywhere">
      <strong>{who}</strong>{" "}
      <span className="text-soft text-xs">
        {formatDay(exchangeDay(at))} {formatTime(at)}
      </span>{" "}
      <span className="block">{children}</span>
    </p>
  );
}

export function DisputeStory({ dispute }: { dispute: Dispute }): ReactElement {
  const { number, question, by, at, claim, opinions, ruling } = dispute;
  const { verb = "", object = "" } = ruling ? rulingInWords(ruling) : {};
  const agreed = agreedMove(dispute);
  return (
    <div className="flex break-inside-avoid flex-col gap-2">
      <h2 className="caption flex items-center justify-between">
        Dispute {number}
        {question !== "other" && ` · ${QUESTION_NAMES[question]}`}{" "}
        <span className={`tag normal-case tracking-normal ${ruling ? "text-good" : "text-bad"}`}>
          {ruling ? `${capitalized(object)} ${verb}` : "Open"}
        </span>
      </h2>
      <Said who={`${by} claims`} at={at}>
        {claim}
      </Said>
      {opinions.map(({ official, isSignificant, reasons, at }) => (
        <Said key={official} who={`${official} finds the move ${isSignificant ? "" : "not "}significant`} at={at}>
          {reasons}
        </Said>
      ))}
      {agreed && (
        <p className="font-medium">
          {listed(agreed.officials)} agree: the move was {agreed.isSignificant ? "" : "not "}significant.
        </p>
      )}
      {ruling && (
        <Said who={`${ruling.official} ${verb} the ${object}`} at={ruling.at}>
          {ruling.reasons}
        </Said>
      )}
      <p className="text-soft text-xs">
        {dispute.identity === "floor" && ruling?.identity !== "self-declared"
          ? "The floor server vouches for who entered each of these."
          : "These names are self-declared. Nothing has checked them."}
      </p>
    </div>
  );
}

import type { ReactElement } from "react";
import { crowdOnlyCommand } from "../../../shared/cross/entry/crowd-only.ts";
import { CUSTOMER_STANDINGS } from "../../../shared/cross/entry/editors/editor.ts";
import { incrementsToOffer } from "../../../shared/cross/entry/finer-increments.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { lapseInWords } from "../../../shared/cross/model/lapse.ts";
import { awayQuotePassed } from "../../../shared/cross/pricing/split.ts";
import { formatTime } from "../../../shared/market/exchange-time.ts";
import type { Increments } from "../../../shared/market/increments.ts";
import { Figure } from "../../ui/figure.tsx";
import { Notice } from "../../ui/notice.tsx";
import { CELL_ERROR_ID } from "../entry/pad-model.ts";
import { useModel, useScreen } from "../screen-context.ts";
import { IncrementsOffer } from "./increments-offer.tsx";

const MAX_MESSAGES = 3;

type MessagesModel = {
  lapse?: string;
  lines: string[];
  cellError?: string;
  mayDiscard: boolean;
  increments?: Increments;
  offersCrowdOnly: boolean;
  warning?: string;
};

function messagesOf({ view, state }: Screen): MessagesModel {
  const { cross, priced, show } = view;
  const lapse = cross.phase === "lapsed" ? cross.round?.lapse : undefined;
  const away = priced && awayQuotePassed(cross, priced.price);
  const unfinished = CUSTOMER_STANDINGS.filter((standing) => state.unfinished[standing]).map((standing) =>
    state.unfinished[standing]?.size
      ? `A customer's order is not noted yet. Tap In the ${standing} to correct it.`
      : `A customer's order has no size yet. Tap In the ${standing} to enter it.`,
  );
  return {
    lapse: lapse && cross.round && `Lapsed at ${formatTime(lapse.at)}. ${lapseInWords(lapse, cross.round)}`,
    lines: [...state.messages.slice(-MAX_MESSAGES).map(({ text }) => text), ...(lapse ? [] : unfinished)],
    cellError: state.cellError?.message,
    offersCrowdOnly: crowdOnlyCommand(view) !== undefined,
    increments: incrementsToOffer(view, state),
    // An unfinished customer order has its own discard button, beside its cells.
    mayDiscard:
      state.cellError !== undefined && (state.cellError.code !== "unfinished" || state.subject?.kind !== "customer"),
    warning: away && `${show(priced.price)} trades through ${show(away)} on another exchange. The record will say so.`,
  };
}

/** Why a tap was not taken, and what has happened to the market. */
export function Messages(): ReactElement {
  const { tap } = useScreen();
  const { lapse, lines, cellError, mayDiscard, increments, offersCrowdOnly, warning } = useModel(messagesOf);
  const discard = mayDiscard && (
    <button type="button" className="button pointer-events-auto" onClick={() => tap({ place: "discard" })}>
      Discard
    </button>
  );
  // On a phone, messages above the primary button would cover the keypad, so they overlay the header instead.
  const overHeader = "max-md:pointer-events-none max-md:fixed max-md:inset-x-1 max-md:top-1 max-md:shadow-lg";
  return (
    <>
      {(lapse || cellError || lines.length > 0) && (
        <div className={`rounded-lg max-md:bg-panel ${lapse ? "" : overHeader}`}>
          <Notice tone="bad" action={discard} className="text-[13px] [&_p+p]:mt-1">
            {[...(lapse ? [lapse] : []), ...lines].map((line) => (
              <p key={line}>
                <Figure>{line}</Figure>
              </p>
            ))}
            {cellError && (
              <p id={CELL_ERROR_ID}>
                <Figure>{cellError}</Figure>
              </p>
            )}
            {increments && <IncrementsOffer increments={increments} />}
          </Notice>
        </div>
      )}
      {offersCrowdOnly && (
        <button type="button" className="button" onClick={() => tap({ place: "crowd-only" })}>
          Trade with the crowd, with no contra order
        </button>
      )}
      {warning && (
        <Notice tone="warn" className="text-[13px]">
          <Figure>{warning}</Figure>
        </Notice>
      )}
    </>
  );
}

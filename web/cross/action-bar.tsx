import { Undo2 } from "lucide-react";
import { type ReactElement, type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";
import type { NextStep } from "../../shared/cross/entry/next-step.ts";
import { lapseInWords } from "../../shared/cross/lapse-words.ts";
import { awayQuotePassed } from "../../shared/cross/split.ts";
import type { View } from "../../shared/cross/view.ts";
import { formatTime } from "../../shared/market/exchange-time.ts";
import { useSaving } from "../data/send.ts";
import { Figure } from "../ui/figure.tsx";
import { Notice } from "../ui/notice.tsx";
import { useSettled } from "../ui/use-settled.ts";
import type { Controls } from "./entry/controls.ts";
import { SplitBar } from "./split/split-bar.tsx";
import { partyNames } from "./split/terms.ts";
import { totalsShown } from "./split-panel.tsx";

/** It ignores a tap just after another, or just after its meaning changes, so a double tap never executes. */
function PrimaryButton({ step, onTap }: { step: NextStep; onTap: () => void }): ReactElement {
  const [taps, setTaps] = useState(0);
  const isReady = useSettled(`${taps} ${step.label}`) && step.action !== undefined;
  return (
    <button
      type="button"
      data-primary
      aria-disabled={!isReady}
      className={`button h-16 min-w-0 flex-1 flex-col gap-0.5 rounded-xl px-2 ${step.action ? "button-strong" : "text-soft"}`}
      onClick={() => {
        if (!isReady) return;
        setTaps(taps + 1);
        onTap();
      }}
    >
      <span className="font-semibold text-lg leading-tight">
        <Figure>{step.label}</Figure>
      </span>{" "}
      {step.detail && <span className="font-normal text-[11px] leading-3">{step.detail}</span>}
    </button>
  );
}

function Message({ view, controls, guidance }: Pick<Props, "view" | "controls" | "guidance">): ReactNode {
  const refusal = useStore(controls.store, (state) => state.refusal);
  const unsaved = useStore(controls.store, (state) => state.unsaved?.id);
  const isUnsaved = unsaved !== undefined;
  const isSettled = useSaving(({ settled }) => isUnsaved && settled === unsaved);
  // The floor has fixed its answer, so asking again can only fetch that.
  useEffect(() => void (isSettled && controls.retry()), [isSettled, controls]);
  const { cross, priced, show } = view;
  const lapse = cross.phase === "lapsed" ? cross.round?.lapse : undefined;
  const away = priced && awayQuotePassed(cross, priced.price);
  if (refusal && (isUnsaved || !lapse)) {
    const retry = isUnsaved && (
      <button type="button" className="button" onClick={() => controls.retry()}>
        Try again
      </button>
    );
    return (
      <Notice tone="bad" action={retry}>
        <Figure>{refusal.message}</Figure>
      </Notice>
    );
  }
  if (lapse && cross.round)
    return (
      <Notice tone="bad">
        Lapsed at {formatTime(lapse.at)}. <Figure>{lapseInWords(lapse, cross.round)}</Figure>
      </Notice>
    );
  if (away)
    return (
      <Notice tone="warn">
        <Figure>{`${show(priced.price)} trades through ${show(away)} on another exchange. The record will say so.`}</Figure>
      </Notice>
    );
  return guidance;
}

type Props = { view: View; controls: Controls; step: NextStep; onStep: () => void; guidance: ReactNode };

export function ActionBar({ view, controls, step, onStep, guidance }: Props): ReactElement {
  const { undo } = view.cross;
  const totals = totalsShown(view);
  return (
    <div className="flex flex-col gap-2 [grid-area:action] max-md:sticky max-md:bottom-0 max-md:z-10 max-md:order-last max-md:-mx-2 max-md:-mb-2 max-md:mt-auto max-md:border-t max-md:bg-panel max-md:p-2">
      <Message view={view} controls={controls} guidance={guidance} />
      <div className={totals ? "px-1 md:hidden" : "hidden"}>
        <SplitBar totals={totals} names={partyNames(view.cross.ticket.contra.kind)} isSmall />
      </div>
      <div className="flex gap-2">
        <button
          type="button"
          className="button h-16 w-18 shrink-0 flex-col gap-0.5 rounded-xl bg-panel text-[13px]"
          disabled={!undo}
          onClick={() => controls.actInstead({ type: "undo" })}
        >
          <Undo2 size={18} /> Undo
        </button>
        <PrimaryButton step={step} onTap={onStep} />
      </div>
    </div>
  );
}

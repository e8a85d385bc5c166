import { Check } from "lucide-react";
import type { ReactElement } from "react";
import { crowdMarket } from "../../shared/cross/crowd-market.ts";
import { mayDo } from "../../shared/cross/decide/decision.ts";
import { timerOf } from "../../shared/cross/lapse.ts";
import { isLive, type Phase } from "../../shared/cross/state.ts";
import { isNet } from "../../shared/cross/ticket.ts";
import type { View } from "../../shared/cross/view.ts";
import { formatDuration } from "../../shared/market/exchange-time.ts";
import { formatMarket } from "../../shared/market/market.ts";
import { Figure } from "../ui/figure.tsx";
import { Countdown, LifeBar } from "./countdown.tsx";
import type { Controls } from "./entry/controls.ts";
import { Underlying } from "./underlying.tsx";
import { PHASE_NAMES } from "./words.ts";

const STEPS = ["Ticket", "Request", "Quotes", "Propose", "Execute"];
const STEPS_DONE: Record<Phase, number> = {
  staged: 1,
  requested: 2,
  "in-effect": 3,
  proposed: 4,
  executed: 5,
  "traded-otherwise": 5,
  lapsed: 1,
  cancelled: 1,
};
const ENDINGS: Partial<Record<Phase, string>> = {
  lapsed: "text-bad",
  executed: "text-good",
  "traded-otherwise": "text-warn",
  cancelled: "text-soft",
};

function Steps({ phase }: { phase: Phase }): ReactElement {
  const done = STEPS_DONE[phase];
  return (
    <ol aria-label="Progress" className="flex gap-1 max-md:sr-only md:max-lg:col-span-full md:max-lg:pt-2">
      {STEPS.map((step, index) => (
        <li
          key={step}
          aria-current={index === done && phase !== "cancelled" ? "step" : undefined}
          className="flex-1 text-soft text-xs aria-[current]:font-bold aria-[current]:text-ink"
        >
          <span
            className={`mb-1.5 block h-1 rounded-full ${index < done ? "bg-edge" : index === done && phase !== "cancelled" ? "bg-ink" : "bg-pressed"}`}
          />
          <span className="flex items-center gap-0.5">
            {step} {index < done && <Check size={11} aria-label="done" />}
          </span>
        </li>
      ))}
    </ol>
  );
}

/** Where the cross stands, to be read at arm's length. */
export function StatusStrip({ view, controls }: { view: View; controls: Controls }): ReactElement {
  const { cross, optionClass, style } = view;
  const market = cross.round && crowdMarket(cross.round);
  const timer = timerOf(cross);
  const isPartFilled = cross.phase === "executed" && isLive(cross);
  const ending = isPartFilled ? "text-warn" : ENDINGS[cross.phase];
  const marketText = market?.ok ? formatMarket(market.value, style) : "–";
  return (
    <section
      aria-label="Market"
      className="panel relative grid grid-cols-[minmax(0,1fr)_auto] items-center gap-x-3 overflow-hidden px-3 pt-1 pb-2.5 [grid-area:status] md:grid-cols-[1fr_auto_16rem_9rem] lg:grid-cols-[minmax(17rem,22rem)_1fr_auto_auto_9rem] lg:gap-x-6"
    >
      <Steps phase={cross.phase} />
      <div className="max-md:order-1 max-md:pt-1 lg:pl-2">
        <p className="caption">
          {isNet(cross.ticket) ? "Net market" : "Market"}
          {cross.phase === "requested" && " so far"}
        </p>
        <p
          className={`whitespace-nowrap font-semibold tabular-nums leading-8 tracking-tight ${marketText.length > 13 ? "text-xl" : "text-[26px]"} ${cross.phase === "lapsed" ? "text-soft line-through" : ""}`}
        >
          <Figure>{marketText}</Figure>
        </p>
      </div>
      <button
        type="button"
        disabled={!mayDo(cross, "noteAwayMarket")}
        className={`min-h-11 rounded-lg px-1 text-left max-md:order-4 ${isNet(cross.ticket) ? "invisible" : ""}`}
        onClick={() => controls.select({ kind: "away" })}
      >
        <span className="caption block">Elsewhere</span>{" "}
        <span className="whitespace-nowrap font-medium text-soft leading-7">
          <Figure>{cross.awayMarket ? formatMarket(cross.awayMarket, style) : "Not noted"}</Figure>
        </span>
      </button>
      <div className="max-md:order-3">
        <Underlying view={view} controls={controls} />
      </div>
      <div className="text-right font-semibold text-[44px] leading-none tracking-tight max-md:order-2">
        {timer && <Countdown deadline={timer.deadline} />}
        {!timer && !ending && (
          <span className="text-soft opacity-75">{formatDuration(optionClass.marketLifeSeconds * 1000)}</span>
        )}
        {ending && (
          <p role="status" className={`text-2xl leading-none ${ending}`}>
            {isPartFilled ? "Part filled" : PHASE_NAMES[cross.phase]}
          </p>
        )}
      </div>
      {timer && <LifeBar deadline={timer.deadline} lifeSeconds={optionClass.marketLifeSeconds} />}
    </section>
  );
}

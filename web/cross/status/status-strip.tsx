import { Check } from "lucide-react";
import { memo, type ReactElement } from "react";
import { mayDo } from "../../../shared/cross/decide/decision.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { timerOf } from "../../../shared/cross/model/lapse.ts";
import { endsInVoid, isLive, type Phase } from "../../../shared/cross/model/state.ts";
import { isNet } from "../../../shared/cross/model/ticket.ts";
import { crowdMarket } from "../../../shared/cross/pricing/crowd-market.ts";
import { formatDuration } from "../../../shared/market/exchange-time.ts";
import { formatMarket } from "../../../shared/market/market.ts";
import { useLastHeard } from "../../data/last-heard.ts";
import { Figure } from "../../ui/figure.tsx";
import { PHASE_NAMES, VOID_NAME } from "../labels.ts";
import { useModel, useScreen } from "../screen-context.ts";
import { Countdown, LifeBar } from "./countdown.tsx";
import { ENDING_COLOURS } from "./phase-tag.tsx";
import { Underlying } from "./underlying.tsx";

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

/** A status shown in place of the countdown. */
type Ending = { text: string; colour: string };
type StatusModel = {
  phase: Phase;
  isNet: boolean;
  market: string;
  away: string;
  mayNoteAway: boolean;
  deadline?: number;
  lifeSeconds: number;
  ending?: Ending;
};

const LAST_HEARD: Ending = { text: "As last heard", colour: "text-warn" };

function endingOf({ view: { cross }, execution }: Screen): Ending | undefined {
  if (execution === "unknown") return { text: "Not known", colour: "text-warn" };
  if (cross.phase === "executed" && isLive(cross)) return { text: "Part filled", colour: "text-warn" };
  const colour = ENDING_COLOURS[cross.phase];
  return colour ? { text: endsInVoid(cross) ? VOID_NAME : PHASE_NAMES[cross.phase], colour } : undefined;
}

function statusOf(screen: Screen): StatusModel {
  const { cross, optionClass, style } = screen.view;
  const market = cross.round && crowdMarket(cross.round);
  return {
    phase: cross.phase,
    isNet: isNet(cross.ticket),
    market: market?.ok ? formatMarket(market.value, style) : "–",
    away: cross.awayMarket
      ? formatMarket(cross.awayMarket, style)
      : cross.fed?.quotes.length === 0
        ? "No fresh quote"
        : "Not noted",
    mayNoteAway: mayDo(cross, "noteAwayMarket"),
    deadline: timerOf(cross)?.deadline,
    lifeSeconds: optionClass.marketLifeSeconds,
    ending: endingOf(screen),
  };
}

const Steps = memo(function Steps({ phase }: { phase: Phase }): ReactElement {
  const done = STEPS_DONE[phase];
  const current = phase === "cancelled" ? undefined : done;
  return (
    <ol
      aria-label="Progress"
      className="@container tall:col-span-full flex gap-1 tall:pt-2 tall:short:sr-only max-md:sr-only"
    >
      {STEPS.map((step, index) => (
        <li
          key={step}
          aria-current={index === current ? "step" : undefined}
          className="min-w-0 flex-1 text-soft text-xs @max-[17rem]:text-[11px] aria-[current]:font-bold aria-[current]:text-ink"
        >
          <span
            className={`mb-1.5 block h-1 rounded-full ${index < done ? "bg-edge" : index === current ? "bg-ink" : "bg-pressed"}`}
          />
          <span className="flex items-center gap-0.5">
            {step} {index < done && <Check size={11} aria-label="done" className="shrink-0 @max-[20rem]:sr-only" />}
          </span>
        </li>
      ))}
    </ol>
  );
});

/** Where the cross stands, to be read at arm's length. */
export function StatusStrip(): ReactElement {
  const { id, tap } = useScreen();
  const { phase, isNet, market, away, mayNoteAway, deadline, lifeSeconds, ...model } = useModel(statusOf);
  // A running countdown would imply that the market still stands, which a disconnected device cannot know.
  const isLastHeard = useLastHeard(({ crosses }) => crosses.has(id));
  const ending = model.ending ?? (isLastHeard ? LAST_HEARD : undefined);
  const isRunning = deadline !== undefined && !ending;
  return (
    <section
      aria-label="Market"
      className="pinned panel relative grid grid-cols-[minmax(0,1fr)_7.5rem] tall:grid-cols-[minmax(0,1fr)_7rem_16rem_8rem] wide:grid-cols-[clamp(14.5rem,25vw,22rem)_minmax(0,1fr)_7rem_16.5rem_8rem] items-center gap-x-3 overflow-hidden px-3 pt-1 short:pt-0.5 pb-2.5 short:pb-1.5 [grid-area:status]"
    >
      <Steps phase={phase} />
      <div className="wide:pl-3 max-md:order-1 max-md:pt-1">
        <p className="caption">
          {isNet ? "Net market" : "Market"}
          {phase === "requested" && " so far"}
        </p>
        <p
          className={`h-8 whitespace-nowrap font-semibold tabular-nums leading-8 tracking-tight ${market.length > 12 ? "text-xl" : "text-[26px]"} ${phase === "lapsed" ? "text-soft line-through" : ""}`}
        >
          <Figure>{market}</Figure>
        </p>
      </div>
      <button
        type="button"
        disabled={!mayNoteAway}
        className={`min-h-11 rounded-lg px-1 text-left max-md:order-4 ${isNet ? "invisible" : ""}`}
        onClick={() => tap({ place: "subject", subject: { kind: "away" } })}
      >
        <span className="caption block">Elsewhere</span>{" "}
        <span className="whitespace-nowrap font-medium text-soft leading-7">
          <Figure>{away}</Figure>
        </span>
      </button>
      <div className="max-md:order-3">
        <Underlying />
      </div>
      <div className="flex h-12 items-center justify-end text-right font-semibold text-[44px] leading-none tracking-tight max-md:order-2">
        {isRunning && <Countdown deadline={deadline} />}
        {!isRunning && !ending && <span className="text-soft opacity-75">{formatDuration(lifeSeconds * 1000)}</span>}
        {ending && (
          <p role="status" className={`text-2xl leading-none ${ending.colour}`}>
            {ending.text}
          </p>
        )}
      </div>
      {isRunning && <LifeBar deadline={deadline} lifeSeconds={lifeSeconds} />}
    </section>
  );
}

import { useQuery } from "@tanstack/react-query";
import { type ReactElement, startTransition, useActionState } from "react";
import { Link, useLocation } from "wouter";
import { SURPRISE_GUARD_MILLISECONDS } from "../../../shared/cross/entry/primary.ts";
import type { Screen } from "../../../shared/cross/entry/session.ts";
import { interventionInWords } from "../../../shared/cross/model/intervention.ts";
import { type Cross, isLive } from "../../../shared/cross/model/state.ts";
import type { LoadResult } from "../../../shared/cross/store/cross-store.ts";
import { formatQuantity } from "../../../shared/market/quantity.ts";
import { useModel, useScreen } from "../../cross/screen-context.ts";
import { isDown as isConnectionDown } from "../../data/connection-state.ts";
import { useConnection, useHasUnknownTrade, usePendingHandovers } from "../../data/joined/hooks.ts";
import { recordQuery } from "../../data/refresh.ts";
import { useCrossStore, useQueues } from "../../data/store-provider.tsx";
import { Notice, type Tone } from "../../ui/notice.tsx";
import { useSettled } from "../../ui/use-settled.ts";
import { useTradedOnFloor } from "../use-traded-on-floor.ts";
import { carryOn } from "./carry-on.ts";

type NoticeContent = { tone: Tone; text: string; action?: ReactElement };

type HandoverModel = Pick<Cross, "continuedAs" | "offFloor" | "isDouble"> & { isLive: boolean; intervention?: string };

function handoverOf({ view: { cross } }: Screen): HandoverModel {
  const { continuedAs, offFloor, isDouble } = cross;
  const last = cross.interventions.at(-1);
  // A reassignment is news only until the ticket is finished.
  const intervention = last && (isLive(cross) || !last.broker) ? interventionInWords(last) : undefined;
  return { continuedAs, offFloor, isDouble, isLive: isLive(cross), intervention };
}

function takenAwayIn(loaded: LoadResult): string | undefined {
  if (!loaded.ok) return loaded.refusal.code === "reassigned" ? loaded.refusal.message : undefined;
  const cancellation = loaded.value.cross.interventions.find(({ broker }) => !broker);
  return cancellation && interventionInWords(cancellation);
}

/** What an official has done to take the floor's original of a ticket from this broker. */
function useTakenAway(original: string | undefined): string | undefined {
  const query = recordQuery(useCrossStore(), original ?? "");
  return useQuery({ ...query, enabled: original !== undefined, select: takenAwayIn }).data;
}

/** The ticket on this device that carries on one of the floor's, until it is handed in. */
function useContinuation(id: string): string | undefined {
  const store = useCrossStore();
  const owed = usePendingHandovers(({ tickets }) => tickets)
    .filter(({ live, filled }) => live || filled > 0)
    .map((ticket) => ticket.id);
  const { data } = useQuery({
    queryKey: ["linked", id, owed],
    queryFn: async () => (await Promise.all(owed.map(store.load))).flatMap((each) => (each.ok ? each.value : [])),
  });
  return data?.find(({ cross }) => cross.offFloor?.continues?.cross === id)?.id;
}

function linkTo(id: string): ReactElement {
  return (
    <Link href={`/cross/${id}`} className="button">
      Open it
    </Link>
  );
}

/** The button can appear under a finger, so it ignores taps for a moment, as the primary button does. */
function CarryOn({ isPending, onTap }: { isPending: boolean; onTap: () => void }): ReactElement {
  const isReady = useSettled("", SURPRISE_GUARD_MILLISECONDS) && !isPending;
  return (
    <button
      type="button"
      className="button button-strong aria-disabled:opacity-45"
      aria-disabled={!isReady}
      onClick={() => isReady && onTap()}
    >
      Carry on here
    </button>
  );
}

/** Where a ticket stands between this device and the floor, when that is not simply "on the floor". */
export function TicketNotice(): ReactElement | undefined {
  const store = useCrossStore();
  const [, navigate] = useLocation();
  const queues = useQueues();
  const screen = useScreen();
  const { id } = screen;
  const cross = useModel(handoverOf);
  const original = cross.offFloor?.continues?.cross;
  const isDown = useConnection(isConnectionDown);
  const refusal = usePendingHandovers(({ refusals }) => refusals[id]);
  const continuation = useContinuation(id);
  const isExecuting = useHasUnknownTrade(original ?? id);
  const tradedOnFloor = useTradedOnFloor(cross);
  const takenAway = useTakenAway(original);
  const [carried, carryOnHere, isPending] = useActionState(async (): Promise<LoadResult | undefined> => {
    const staged = await carryOn(store, queues, screen);
    if (staged.ok) navigate(`/cross/${staged.value.id}`);
    return staged;
  }, undefined);

  function noticeContent(): NoticeContent | undefined {
    const twin = cross.continuedAs ?? cross.offFloor?.continues;
    if (cross.isDouble && twin)
      return {
        tone: "warn",
        text: `This order also traded as ticket ${twin.number}. Both have gone to review.`,
        action: linkTo(twin.cross),
      };
    if (refusal)
      return {
        tone: "bad",
        text: `The floor refused this ticket. ${refusal} It stays on this device: give an official its case file.`,
      };
    if (cross.isLive && twin && tradedOnFloor > 0)
      return {
        tone: "bad",
        text: `The floor's ticket ${twin.number} has traded ${formatQuantity(tradedOnFloor)} of this order. Do not trade them again: cancel this copy.`,
      };
    if (cross.isLive && takenAway)
      return { tone: "bad", text: `Do not trade this order: cancel this copy. On the floor, ${takenAway}` };
    if (cross.isLive && cross.offFloor && twin && isExecuting)
      return {
        tone: "warn",
        text: `On this device only, carrying on the floor's ticket ${twin.number}. That one may have executed. If you repeat it here, both go to review.`,
      };
    if (cross.offFloor && !cross.offFloor.isHandedIn)
      return {
        tone: "info",
        text: `On this device only${twin ? `, carrying on the floor's ticket ${twin.number}` : ""}. It is handed in once ${cross.isLive ? "it is finished and " : ""}the floor is in reach.`,
      };
    if (cross.continuedAs)
      return {
        tone: "info",
        text: `This order was carried on as ticket ${cross.continuedAs.number}.`,
        action: linkTo(cross.continuedAs.cross),
      };
    if (continuation)
      return {
        tone: "warn",
        text: "This order is being carried on under a ticket on this device. Work only one of them.",
        action: linkTo(continuation),
      };
    if (!isDown || !cross.isLive)
      return cross.intervention ? { tone: cross.isLive ? "info" : "warn", text: cross.intervention } : undefined;
    const risk = isExecuting
      ? "Your execution may have been recorded. If you repeat it, both go to review."
      : "This is the ticket as last heard.";
    return {
      tone: "warn",
      text: carried?.ok === false ? carried.refusal.message : `The floor is out of reach. ${risk}`,
      action: <CarryOn isPending={isPending} onTap={() => startTransition(carryOnHere)} />,
    };
  }

  const content = noticeContent();
  return (
    content && (
      <Notice tone={content.tone} action={content.action} className="py-1.5! text-[13px]">
        {content.text}
      </Notice>
    )
  );
}

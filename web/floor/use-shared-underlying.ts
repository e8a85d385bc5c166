import { useEffect } from "react";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { useHome } from "../data/home-provider.tsx";
import { send, submissionOf } from "../data/send.ts";

/** An underlying has one price. Noted on this ticket, it is noted on each other whose market is in effect. */
export function useSharedUnderlying(id: string): void {
  const home = useHome();
  useEffect(() => {
    async function pass({ entries, cross }: CrossRecord): Promise<void> {
      const event = entries.findLast(
        ({ event }) => event.type !== "MarketLapsed" || event.cause !== "underlying",
      )?.event;
      if (event?.type !== "UnderlyingNoted") return;
      for (const other of await home.list({ live: true })) {
        const isAffected = other.id !== id && other.timer && rootOf(other.legs) === rootOf(cross.ticket.legs);
        if (isAffected) await send(home, submissionOf(other.id, { type: "noteUnderlying", price: event.price }));
      }
    }
    return home.subscribe((change) => {
      if (typeof change === "object" && change.cross === id && change.record) pass(change.record).catch(reportError);
    });
  }, [home, id]);
}

import { useEffect } from "react";
import { isSame } from "../../shared/cross/canonical.ts";
import type { CrossRecord } from "../../shared/cross/record.ts";
import { rootOf } from "../../shared/market/legs.ts";
import { useHome } from "../data/home-provider.tsx";
import { send, submissionOf } from "../data/send.ts";

/** An underlying has one price. Noted on this ticket, it is noted on each other whose market is in effect, and undone there too. */
export function useSharedUnderlying(id: string): void {
  const home = useHome();
  useEffect(() => {
    async function pass({ entries, cross }: CrossRecord): Promise<void> {
      const entry = entries.findLast(({ event }) => event.type !== "MarketLapsed" || event.cause !== "underlying");
      // A feed tells every ticket itself.
      const last = entry?.actor.role === "broker" ? entry.event : undefined;
      const event = last?.type === "EntryReversed" ? entries[last.sequence - 1]?.event : last;
      if (event?.type !== "UnderlyingNoted") return;
      for (const other of await home.list({ live: true })) {
        if (other.id === id || rootOf(other.legs) !== rootOf(cross.ticket.legs)) continue;
        if (event === last && other.timer)
          await send(home, submissionOf(other.id, { type: "noteUnderlying", price: event.price }));
        const theirs = event === last ? undefined : await home.load(other.id);
        if (theirs?.ok && isSame(theirs.value.cross.undo?.event, event))
          await send(home, submissionOf(other.id, { type: "undo" }));
      }
    }
    return home.subscribe((change) => {
      if (typeof change === "object" && change.cross === id && change.record) pass(change.record).catch(reportError);
    });
  }, [home, id]);
}

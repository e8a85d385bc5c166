import { setTimeout as pause } from "node:timers/promises";
import { closeIfLongFinished, ticketsToClose } from "../store/answers.ts";
import type { Store } from "../store/store.ts";
import { rebuildSummaries } from "../store/upkeep/rebuild.ts";
import { dropOldQuotes } from "./feed/quotes.ts";
import { logFailure, logFailureSparingly } from "./log.ts";

const UPKEEP_EVERY_MILLISECONDS = 3_600_000;
/** The pause between closing tickets, so that a backlog never competes with trading. */
const GAP_MILLISECONDS = 50;

/**
 * Rebuilds outdated summaries, drops old quotes and closes long-finished tickets, at the start and then every hour.
 * Returns a function that stops it.
 */
export function startUpkeep(store: Store): () => Promise<void> {
  const stopping = new AbortController();
  const { signal } = stopping;
  /** Sleeps, and resolves to false if upkeep was stopped meanwhile. */
  const rest = (milliseconds: number): Promise<boolean> => pause(milliseconds, true, { signal }).catch(() => false);

  async function closeTickets(): Promise<void> {
    for (const id of await ticketsToClose(store)) {
      if (!(await rest(GAP_MILLISECONDS))) return;
      await closeIfLongFinished(store, id).catch((error) => logFailureSparingly("Closing a ticket", error));
    }
  }

  const running = (async (): Promise<void> => {
    do {
      await rebuildSummaries(store, rest).catch((error) => logFailure("Rebuilding summaries", error));
      await dropOldQuotes(store).catch((error) => logFailure("Dropping old quotes", error));
      await closeTickets().catch((error) => logFailure("Closing old tickets", error));
    } while (await rest(UPKEEP_EVERY_MILLISECONDS));
  })();
  return () => {
    stopping.abort();
    return running;
  };
}

import { use, useEffect, useState } from "react";
import type { Summary } from "../../shared/cross/record/summary.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { useCrossStore } from "../data/store-provider.tsx";

const verified = new Set<string>();

export type VerifyFailure = { number: number; cause: string; retry(): void };

/**
 * Opens each listed record once to find damage early, since the blotter itself reads only summaries. Returns the ticket
 * at which storage failed, if it did.
 */
export function useVerifying(summaries: Summary[] | undefined): VerifyFailure | undefined {
  const store = useCrossStore();
  const isJoined = use(FloorSessionContext) !== undefined;
  const [failure, setFailure] = useState<VerifyFailure>();
  useEffect(() => {
    let isWanted = !isJoined;
    async function verify(): Promise<void> {
      setFailure(undefined);
      for (const { id, number } of summaries ?? []) {
        if (!isWanted || verified.has(id)) continue;
        try {
          await store.load(id);
          verified.add(id);
        } catch (error) {
          if (isWanted)
            setFailure({ number, cause: error instanceof Error ? error.message : String(error), retry: verify });
          return;
        }
      }
    }
    void verify();
    return () => {
      isWanted = false;
    };
  }, [store, summaries, isJoined]);
  return failure;
}

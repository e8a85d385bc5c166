import { use, useEffect, useState } from "react";
import type { Summary } from "../../shared/cross/record/summary.ts";
import { Joined } from "../data/membership.ts";
import { useHome } from "../data/store-provider.tsx";

const verified = new Set<string>();

export type VerifyFailure = { number: number; cause: string; retry(): void };

/**
 * The blotter is drawn from summaries. Each record on this device is opened once, so that damage is found before it is
 * needed. Gives the ticket at which storage itself failed, if it did.
 */
export function useVerifying(summaries: Summary[] | undefined): VerifyFailure | undefined {
  const home = useHome();
  const isJoined = use(Joined) !== undefined;
  const [failure, setFailure] = useState<VerifyFailure>();
  useEffect(() => {
    let isWanted = !isJoined;
    async function verify(): Promise<void> {
      setFailure(undefined);
      for (const { id, number } of summaries ?? []) {
        if (!isWanted || verified.has(id)) continue;
        try {
          await home.load(id);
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
  }, [home, summaries, isJoined]);
  return failure;
}

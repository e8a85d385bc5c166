import { type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { mapResult, type Result } from "../../../../shared/base/result.ts";
import type { Dates } from "../../../../shared/review/export/dates.ts";
import { emptyPage, type FactsPage } from "../../../../shared/review/patterns/facts.ts";
import { type Patterns, patternsIn } from "../../../../shared/review/patterns/patterns.ts";
import { latestFirst, select } from "../../../../shared/review/patterns/selection.ts";
import { leading, type Standout, standoutsIn } from "../../../../shared/review/patterns/standouts.ts";
import type { View } from "../../../../shared/review/patterns/view.ts";
import { pauser } from "../../pauser.ts";
import type { Reader } from "./reader.ts";

/** Long enough to look into a cross and come back to the same figures. */
const CACHE_MILLISECONDS = 120_000;

const identities = new WeakMap<object, number>();
let lastIdentity = 0;

/** Stands for a file or a long list in a query's key, which would otherwise be compared by its content. */
export function identityOf(thing: object): number {
  if (!identities.has(thing)) identities.set(thing, ++lastIdentity);
  return identities.get(thing) ?? 0;
}

export type Progress = { done: number; total: number };

/** `name` tells one reader's trades from another's. Records are read again at each visit, since a ruling may be new. */
export function useFacts(
  name: unknown,
  read: Reader,
  dates: Dates,
): { query: UseQueryResult<Result<FactsPage & { notices: string[] }>>; progress: Progress } {
  const [progress, setProgress] = useState<Progress>({ done: 0, total: 0 });
  const query = useQuery({
    queryKey: ["patterns", name, dates],
    async queryFn({ signal }) {
      const all = emptyPage();
      setProgress({ done: 0, total: 0 });
      const answer = await read({
        dates,
        signal,
        onPage(page, total) {
          all.trades.push(...page.trades);
          all.read += page.read;
          all.unreadable += page.unreadable;
          if (!signal.aborted) setProgress({ done: all.read, total });
        },
      });
      all.trades.sort(latestFirst);
      return mapResult(answer, (notices) => ({ ...all, notices }));
    },
    structuralSharing: false,
    refetchOnWindowFocus: false,
    refetchOnMount: name === "records" && "always",
    gcTime: CACHE_MILLISECONDS,
  });
  return { query, progress };
}

export type Analysis = { patterns: Patterns; standouts: Standout[]; headlines: Standout[] };

/** While newer facts of the same `scope` are added up, the last figures stay in view. */
export function usePatterns(facts: FactsPage, only: View["only"], scope: unknown): UseQueryResult<Analysis> {
  const queryKey = ["patterns added up", JSON.stringify([scope, only]), identityOf(facts)];
  return useQuery({
    queryKey,
    async queryFn({ signal }): Promise<Analysis> {
      const pause = pauser(signal);
      const patterns = await patternsIn(select(facts.trades, only), pause);
      const standouts = await standoutsIn(patterns, pause);
      return { patterns, standouts, headlines: leading(standouts, patterns) };
    },
    placeholderData: (last, lastQuery) => (lastQuery?.queryKey[1] === queryKey[1] ? last : undefined),
    structuralSharing: false,
    refetchOnWindowFocus: false,
    gcTime: CACHE_MILLISECONDS,
    throwOnError: true,
  });
}

import { replaceEqualDeep, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useMemo, useRef, useSyncExternalStore } from "react";
import type { DeskRules } from "../../shared/allocation/cboe/rule-set.ts";
import { defaultClass, type OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Summary } from "../../shared/cross/record/summary.ts";
import type { ListQuery, LoadResult } from "../../shared/cross/store/cross-store.ts";
import { listQuery, RULE_SETS_QUERY, recordQuery } from "./refresh.ts";
import { useCrossStore } from "./store-provider.tsx";

export function useRecord(id: string): UseQueryResult<LoadResult> {
  const store = useCrossStore();
  return useQuery(recordQuery(store, id));
}

/** Selects part of a record. The component renders again only when that part changes. */
export function useRecordPart<Part>(id: string, select: (loaded: LoadResult) => Part): UseQueryResult<Part> {
  const store = useCrossStore();
  const last = useRef<Part>(undefined);
  return useQuery({
    ...recordQuery(store, id),
    // Record queries override `structuralSharing`, so the default sharing has to be applied to the selected part here.
    select: (loaded) => (last.current = replaceEqualDeep(last.current, select(loaded))),
  });
}

export function useListPart<Part>(listing: ListQuery, select: (summaries: Summary[]) => Part): UseQueryResult<Part> {
  const store = useCrossStore();
  return useQuery({ ...listQuery(store, listing), select });
}

export function useList(listing: ListQuery): UseQueryResult<Summary[]> {
  const store = useCrossStore();
  return useQuery(listQuery(store, listing));
}

export function useClasses(): UseQueryResult<OptionClass[]> {
  const store = useCrossStore();
  return useQuery({ queryKey: ["classes"], queryFn: () => store.listClasses() });
}

export function useRuleSets(): UseQueryResult<DeskRules> {
  const store = useCrossStore();
  return useQuery({ queryKey: RULE_SETS_QUERY, queryFn: () => store.readRuleSets() });
}

/** The classes, with the one that `root` would get if it has none yet. Undefined while they are loading. */
export function useClassesWith(root: string): OptionClass[] | undefined {
  const classes = useClasses().data;
  const rules = useRuleSets().data;
  const isThere = classes?.some((each) => each.root === root);
  return useMemo(
    () => (isThere ? classes : classes && rules && [...classes, defaultClass(root, rules)]),
    [classes, rules, root, isThere],
  );
}

function everyTick(onTick: () => void): () => void {
  const interval = setInterval(onTick, 200);
  return () => clearInterval(interval);
}

/** Selects a value from the store's clock. The component renders again only when that value changes. */
export function useClock<Value extends string | number | boolean>(read: (now: number) => Value): Value {
  const store = useCrossStore();
  return useSyncExternalStore(everyTick, () => read(store.now()));
}

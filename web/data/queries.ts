import { replaceEqualDeep, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useRef, useSyncExternalStore } from "react";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Summary } from "../../shared/cross/record/summary.ts";
import type { ListQuery, LoadResult } from "../../shared/cross/store/cross-store.ts";
import { recordQuery } from "./refresh.ts";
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
  return useQuery({ queryKey: ["list", listing], queryFn: () => store.list(listing), select });
}

export function useList(listing: ListQuery): UseQueryResult<Summary[]> {
  const store = useCrossStore();
  return useQuery({ queryKey: ["list", listing], queryFn: () => store.list(listing) });
}

export function useClasses(): UseQueryResult<OptionClass[]> {
  const store = useCrossStore();
  return useQuery({ queryKey: ["classes"], queryFn: () => store.listClasses() });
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

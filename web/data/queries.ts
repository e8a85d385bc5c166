import { replaceEqualDeep, type UseQueryResult, useQuery } from "@tanstack/react-query";
import { useRef, useSyncExternalStore } from "react";
import type { OptionClass } from "../../shared/cross/model/option-class.ts";
import type { Summary } from "../../shared/cross/record/summary.ts";
import type { Listing, Loaded } from "../../shared/cross/store/cross-store.ts";
import { recordQuery } from "./refresh.ts";
import { useHome } from "./store-provider.tsx";

export function useRecord(id: string): UseQueryResult<Loaded> {
  const home = useHome();
  return useQuery(recordQuery(home, id));
}

/** Something about a record. The component redraws only when that changes. */
export function useRecordPart<Part>(id: string, select: (loaded: Loaded) => Part): UseQueryResult<Part> {
  const home = useHome();
  const last = useRef<Part>(undefined);
  return useQuery({
    ...recordQuery(home, id),
    // Records have a rule of their own for keeping their identity, which takes the place of the usual one here too.
    select: (loaded) => (last.current = replaceEqualDeep(last.current, select(loaded))),
  });
}

export function useListPart<Part>(listing: Listing, select: (summaries: Summary[]) => Part): UseQueryResult<Part> {
  const home = useHome();
  return useQuery({ queryKey: ["list", listing], queryFn: () => home.list(listing), select });
}

export function useList(listing: Listing): UseQueryResult<Summary[]> {
  const home = useHome();
  return useQuery({ queryKey: ["list", listing], queryFn: () => home.list(listing) });
}

export function useClasses(): UseQueryResult<OptionClass[]> {
  const home = useHome();
  return useQuery({ queryKey: ["classes"], queryFn: () => home.listClasses() });
}

function everyTick(onTick: () => void): () => void {
  const interval = setInterval(onTick, 200);
  return () => clearInterval(interval);
}

/** Something worked out from the home's clock. The component redraws only when the answer changes. */
export function useClock<Value extends string | number | boolean>(read: (now: number) => Value): Value {
  const home = useHome();
  return useSyncExternalStore(everyTick, () => read(home.now()));
}

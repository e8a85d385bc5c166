import { keepPreviousData, type UseQueryResult, useQuery } from "@tanstack/react-query";
import type { Search, SearchResult } from "../../../shared/review/search.ts";
import { findSoFar, rebuildOnDevice } from "./device-search.ts";

type Finder = { find(search: Search, most: number): Promise<SearchResult> };

const WHILE_READING_MILLISECONDS = 400;
const WHILE_REBUILDING_MILLISECONDS = 2000;

function refetchAfter(found: SearchResult | undefined): number | false {
  if (found?.isPartial) return WHILE_READING_MILLISECONDS;
  return found?.outdated ? WHILE_REBUILDING_MILLISECONDS : false;
}

type Found = Pick<UseQueryResult<SearchResult>, "data" | "error" | "isPlaceholderData"> & { refetch(): void };

/**
 * A search's results, from `finder` or else from this device. They are asked for again until they are whole. A device's
 * outdated summaries are rebuilt only while this is on screen, so that a broker's taps never wait for that.
 */
export function useFound(search: Search, most: number, finder: Finder | undefined): Found {
  const { data, error, isPlaceholderData, refetch } = useQuery({
    queryKey: ["found", search, most],
    queryFn: ({ signal }) => finder?.find(search, most) ?? findSoFar(search, signal),
    placeholderData: keepPreviousData,
    structuralSharing: false,
    gcTime: 0,
    refetchInterval: ({ state }) => !state.error && refetchAfter(state.data),
  });
  const rebuilding = useQuery({
    queryKey: ["rebuild"],
    async queryFn({ signal }) {
      await rebuildOnDevice(signal);
      void refetch();
      return null;
    },
    enabled: !finder && Boolean(data?.outdated),
    staleTime: 0,
    gcTime: 0,
  });
  return {
    data,
    isPlaceholderData,
    error: error ?? rebuilding.error,
    refetch: () => void (error ? refetch() : rebuilding.refetch()),
  };
}

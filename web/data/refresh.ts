import { MutationCache, type Query, QueryCache, QueryClient, type QueryKey } from "@tanstack/react-query";
import { accept } from "../../shared/base/result.ts";
import { sealOf } from "../../shared/cross/record/record.ts";
import type { Summary } from "../../shared/cross/record/summary.ts";
import {
  byReceipt,
  type CrossStore,
  isListed,
  type ListQuery,
  type LoadResult,
  type StoreChange,
} from "../../shared/cross/store/cross-store.ts";
import { logFailure } from "./failure.ts";

// Keeps the query cache in sync with a store. Queries never go stale by age, so every change must be applied here.

type RecordQuery = { queryKey: QueryKey; queryFn(context: { client: QueryClient }): Promise<LoadResult> };

/** Under the classes' key, so that both are read again when either changes. */
export const RULE_SETS_QUERY = ["classes", "rule-sets"];

/** For each answer of `load`, what the cache held when that read began. */
const cachedBefore = new WeakMap<LoadResult, LoadResult | undefined>();

export function recordQuery(store: CrossStore, id: string): RecordQuery {
  const queryKey = ["cross", id];
  return {
    queryKey,
    async queryFn({ client }) {
      const cached = client.getQueryData<LoadResult>(queryKey);
      // A copy, since a store may give the same object to two reads.
      const loaded = { ...(await store.load(id)) };
      cachedBefore.set(loaded, cached);
      return loaded;
    },
  };
}

export function listQuery(
  store: CrossStore,
  listing: ListQuery,
): { queryKey: QueryKey; queryFn(): Promise<Summary[]> } {
  return { queryKey: ["list", listing], queryFn: () => store.list(listing) };
}

/**
 * Chooses the record to cache. A read's result is dropped if the cache has changed since the read began, because a
 * newer record can be announced too late to cancel it. An unchanged record keeps its identity, to avoid a render.
 */
function recordToCache(cached: LoadResult | undefined, next: LoadResult): LoadResult {
  if (!cached) return next;
  if (cachedBefore.has(next) && cachedBefore.get(next) !== cached) return cached;
  const isSame = cached.ok && next.ok && sealOf(cached.value.entries).lastHash === sealOf(next.value.entries).lastHash;
  return isSame ? cached : next;
}

export function newQueryClient(): QueryClient {
  // Unless told "always", TanStack Query pauses while the browser is offline, and each store deals with that itself.
  const client = new QueryClient({
    queryCache: new QueryCache({ onError: logFailure }),
    mutationCache: new MutationCache({ onError: logFailure }),
    defaultOptions: {
      queries: {
        networkMode: "always",
        retry: false,
        staleTime: Number.POSITIVE_INFINITY,
        refetchOnWindowFocus: "always",
        gcTime: 30_000,
      },
      mutations: { networkMode: "always" },
    },
  });
  client.setQueryDefaults(["cross"], {
    structuralSharing: (cached, next) => recordToCache(cached as LoadResult | undefined, next as LoadResult),
  });
  return client;
}

/**
 * Refetches. A read in flight is cancelled first, since it may have missed the change yet would mark its query fresh.
 */
async function reread(client: QueryClient, queryKey?: QueryKey): Promise<void> {
  await client.cancelQueries({ queryKey });
  await client.invalidateQueries({ queryKey });
}

/** Updates one summary in a cached list, which saves reading the list again at every tap. */
function relist(client: QueryClient, { queryKey, state }: Query, summary: Summary): void {
  const listing = queryKey[1] as ListQuery;
  if ("day" in listing && listing.day !== summary.day) return;
  const cached = state.data as Summary[] | undefined;
  // Writing to a list marks it fresh, which would hide any other change that it has yet to fetch.
  if (!cached || state.isInvalidated || state.fetchStatus !== "idle") return void reread(client, queryKey);
  const listed = isListed(listing, summary) ? summary : undefined;
  if (cached.find(({ id }) => id === summary.id)?.lastHash === listed?.lastHash) return;
  const others = cached.filter(({ id }) => id !== summary.id);
  client.setQueryData(queryKey, listed ? [...others, listed].sort(byReceipt) : others);
}

/** Applies a store's change to the query cache. A record that comes with the change is cached synchronously. */
export function refresh(client: QueryClient, change: StoreChange): void {
  if (typeof change === "string") return void reread(client, change === "all" ? undefined : [change]);
  const { cross, record, summary } = change;
  const queryKey = ["cross", cross];
  if (record) {
    void client.cancelQueries({ queryKey });
    client.setQueryData(queryKey, accept(record));
  } else void reread(client, queryKey);
  if (summary) for (const list of client.getQueryCache().findAll({ queryKey: ["list"] })) relist(client, list, summary);
  else void reread(client, ["list"]);
  // Searches can be slow, so they are refetched only after a change that could alter their results.
  if (!summary?.live || summary.count === 1 || summary.filled > 0 || summary.flags.length > 0)
    void reread(client, ["found"]);
}

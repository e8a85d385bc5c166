import { QueryClient, QueryClientProvider, type QueryKey } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import type { Identity } from "../../shared/cross/dispute.ts";
import { byReceipt, type Change, type Home, isListed, type Listing } from "../../shared/cross/home.ts";
import type { Summary } from "../../shared/cross/summary.ts";
import { accept, invariant } from "../../shared/market/result.ts";
import { watchMarkets } from "./market-watch.ts";
import { Queues } from "./queues.ts";

const HomeContext = createContext<Home | undefined>(undefined);

const QueuesContext = createContext<Queues | undefined>(undefined);

export function useQueues(): Queues {
  const queues = use(QueuesContext);
  invariant(queues, "screens are inside a HomeProvider");
  return queues;
}

export function useHome(): Home {
  const home = use(HomeContext);
  invariant(home, "screens are inside a HomeProvider");
  return home;
}

/** Puts a cross's new line in each list that is held, which saves reading them all again at every tap. */
function relist(client: QueryClient, summary: Summary): void {
  for (const { queryKey, state } of client.getQueryCache().findAll({ queryKey: ["list"] })) {
    const held = state.data as Summary[] | undefined;
    if (!held || state.fetchStatus !== "idle") void reread(client, queryKey);
    else if (!held.some(({ id, count }) => id === summary.id && count >= summary.count)) {
      const others = held.filter(({ id }) => id !== summary.id);
      client.setQueryData(
        queryKey,
        isListed(queryKey[1] as Listing, summary) ? [...others, summary].sort(byReceipt) : others,
      );
    }
  }
}

/** A read already under way may have missed the change, a first one too. */
async function reread(client: QueryClient, queryKey?: QueryKey): Promise<void> {
  await client.cancelQueries({ queryKey });
  await client.invalidateQueries({ queryKey });
}

function refresh(client: QueryClient, change: Change): void {
  if (typeof change === "string") return void reread(client, change === "all" ? undefined : [change]);
  const { cross, record, summary } = change;
  if (record) client.setQueryData(["cross", cross], accept(record));
  else void reread(client, ["cross", cross]);
  if (summary) relist(client, summary);
  else void reread(client, ["list"]);
  // Searches can be long, so they wait for a change that could move a cross in or out of them.
  if (!summary?.live || summary.count === 1 || summary.flags.length > 0)
    void client.invalidateQueries({ queryKey: ["found"] });
}

type Props = { home: Home; identity?: Identity; children: ReactNode };

/** Gives the screens under it one home, a cache of what they read from it, and a watch on its markets. */
export function HomeProvider({ home, identity = "self-declared", children }: Props): ReactElement {
  // Unless told "always", TanStack Query pauses while the browser is offline, and each home deals with that itself.
  const [client] = useState(
    () =>
      new QueryClient({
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
      }),
  );
  useEffect(() => home.subscribe((change) => refresh(client, change)), [home, client]);
  const [queues] = useState(() => new Queues(home, client, identity));
  useEffect(() => queues.start(), [queues]);
  useEffect(() => watchMarkets(home, client), [home, client]);
  return (
    <HomeContext value={home}>
      <QueryClientProvider client={client}>
        <QueuesContext value={queues}>{children}</QueuesContext>
      </QueryClientProvider>
    </HomeContext>
  );
}

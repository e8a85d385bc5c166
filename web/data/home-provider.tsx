import { QueryClient, QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import type { Change, Home } from "../../shared/cross/home.ts";
import { accept, invariant } from "../../shared/market/result.ts";
import { watchMarkets } from "./market-watch.ts";

const HomeContext = createContext<Home | undefined>(undefined);

export function useHome(): Home {
  const home = use(HomeContext);
  invariant(home, "screens are inside a HomeProvider");
  return home;
}

function refresh(client: QueryClient, change: Change): void {
  if (change === "all") void client.invalidateQueries();
  else if (change === "classes") void client.invalidateQueries({ queryKey: ["classes"] });
  else {
    if (change.record) client.setQueryData(["cross", change.cross], accept(change.record));
    else void client.invalidateQueries({ queryKey: ["cross", change.cross] });
    for (const key of ["list", "found"]) void client.invalidateQueries({ queryKey: [key] });
  }
}

/** Gives the screens under it one home, a cache of what they read from it, and a watch on its markets. */
export function HomeProvider({ home, children }: { home: Home; children: ReactNode }): ReactElement {
  // Unless told "always", TanStack Query pauses while the browser is offline, and no home here needs the network.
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
  useEffect(() => watchMarkets(home, client), [home, client]);
  return (
    <HomeContext value={home}>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </HomeContext>
  );
}

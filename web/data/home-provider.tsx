import { QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import type { Home } from "../../shared/cross/home.ts";
import { invariant } from "../../shared/market/result.ts";
import { watchMarkets } from "./market-watch.ts";
import { newQueryClient, refresh } from "./refresh.ts";

const HomeContext = createContext<Home | undefined>(undefined);

export function useHome(): Home {
  const home = use(HomeContext);
  invariant(home, "screens are inside a HomeProvider");
  return home;
}

/** Gives the screens under it one home, a cache of what they read from it, and a watch on its markets. */
export function HomeProvider({ home, children }: { home: Home; children: ReactNode }): ReactElement {
  const [client] = useState(newQueryClient);
  useEffect(() => home.subscribe((change) => refresh(client, change)), [home, client]);
  useEffect(() => watchMarkets(home, client), [home, client]);
  return (
    <HomeContext value={home}>
      <QueryClientProvider client={client}>{children}</QueryClientProvider>
    </HomeContext>
  );
}

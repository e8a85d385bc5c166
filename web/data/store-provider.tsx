import { QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import { invariant } from "../../shared/base/result.ts";
import type { Identity } from "../../shared/cross/model/dispute.ts";
import type { Home } from "../../shared/cross/store/cross-store.ts";
import { watchMarkets } from "./market-watch.ts";
import { Queues } from "./queues.ts";
import { newQueryClient, refresh } from "./refresh.ts";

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

type Props = { home: Home; identity?: Identity; children: ReactNode };

/** Gives the screens under it one home, a cache of what they read from it, its queues, and a watch on its markets. */
export function HomeProvider({ home, identity = "self-declared", children }: Props): ReactElement {
  const [client] = useState(newQueryClient);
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

import { QueryClientProvider } from "@tanstack/react-query";
import { createContext, type ReactElement, type ReactNode, use, useEffect, useState } from "react";
import { invariant } from "../../shared/base/result.ts";
import type { Identity } from "../../shared/cross/model/dispute.ts";
import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { watchMarkets } from "./market-watch.ts";
import { Queues } from "./queues.ts";
import { newQueryClient, refresh } from "./refresh.ts";

const StoreContext = createContext<CrossStore | undefined>(undefined);

const QueuesContext = createContext<Queues | undefined>(undefined);

export function useQueues(): Queues {
  const queues = use(QueuesContext);
  invariant(queues, "screens are inside a StoreProvider");
  return queues;
}

export function useCrossStore(): CrossStore {
  const store = use(StoreContext);
  invariant(store, "screens are inside a StoreProvider");
  return store;
}

type Props = { store: CrossStore; identity?: Identity; children: ReactNode };

/** Provides a cross store with its query cache and command queues, and records its markets' lapses. */
export function StoreProvider({ store, identity = "self-declared", children }: Props): ReactElement {
  const [client] = useState(newQueryClient);
  useEffect(() => store.subscribe((change) => refresh(client, change)), [store, client]);
  const [queues] = useState(() => new Queues(store, client, identity));
  useEffect(() => queues.start(), [queues]);
  useEffect(() => watchMarkets(store, client), [store, client]);
  return (
    <StoreContext value={store}>
      <QueryClientProvider client={client}>
        <QueuesContext value={queues}>{children}</QueuesContext>
      </QueryClientProvider>
    </StoreContext>
  );
}

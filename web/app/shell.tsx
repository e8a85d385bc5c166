import { type ReactElement, Suspense, use, useLayoutEffect } from "react";
import { matchRoute, Router, useLocation, useRouter } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { StoreProvider } from "../data/store-provider.tsx";
import { DeadEnd } from "../ui/dead-end.tsx";
import { scrollToTop } from "../ui/page/scroll-to-top.ts";
import { OpenTerm } from "../ui/words/term.tsx";
import { Boundary } from "./boundary.tsx";
import { Header } from "./header.tsx";
import { screensFor } from "./screens.ts";

type Props = { store: CrossStore; bar?: ReactElement | false; banner?: ReactElement };

function MatchingScreen({ address }: { address: string }): ReactElement {
  const { parser } = useRouter();
  for (const { paths, Page } of screensFor(use(FloorSessionContext)?.person.role))
    for (const path of paths) {
      const [isMatch, params] = matchRoute(parser, path, address);
      if (isMatch) return <Page {...params} />;
    }
  return <DeadEnd title="No such screen">This address is not one of Outcry's. It may have been cut short.</DeadEnd>;
}

function Screens(): ReactElement {
  const [path] = useLocation();
  // The calculator's address changes with each edit, a replay's with each step, and that of Patterns with each view.
  const screen = path.replace(/(^\/calculator|\/event|\/patterns)\/[^/]*$/, "$1");
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new screen starts at its top
  useLayoutEffect(scrollToTop, [screen]);
  return (
    <Boundary path={path}>
      <Suspense>
        <MatchingScreen address={path} />
      </Suspense>
    </Boundary>
  );
}

export function Shell({ store, bar, banner }: Props): ReactElement {
  return (
    <StoreProvider store={store} identity={use(FloorSessionContext) ? "floor" : "self-declared"}>
      <Router hook={useHashLocation}>
        <div className="flex h-dvh flex-col print:block print:h-auto">
          <Header />
          {bar}
          <main className="relative flex min-h-0 flex-1 flex-col overflow-y-auto print:block print:overflow-visible">
            {banner}
            <Screens />
          </main>
          <OpenTerm />
        </div>
      </Router>
    </StoreProvider>
  );
}

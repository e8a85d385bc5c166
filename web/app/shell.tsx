import { type ReactElement, Suspense, use, useLayoutEffect } from "react";
import { Route, Router, Switch, useLocation } from "wouter";
import { useHashLocation } from "wouter/use-hash-location";
import type { CrossStore } from "../../shared/cross/store/cross-store.ts";
import { lazyScreen } from "../data/lazy-screen.ts";
import { FloorSessionContext } from "../data/membership.ts";
import { StoreProvider } from "../data/store-provider.tsx";
import { CrossPage } from "../floor/cross-page.tsx";
import { RecordPage } from "../floor/record-page.tsx";
import { TicketsPage } from "../floor/tickets-page.tsx";
import { DeadEnd } from "../ui/dead-end.tsx";
import { Boundary } from "./boundary.tsx";
import { Header } from "./header.tsx";

const CalculatorPage = lazyScreen(async () => (await import("../calculator/calculator-page.tsx")).CalculatorPage);
const ComparePage = lazyScreen(async () => (await import("../calculator/compare-page.tsx")).ComparePage);
const TrainingPages = lazyScreen(async () => (await import("../training/training-pages.tsx")).TrainingPages);
const ReviewPages = lazyScreen(async () => (await import("../review/review-pages.tsx")).ReviewPages);
const SettingsPage = lazyScreen(async () => (await import("../settings/settings-page.tsx")).SettingsPage);

const JoinPage = lazyScreen(async () => (await import("../settings/join-page.tsx")).JoinPage);

/** `front` takes the place of the broker's first screen. */
type Props = { store: CrossStore; front?: ReactElement; banner?: ReactElement };

function Screens({ front }: Pick<Props, "front">): ReactElement {
  const [path] = useLocation();
  // The calculator's address changes with each edit, and a replay's with each step. Neither is a new screen.
  const screen = path.replace(/(^\/calculator|\/event)\/[^/]*$/, "$1");
  // biome-ignore lint/correctness/useExhaustiveDependencies: each new screen starts at its top
  useLayoutEffect(() => void document.querySelector("main")?.scrollTo(0, 0), [screen]);
  return (
    <Boundary path={path}>
      <Suspense>
        <Switch>
          <Route path="/">{() => front ?? <TicketsPage />}</Route>
          <Route path="/join/:token">{({ token }) => <JoinPage key={token} token={token} />}</Route>
          <Route path="/blotter/:day">{({ day }) => front ?? <TicketsPage day={day} />}</Route>
          <Route path="/cross/:id">{({ id }) => <CrossPage id={id} />}</Route>
          <Route path="/cross/:id/record">{({ id }) => <RecordPage id={id} />}</Route>
          <Route path="/calculator/:link/compare">{({ link }) => <ComparePage link={link} />}</Route>
          <Route path="/calculator/:link?">{({ link }) => <CalculatorPage link={link} />}</Route>
          <Route path="/training/*?">{() => <TrainingPages />}</Route>
          <Route path="/review/*?">{() => <ReviewPages />}</Route>
          <Route path="/settings/:section?">{({ section }) => <SettingsPage section={section} />}</Route>
          <Route>
            <DeadEnd title="No such screen">This address is not one of Outcry's. It may have been cut short.</DeadEnd>
          </Route>
        </Switch>
      </Suspense>
    </Boundary>
  );
}

export function Shell({ store, front, banner }: Props): ReactElement {
  return (
    <StoreProvider store={store} identity={use(FloorSessionContext) ? "floor" : "self-declared"}>
      <Router hook={useHashLocation}>
        <div className="flex h-dvh flex-col print:block print:h-auto">
          <Header />
          <main className="relative flex min-h-0 flex-1 flex-col overflow-y-auto print:block print:overflow-visible">
            {banner}
            <Screens front={front} />
          </main>
        </div>
      </Router>
    </StoreProvider>
  );
}

import type { ReactElement } from "react";
import { Redirect, Route, Switch, useLocation } from "wouter";
import { WithRecord } from "../cross/record/with-record.tsx";
import { lazyScreen } from "../data/lazy-screen.ts";
import { isSamplePath, SAMPLE_PATH } from "../ui/sample-address.ts";
import { CasePage } from "./case/case-page.tsx";
import { FindPage } from "./find/find-page.tsx";
import { DESK_TABS, ReviewPage } from "./review-page.tsx";

const AuditPanel = lazyScreen(async () => (await import("./audit/audit-panel.tsx")).AuditPanel);

const PatternsPage = lazyScreen(async () => (await import("./patterns/patterns-page.tsx")).PatternsPage);

const SampleDesk = lazyScreen(async () => (await import("./sample/sample-desk.tsx")).SampleDesk);

export function DeskPages(): ReactElement {
  return (
    <Switch>
      <Route path="/review/audit">
        <ReviewPage title="Audit fills from another system" tabs={DESK_TABS} current={2}>
          <AuditPanel />
        </ReviewPage>
      </Route>
      <Route<{ id: string; part?: string; sequence?: string }> path="/review/cross/:id/:part?/:sequence?">
        {({ id, part, sequence }) => (
          <WithRecord id={id}>
            {(record) => <CasePage key={id} record={record} part={part} sequence={sequence} />}
          </WithRecord>
        )}
      </Route>
      <Route path="/review/patterns/:view?">{({ view = "" }) => <PatternsPage address={view} />}</Route>
      <Route>{() => <FindPage />}</Route>
    </Switch>
  );
}

export function ReviewPages(): ReactElement {
  const [path] = useLocation();
  if (path === `${SAMPLE_PATH}/audit`) return <Redirect to="/review/audit" replace />;
  return isSamplePath(path) ? (
    <SampleDesk>
      <DeskPages />
    </SampleDesk>
  ) : (
    <DeskPages />
  );
}

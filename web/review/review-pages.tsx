import type { ReactElement } from "react";
import { Route, Switch } from "wouter";
import { WithRecord } from "../cross/record/with-record.tsx";
import { lazyScreen } from "../data/lazy-screen.ts";
import { CasePage } from "./case/case-page.tsx";
import { FindPage } from "./find/find-page.tsx";
import { DESK_TABS, ReviewPage } from "./review-page.tsx";

const AuditPanel = lazyScreen(async () => (await import("./audit/audit-panel.tsx")).AuditPanel);

export function ReviewPages(): ReactElement {
  return (
    <Switch>
      <Route path="/review/audit">
        <ReviewPage title="Audit fills from another system" tabs={DESK_TABS} current={1}>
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
      <Route>{() => <FindPage />}</Route>
    </Switch>
  );
}

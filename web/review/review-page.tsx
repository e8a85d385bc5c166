import { type ReactElement, type ReactNode, use } from "react";
import { Page } from "../ui/page/page.tsx";
import { type Tab, Tabs } from "../ui/page/tabs.tsx";
import { SampleContext } from "./sample/sample-context.ts";

type Props = {
  title: string;
  tabs: Tab[];
  current: number;
  actions?: ReactNode;
  children: ReactNode;
};

/** A file is the user's own, so the sample day has no tab for auditing one. */
const AUDIT_PATH = "/review/audit";

export const DESK_TABS: Tab[] = [
  ["/review", "Find a cross"],
  ["/review/patterns", "Patterns"],
  [AUDIT_PATH, "Audit a file"],
];

export function ReviewPage({ title, tabs, current, actions, children }: Props): ReactElement {
  const isSample = use(SampleContext) !== undefined;
  const shown = tabs.filter(([path]) => !(isSample && path === AUDIT_PATH));
  return (
    <Page
      tabs={<Tabs label="Review" tabs={shown} current={tabs[current]?.[0]} />}
      title={isSample ? `Sample day: ${title}` : title}
      heading={title}
      actions={actions}
    >
      {children}
    </Page>
  );
}

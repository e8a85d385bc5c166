import type { ReactElement, ReactNode } from "react";
import { useLocation } from "wouter";
import { Page } from "../ui/page/page.tsx";
import { type Tab, Tabs } from "../ui/page/tabs.tsx";

const TABS: Tab[] = [
  ["/training", "Course"],
  ["/training/today", "Today"],
  ["/training/drill", "Drills"],
  ["/training/pit", "Live pit"],
  ["/training/test", "Test"],
  ["/training/progress", "Progress"],
  ["/training/glossary", "Glossary"],
];

type Props = { title: string; lead?: string; action?: ReactNode; children: ReactNode };

export function TrainingPage({ title, lead, action, children }: Props): ReactElement {
  const [location] = useLocation();
  const current = TABS.findLast(([path]) => location.replace("/case", "/drill").startsWith(path));
  return (
    <Page
      tabs={<Tabs label="Training" tabs={TABS} current={current?.[0]} />}
      title={title}
      lead={lead}
      actions={action}
    >
      {children}
    </Page>
  );
}

export const LEVEL_OPTIONS = [
  ["easy", "Easy"],
  ["medium", "Medium"],
  ["hard", "Hard"],
] as const;

import type { ReactElement } from "react";
import type { FloorRole } from "../../../shared/floor/roles.ts";
import { type Tab, Tabs } from "./tabs.tsx";

const ADMINISTRATOR_TABS: Tab[] = [
  ["/", "People"],
  ["/invite", "Invite a list"],
  ["/history", "History"],
];

const OFFICIAL_TABS: Tab[] = [
  ["/", "Board"],
  ["/history", "History of the rules"],
];

/** The pages under Floor, for the two roles that have more than one. */
export function FloorTabs({ of, current }: { of: FloorRole | undefined; current: string }): ReactElement {
  return <Tabs label="Floor" tabs={of === "official" ? OFFICIAL_TABS : ADMINISTRATOR_TABS} current={current} />;
}

import type { ReactElement } from "react";
import { useLocation } from "wouter";
import { lazyScreen } from "../data/lazy-screen.ts";
import { HistoryPage } from "./history/history-page.tsx";
import { PeoplePage } from "./people-page.tsx";

const ListPage = lazyScreen(async () => (await import("./list/list-page.tsx")).ListPage);

/** `screens.ts` says who may open each. */
export function AdminPages(): ReactElement {
  const [path] = useLocation();
  if (path.startsWith("/history")) return <HistoryPage />;
  return path.startsWith("/invite") ? <ListPage /> : <PeoplePage />;
}

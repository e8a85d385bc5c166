import { Calculator, GraduationCap, Landmark, type LucideIcon, Scale, Settings } from "lucide-react";
import type { ComponentType } from "react";
import type { StringRouteParams } from "wouter";
import { CROWD, type FloorRole } from "../../shared/floor/roles.ts";
import { lazyScreen } from "../data/lazy-screen.ts";
import { CrossPage } from "../floor/cross-page.tsx";
import { RecordPage } from "../floor/record-page.tsx";
import { TicketsPage } from "../floor/tickets-page.tsx";

type Options = {
  /** The screen's link in the header. */
  tab?: { href: string; name: string; icon: LucideIcon };
  /** Limits the row to a device that has joined a floor in one of these roles. */
  roles?: readonly FloorRole[];
};

type Page<Props> = ComponentType<Props> & { prefetch?(): Promise<unknown> };
type ScreenRow = Options & { paths: string[]; Page: Page<object> };

/** The page gets the path's parameters as its props, and the compiler checks that they fit. */
function screen<Path extends string>(
  row: Options & { path: Path | Path[]; Page: Page<NoInfer<StringRouteParams<Path>>> },
): ScreenRow {
  const { path, Page, ...options } = row;
  return { ...options, paths: typeof path === "string" ? [path] : path, Page: Page as Page<object> };
}

const FLOOR = ["/", "/blotter/:day"];
const AdminPages = lazyScreen(async () => (await import("../admin/admin-pages.tsx")).AdminPages);

/**
 * Every screen. The first row that matches the address is shown, and the header's tabs follow this order. Only what a
 * broker needs for a cross is imported directly, since that goes into the first load.
 */
const SCREENS: ScreenRow[] = [
  screen({
    path: FLOOR,
    Page: lazyScreen(async () => (await import("../market-maker/maker-page.tsx")).MakerPage),
    roles: CROWD,
  }),
  screen({
    path: FLOOR,
    Page: lazyScreen(async () => (await import("../review/find/board-page.tsx")).BoardPage),
    roles: ["official"],
  }),
  screen({ path: FLOOR, Page: AdminPages, roles: ["administrator"] }),
  screen({ path: "/invite", Page: AdminPages, roles: ["administrator"] }),
  screen({ path: "/history", Page: AdminPages, roles: ["administrator", "official"] }),
  screen({ path: FLOOR, Page: TicketsPage, tab: { href: "/", name: "Floor", icon: Landmark } }),
  screen({ path: "/cross/:id", Page: CrossPage }),
  screen({ path: "/cross/:id/record", Page: RecordPage }),
  screen({ path: "/join/:token", Page: lazyScreen(async () => (await import("../settings/join-page.tsx")).JoinPage) }),
  screen({
    path: "/calculator/:link/compare",
    Page: lazyScreen(async () => (await import("../calculator/compare-page.tsx")).ComparePage),
  }),
  screen({
    path: "/calculator/:link?",
    Page: lazyScreen(async () => (await import("../calculator/calculator-page.tsx")).CalculatorPage),
    tab: { href: "/calculator", name: "Calculator", icon: Calculator },
  }),
  screen({
    path: "/training/*?",
    Page: lazyScreen(async () => (await import("./training-screen.tsx")).TrainingScreen),
    tab: { href: "/training", name: "Training", icon: GraduationCap },
  }),
  screen({
    path: "/review/*?",
    Page: lazyScreen(async () => (await import("../review/review-pages.tsx")).ReviewPages),
    tab: { href: "/review", name: "Review", icon: Scale },
  }),
  screen({
    path: "/settings/:section?",
    Page: lazyScreen(async () => (await import("../settings/settings-page.tsx")).SettingsPage),
    tab: { href: "/settings", name: "Settings", icon: Settings },
  }),
];

/** A lone device has no role. */
export function screensFor(role: FloorRole | undefined): ScreenRow[] {
  return SCREENS.filter(({ roles }) => !roles || (role && roles.includes(role)));
}

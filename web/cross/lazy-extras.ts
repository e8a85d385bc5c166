import { lazyScreen } from "../data/lazy-screen.ts";

// What a plain cross never shows stays out of the first screen's budget.
const extras = (): Promise<typeof import("./extras.ts")> => import("./extras.ts");

export const AddMember = lazyScreen(async () => (await extras()).AddMember);
export const AmendDialog = lazyScreen(async () => (await extras()).AmendDialog);
export const LegRowFields = lazyScreen(async () => (await extras()).LegRowFields);
export const LegsPanel = lazyScreen(async () => (await extras()).LegsPanel);
export const ReportDialog = lazyScreen(async () => (await extras()).ReportDialog);
export const ReportTable = lazyScreen(async () => (await extras()).ReportTable);

/** Fetches them at the first touch, long before a cross needs them and while the network is likely still there. */
export function fetchExtrasEarly(): void {
  function fetchThem({ target }: Event): void {
    // A tap in the header may be on Update, and a fetch just then keeps Chromium's old service worker from giving way.
    if (navigator.onLine && !(target instanceof Element && target.closest("header"))) extras().catch(() => undefined);
  }
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, fetchThem);
}

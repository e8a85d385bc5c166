import type { ComponentType } from "react";
import { lazyScreen } from "../data/lazy-screen.ts";

// What a plain cross never shows stays out of the first screen's budget.
type Extras = typeof import("./extras.ts");
let loaded: Extras | undefined;

async function extras(): Promise<Extras> {
  loaded = await import("./extras.ts");
  return loaded;
}

function extra<Props>(pick: (all: Extras) => ComponentType<Props>): ComponentType<Props> {
  return lazyScreen(
    async () => pick(await extras()),
    () => loaded && pick(loaded),
  );
}

export const AddMember = extra((all) => all.AddMember);
export const AmendDialog = extra((all) => all.AmendDialog);
export const LegRowFields = extra((all) => all.LegRowFields);
export const LegsPanel = extra((all) => all.LegsPanel);
export const ReportDialog = extra((all) => all.ReportDialog);
export const ReportTable = extra((all) => all.ReportTable);

/** Fetches them at the first touch, long before a cross needs them and while the network is likely still there. */
export function fetchExtrasEarly(): void {
  function fetchThem({ target }: Event): void {
    // A tap in the header may be on Update, and a fetch just then keeps Chromium's old service worker from giving way.
    if (navigator.onLine && !(target instanceof Element && target.closest("header"))) extras().catch(() => undefined);
  }
  for (const type of ["pointerdown", "keydown"]) addEventListener(type, fetchThem);
}

import type { BrowserContextOptions, Page } from "@playwright/test";
import { savePicture } from "./png.ts";

export const MID_MORNING: number = Date.parse("2026-12-21T16:12:04Z");
export const TABLET: BrowserContextOptions = { viewport: { width: 1180, height: 820 }, reducedMotion: "reduce" };

/** Opens a screen in a browser profile of its own, with the clock standing at mid-morning. */
export type Open = (path: string, colorScheme?: "light" | "dark") => Promise<Page>;

/** The screen once it is at rest, with no pointer on it. */
export async function screenshotOf(page: Page): Promise<Buffer> {
  await page.mouse.move(0, 0);
  await page.evaluate(async () => {
    await document.fonts.ready;
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  });
  return page.screenshot({ animations: "disabled" });
}

export async function shoot(name: string, page: Page): Promise<void> {
  savePicture(name, [{ png: await screenshotOf(page), milliseconds: 0 }]);
}

import { chromium } from "@playwright/test";
import { Floor } from "../e2e/pages/floor.ts";
import { startOutcry } from "../server/testing/outcry.ts";
import { findChromium, QUIET_FLAGS } from "./chromium.ts";

const MID_MORNING = Date.parse("2026-12-21T16:12:04Z");

const outcry = await startOutcry();
const browser = await chromium.launch({ executablePath: findChromium(), args: QUIET_FLAGS });
try {
  const page = await browser.newPage({
    viewport: { width: 1180, height: 820 },
    deviceScaleFactor: 1.5,
    colorScheme: "dark",
    reducedMotion: "reduce",
  });
  await page.clock.setFixedTime(MID_MORNING);
  await page.goto(outcry.address);
  const floor = new Floor(page);
  await floor.toProposal();
  await page.clock.setFixedTime(MID_MORNING + 18_000);
  await floor.noteUnderlying("80.12");
  await floor.tap(floor.badge("JKL"));
  await floor.market.getByText("0:42").waitFor();
  await page.screenshot({ path: "docs/floor.png" });
} finally {
  await browser.close();
  outcry.stop();
}

import { defineConfig } from "@playwright/test";
import { findTestBrowser, QUIET_FLAGS } from "../scripts/chromium.ts";

/** A page lives for seconds, so optimising its script costs more than it saves, and so does collecting garbage often. */
const SHORT_LIVED_PAGES = "--js-flags=--no-maglev --no-turbofan --min-semi-space-size=32 --max-semi-space-size=64";

export default defineConfig({
  testMatch: "*.spec.ts",
  outputDir: "../test-results",
  fullyParallel: true,
  forbidOnly: true,
  // Twice a small machine's cores, since tests wait out heartbeats and the guard against double taps.
  workers: 4,
  retries: 0,
  timeout: 90_000,
  expect: { timeout: 10_000 },
  use: {
    viewport: { width: 1180, height: 820 },
    timezoneId: "Asia/Tokyo",
    serviceWorkers: "block",
    contextOptions: { reducedMotion: "reduce" },
    actionTimeout: 15_000,
    launchOptions: {
      executablePath: findTestBrowser(),
      // A made-up name for loopback, which the browser treats as another machine on plain HTTP.
      args: [...QUIET_FLAGS, SHORT_LIVED_PAGES, "--host-resolver-rules=MAP floor.test 127.0.0.1", "--no-proxy-server"],
    },
  },
});

import { defineConfig } from "@playwright/test";
import { findTestBrowser, QUIET_FLAGS } from "../scripts/chromium.ts";

/** These take longest and wait most, on heartbeats and reconnections. They go first, so that no core idles at the end. */
const SLOW = ["floor-server.spec.ts", "reconnect.spec.ts", "webkit.spec.ts"];

export default defineConfig({
  projects: [{ testMatch: SLOW }, { testMatch: "*.spec.ts", testIgnore: SLOW }],
  outputDir: "../test-results",
  fullyParallel: true,
  forbidOnly: true,
  // One more than a small machine has cores, since tests wait out the guard against double taps.
  workers: 3,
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
      args: [...QUIET_FLAGS, "--host-resolver-rules=MAP floor.test 127.0.0.1", "--no-proxy-server"],
    },
  },
});

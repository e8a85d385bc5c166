import { chromium } from "@playwright/test";
import { build } from "vite";
import { findChromium, QUIET_FLAGS } from "../../scripts/chromium.ts";
import { scratchFolder, startOutcry } from "../../server/testing/outcry.ts";
import { OPENING } from "../../shared/cross/testing/pit.ts";

/** Runs `work` with the built app served, and a way to open tablets. Each has a profile on disk, so writes are real. */
export async function withTablets(work) {
  const outcry = await startOutcry();
  const profiles = [];
  async function openTablet(folder = scratchFolder(), options = {}) {
    const profile = await chromium.launchPersistentContext(folder, {
      executablePath: findChromium(),
      args: QUIET_FLAGS,
      viewport: { width: 1180, height: 820 },
      serviceWorkers: "block",
      reducedMotion: "reduce",
      baseURL: outcry.address,
      ...options,
    });
    profiles.push(profile);
    // The stored crosses lie before this day, and its clock runs.
    await profile.addInitScript(`{ const { now } = Date; Date.now = () => now() + ${OPENING - Date.now()}; }`);
    const page = await profile.newPage();
    return { page, folder, devtools: await profile.newCDPSession(page), close: () => profile.close() };
  }
  try {
    return await work(openTablet, outcry);
  } finally {
    await Promise.all(profiles.map((profile) => profile.close()));
    await outcry.stop();
  }
}

/** One script for the page, with all that it imports. Its exports land on `window.bench`. */
export async function bundled(entry) {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "silent",
    define: { "process.env.NODE_ENV": '"production"' },
    build: { write: false, lib: { entry, name: "bench", formats: ["iife"] } },
  });
  return `${output[0].code}; window.bench = bench; undefined`;
}

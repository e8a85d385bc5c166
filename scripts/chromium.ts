import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { onPath } from "./on-path.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];

/** Keeps the browser from calling home, so that tests behave the same on a closed network. */
export const QUIET_FLAGS: string[] = [
  "--disable-gpu",
  "--disable-quic",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Each new window would otherwise render an address bar that no test looks at, which costs more than the page.
  "--disable-features=WebUIOmniboxPopup,WebUIOmniboxAimPopup,WebUIOmniboxFullPopup,InitialWebUI,WebUIReloadButton,PreloadTopChromeWebUI,SpareRendererForSitePerProcess,HttpsUpgrades,PaintHolding,Translate,MediaRouter,OptimizationHints",
];

function install(command: string): void {
  console.error(`No Chromium found. Running: ${command}`);
  spawnSync(command, {
    shell: true,
    stdio: ["ignore", 2, 2],
    env: { ...process.env, DEBIAN_FRONTEND: "noninteractive" },
  });
}

/** The browser for tests: from OUTCRY_CHROMIUM, from PATH, or else newly installed. */
export function findChromium(): string {
  const setting = process.env.OUTCRY_CHROMIUM;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`OUTCRY_CHROMIUM names ${setting}, which does not exist.`);
    return setting;
  }
  const isDebianRoot = process.getuid?.() === 0 && existsSync("/etc/debian_version");
  if (!onPath(NAMES) && isDebianRoot) install("apt-get update && apt-get install -y --no-install-recommends chromium");
  const found = onPath(NAMES);
  if (found) return found;
  if (!existsSync(chromium.executablePath())) install("npx playwright install chromium");
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  throw new Error("Chromium could not be installed. Install it, or set OUTCRY_CHROMIUM to its path.");
}

import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { chromium } from "@playwright/test";
import { onPath } from "./on-path.ts";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable"];
const SHELL = "chromium-headless-shell";
const APT_INSTALL = "apt-get update && apt-get install -y --no-install-recommends";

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

function isDebianRoot(): boolean {
  return process.getuid?.() === 0 && existsSync("/etc/debian_version");
}

/** The browser for tests. Chromium's headless shell draws the same pages for about two thirds of the processor time. */
export function findTestBrowser(): string {
  if (process.env.OUTCRY_CHROMIUM) return findChromium();
  if (!onPath([SHELL]) && isDebianRoot()) install(`${APT_INSTALL} ${SHELL}`);
  return onPath([SHELL]) ?? findChromium();
}

/** The whole browser, for benchmarks and pictures: from OUTCRY_CHROMIUM, from PATH, or else newly installed. */
export function findChromium(): string {
  const setting = process.env.OUTCRY_CHROMIUM;
  if (setting) {
    if (!existsSync(setting)) throw new Error(`OUTCRY_CHROMIUM names ${setting}, which does not exist.`);
    return setting;
  }
  if (!onPath(NAMES) && isDebianRoot()) install(`${APT_INSTALL} chromium`);
  const found = onPath(NAMES);
  if (found) return found;
  if (!existsSync(chromium.executablePath())) install("npx playwright install chromium");
  if (existsSync(chromium.executablePath())) return chromium.executablePath();
  throw new Error("Chromium could not be installed. Install it, or set OUTCRY_CHROMIUM to its path.");
}

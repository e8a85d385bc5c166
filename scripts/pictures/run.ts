import { chromium } from "@playwright/test";
import { cleanUp, startOutcry } from "../../server/testing/outcry.ts";
import { findTestBrowser, QUIET_FLAGS } from "../chromium.ts";
import { floorScreens } from "./floor-screens.ts";
import { firstVisit, instructor, official, trainee } from "./lone-screens.ts";
import { MID_MORNING, type Open, TABLET } from "./stage.ts";
import { wholeCross } from "./whole-cross.ts";

const outcry = await startOutcry();
const browser = await chromium.launch({
  executablePath: findTestBrowser(),
  args: [...QUIET_FLAGS, "--disable-lcd-text"],
});

const open: Open = async (path, colorScheme = "light") => {
  const page = await browser.newPage({ ...TABLET, colorScheme, serviceWorkers: "block" });
  await page.clock.setFixedTime(MID_MORNING);
  await page.goto(`${outcry.address}#${path}`);
  return page;
};

try {
  for (const scene of [wholeCross, firstVisit, trainee, instructor, official]) await scene(open);
  await floorScreens(browser);
} finally {
  await browser.close();
  await cleanUp();
}

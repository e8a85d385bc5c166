import type { Locator } from "@playwright/test";
import { Floor } from "../../e2e/pages/floor.ts";
import { type Frame, savePicture } from "./png.ts";
import { MID_MORNING, type Open, screenshotOf, shoot } from "./stage.ts";

const FINGER_MILLISECONDS = 450;

/** The circular's first example as a moving picture, and its proposal as a still one. */
export async function wholeCross(open: Open): Promise<void> {
  const page = await open("/", "dark");
  const floor = new Floor(page);
  const frames: Frame[] = [];
  let now = MID_MORNING;

  async function hold(milliseconds: number): Promise<void> {
    frames.push({ png: await screenshotOf(page), milliseconds });
    now += milliseconds;
    await page.clock.setFixedTime(now);
  }

  /** Shows where the finger lands, and then what the tap did. */
  async function tap(target: Locator, milliseconds = 0): Promise<void> {
    await target.click({ trial: true });
    await target.evaluate(({ style }) => style.setProperty("box-shadow", "inset 0 0 0 4px #4c8dff"));
    await hold(FINGER_MILLISECONDS);
    await target.evaluate(({ style }) => style.removeProperty("box-shadow"));
    await target.click();
    if (milliseconds > 0) await hold(milliseconds);
  }

  const key = (name: string): Locator => floor.keypad.getByRole("button", { name, exact: true });
  await page.getByText("Accounts and terms").click();
  await page.getByLabel("Originating firm").fill("FRM");
  await floor.stage();
  await floor.noteUnderlying("80");
  await hold(1500);
  await tap(floor.primary);
  for (const name of ["5", "Next", "1/4"]) await tap(key(name));
  for (const badge of ["DPM", "ABC", "JKL"]) await tap(floor.badge(badge), 700);
  await tap(floor.button("Add a customer in the book"));
  await tap(key("200"), 1300);
  await tap(floor.primary, 1000);
  await tap(floor.primary, 1800);
  await shoot("broker", page);
  await tap(floor.primary);
  await floor.expectEnding("Executed");
  await hold(4000);
  savePicture("cross", frames);
}

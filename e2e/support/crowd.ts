import { SAMPLE_CLASS } from "../../shared/cross/model/option-class.ts";
import { putRows } from "./storage.ts";

/** The sample class with its DPM and members M1, M2 and so on, and markets that last an hour. */
export function classOf(size) {
  const others = Array.from({ length: size - 1 }, (_, index) => ({
    badge: `M${index + 1}`,
    role: "market-maker",
    usualSize: 10,
  }));
  return { ...SAMPLE_CLASS, marketLifeSeconds: 3600, roster: [SAMPLE_CLASS.roster[0], ...others] };
}

/** Puts a class in the device's store, and reloads. */
export async function storeClass(page, optionClass) {
  await page.getByRole("button", { name: "Cross it step by step" }).waitFor();
  await putRows(page, { classes: [optionClass] });
  await page.reload();
}

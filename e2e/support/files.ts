import { readFileSync } from "node:fs";

/** Taps a button that saves a file, and gives the file's text. */
export async function saved(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), page.getByRole("button", { name }).click()]);
  return readFileSync(await download.path(), "utf8");
}

export function pickFile(page, label, name, text) {
  return page.getByLabel(label).setInputFiles({ name, mimeType: "application/json", buffer: Buffer.from(text) });
}

export async function printedPages(page) {
  return (await page.pdf()).toString("latin1").match(/\/Type \/Page\b/g).length;
}

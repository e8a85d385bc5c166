import { SAMPLE_CLASS } from "../../shared/cross/option-class.ts";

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
  await page.evaluate(async (optionClass) => {
    const database = await new Promise((resolve) => {
      indexedDB.open("outcry").onsuccess = ({ target }) => resolve(target.result);
    });
    const transaction = database.transaction("classes", "readwrite");
    transaction.objectStore("classes").put(optionClass);
    await new Promise((resolve) => transaction.addEventListener("complete", resolve));
    database.close();
  }, optionClass);
  await page.reload();
}

import { summarize } from "../../shared/cross/record/summary.ts";
import { pit } from "../../shared/cross/testing/pit.ts";
import { putRows } from "./storage.ts";

/** From the empty floor, opens the circular's ticket as these commands leave it. Tapping them in would take seconds. */
export async function openStored(floor, commands) {
  const { page } = floor;
  const { record } = await pit(commands);
  await floor.button("Cross it step by step").waitFor();
  await putRows(page, { entries: record.entries, summaries: [summarize(record)] });
  await page.evaluate((id) => {
    // The app is told of the change as another tab would tell it.
    new BroadcastChannel("outcry").postMessage({ cross: id });
    location.hash = `/cross/${id}`;
  }, record.id);
  await floor.primary.waitFor();
}

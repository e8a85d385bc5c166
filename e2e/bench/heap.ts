import { setTimeout as pause } from "node:timers/promises";
import { GUARD_MILLISECONDS } from "../../shared/cross/entry/primary.ts";
import { bundled, withTablets } from "./browser.ts";

const [FEW, MANY] = [100, 1000];
const CACHE_MILLISECONDS = 31_000;

const FASTER = 10;

/** The guard against double taps would be most of the run, so the page's stopwatch and its short timers run faster. */
const HURRY = `{
  const { setTimeout } = window;
  const now = performance.now.bind(performance);
  performance.now = () => now() * ${FASTER};
  Object.defineProperty(Event.prototype, "timeStamp", { get: () => performance.now() });
  window.setTimeout = (act, delay) => setTimeout(act, delay <= ${GUARD_MILLISECONDS} ? delay / ${FASTER} : delay);
}`;

export function heapGrowth() {
  return withTablets(async (openTablet) => {
    const { page, devtools } = await openTablet();
    await page.addInitScript(HURRY);
    await page.goto("/");
    await page.evaluate(await bundled("e2e/bench/in-page/broker.ts"));
    async function heapAfter(crosses) {
      await page.evaluate(`bench.cross(${crosses})`);
      await page.evaluate("location.hash = '/'");
      // Records stay cached for half a minute, which at this pace is dozens of them.
      await pause(CACHE_MILLISECONDS);
      for (let sweep = 0; sweep < 3; sweep++) await devtools.send("HeapProfiler.collectGarbage");
      return (await devtools.send("Runtime.getHeapUsage")).usedSize / 1e6;
    }
    const baseline = await heapAfter(FEW);
    const time = await heapAfter(MANY - FEW);
    return [
      { work: `Heap after ${MANY} crosses in one tab`, against: `after ${FEW}`, time, baseline, goal: 1.2, unit: "MB" },
    ];
  });
}

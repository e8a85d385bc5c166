import { bundled, withTablets } from "./browser.ts";
import { percentile, STORED } from "./measure.ts";

const FEW = 100;
const BATCH = 1000;
const [WARM_ROUNDS, ROUNDS] = [2, 15];
const SCROLLED_FRAMES = 240;

/** The time since the page began to load at which `selector` is first there. */
const whenShown = (selector) => `new Promise(function look(resolve) {
  if (document.querySelector(${JSON.stringify(selector)})) resolve(performance.now());
  else requestAnimationFrame(() => look(resolve));
})`;

/** A tablet with crosses stored, whose browser has been closed and started again. */
async function tabletWith(openTablet, stored) {
  const { page, folder, close } = await openTablet();
  await page.goto("/#/settings/device");
  await page.evaluate(await bundled("e2e/bench/in-page/device.ts"));
  const ids = [];
  for (let from = 1; from <= stored; from += BATCH)
    ids.push(await page.evaluate(`bench.store(${from}, ${Math.min(BATCH, stored)})`));
  await close();
  return { page: (await openTablet(folder)).page, id: ids[Math.floor(ids.length / 2)] };
}

/** Until the blotter has been read, and then until an old cross shows its split. */
async function timeOpening({ page, id }) {
  await page.goto("about:blank");
  await page.goto("/", { waitUntil: "commit" });
  return page.evaluate(`${whenShown("[aria-label='Earlier day']:enabled")}.then(() => {
    location.hash = "/cross/${id}";
    return ${whenShown("[aria-label=Fills]")};
  })`);
}

/** How long the review desk takes to list everything, and then each frame of a scroll from its top to its end. */
async function timeList({ page }) {
  await page.goto("about:blank");
  await page.goto("/#/review", { waitUntil: "commit" });
  const listed = await page.evaluate(whenShown("[aria-label=Crosses] li"));
  const frames = await page.evaluate(`(async () => {
    const box = document.querySelector("[aria-label=Crosses]").parentElement;
    const times = [];
    for (let frame = 0; frame <= ${SCROLLED_FRAMES}; frame++) {
      box.scrollTop = (frame * 150) % (box.scrollHeight - box.clientHeight);
      times.push(await new Promise(requestAnimationFrame));
    }
    return times.slice(1).map((time, index) => time - times[index]);
  })()`);
  return { listed, frame: percentile(frames, 95) };
}

export function openingSpeed() {
  return withTablets(async (openTablet) => {
    const tablets = [await tabletWith(openTablet, STORED), await tabletWith(openTablet, FEW)];
    const samples = [[], []];
    for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (const [index, tablet] of tablets.entries()) {
        const time = await timeOpening(tablet);
        if (round >= 0) samples[index].push(time);
      }
    }
    const [time, baseline] = samples.map((times) => percentile(times, 50));
    const [full, few] = [await timeList(tablets[0]), await timeList(tablets[1])];
    const against = `${FEW} stored`;
    const note = `first listed after ${full.listed.toFixed(0)} and ${few.listed.toFixed(0)} ms`;
    return [
      { work: `Opening the app and a cross, ${STORED} stored`, against, time, baseline, goal: 1.5 },
      {
        work: "A frame of the review list scrolling, p95",
        against,
        time: full.frame,
        baseline: few.frame,
        goal: 1.5,
        note,
      },
    ];
  });
}

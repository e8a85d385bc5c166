import { bundled, withTablets } from "./browser.ts";
import { percentile, STORED } from "./measure.ts";

const FEW = 100;
const BATCH = 1000;
const [WARM_ROUNDS, ROUNDS] = [2, 15];
const TYPED = "abc sep 80 call 5 1/4 9:31";
const KEYSTROKE_MILLISECONDS = 120;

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

/** From loading the page until the review desk shows its first rows. */
async function timeFirstRows({ page }) {
  await page.goto("about:blank");
  await page.goto("/#/review", { waitUntil: "commit" });
  const time = await page.evaluate(whenShown("[aria-label=Crosses] li"));
  // The desk goes on reading, which would slow the other tablet's turn.
  await page.goto("about:blank");
  return time;
}

/** Types a search, and gives the 95th percentile from a key's press to the end of the frame that shows it. */
async function timeTyping(page) {
  await page.evaluate(`{
    window.waits = [];
    onkeydown = ({ timeStamp }) => requestAnimationFrame(() => setTimeout(() => waits.push(performance.now() - timeStamp)));
  }`);
  const box = page.getByLabel("Ticket, series, party, price or time");
  await box.pressSequentially(TYPED, { delay: KEYSTROKE_MILLISECONDS });
  await box.clear();
  return percentile(await page.evaluate("waits"), 95);
}

/** Typing while the desk still reads, how long it takes to read all, and typing after that. */
async function timeList({ page }, stored) {
  await page.goto("/#/review");
  const keyWhileReading = await timeTyping(page);
  const listed = await page.evaluate(whenShown(`[aria-label=Crosses] li[aria-setsize="${stored}"]`));
  const key = await timeTyping(page);
  await page.goto("about:blank");
  return { keyWhileReading, listed, key };
}

/** Each tablet's median, from rounds in which they take turns. */
async function medians(tablets, timeOnce) {
  const samples = tablets.map(() => []);
  for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
    for (const [index, tablet] of tablets.entries()) {
      const time = await timeOnce(tablet);
      if (round >= 0) samples[index].push(time);
    }
  }
  return samples.map((times) => percentile(times, 50));
}

export function openingSpeed() {
  return withTablets(async (openTablet) => {
    const tablets = [await tabletWith(openTablet, STORED), await tabletWith(openTablet, FEW)];
    const opening = await medians(tablets, timeOpening);
    const firstRows = await medians(tablets, timeFirstRows);
    const [full, few] = [await timeList(tablets[0], STORED), await timeList(tablets[1], FEW)];
    const row = (work, [time, baseline], goal, note) => ({
      work,
      against: `${FEW} stored`,
      time,
      baseline,
      goal,
      note,
    });
    const both = (name) => [full[name], few[name]];
    return [
      row(`Opening the app and a cross, ${STORED} stored`, opening, 1.5),
      row("The review desk's first rows", firstRows, 1.5, `all listed after ${full.listed.toFixed(0)} ms`),
      row("A key in its search box while it reads, p95", both("keyWhileReading"), 3),
      row("A key in its search box once it has read, p95", both("key"), 3),
    ];
  });
}

import { setTimeout as pause } from "node:timers/promises";
import { Floor } from "../pages/floor.ts";
import { bundled, withTablets } from "./browser.ts";
import { percentile } from "./measure.ts";

const SLOWDOWN = 4;
const [WARM_ROUNDS, ROUNDS, TAPS_A_ROUND] = [1, 10, 20];
/** A quick broker, and off the beat of the frames. */
const GAP_MILLISECONDS = 250;

/** From the click's own time stamp until the frame that shows new totals has been painted. */
const TIME_NEXT_TAP = `void (window.timed = new Promise((resolve) => {
  addEventListener("click", ({ timeStamp }) => {
    const observer = new MutationObserver(() => {
      observer.disconnect();
      requestAnimationFrame(() => {
        const channel = new MessageChannel();
        channel.port1.onmessage = () => resolve(performance.now() - timeStamp);
        channel.port2.postMessage(0);
      });
    });
    const totals = [...document.querySelectorAll("figure[aria-label=Totals]")].find((each) => each.offsetParent);
    observer.observe(totals, { subtree: true, characterData: true, childList: true });
  }, { capture: true, once: true });
}))`;

async function tapper({ page, devtools }, targets) {
  const boxes = await Promise.all(targets.map((target) => target.boundingBox()));
  await devtools.send("Emulation.setCPUThrottlingRate", { rate: SLOWDOWN });
  return async (count) => {
    const times = [];
    for (let tap = 0; tap < count; tap++) {
      const { x, y, width, height } = boxes[tap % boxes.length];
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.evaluate(TIME_NEXT_TAP);
      await page.mouse.down();
      await pause(GAP_MILLISECONDS / 2 + ((tap * 7) % 17));
      await page.mouse.up();
      await pause(GAP_MILLISECONDS / 2);
      times.push(await page.evaluate("window.timed"));
    }
    return times;
  };
}

/** A proposed cross with all 30 in it. Each tap gives one of them another size, which is stored, and changes the split. */
async function crowdedCross(tablet) {
  const { page } = tablet;
  await page.goto("/");
  await page.evaluate(await bundled("e2e/bench/in-page/device.ts"));
  await page.evaluate("bench.growCrowd()");
  await page.reload();
  const floor = new Floor(page);
  await floor.stage();
  await floor.tap(/^Request a market/);
  await floor.key("5", "Next", "1/4");
  for (const name of ["DPM", ...Array.from({ length: 29 }, (_, index) => `M${index + 1}`)])
    await floor.tap(floor.badge(name));
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  await floor.tap(floor.badge("DPM"));
  return tapper(
    tablet,
    ["50", "100"].map((name) => floor.keypad.getByRole("button", { name, exact: true })),
  );
}

async function barePage(tablet) {
  const { page } = tablet;
  await page.route("**/bare", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html><body>" }));
  await page.goto("/bare");
  await page.evaluate(await bundled("e2e/bench/in-page/bare-tap.ts"));
  await page.evaluate("bench.mount()");
  return tapper(tablet, [page.getByRole("button")]);
}

export function tapSpeed() {
  return withTablets(async (openTablet) => {
    const tablets = [await openTablet(), await openTablet()];
    const tappers = [await crowdedCross(tablets[0]), await barePage(tablets[1])];
    const samples = [[], []];
    for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (const [index, tap] of tappers.entries()) {
        // A slowed page keeps a core busy even while idle, so only the one being measured is slowed.
        for (const [other, { devtools }] of tablets.entries())
          await devtools.send("Emulation.setCPUThrottlingRate", { rate: other === index ? SLOWDOWN : 1 });
        const times = await tap(TAPS_A_ROUND);
        if (round >= 0) samples[index].push(...times);
      }
    }
    const [time, baseline] = samples.map((times) => percentile(times, 95));
    const note = `medians ${samples.map((times) => percentile(times, 50).toFixed(1)).join(" and ")} ms`;
    return [
      {
        work: "Tap to painted split, crowd of 30, p95",
        against: "a bare React page",
        time,
        baseline,
        goal: 1.25,
        note,
      },
    ];
  });
}

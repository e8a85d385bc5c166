import { setTimeout as pause } from "node:timers/promises";
import { peopleOf } from "../../server/testing/device.ts";
import { Floor } from "../pages/floor.ts";
import { classOf, storeClass } from "../support/crowd.ts";
import { COUNT_REDRAWS } from "../support/redraws.ts";
import { bundled, withTablets } from "./browser.ts";
import { percentile } from "./measure.ts";

const SLOWDOWN = 4;
const [WARM_ROUNDS, ROUNDS, TAPS_A_ROUND] = [1, 10, 20];
const COUNTED_TAPS = 20;
/** Long enough for one tap to settle before the next, and off the beat of the frames. */
const [PRESS_MILLISECONDS, SETTLING_MILLISECONDS] = [100, 300];
const CROWD = classOf(30);

/**
 * Times a tap from the click's own time stamp: to the painted frame with new totals, and to the painted frame with the
 * last change of all, once no animation is left running. The clocks, which tick by themselves, are not the tap's doing.
 */
const TIME_NEXT_TAP = `void (window.timed = new Promise((resolve) => {
  addEventListener("click", ({ timeStamp }) => {
    const times = {};
    const afterPaint = (then) => requestAnimationFrame(() => {
      const channel = new MessageChannel();
      channel.port1.onmessage = () => then(performance.now() - timeStamp);
      channel.port2.postMessage(0);
    });
    const isClock = (node) => (node.closest ? node : node.parentElement)?.closest("[role=timer], [aria-label=Market] > [style]");
    const totals = [...document.querySelectorAll("figure[aria-label=Totals]")];
    const ending = ({ target }) => isClock(target) || afterPaint((time) => (times.settled = time));
    const observer = new MutationObserver((changes) => {
      if (changes.every(({ target }) => isClock(target))) return;
      const hasTotals = changes.some(({ target }) => totals.some((figure) => figure.contains(target)));
      afterPaint((time) => {
        if (hasTotals) times.totals ??= time;
        times.settled = time;
      });
    });
    observer.observe(document.body, { subtree: true, characterData: true, childList: true, attributes: true });
    for (const type of ["transitionend", "animationend"]) addEventListener(type, ending);
    setTimeout(() => {
      observer.disconnect();
      for (const type of ["transitionend", "animationend"]) removeEventListener(type, ending);
      resolve(times);
    }, ${SETTLING_MILLISECONDS});
  }, { capture: true, once: true });
}))`;

/** Gives a way to tap the targets in turn, which returns what `read` makes of each tap. */
async function tapper(page, targets) {
  const boxes = await Promise.all(targets.map((target) => target.boundingBox()));
  return async (count, read = () => page.evaluate("window.timed")) => {
    const results = [];
    for (let tap = 0; tap < count; tap++) {
      const { x, y, width, height } = boxes[tap % boxes.length];
      await page.mouse.move(x + width / 2, y + height / 2);
      await page.evaluate(TIME_NEXT_TAP);
      await page.mouse.down();
      await pause(PRESS_MILLISECONDS + ((tap * 7) % 17));
      await page.mouse.up();
      await pause(SETTLING_MILLISECONDS);
      results.push(await read());
    }
    return results;
  };
}

/** Each tap gives the DPM another size, which is stored, and changes the split. */
async function sizeKeys(page) {
  const floor = new Floor(page);
  await floor.tap(floor.badge("DPM"));
  return tapper(
    page,
    ["50", "100"].map((name) => floor.keypad.getByRole("button", { name, exact: true })),
  );
}

/** A proposed cross with all 30 in it. */
async function crowdedCross(page) {
  const floor = new Floor(page);
  await floor.stage();
  await floor.tap(/^Request a market/);
  await floor.key("5", "Next", "1/4");
  for (const { badge } of CROWD.roster) await floor.tap(floor.badge(badge));
  await floor.establishMarket();
  await floor.proposeCross("5 1/4");
  return sizeKeys(page);
}

async function loneTablet({ page }) {
  await page.goto("/");
  await storeClass(page, CROWD);
  return crowdedCross(page);
}

async function joinedTablet({ page }, administrator) {
  await administrator.call("PUT", "classes", CROWD);
  const { token } = (await administrator.call("POST", "invitations", { badge: "BRK", role: "broker" })).body;
  await page.goto(`/#/join/${token}`);
  await page.getByRole("status", { name: "Connection" }).getByText("Connected").waitFor();
  return crowdedCross(page);
}

async function barePage({ page }) {
  await page.route("**/bare", (route) => route.fulfill({ contentType: "text/html", body: "<!doctype html><body>" }));
  await page.goto("/bare");
  await page.evaluate(await bundled("e2e/bench/in-page/bare-tap.ts"));
  await page.evaluate("bench.mount()");
  return tapper(page, [page.getByRole("button")]);
}

/** The most commits and renders that any one tap made. Counting costs time, so it comes after the timing, with the clocks stopped. */
async function redrawsOf({ page }) {
  await page.addInitScript(COUNT_REDRAWS);
  await page.reload();
  const tap = await sizeKeys(page);
  await page.evaluate("for (let id = setInterval(() => {}); id > 0; id--) clearInterval(id)");
  await pause(2000);
  await page.evaluate("window.redrawn.length = 0");
  const taps = await tap(COUNTED_TAPS, () => page.evaluate("window.redrawn.splice(0)"));
  return {
    commits: Math.max(...taps.map((commits) => commits.length)),
    renders: Math.max(...taps.map((commits) => commits.reduce((total, count) => total + count, 0))),
  };
}

function rowsFor(who, samples, bare, { commits, renders }) {
  const at = (times, moment, rank) =>
    percentile(
      times.map((time) => time[moment]),
      rank,
    );
  const timed = (work, moment, goal) => ({
    work: `${who}, ${work}, p95`,
    against: "a bare React page",
    time: at(samples, moment, 95),
    baseline: at(bare, "totals", 95),
    goal,
    note: `medians ${at(samples, moment, 50).toFixed(1)} and ${at(bare, "totals", 50).toFixed(1)} ms`,
  });
  const counted = (unit, time, goal) => ({
    work: `${who}, a tap`,
    against: "the bare page",
    unit,
    time,
    baseline: 1,
    goal,
  });
  return [
    timed("tap to painted totals", "totals", 1.25),
    timed("tap to settled screen", "settled", 2),
    counted("commits", commits, 2),
    counted("renders", renders, 30),
  ];
}

export function tapSpeed() {
  return withTablets(async (openTablet, outcry) => {
    const open = () => openTablet(undefined, { reducedMotion: "no-preference" });
    const tablets = [await open(), await open(), await open()];
    const { ADMIN } = await peopleOf(outcry, {});
    const tappers = [await loneTablet(tablets[0]), await joinedTablet(tablets[1], ADMIN), await barePage(tablets[2])];
    const samples = tablets.map(() => []);
    const slowOnly = (slowed) =>
      Promise.all(
        tablets.map(({ devtools }, index) =>
          devtools.send("Emulation.setCPUThrottlingRate", { rate: index === slowed ? SLOWDOWN : 1 }),
        ),
      );
    for (let round = -WARM_ROUNDS; round < ROUNDS; round++) {
      for (const [index, tap] of tappers.entries()) {
        // A slowed page keeps a core busy even while idle, so only the one being measured is slowed.
        await slowOnly(index);
        const times = await tap(TAPS_A_ROUND);
        if (round >= 0) samples[index].push(...times);
      }
    }
    await slowOnly(undefined);
    return [
      ...rowsFor("Lone tablet", samples[0], samples[2], await redrawsOf(tablets[0])),
      ...rowsFor("Joined broker", samples[1], samples[2], await redrawsOf(tablets[1])),
    ];
  });
}

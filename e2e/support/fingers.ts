import { setTimeout as pause } from "node:timers/promises";

/** Where a control's middle is now. */
export async function placeOf(target) {
  const { x, y, width, height } = await target.boundingBox();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Raw touches at fixed places. They keep their own time, and never wait for the page or look at it. */
export async function fingersOn(page) {
  const devtools = await page.context().newCDPSession(page);
  const slow = (rate) => devtools.send("Emulation.setCPUThrottlingRate", { rate });
  const send = (type, touchPoints) => devtools.send("Input.dispatchTouchEvent", { type, touchPoints });
  return {
    /** Taps each place in turn, 60 to 120 ms apart, with the processor slowed 6 times. */
    async hurry(...places) {
      await slow(6);
      const sent = [];
      for (const [index, place] of places.entries()) {
        sent.push(send("touchStart", [place]), send("touchEnd", []));
        await pause(60 + ((index * 37) % 61));
      }
      await Promise.all(sent);
      await slow(1);
    },
    /** The second finger comes down before the first has lifted. */
    async overlap(first, second) {
      const [one, two] = [first, second].map((place, id) => ({ ...place, id }));
      await send("touchStart", [one]);
      await send("touchStart", [one, two]);
      await send("touchEnd", [one]);
      await send("touchEnd", [two]);
    },
  };
}

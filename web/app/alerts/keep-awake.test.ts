import { setImmediate as settled } from "node:timers/promises";
import { expect, test } from "vitest";
import { keepAwake } from "./keep-awake.ts";

test("the lock is asked for again after a tap and on becoming visible, and only one is held", async () => {
  const page = Object.assign(new EventTarget(), { hidden: false });
  const locks = [];
  let wasTapped = false;
  // As WebKit does, it grants no lock before the first tap.
  async function request() {
    if (!wasTapped) throw new DOMException("No tap yet", "NotAllowedError");
    const lock = { released: false, release: async () => Object.assign(lock, { released: true }) };
    locks.push(lock);
    return lock;
  }
  async function heldAfter(...types) {
    for (const type of types) page.dispatchEvent(new Event(type));
    await settled();
    return locks.filter(({ released }) => !released).length;
  }
  const stop = keepAwake(page, { request });
  expect(await heldAfter()).toBe(0);
  wasTapped = true;
  expect([await heldAfter("touchend", "click"), await heldAfter("click")]).toEqual([1, 1]);
  page.hidden = true;
  await locks[0].release();
  expect(await heldAfter("visibilitychange")).toBe(0);
  page.hidden = false;
  expect(await heldAfter("visibilitychange")).toBe(1);
  stop();
  expect(await heldAfter("click")).toBe(0);
});

import { test as base, expect } from "@playwright/test";
import { startOutcry } from "../../server/testing/outcry.ts";
import { Floor } from "../pages/floor.ts";

/** 09:00 in Chicago. */
const OPENING = Date.parse("2026-12-21T15:00:00Z");

export const test = base.extend({
  address: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const outcry = await startOutcry();
      await use(outcry.address);
      outcry.stop();
    },
    { scope: "worker" },
  ],
  baseURL: ({ address }, use) => use(address),
  async page({ page }, use) {
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
  /** Moves the wall clock alone, which otherwise stands still, so no test races a market's life. */
  async clock({ context }, use) {
    await context.addInitScript((opening) => {
      Date.now = () => opening + Number(localStorage.getItem("test-clock"));
    }, OPENING);
    await use({
      setSeconds: (page, seconds) =>
        page.evaluate((offset) => localStorage.setItem("test-clock", offset), seconds * 1000),
    });
  },
  async floor({ page, clock: _ }, use) {
    await page.goto("/");
    await use(new Floor(page));
  },
});

export { expect };

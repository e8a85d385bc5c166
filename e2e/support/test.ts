import { test as base, expect } from "@playwright/test";
import { startOutcry } from "../../server/testing/outcry.ts";
import { OPENING, propose, TO_MARKET } from "../../shared/cross/testing/pit.ts";
import { Floor } from "../pages/floor.ts";
import { floorServer } from "./floor-server.ts";
import { openStored } from "./stored-cross.ts";

/** Every spec extends or uses this one test. Playwright would start its workers again for other worker fixtures. */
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
  /** Moves the wall clock alone, which otherwise stands at 09:00 in Chicago, so no test races a market's life. */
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
  /** The floor with the circular's example proposed at 5 1/4. */
  async proposed({ floor }, use) {
    await openStored(floor, [...TO_MARKET, propose("5.25")]);
    await use(floor);
  },
  /** A floor server of the test's own. The test fails if any page on it throws. */
  async server({ browser }, use) {
    const server = await floorServer(browser);
    await use(server);
    await server.stop();
    expect(server.errors).toEqual([]);
  },
});

export { expect };

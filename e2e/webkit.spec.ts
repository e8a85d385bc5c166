import { hasWebKit } from "../scripts/webkit.ts";
import { peopleOf } from "../server/testing/device.ts";
import { startOutcry } from "../server/testing/outcry.ts";
import { test as base, expect } from "./support/test.ts";
import { startDriver } from "./webkit/driver.ts";
import { Tablet } from "./webkit/tablet.ts";

const test = base.extend({
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  async outcry({}, use) {
    const outcry = await startOutcry();
    await use(outcry);
    await outcry.stop();
  },
  // biome-ignore lint/correctness/noEmptyPattern: as above
  async driver({}, use) {
    const driver = await startDriver();
    await use(driver);
    await driver.stop();
  },
  tablet: async ({ driver }, use) => use(new Tablet(driver, await driver.newSession())),
});

test.skip(!hasWebKit(), "WebKit's driver is not installed");

const KEYPAD = "[aria-label=Keypad]";
const CROWD = "[aria-label=Crowd]";
const SECTIONS = "[aria-label=Sections]";
const TOTALS = "[aria-label=Split] [aria-label=Totals] dd";
const STILL = { down: false, sideways: false };

test("in WebKit, a broker crosses the circular's example, opens each section and joins a floor", async ({
  outcry,
  tablet,
}) => {
  await tablet.open(outcry.address);
  await tablet.resize(1180, 820);
  // The wall clock stands still until the reload, so the market cannot lapse on a slow machine.
  await tablet.run(() => {
    const now = Date.now();
    Date.now = () => now;
  });
  await tablet.type("Order in one line", "B 1000 XYZ SEP 80 C");
  await tablet.tap("Stage the ticket");
  await tablet.tap(/^Request a market/);
  await tablet.control(/^DPM /, CROWD);
  for (const key of ["5", "Next", "1/4"]) await tablet.tap(key, KEYPAD);
  // The driver aims before it clicks, so each tap waits until the one before has redrawn the screen.
  for (const [badge, place] of Object.entries({ DPM: "1st", ABC: "2nd", JKL: "3rd" })) {
    await tablet.tap(new RegExp(`^${badge} `), CROWD);
    await tablet.expectText(CROWD).toContain(place);
  }
  await tablet.tap("Add a customer in the book");
  await tablet.expectText(CROWD).toContain("BOOK");
  await tablet.tap("200", KEYPAD);
  await tablet.expectText(TOTALS).toBe("200 | 160 | 160 | 480");
  await tablet.tap(/^The market is in/);
  await tablet.tap(/^Propose at 5 1\/4/);
  await tablet.control(/^Execute/);
  expect(await tablet.scrolls()).toEqual(STILL);
  await tablet.resize(820, 1180);
  expect(await tablet.scrolls()).toEqual(STILL);
  await tablet.tap(/^Execute/);
  await tablet.expectText("[aria-label=Market] [role=status]").toBe("Executed");
  await tablet.expectText(TOTALS).toBe("200 | 160 | 160 | 480");
  expect(await tablet.errors()).toEqual([]);

  await tablet.reload();
  await tablet.expectText(TOTALS).toBe("200 | 160 | 160 | 480");
  await tablet.tap("Record");
  await tablet.expectText("main").toMatch(/Ticket 1's record.*Executed/);

  for (const [section, words] of [
    ["Calculator", "Who will trade"],
    ["Training", "Learn to cross"],
    ["Review", "Buy 1,000 XYZ"],
    ["Settings", "Discard"],
  ]) {
    await tablet.tap(section, SECTIONS);
    await tablet.expectText("main").toContain(words);
    expect(await tablet.scrolls(), section).toMatchObject({ sideways: false });
  }
  expect(await tablet.errors()).toEqual([]);

  const { ADMIN } = await peopleOf(outcry, {});
  const broker = await ADMIN.invite("BRK", "broker");
  const { token } = (await ADMIN.call("POST", "invitations", { badge: "OFA", role: "official", classes: ["XYZ"] }))
    .body;
  await tablet.join(`${outcry.address}#/join/${token}`);
  await tablet.expectText("[aria-label=Connection]").toMatch(/OFA Connected/);
  await tablet.expectText("main").toContain("Live crosses");
  // The page is not touched again, so only its socket can tell it of this cross.
  await broker.toProposal("webkit");
  await tablet.expectText("main").toContain("proposed at 5 1/4");
  expect(await tablet.errors()).toEqual([]);
});

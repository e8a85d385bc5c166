import { TO_MARKET } from "../shared/cross/testing/pit.ts";
import { faultsIn, faultsInTheDark, scrolls } from "./support/look.ts";
import { COUNT_REDRAWS } from "./support/redraws.ts";
import { openStored } from "./support/stored-cross.ts";
import { expect, test } from "./support/test.ts";

for (const [width, height, colorScheme] of [
  [1180, 820, "light"],
  [820, 1180, "dark"],
  [390, 844, "light"],
]) {
  test.describe(`at ${width}×${height}, ${colorScheme}`, () => {
    test.use({ viewport: { width, height }, colorScheme });

    test("every screen passes axe, with no small target, and a tablet's floor does not scroll", async ({
      page,
      floor,
      clock,
    }) => {
      async function expectSound(mustFit = width > 400) {
        expect(await faultsIn(page)).toEqual([]);
        if (width === 1180) expect(await faultsInTheDark(page)).toEqual([]);
        if (mustFit) expect(await scrolls(page)).toBe(false);
      }
      await expect(floor.button("Cross it step by step")).toBeVisible();
      await expectSound();
      await openStored(floor, TO_MARKET);
      await floor.proposeCross("5 1/4");
      await expectSound();
      await expect(page.getByRole("figure", { name: "Totals" })).toBeInViewport({ ratio: 1 });
      await clock.setSeconds(page, 61);
      await floor.expectEnding("Lapsed");
      await expectSound();
      await floor.tap("Traded otherwise");
      await page.getByLabel("Reason").fill("Entered late");
      await expectSound(false);
      await floor.tap("Record the trade");
      await floor.tap("Open the receipt");
      await expect(page.getByRole("article")).toBeVisible();
      await expectSound(false);
      for (const [name, landmark] of [
        ["Calculator", "Split"],
        ["Settings", "Crowd roster"],
        ["Backup and restore", "Backup and restore"],
        ["Floor", "Blotter"],
      ]) {
        await page.getByRole("link", { name, exact: true }).click();
        await expect(page.getByRole("heading", { name: landmark })).toBeVisible();
        await expectSound(false);
      }
    });
  });
}

test("the countdown redraws nothing but itself", async ({ page, floor, clock }) => {
  await page.addInitScript(COUNT_REDRAWS);
  await page.reload();
  await floor.toProposal();
  await expect(floor.button(/^Execute/)).toBeEnabled();
  expect(Math.max(...(await page.evaluate(() => window.redrawn.splice(0))))).toBeGreaterThan(30);
  await clock.setSeconds(page, 18);
  await expect(page.getByRole("timer")).toHaveText(["0:42", "0:42"]);
  await expect(floor.market).toContainText("18 s old");
  // The two countdowns, the bar under the market, and the age of the underlying's price.
  expect((await page.evaluate(() => window.redrawn)).reduce((total, count) => total + count)).toBeLessThanOrEqual(4);
});

import { classOf, storeClass } from "./support/crowd.ts";
import { scrolls } from "./support/look.ts";
import { failWrites } from "./support/storage.ts";
import { expect, test } from "./support/test.ts";

/** Common tablets, most of them less a browser's bars. */
const TABLETS = ["1024×698", "1024×768", "1133×674", "1366×954", "698×1024", "744×1063", "768×954", "1024×1296"];

for (const size of [12, 30]) {
  test(`every tablet, either way up, shows the split, the large button, a failure and the prices of a crowd of ${size}`, async ({
    page,
    floor,
  }) => {
    await storeClass(page, classOf(size));
    await floor.stage();
    await floor.takeQuotes(["DPM", "M1", "M2"]);
    await floor.tap(floor.badge("M2"));
    await floor.quote("5-5 3/8");
    await floor.establishMarket();
    await expect(floor.button(/^Propose/)).toBeEnabled();
    await failWrites(page, 2, "QuotaExceededError");
    await floor.tap(floor.badge("M3"));
    for (const where of TABLETS) {
      const [width, height] = where.split("×").map(Number);
      await page.setViewportSize({ width, height });
      await expect.poll(() => scrolls(page), where).toBe(false);
      for (const part of [
        page.getByRole("figure", { name: "Totals", exact: true }),
        floor.primary,
        floor.keypad,
        page.getByRole("alert"),
      ])
        await expect(part, where).toBeInViewport({ ratio: 1 });
      const seen = (name) =>
        floor.badge(name).evaluate((badge) => {
          const copy = badge.cloneNode(true);
          for (const hidden of copy.querySelectorAll(".sr-only")) hidden.remove();
          return copy.textContent;
        });
      await expect.poll(() => seen("M2"), where).toMatch(/3\/8.* 3(rd)?$/);
      await expect.poll(() => seen("M1"), where).toMatch(/ 2(nd)?$/);
      await expect(floor.badge("M2")).toHaveAccessibleName(/off the market$/);
      await expect(floor.badge("M1")).not.toHaveAccessibleName(/off the market$/);
    }
  });
}
